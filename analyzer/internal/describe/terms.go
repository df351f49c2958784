package describe

import "go/types"

// Terms returns the type set of a type parameter, methods aside, or nil if it is unbounded.
func Terms(param *types.TypeParam) []*types.Term {
	terms, _ := termsOf(param.Underlying(), 0)
	return terms
}
