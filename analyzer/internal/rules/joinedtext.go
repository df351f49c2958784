package rules

import (
	"slices"

	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/importpath"
	"github.com/fmtx/fmtx/internal/rule"
)

// checkJoinedText reports plain text that a direct call joins to a format which needs no more fields.
// It offers no fix, because the text may hold escapes that are meant to be read.
func checkJoinedText(p *Pass, s *site.Site) {
	l := s.OnlyLanguage()
	if s.FormatOperand == nil || len(s.Operands) == 0 || s.Arguments.Open || s.KnowsFormats() || !l.UsesBraces() {
		return
	}
	if !describe.IsIn(typeutil.Callee(p.TypesInfo, s.Call), importpath.Library) {
		return
	}
	piece, ok := s.JoinedOutsideText()
	if !ok || slices.ContainsFunc(s.Format, func(o value.Option) bool { return o.HasGapInField(l) || !usesExactly(l, o.String(), s.Arguments) }) {
		return
	}
	message := "joins the run-time string " + excerpt.Clip(describe.Source(p.Fset, piece)) +
		" to its format, so a brace in it would break the call; write a field in its place, and pass it as an argument"
	p.reportOn(s, newDiagnostic(s.Call, piece, rule.NonConstant, message))
}
