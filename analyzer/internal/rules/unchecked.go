package rules

import (
	"go/ast"
	"slices"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/internal/rule"
)

func listUnchecked(p *Pass, s *site.Site) {
	if !p.ListUnchecked || s.OnlyLanguage().IsFmt() && s.Format == nil || s.IsTyped || s.MayNotFormat || p.sites.PassesOwnSlice(s) || s.IsForwarding {
		return
	}
	if reason := p.whyUnchecked(s); reason != "" {
		p.report(s.Call.Pos(), newDiagnostic(s.Call, s.Call, rule.Unchecked, reason+directiveFor(p, s)))
	}
}

func directiveFor(p *Pass, s *site.Site) string {
	if s.KnowsFormats() {
		return ""
	}
	if name, ok := p.sites.UnseenTranslation(s); ok {
		return "; if " + name + " translates it, declare that with //fmtx:translate"
	}
	if !s.IsSpelledOut && !s.Has(wrapper.Compiles) && s.FormatOperand != nil {
		return "; if the function around it is a wrapper, declare that with //fmtx:format"
	}
	return ""
}

func listUnseenCallee(p *Pass, at inspector.Cursor) {
	if !p.ListUnchecked {
		return
	}
	call := at.Node().(*ast.CallExpr)
	if name, ok := p.sites.UnseenCallee(call); ok {
		p.report(call.Pos(), newDiagnostic(call, call, rule.Unchecked, "may take a format; if it formats it, declare "+name+" with //fmtx:format"))
	}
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
