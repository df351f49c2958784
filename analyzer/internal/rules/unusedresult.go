package rules

import (
	"golang.org/x/tools/go/ast/edge"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/resolve"
	"github.com/fmtx/fmtx/formatcore"
)

const unusedResultName = "unused-result"

var unusedResult = Rule{
	Rule: formatcore.Rule{
		Name: unusedResultName, Severity: Warning,
		Description: "The text or the error that a call makes is dropped.",
	},
	checkSite: checkUnusedResult,
}

func checkUnusedResult(p *Pass, s *resolve.Site) {
	switch flow.Outer(s.At).ParentEdgeKind() {
	case edge.ExprStmt_X, edge.GoStmt_Call, edge.DeferStmt_Call:
		if s.OnlyReturns {
			p.report(s.Call.Pos(), newDiagnostic(s.Call, s.Call.Fun, unusedResultName, "prints nothing, and its result is not used"))
		}
	}
}
