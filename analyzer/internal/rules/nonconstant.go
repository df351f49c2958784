package rules

import (
	goversion "go/version"
	"slices"
	"strconv"

	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/tool/printfcheck"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// checkNonConstant offers a fix for few strings, because most may hold escapes that are meant to be read.
func checkNonConstant(p *Pass, s *site.Site) {
	if s.Has(wrapper.IsMessage) {
		checkMessages(p, s)
		return
	}
	if s.FormatOperand == nil || !s.IsSpelledOut || len(s.Operands) > 0 || s.MayNotFormat || s.Has(wrapper.Translates) {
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
	d := newDiagnostic(s.Call, s.FormatOperand, rule.NonConstant, message)
	d.SuggestedFixes = p.fixForPlainText(s)
	p.reportOn(s, d)
}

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

// checkJoinedText reports plain text that a direct call joins to a format which needs no more fields.
// It offers no fix, because the text may hold escapes that are meant to be read:
//
//	fmtx.Errorf("at "+route+": {:w}", err)
func checkJoinedText(p *Pass, s *site.Site) {
	l := s.OnlyLanguage()
	if s.FormatOperand == nil || len(s.Operands) == 0 || s.Arguments.Open || s.KnowsFormats() || !l.UsesBraces() {
		return
	}
	if !describe.IsIn(typeutil.Callee(p.TypesInfo, s.Call), base.LibraryPath) {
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

// usesExactly reports whether a format is well formed, has a field for each argument of a call, and needs no other.
func usesExactly(l language.Language, format string, call formatcore.Call) bool {
	counting := []string{"arg-missing", "unused-arg"}
	call.Skip = func(rule string) bool { return !slices.Contains(counting, rule) }
	// An argument that may have any name is not known to be used by a field that asks for one.
	call.Args = slices.Clone(call.Args)
	for i := range call.Args {
		call.Args[i].AnyName = false
	}
	return !l.IsMalformed(format) && !slices.ContainsFunc(l.Check(format, call, printfcheck.Options{}), func(f formatcore.Finding) bool {
		return slices.Contains(counting, f.Rule)
	})
}
