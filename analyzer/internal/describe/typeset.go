package describe

import (
	"go/types"
	"slices"

	"golang.org/x/exp/typeparams"

	"github.com/fmtx/fmtx/formatcore"
)

// Terms returns the type set of a type parameter, methods aside. It returns nil
// if the set is unbounded or empty, or the constraint is invalid or too complex.
func Terms(param *types.TypeParam) []*types.Term {
	terms, _ := typeparams.NormalTerms(param)
	return terms
}

// addTerms adds the type set of a type parameter, unless it is unbounded.
func (d *Describer) addTerms(desc *formatcore.Type, param *types.TypeParam, depth int) {
	constraint := param.Underlying().(*types.Interface)
	var described []*formatcore.Type
	terms, err := typeparams.NormalTerms(param)
	for _, term := range terms {
		t := d.describe(term.Type(), depth+1)
		switch {
		case t == nil:
			described = append(described, nil)
		case term.Tilde():
			described = append(described, withMethodsOf(*t, desc))
		case hasMethods(term.Type(), constraint):
			described = append(described, t)
		case len(terms) == 1: // No type can satisfy the constraint, but it still shows what is meant.
			described = append(described, withMethodsOf(*t, desc))
		}
	}
	desc.Terms = described
	d.unbounded[desc] = err == nil && terms == nil
}

// IsUnbounded reports whether a description is that of a type parameter whose constraint lists no types.
func (d *Describer) IsUnbounded(t *formatcore.Type) bool { return d.unbounded[t] }

// withMethodsOf returns some declared type over t that has a constraint's methods.
func withMethodsOf(t formatcore.Type, constraint *formatcore.Type) *formatcore.Type {
	t.Name, t.Specs = "", constraint.Specs
	t.Formatter, t.FmtFormatter = constraint.Formatter, constraint.FmtFormatter
	t.Error, t.Stringer = constraint.Error, constraint.Stringer
	t.GoStringer = constraint.GoStringer
	alternatives := t.Terms
	t.Terms = nil
	for _, alternative := range alternatives {
		t.Terms = append(t.Terms, withMethodsOf(*alternative, constraint))
	}
	return &t
}

func hasMethods(t types.Type, constraint *types.Interface) bool {
	for m := range constraint.Methods() {
		if obj, _, _ := types.LookupFieldOrMethod(t, false, m.Pkg(), m.Name()); obj == nil {
			return false
		}
	}
	return true
}

// TypeParamsIn returns the type parameters on which t depends.
func TypeParamsIn(t types.Type) []*types.TypeParam { return paramsIn(t, nil) }

func paramsIn(t types.Type, found []*types.TypeParam) []*types.TypeParam {
	switch t := types.Unalias(t).(type) {
	case *types.TypeParam:
		if slices.Contains(found, t) {
			break
		}
		found = append(found, t)
		for _, term := range Terms(t) {
			found = paramsIn(term.Type(), found)
		}
	case *types.Named:
		for arg := range t.TypeArgs().Types() {
			found = paramsIn(arg, found)
		}
	case *types.Map:
		return paramsIn(t.Elem(), paramsIn(t.Key(), found))
	case interface{ Elem() types.Type }:
		return paramsIn(t.Elem(), found)
	}
	return found
}
