package rules

import (
	"strconv"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/rule"
)

// checkNonConstant offers no fix, because the string may hold escapes that are meant to be read.
func checkNonConstant(p *Pass, s *site.Site) {
	if s.FormatOperand == nil || !s.IsSpelledOut || len(s.Operands) > 0 || s.MayNotFormat || s.KnowsFormats() {
		return
	}
	message := "has the run-time string " + excerpt.Clip(describe.Source(p.Fset, s.FormatOperand)) + " as its format, and no arguments"
	if d, ok := s.OnlyLanguage().Dialect(); ok {
		message += "; if it is plain text, put " + strconv.Quote(d.Verbatim()) + " in front"
	}
	p.report(s.Call.Pos(), newDiagnostic(s.Call, s.FormatOperand, rule.NonConstant, message))
}
