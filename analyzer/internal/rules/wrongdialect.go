package rules

import (
	"fmt"
	"go/ast"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/finding"
	"github.com/fmtx/fmtx/internal/rule"
)

// checkHandOvers offers no fix, because it may as well be the callers that are to change.
func checkHandOvers(p *Pass) {
	for _, m := range p.sites.Mismatches() {
		given := m.At.Node().(ast.Expr)
		p.report(given.Pos(), analysis.Diagnostic{
			Pos: given.Pos(), End: given.End(), Category: rule.WrongDialect,
			Message: rule.WrongDialect + ": " + describeMismatch(m, describe.Source(p.Fset, given), given),
		}, finding.Note{Place: m.Caller.Place, Message: "a caller writes the format here"})
	}
}

func describeMismatch(m wrapper.Mismatch, source string, given ast.Expr) string {
	subject, callee := excerpt.Clip(source), source
	if _, isLiteral := given.(*ast.FuncLit); isLiteral {
		subject, callee = "the function", "f"
	} else if subject != source {
		callee = "f"
	}
	written, rendered, verbatim := "Brace fields", "fmtx.Format", m.Reads.Properties().Verbatim
	if m.Reads.UsesBraces() {
		written, rendered = "printf verbs", "fmt.Sprintf"
	}
	bridge := fmt.Sprintf("pass func(format string, args ...any) { %s(%q, %s(format, args...)) }", callee, verbatim, rendered)
	if m.Method != "" {
		subject = "the method " + m.Method + " of " + subject
		bridge = fmt.Sprintf("pass a type whose %s calls this one's as %[1]s(%q, %s(format, args...))", m.Method, verbatim, rendered)
	}
	return fmt.Sprintf("%s reads %v, but is given to callers that write %s, such as %q at %v; %s", subject, m.Reads, written, m.Caller.Format, m.Caller.Place, bridge)
}
