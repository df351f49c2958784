package rules

import (
	"strconv"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/resolve"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/excerpt"
)

const nonConstantName = "non-constant"

var nonConstant = Rule{
	Rule: formatcore.Rule{
		Name: nonConstantName, Severity: Warning,
		Description: "A run-time string is the format of a call without arguments.",
		Example: `fmtx.Printfln(os.Args[0])       // wrong
fmtx.Printfln("{}", os.Args[0]) // right`,
	},
	checkSite: checkNonConstant,
}

// checkNonConstant offers no fix, because the string may hold escapes that are meant to be read.
func checkNonConstant(p *Pass, s *resolve.Site) {
	if s.FormatOperand == nil || !s.ListsArgs || len(s.Listed) > 0 || s.MayNotFormat || s.Formats.AllConstant() {
		return
	}
	message := "has the run-time string " + excerpt.Clip(describe.Source(p.Fset, s.FormatOperand)) + " as its format, and no arguments"
	if s.KnowsDialect {
		message += "; if it is plain text, put " + strconv.Quote(s.Dialect.Verbatim()) + " in front"
	}
	p.report(s.Call.Pos(), newDiagnostic(s.Call, s.FormatOperand, nonConstantName, message))
}
