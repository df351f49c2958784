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

// checkUnusedResult takes any call, since the methods of a TemplateFor have no site. s is nil for those.
func checkUnusedResult(p *Pass, at inspector.Cursor, s *site.Site) {
	call, kind := at.Node().(*ast.CallExpr), flow.Outer(at).ParentEdgeKind()
	isDropped := kind == edge.ExprStmt_X || kind == edge.GoStmt_Call || kind == edge.DeferStmt_Call
	if isDropped && (s != nil && s.Has(wrapper.OnlyReturns) || s == nil && site.OnlyReturnsText(p.TypesInfo, call)) {
		p.report(call.Pos(), newDiagnostic(call, call.Fun, rule.UnusedResult, "prints nothing, and its result is not used"))
	}
}
