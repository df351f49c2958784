package rules

import (
	"go/ast"
	"slices"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/resolve"
	"github.com/fmtx/fmtx/formatcore"
)

const uncheckedName = "unchecked"

// unchecked adds to the core's rule what is not known of the call itself.
var unchecked = Rule{Rule: formatcore.Rule{Name: uncheckedName}, checkSite: listUnchecked, checkOtherCall: listUnseenCallee}

func listUnchecked(p *Pass, s *resolve.Site) {
	if !p.ListUnchecked || s.IsTyped || s.MayNotFormat || s.PassesOwnSlice || p.resolver.IsForwarding(s) {
		return
	}
	if reason := whyUnchecked(s); reason != "" {
		p.report(s.Call.Pos(), newDiagnostic(s.Call, s.Call, uncheckedName, reason+directiveFor(p, s)))
	}
}

func directiveFor(p *Pass, s *resolve.Site) string {
	if s.Formats.AllConstant() {
		return ""
	}
	if name, ok := p.resolver.UnseenTranslation(s); ok {
		return "; if " + name + " translates it, declare that with //fmtx:translate"
	}
	if !s.ListsArgs && !s.Compiles && !s.UsesTemplate {
		return "; if the function around it is a wrapper, declare that with //fmtx:format"
	}
	return ""
}

func listUnseenCallee(p *Pass, at inspector.Cursor) {
	if !p.ListUnchecked {
		return
	}
	call := at.Node().(*ast.CallExpr)
	if name, ok := p.resolver.UnseenCallee(call); ok {
		p.report(call.Pos(), newDiagnostic(call, call, uncheckedName, "may take a format; if it passes one to fmtx, declare "+name+" with //fmtx:format"))
	}
}

func whyUnchecked(s *resolve.Site) string {
	switch {
	case !s.KnowsDialect:
		return "has a dialect that is not known"
	case !s.Formats.AllConstant() && s.UsesTemplate:
		return "has a template whose format is not known"
	case !s.Formats.AllConstant():
		return "has a format that is not constant"
	case slices.ContainsFunc(s.Formats.Choices, func(f resolve.Format) bool { return f.MayNotReachCall }):
		return "has several possible formats, and it is not known which of them reach this call"
	case s.Args.Open && !s.Compiles:
		return "has its arguments in a slice whose elements are not known"
	}
	call := s.Args
	call.ListUnchecked = true
	for _, choice := range s.Formats.Choices {
		for _, finding := range check(s, choice, call) {
			if finding.Rule == uncheckedName {
				return finding.Message
			}
		}
	}
	return ""
}
