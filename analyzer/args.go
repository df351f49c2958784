package analyzer

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/formatcore"
)

// arguments returns those of a site, in the core's terms.
func (c *checker) arguments(s site) formatcore.Call {
	a := formatcore.Call{Wraps: s.Wraps, ListUnchecked: flags.unchecked}
	var exprs []ast.Expr
	switch tuple := c.tuple(s.call); {
	case s.ArgsAt < 0:
		a.Open = true
	case s.slice.Valid():
		var known bool
		exprs, known = c.elements(s)
		a.Open = !known
	case tuple != nil:
		for result := range tuple.Variables() {
			a.Args = append(a.Args, c.describer.ArgOfType(result.Type()))
		}
		a.Describe = func(i int) (arg, typeName string) {
			return "a result of " + describe.Source(c.Fset, s.call.Args[0]), describe.TypeName(tuple.At(i).Type(), c.Pkg)
		}
		return a
	default:
		exprs = s.listed()
	}
	a.Args, a.Describe = c.describer.Args(exprs)
	c.markReceivers(s, a.Args)
	return a
}

// elements returns the elements of the slice that a call takes its arguments from.
func (c *checker) elements(s site) (elements []ast.Expr, known bool) {
	origin, param, known := c.sliceOrigin(s.slice)
	switch {
	case !known || param != nil:
		return nil, false
	case !origin.Valid() || c.TypesInfo.Types[origin.Node().(ast.Expr)].IsNil():
		return nil, true
	}
	lit, ok := origin.Node().(*ast.CompositeLit)
	if !ok || slices.ContainsFunc(lit.Elts, func(e ast.Expr) bool { _, keyed := e.(*ast.KeyValueExpr); return keyed }) {
		return nil, false
	}
	return lit.Elts, true
}

// calledFunc returns the function or method, of an interface too, that a call names, or nil.
func (c *checker) calledFunc(call *ast.CallExpr) *types.Func {
	fn, _ := typeutil.Callee(c.TypesInfo, call).(*types.Func)
	return fn
}
