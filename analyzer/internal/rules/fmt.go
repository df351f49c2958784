package rules

import (
	"fmt"
	"go/types"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/tool/printfcheck"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// A FmtMode is the value of the flag -fmt. It says which findings on calls of package fmt, of loggers and of their wrappers are reported.
type FmtMode string

// The modes.
const (
	FmtAll   FmtMode = "all"
	FmtExtra FmtMode = "extra" // those that go vet does not make
	FmtOff   FmtMode = "off"
)

// String implements [flag.Value].
func (m *FmtMode) String() string { return string(*m) }

// Set implements [flag.Value].
func (m *FmtMode) Set(s string) error {
	if !slices.Contains([]FmtMode{FmtAll, FmtExtra, FmtOff}, FmtMode(s)) {
		return fmt.Errorf("%q is none of all, extra and off", s)
	}
	*m = FmtMode(s)
	return nil
}

// checkFmtCall checks a call whose callee is package fmt or leads to it.
func checkFmtCall(p *Pass, s *site.Site) {
	if p.Fmt == FmtOff || s.OnlyLanguage() == language.Print {
		checkBracesInStandardCall(p, s)
	}
	if p.Fmt == FmtOff {
		p.excuseIgnores(s)
	}
	if p.Fmt == FmtOff || checkHeading(p, s) || checkFirstOfMessage(p, s) || checkFieldsInPrint(p, s) {
		return
	}
	checkFormats(p, s)
	if s.IsJudgedAlone {
		checkMissingDots(p, s)
		return
	}
	checkErrorInFormat(p, s)
	checkNilErrors(p, s)
	if p.Fmt == FmtExtra && s.Has(wrapper.Vetted) {
		p.excuseIgnores(s)
		if s.ChangesOwnFormat() { // go vet then does not take the function around the call for a wrapper.
			checkMissingDots(p, s)
		}
	} else {
		checkNonConstant(p, s)
		checkMissingDots(p, s)
		checkWriterAsArgument(p, s)
		checkListWithoutVerbs(p, s)
	}
	listUnchecked(p, s)
}

func (p *Pass) isConstant(s *site.Site) bool {
	_, ok := literal.Value(p.TypesInfo, s.FormatOperand)
	return ok
}

// optionsFor returns what the check of package fmt's formats needs to know of a call.
func (p *Pass) optionsFor(s *site.Site) printfcheck.Options {
	return printfcheck.Options{
		GoVersion: p.goVersion, IsUnbounded: s.IsUnbounded,
		LikeVet:   s.Has(wrapper.Vetted) && (s.OnlyLanguage() == language.Print || p.isConstant(s)),
		WrapsOnce: s.Has(wrapper.Redacts), EndsLine: s.Has(wrapper.EndsLine), Localizes: s.Has(wrapper.Localizes),
	}
}

// checkHeading reports a verb in the plain failure message of an assertion that has more operands after it:
//
//	require.FailNow(t, "got %T", value)
func checkHeading(p *Pass, s *site.Site) (isReported bool) {
	if len(s.Heading) != 1 || !s.Heading[0].IsKnown() {
		return false
	}
	text := s.Heading[0].Source()
	d, ok := printfcheck.StrayVerb(text.String())
	if pos, _ := p.mapper.Range(text, d.Start, d.End); !ok || pos >= s.Call.Args[len(s.Call.Args)-1].Pos() {
		return false
	}
	for _, finding := range printfcheck.Unread(text.String(), d, s.Arguments) {
		p.reportOn(s, p.diagnostic(s.Call, verdict{finding, site.Format{Text: text}}))
	}
	return true
}

// checkFirstOfMessage reports a message of several items that does not start with a string. testify panics on that:
//
//	assert.Equal(t, want, got, 3, "rows")
func checkFirstOfMessage(p *Pass, s *site.Site) (isReported bool) {
	if !s.HasFormatInList || s.Has(wrapper.PrintsIfNoFormat) {
		return false
	}
	first := s.Call.Args[s.FormatAt]
	t := p.TypesInfo.TypeOf(first)
	if t == nil || types.IsInterface(t) || t == types.Typ[types.Invalid] || types.Identical(t, types.Typ[types.String]) {
		return false
	}
	p.reportOn(s, newDiagnostic(s.Call, first, "arg-type", "needs a string as the format of its message, but "+
		excerpt.Clip(describe.Source(p.Fset, first))+" is "+excerpt.Article(describe.TypeName(t, p.Pkg))))
	return true
}

// checkWriterAsArgument reports a call like fmt.Println(os.Stderr, …).
func checkWriterAsArgument(p *Pass, s *site.Site) {
	if s.OnlyLanguage() != language.Print || s.ArgsAt != 0 || len(s.Operands) == 0 {
		return
	}
	if v := p.syntax.Variable(s.Operands[0]); v != nil && !v.IsField() && describe.IsIn(v, "os") && describe.Is(v.Type(), "os", "File") {
		p.reportOn(s, newDiagnostic(s.Call, s.Operands[0], rule.Surprising, "takes no writer, so it shows os."+v.Name()+" as a value"))
	}
}

// checkListWithoutVerbs reports, as go vet does, a list of unknown length after a format that can take none of it:
//
//	log.Printf("failed", args...)
func checkListWithoutVerbs(p *Pass, s *site.Site) {
	hasUnknownList := s.Call.Ellipsis.IsValid() && s.Arguments.Open && len(s.Arguments.Args) == 0
	if !hasUnknownList || !s.Has(wrapper.Vetted) || s.MayNotFormat || s.OnlyLanguage() != language.Printf {
		return
	}
	if format, isConstant := literal.Value(p.TypesInfo, s.FormatOperand); isConstant && !strings.Contains(format, "%") {
		list := s.Call.Args[len(s.Call.Args)-1]
		p.reportOn(s, newDiagnostic(s.Call, list, "unused-arg", "has no field for the arguments in "+excerpt.Clip(describe.Source(p.Fset, list))))
	}
}
