package describe

import (
	"go/types"

	"github.com/fmtx/fmtx/formatcore"
)

// addTerms adds the type set of a type parameter, unless it is unbounded.
func (d *Describer) addTerms(desc *formatcore.Type, param *types.TypeParam, depth int) {
	constraint, ok := param.Underlying().(*types.Interface)
	if !ok {
		return
	}
	terms, _ := termsOf(constraint, 0)
	var described []*formatcore.Type
	for _, term := range terms {
		t := d.describe(term.Type(), depth+1)
		switch {
		case t == nil:
			described = append(described, nil)
		case term.Tilde():
			described = append(described, withMethodsOf(*t, desc))
		case hasMethods(term.Type(), constraint):
			described = append(described, t)
		}
	}
	desc.Terms = described
}

// withMethodsOf returns some declared type over t that has a constraint's methods.
func withMethodsOf(t formatcore.Type, constraint *formatcore.Type) *formatcore.Type {
	t.Name, t.Specs = "", constraint.Specs
	t.Formatter, t.FmtFormatter = constraint.Formatter, constraint.FmtFormatter
	t.Error, t.Stringer = constraint.Error, constraint.Stringer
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

// termsOf returns the terms whose union is the type set of t, methods aside.
// go/types computes the same but does not export it.
func termsOf(t types.Type, depth int) (terms []*types.Term, bounded bool) {
	if depth > maxDepth {
		return nil, false
	}
	switch under := t.Underlying().(type) {
	case *types.Union:
		for term := range under.Terms() {
			inner, bounded := termsOf(term.Type(), depth+1)
			switch {
			case !bounded:
				return nil, false
			case types.IsInterface(term.Type()):
				terms = append(terms, inner...)
			default:
				terms = append(terms, term)
			}
		}
		return terms, true
	case *types.Interface:
		for embedded := range under.EmbeddedTypes() {
			if inner, ok := termsOf(embedded, depth+1); ok && bounded {
				terms = intersect(terms, inner)
			} else if ok {
				terms, bounded = inner, true
			}
		}
		return terms, bounded
	}
	return []*types.Term{types.NewTerm(false, t)}, true
}

func intersect(xs, ys []*types.Term) (both []*types.Term) {
	includes := func(wide, narrow *types.Term) bool {
		if wide.Tilde() {
			return types.Identical(wide.Type(), narrow.Type().Underlying())
		}
		return !narrow.Tilde() && types.Identical(wide.Type(), narrow.Type())
	}
	for _, x := range xs {
		for _, y := range ys {
			if includes(x, y) {
				both = append(both, y)
			} else if includes(y, x) {
				both = append(both, x)
			}
		}
	}
	return both
}
