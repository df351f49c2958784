package rules

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/importpath"
)

// checkStandardCall looks for a brace field in a format of package fmt, or in
// the first string that it prints without a format.
func checkStandardCall(p *Pass, at inspector.Cursor) {
	call := at.Node().(*ast.CallExpr)
	sig, _ := p.TypesInfo.TypeOf(call.Fun).(*types.Signature)
	if sig == nil || !sig.Variadic() || call.Ellipsis.IsValid() {
		return
	}
	fn, _ := typeutil.Callee(p.TypesInfo, call).(*types.Func)
	if fn == nil || !describe.IsStandardPrinter(fn) {
		return
	}
	textAt := sig.Params().Len() - 1
	check := formatcore.CheckPrint
	switch {
	case textAt > 0 && sig.Params().At(textAt-1).Name() == "format":
		textAt--
		check = formatcore.CheckPrintf
	case !importsLibrary(p.Pkg): // Elsewhere, nobody has a reason to write a field.
		return
	}
	if textAt+1 >= len(call.Args) {
		return
	}
	if text, ok := literal.Of(p.TypesInfo, call.Args[textAt]); ok {
		for _, finding := range check(text.String(), len(call.Args)-textAt-1) {
			p.report(call.Pos(), p.diagnostic(call, verdict{Finding: finding, Format: site.Format{Text: text}}))
		}
	}
}

func importsLibrary(pkg *types.Package) bool {
	return slices.ContainsFunc(pkg.Imports(), func(imported *types.Package) bool { return imported.Path() == importpath.Library })
}
