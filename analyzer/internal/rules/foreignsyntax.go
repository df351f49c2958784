package rules

import (
	"go/ast"
	"go/types"

	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/resolve"
	"github.com/fmtx/fmtx/formatcore"
)

// foreignSyntax adds to the core's rule the calls of package fmt and its kin.
var foreignSyntax = Rule{Rule: formatcore.Rule{Name: "foreign-syntax"}, checkOtherCall: checkStandardCall}

// checkStandardCall looks for a brace field in a format of package fmt.
func checkStandardCall(p *Pass, at inspector.Cursor) {
	call := at.Node().(*ast.CallExpr)
	sig, _ := p.TypesInfo.TypeOf(call.Fun).(*types.Signature)
	if sig == nil || !sig.Variadic() || call.Ellipsis.IsValid() {
		return
	}
	fn, _ := typeutil.Callee(p.TypesInfo, call).(*types.Func)
	formatAt := sig.Params().Len() - 2
	if !resolve.IsStandardPrinter(fn) || formatAt < 0 || formatAt+1 >= len(call.Args) || sig.Params().At(formatAt).Name() != "format" {
		return
	}
	if text, ok := literal.Of(p.TypesInfo, call.Args[formatAt]); ok {
		for _, finding := range formatcore.CheckPrintf(text.String(), len(call.Args)-formatAt-1) {
			p.report(call.Pos(), p.diagnostic(call, verdict{Finding: finding, text: text}))
		}
	}
}
