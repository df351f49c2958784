package rules

import (
	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/rule"
)

// checkMessages reports each operand of a Printer's call that no catalogue can have a translation for.
// A message that is merely looked up, in a table or a field, may well have one.
func checkMessages(p *Pass, s *site.Site) {
	for _, at := range []int{s.FormatAt, s.PluralAt} {
		if at < 0 || at >= len(s.Call.Args) || s.PassesMessageOn() {
			continue
		}
		source := excerpt.Clip(describe.Source(p.Fset, s.Call.Args[at]))
		var message string
		switch {
		case s.KnowsOperand(at):
			continue
		case s.BuildsProse(at):
			message = "has the message " + source + ", which is built at run time, so that no catalogue can translate it; " +
				"make it a constant with a field for each value, and pass the values as arguments"
		case s.IsSpelledOut && len(s.Operands) == 0 && !s.MayNotFormat && !s.KnowsFormats():
			message = "has the run-time string " + source + " as its message, and no arguments; " +
				"a message must be a constant for fmtxpo to extract it, and text that needs no translation needs no Printer"
		default:
			continue
		}
		p.reportOn(s, newDiagnostic(s.Call, s.Call.Args[at], rule.NonConstant, message))
	}
}
