package rules

import (
	"go/ast"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

func listUnchecked(p *Pass, s *site.Site) {
	if !p.ListUnchecked || !s.Properties().TakesFormat || s.IsTyped || s.MayNotFormat || s.PassesOwnSlice() || s.IsForwarding {
		return
	}
	if reason := p.whyUnchecked(s); reason != "" {
		p.report(s.Call.Pos(), newDiagnostic(s.Call, s.Call, rule.Unchecked, reason+directiveFor(s)))
	}
}

func directiveFor(s *site.Site) string {
	if s.KnowsFormats() {
		return ""
	}
	if name, ok := s.UnseenTranslation(); ok {
		return "; if " + name + " translates it, declare that with //fmtx:translate"
	}
	if !s.IsSpelledOut && !s.Has(wrapper.Compiles) && s.FormatOperand != nil && s.OnlyLanguage() != language.Unknown {
		return "; if the function around it is a wrapper, declare that with //fmtx:format " + s.OnlyLanguage().InDirective()
	}
	return ""
}

func listUnseenCallee(p *Pass, at inspector.Cursor) {
	if !p.ListUnchecked {
		return
	}
	call := at.Node().(*ast.CallExpr)
	name, ok := site.UnseenCallee(p.TypesInfo, call)
	if !ok {
		return
	}
	advice := "if it reads package fmt's verbs, declare " + name + " with //fmtx:format printf"
	if slices.ContainsFunc(call.Args, p.hasBraceFields) {
		advice = "if it reads Brace fields, declare " + name + " with //fmtx:format brace"
	}
	p.report(call.Pos(), newDiagnostic(call, call, rule.Unchecked, "may take a format; "+advice))
}

func (p *Pass) hasBraceFields(operand ast.Expr) bool {
	text, _ := literal.Value(p.TypesInfo, operand)
	return !strings.Contains(text, "%") && len(formatcore.CheckPrint(text, 1)) > 0
}

func (p *Pass) whyUnchecked(s *site.Site) string {
	switch {
	case !s.KnowsFormats() && s.FormatOperand == nil:
		return "has a template whose format is not known"
	case s.OnlyLanguage() == language.Unknown:
		return "has a dialect that is not known"
	case !s.KnowsFormats():
		return "has a format that is not constant"
	case slices.ContainsFunc(s.Formats, func(f site.Format) bool { return !f.IsSure }):
		return "has several possible formats, and it is not known which of them reach this call"
	case s.Arguments.Open && !s.Has(wrapper.Compiles):
		return "has its arguments in a slice whose elements are not known"
	}
	call := s.Arguments
	call.ListUnchecked = true
	for _, choice := range s.Formats {
		for _, finding := range p.check(s, choice, call) {
			if finding.Rule == rule.Unchecked {
				return finding.Message
			}
		}
	}
	return ""
}
