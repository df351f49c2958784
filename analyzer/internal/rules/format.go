package rules

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// A verdict is a finding on one of the formats of a call.
type verdict struct {
	formatcore.Finding
	site.Format
}

// checkFormats applies the core's rules to each known format of a call.
func checkFormats(p *Pass, s *site.Site) {
	if s.MayNotFormat {
		return
	}
	verdicts := p.findVerdicts(s, "")
	if p.Fmt == FmtExtra && s.Has(wrapper.Vetted) {
		verdicts = slices.DeleteFunc(verdicts, func(v verdict) bool { return p.isFoundByVet(s, v) })
	}
	for _, i := range p.ignoresAt(s.Call.Pos()) {
		// A rule that is skipped finds nothing, so only a check with it can tell whether its directive is of use.
		i.isUsed = i.isUsed || slices.ContainsFunc(p.findVerdicts(s, i.rule), func(v verdict) bool { return v.Rule == i.rule })
	}
	named, naming := p.suggestNames(s, verdicts)
	var messages []string
	var printfFixes []analysis.SuggestedFix
	if !s.Properties().OfLibrary {
		printfFixes = p.fixesForPrintf(s, verdicts)
	}
	for i, v := range verdicts {
		if len(s.Formats) > 1 && slices.Contains(messages, v.Message) {
			continue
		}
		messages = append(messages, v.Message)
		d := p.diagnostic(s.Call, v)
		if isAboutArgument(v.Finding) && s.Origins[v.Arg].Operand != nil {
			d.Pos, d.End = s.Origins[v.Arg].Operand.Pos(), s.Origins[v.Arg].Operand.End()
		}
		switch {
		case printfFixes != nil:
			d.SuggestedFixes = printfFixes[i : i+1]
		case mayRewriteIntoDeclaredLanguage(s, v), s.Has(wrapper.Contradicted), v.Fix != nil && s.MayMeanOtherTypes():
			// Even advice would lead a user to break a right program.
		case naming != nil && i == named:
			d.SuggestedFixes = naming
		case !mustNotFix(s):
			d.SuggestedFixes = p.suggest(s, v)
		case v.Fix != nil && v.IsSure && v.WrittenAt.Line == 0:
			d.Message += advice(v)
		}
		if v.WrittenAt.Line > 0 {
			d.Message += " (the format is at " + v.WrittenAt.String() + ")"
		}
		p.reportOn(s, d, p.notesOn(s, v)...)
	}
}

// findVerdicts applies the rules that are on, and the given one even if it is off.
func (p *Pass) findVerdicts(s *site.Site, despiteIgnore string) []verdict {
	call := s.Arguments
	if p.TypesSizes != nil {
		call.IntBits = 8 * int(p.TypesSizes.Sizeof(types.Typ[types.Int]))
	}
	call.Skip = func(rule string) bool { return rule != despiteIgnore && p.isOff(rule, s.Call.Pos()) }
	return slices.DeleteFunc(p.verdictsOn(s, call), func(v verdict) bool {
		isDoubledPercent := v.Rule == rule.ForeignSyntax && v.Language.UsesBraces() && v.Field == "%%"
		return !s.Admits(v.Finding) || v.Rule == "narrowing" && s.MayBeInRange(v.Arg) || isDoubledPercent && s.MayMakeFormat()
	})
}

// verdictsOn returns the findings that are proven: those on a format that surely arrives, and one
// for all if no format fits. A format that is not known has no findings, and so counts as fitting.
func (p *Pass) verdictsOn(s *site.Site, call formatcore.Call) (verdicts []verdict) {
	findings := make([][]formatcore.Finding, len(s.Formats))
	for i, format := range s.Formats {
		findings[i] = p.check(s, format, call)
	}
	noneFits := inEach(findings, isError)
	for i, format := range s.Formats {
		for _, finding := range findings[i] {
			isCommon := func() bool {
				return inEach(findings, func(f formatcore.Finding) bool { return f.Rule == finding.Rule && f.Arg == finding.Arg })
			}
			holds := format.IsSure
			switch {
			case isAboutArgument(finding): // Another format may use it.
				holds = i == 0 && !s.Origins[finding.Arg].IsWrappers && isCommon()
			case holds:
			case isError(finding):
				holds = i == 0 && noneFits
			default:
				holds = i == 0 && isCommon()
			}
			if holds && !format.IsSure && noneFits {
				finding.Message += "; none of its other formats fits either"
			}
			if holds {
				verdicts = append(verdicts, verdict{finding, format})
			}
		}
	}
	return verdicts
}

func (p *Pass) check(s *site.Site, format site.Format, call formatcore.Call) []formatcore.Finding {
	text := format.Text.String()
	switch {
	case !format.IsKnown:
		return nil
	case s.IsTyped:
		return formatcore.CheckFor(text, s.For)
	case s.FormatOperand == nil && format.Language.IsMalformed(text):
		return nil // That is reported where the format is written.
	}
	findings := format.Language.Check(text, call, p.optionsFor(s))
	if format.Language == language.Printf {
		findings = append(findings, p.findNonsense(s, text, call, findings)...)
	}
	if format.MayBeID && slices.ContainsFunc(findings, isAboutArgument) {
		return nil // The spare arguments are for the fields of the message.
	}
	return findings
}

func isAboutArgument(f formatcore.Finding) bool { return f.End == 0 && f.Arg >= 0 }

func isError(f formatcore.Finding) bool { return rule.IsError(f.Rule) }

func inEach(findings [][]formatcore.Finding, matches func(formatcore.Finding) bool) bool {
	return !slices.ContainsFunc(findings, func(ofOne []formatcore.Finding) bool { return !slices.ContainsFunc(ofOne, matches) })
}

// diagnostic moves a finding of the core to its place in the source.
func (p *Pass) diagnostic(call *ast.CallExpr, v verdict) analysis.Diagnostic {
	d := newDiagnostic(call, call, v.Rule, v.Message)
	if pos, end := p.mapper.Range(v.Text, v.Start, v.End); pos.IsValid() && v.End > v.Start {
		d.Pos, d.End = pos, end
	}
	return d
}
