package rules

import (
	"go/ast"
	"go/types"
	"slices"
	"sync"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/resolve"
	"github.com/fmtx/fmtx/formatcore"
)

// A verdict is a finding on one of the formats of a call.
type verdict struct {
	formatcore.Finding
	text literal.Text
	// isSure is false if the format may never reach the call.
	isSure    bool
	writtenAt resolve.Place
}

// checkFormats applies the core's rules to each known format of a call.
func checkFormats(p *Pass, s *resolve.Site) {
	if !s.KnowsDialect || s.MayNotFormat {
		return
	}
	verdicts := p.findVerdicts(s, "")
	for _, i := range p.ignoresAt(s.Call.Pos()) {
		// A rule that is skipped finds nothing, so only a check with it can tell whether its directive is of use.
		i.isUsed = i.isUsed || slices.ContainsFunc(p.findVerdicts(s, i.rule), func(v verdict) bool { return v.Rule == i.rule })
	}
	var messages []string
	for _, v := range verdicts {
		if len(s.Formats.Choices) > 1 && slices.Contains(messages, v.Message) {
			continue
		}
		messages = append(messages, v.Message)
		d := p.diagnostic(s.Call, v)
		if isAboutArgument(v.Finding) && s.Origins[v.Arg].Operand != nil {
			d.Pos, d.End = s.Origins[v.Arg].Operand.Pos(), s.Origins[v.Arg].Operand.End()
		}
		if v.writtenAt.Line > 0 {
			d.Message += " (the format is at " + v.writtenAt.String() + ")"
		}
		d.Related = p.related(s, v)
		d.SuggestedFixes = p.suggest(s, v)
		p.report(s.Call.Pos(), d)
	}
}

// findVerdicts applies the rules that are on, and the given one even if it is off.
func (p *Pass) findVerdicts(s *resolve.Site, despiteIgnore string) []verdict {
	call := s.Args
	if p.TypesSizes != nil {
		call.IntBits = 8 * int(p.TypesSizes.Sizeof(types.Typ[types.Int]))
	}
	call.Skip = func(rule string) bool { return rule != despiteIgnore && p.isOff(rule, s.Call.Pos()) }
	verdicts := verdictsOn(s, call)
	if slices.ContainsFunc(verdicts, func(v verdict) bool { return v.Rule == "narrowing" || v.Rule == "foreign-syntax" }) {
		// Only these findings, and their fixes, depend on the range of an argument.
		p.resolver.AddBounds(s)
		verdicts = verdictsOn(s, call)
	}
	return verdicts
}

// verdictsOn returns the findings that hold however the format is chosen. A
// format that may never reach the call counts only if none of the formats fits,
// or for what is wrong with it whatever the arguments are.
func verdictsOn(s *resolve.Site, call formatcore.Call) (verdicts []verdict) {
	findings := make([][]formatcore.Finding, len(s.Formats.Choices))
	for i, choice := range s.Formats.Choices {
		findings[i] = check(s, choice, call)
	}
	noneFits := inEach(findings, isError)
	for i, choice := range s.Formats.Choices {
		text, _ := choice.Constant()
		for _, finding := range findings[i] {
			isCommon := func() bool {
				return inEach(findings, func(f formatcore.Finding) bool { return f.Rule == finding.Rule && f.Arg == finding.Arg })
			}
			holds := !choice.MayNotReachCall
			switch {
			case isAboutArgument(finding): // Another format may use it.
				holds = i == 0 && !s.Origins[finding.Arg].IsWrappers && isCommon()
			case holds:
			case isError(finding):
				holds = noneFits && i == 0 || !choice.MayNotExist && isWrongInItself(s, choice, finding)
			default:
				holds = i == 0 && isCommon()
			}
			if holds && choice.MayNotReachCall && noneFits && len(findings) > 1 {
				finding.Message += "; none of its other formats fits either"
			}
			if holds {
				verdicts = append(verdicts, verdict{finding, text, !choice.MayNotReachCall, choice.WrittenAt})
			}
		}
	}
	return verdicts
}

func check(s *resolve.Site, choice resolve.Format, call formatcore.Call) []formatcore.Finding {
	text, isConstant := choice.Constant()
	if !isConstant {
		return nil
	}
	if s.IsTyped {
		return formatcore.CheckFor(text.String(), s.For)
	}
	format := formatcore.Parse(s.Dialect, text.String())
	if s.FormatOperand == nil && format.Err() != nil {
		return nil // That is reported where the format is written.
	}
	findings := format.Check(call)
	if choice.MayBeMessageID && slices.ContainsFunc(findings, isAboutArgument) {
		return nil // The spare arguments are for the fields of the message.
	}
	return findings
}

func isAboutArgument(f formatcore.Finding) bool { return f.End == 0 && f.Arg >= 0 }

func inEach(findings [][]formatcore.Finding, matches func(formatcore.Finding) bool) bool {
	return !slices.ContainsFunc(findings, func(ofOne []formatcore.Finding) bool { return !slices.ContainsFunc(ofOne, matches) })
}

func isWrongInItself(s *resolve.Site, choice resolve.Format, finding formatcore.Finding) bool {
	return slices.ContainsFunc(check(s, choice, formatcore.Call{Open: true, Wraps: true}), func(f formatcore.Finding) bool {
		return isError(f) && f.Start == finding.Start
	})
}

var coreRules = sync.OnceValue(formatcore.Rules)

func isError(f formatcore.Finding) bool {
	return slices.ContainsFunc(coreRules(), func(r formatcore.Rule) bool { return r.Name == f.Rule && r.Severity == Error })
}

// diagnostic moves a finding of the core to its place in the source.
func (p *Pass) diagnostic(call *ast.CallExpr, v verdict) analysis.Diagnostic {
	d := newDiagnostic(call, call, v.Rule, v.Message)
	if pos, end := p.mapper.Range(v.text, v.Start, v.End); pos.IsValid() && v.End > v.Start {
		d.Pos, d.End = pos, end
	}
	return d
}
