package rules

import (
	goversion "go/version"
	"strconv"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/rule"
)

// checkNonConstant offers no fix, because the string may hold escapes that are meant to be read.
func checkNonConstant(p *Pass, s *site.Site) {
	if s.Has(wrapper.IsMessage) {
		checkMessages(p, s)
		return
	}
	if s.FormatOperand == nil || !s.IsSpelledOut || len(s.Operands) > 0 || s.MayNotFormat {
		return
	}
	// go vet reports any format that is no constant, even one whose values are known.
	isRunTime := !s.KnowsFormats() || s.Has(wrapper.Vetted) && !p.isConstant(s)
	if !isRunTime || goversion.Compare(p.goVersion, s.Properties().ConstantSince) < 0 || s.HasPlainFormat() {
		return
	}
	message := "has the run-time string " + excerpt.Clip(describe.Source(p.Fset, s.FormatOperand)) + " as its format, and no arguments"
	if verbatim := s.Properties().Verbatim; verbatim != "" {
		message += "; if it is plain text, put " + strconv.Quote(verbatim) + " in front"
	}
	p.reportOn(s, newDiagnostic(s.Call, s.FormatOperand, rule.NonConstant, message))
}
