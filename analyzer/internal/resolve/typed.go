package resolve

import (
	"go/ast"
	"go/types"
	"slices"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/formatcore"
)

// valueOfTemplateFor describes the T of a call whose first result is a *fmtx.TemplateFor[T].
func (r *Resolver) valueOfTemplateFor(call *ast.CallExpr) (*formatcore.Type, bool) {
	result := r.pass.TypesInfo.TypeOf(call)
	if tuple, ok := result.(*types.Tuple); ok && tuple.Len() > 0 {
		result = tuple.At(0).Type()
	}
	t, ok := typeArgumentOfTemplateFor(result)
	if !ok {
		return nil, false
	}
	// Each instance of a generic function may give a type parameter other fields.
	describer := describe.Describer{Fset: r.pass.Fset, Pkg: r.pass.Pkg, Info: r.pass.TypesInfo, DeclareSpecs: r.declareSpecs, IgnoresTypeParams: true}
	return describer.Type(t), true
}

func typeArgumentOfTemplateFor(t types.Type) (types.Type, bool) {
	if pointer, ok := types.Unalias(t).(*types.Pointer); ok {
		t = pointer.Elem()
	}
	named, ok := types.Unalias(t).(*types.Named)
	if !ok || named.Obj().Name() != "TemplateFor" || !inLibrary(named.Obj()) || named.TypeArgs().Len() != 1 {
		return nil, false
	}
	return named.TypeArgs().At(0), true
}

// OnlyReturnsText reports whether a call is of a method of a TemplateFor that formats and has no other effect.
func (r *Resolver) OnlyReturnsText(call *ast.CallExpr) bool {
	fn := r.calledFunc(call)
	if fn == nil || fn.Signature().Recv() == nil || !slices.Contains([]string{"Format", "TryFormat", "Append"}, fn.Name()) {
		return false
	}
	_, isTyped := typeArgumentOfTemplateFor(fn.Signature().Recv().Type())
	return isTyped
}
