package site

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/base"
)

// valueOfTemplateFor describes the T of a call whose first result is a *fmtx.TemplateFor[T].
func (r *resolver) valueOfTemplateFor(call *ast.CallExpr) (*formatcore.Type, bool) {
	result := r.Info.TypeOf(call)
	if tuple, ok := result.(*types.Tuple); ok && tuple.Len() > 0 {
		result = tuple.At(0).Type()
	}
	pointer, ok := types.Unalias(result).(*types.Pointer)
	if !ok || !describe.Is(pointer, base.LibraryPath, "TemplateFor") || types.Unalias(pointer.Elem()).(*types.Named).TypeArgs().Len() != 1 {
		return nil, false
	}
	// Each instance of a generic function may give a type parameter other fields.
	describer := describe.Describer{
		Fset: r.Pass.Fset, Pkg: r.Pass.Pkg, Info: r.Info, DeclareSpecs: r.Declared.AddSpecs,
		IgnoresTypeParams: true,
	}
	return describer.Type(types.Unalias(pointer.Elem()).(*types.Named).TypeArgs().At(0)), true
}

// OnlyReturnsText reports whether a call is of a method of a TemplateFor that formats and has no other effect.
func OnlyReturnsText(info *types.Info, call *ast.CallExpr) bool {
	fn, _ := typeutil.Callee(info, call).(*types.Func)
	return fn != nil && fn.Signature().Recv() != nil && slices.Contains([]string{"Format", "TryFormat", "Append"}, fn.Name()) &&
		describe.Is(fn.Signature().Recv().Type(), base.LibraryPath, "TemplateFor")
}
