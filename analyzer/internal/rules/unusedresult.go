package rules

import (
	"go/ast"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

func checkUnusedResult(p *Pass, s *site.Site) {
	if s.Has(wrapper.OnlyReturns) && isDropped(s.At) {
		reportUnusedResult(p, s.Call)
	}
}

func checkUnusedResultOfTemplateFor(p *Pass, at inspector.Cursor) {
	if call := at.Node().(*ast.CallExpr); isDropped(at) && site.OnlyReturnsText(p.TypesInfo, call) {
		reportUnusedResult(p, call)
	}
}

func isDropped(call inspector.Cursor) bool {
	kind := flow.Outer(call).ParentEdgeKind()
	return kind == edge.ExprStmt_X || kind == edge.GoStmt_Call || kind == edge.DeferStmt_Call
}

func reportUnusedResult(p *Pass, call *ast.CallExpr) {
	p.report(call.Pos(), newDiagnostic(call, call.Fun, rule.UnusedResult, "prints nothing, and its result is not used"))
}
