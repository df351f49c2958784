package rules

import (
	"go/ast"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/resolve"
	"github.com/fmtx/fmtx/formatcore"
)

const unusedResultName = "unused-result"

var unusedResult = Rule{
	Rule: formatcore.Rule{
		Name: unusedResultName, Severity: Warning,
		Description: "The text or the error that a call makes is dropped.",
		Example: `fmtx.Format("{} files", 3)   // wrong
fmtx.Printfln("{} files", 3) // right`,
	},
	checkSite:      checkUnusedResult,
	checkOtherCall: checkUnusedResultOfTemplateFor,
}

func checkUnusedResult(p *Pass, s *resolve.Site) {
	if s.OnlyReturns && isDropped(s.At) {
		reportUnusedResult(p, s.Call)
	}
}

func checkUnusedResultOfTemplateFor(p *Pass, at inspector.Cursor) {
	if call := at.Node().(*ast.CallExpr); isDropped(at) && p.resolver.OnlyReturnsText(call) {
		reportUnusedResult(p, call)
	}
}

func isDropped(call inspector.Cursor) bool {
	kind := flow.Outer(call).ParentEdgeKind()
	return kind == edge.ExprStmt_X || kind == edge.GoStmt_Call || kind == edge.DeferStmt_Call
}

func reportUnusedResult(p *Pass, call *ast.CallExpr) {
	p.report(call.Pos(), newDiagnostic(call, call.Fun, unusedResultName, "prints nothing, and its result is not used"))
}
