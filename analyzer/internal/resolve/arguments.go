package resolve

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/formatcore"
)

// arguments returns those of a site, in the core's terms.
func (r *Resolver) arguments(s site) formatcore.Call {
	a := formatcore.Call{Wraps: s.Wraps}
	var exprs []ast.Expr
	switch tuple := r.tuple(s.call); {
	case s.ArgsAt < 0 || s.Adds == addsAnywhere:
		a.Open = true
	case s.slice.Valid():
		var known bool
		exprs, known = r.elements(s)
		a.Open = !known
	case tuple != nil:
		for result := range tuple.Variables() {
			a.Args = append(a.Args, r.describer.ArgOfType(result.Type()))
		}
		a.Describe = func(i int) (arg, typeName string) {
			return "a result of " + describe.Source(r.pass.Fset, s.call.Args[0]), describe.TypeName(tuple.At(i).Type(), r.pass.Pkg)
		}
		return a
	default:
		exprs = s.listed()
	}
	a.Args, a.Describe = r.describer.Args(exprs)
	if s.slice.Valid() {
		r.refineElements(exprs, a.Args)
	} else if len(exprs) == len(s.listed()) {
		r.markReceivers(s, a.Args)
		for i := range exprs {
			r.refine(s.operand(s.ArgsAt+operand(i)), &a.Args[i])
		}
	}
	a.Open = a.Open || s.Adds == addsAtEnd
	if s.Adds == addsNames && len(a.Args) > 0 {
		// A name that no argument is known to have is then no fault.
		a.Args[len(a.Args)-1].AnyName = true
	}
	return a
}

// elements returns the elements of the slice that a call takes its arguments from.
func (r *Resolver) elements(s site) (elements []ast.Expr, known bool) {
	origin, param, known := r.sliceOrigin(s.slice)
	switch {
	case !known || param != nil:
		return nil, false
	case !origin.Valid() || r.pass.TypesInfo.Types[origin.Node().(ast.Expr)].IsNil():
		return nil, true
	}
	lit, ok := origin.Node().(*ast.CompositeLit)
	if !ok || slices.ContainsFunc(lit.Elts, func(e ast.Expr) bool { _, keyed := e.(*ast.KeyValueExpr); return keyed }) {
		return nil, false
	}
	return lit.Elts, true
}

// calledFunc returns the function or method, of an interface too, that a call names, or nil.
func (r *Resolver) calledFunc(call *ast.CallExpr) *types.Func {
	fn, _ := typeutil.Callee(r.pass.TypesInfo, call).(*types.Func)
	return fn
}

// IsStandardPrinter reports whether fn is of a standard package that takes package fmt's formats.
func IsStandardPrinter(fn *types.Func) bool {
	return fn != nil && fn.Pkg() != nil && slices.Contains([]string{"fmt", "log", "testing"}, fn.Pkg().Path())
}
