package rules

import (
	"cmp"
	"fmt"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// checkMissingDots offers no fix in a dialect of fmtx, where the slice may be meant as a list.
func checkMissingDots(p *Pass, s *site.Site) {
	if !s.PassesOwnSlice() {
		return
	}
	list := s.Operands[0]
	name := describe.Source(p.Fset, list)
	d := newDiagnostic(s.Call, list, rule.Wrapper, "gets "+name+" as one argument; forward them with "+name+"...")
	if !s.Properties().OfLibrary && mayFixPrintf(s) && len(s.Call.Args) == s.Signature().Params().Len() {
		d.SuggestedFixes = []analysis.SuggestedFix{{Message: "Add ...", TextEdits: []analysis.TextEdit{literal.Replace(list, name+"...")}}}
	}
	p.reportOn(s, d)
}

// checkDirectives reports those that are malformed.
func checkDirectives(p *Pass) {
	for i, d := range p.sites.Directives {
		_, err := d.Ignored()
		if err = cmp.Or(err, p.sites.Malformed[i]); err != nil {
			p.report(d.Pos(), analysis.Diagnostic{
				Pos: d.Pos(), End: d.End(), Category: rule.Wrapper,
				Message: fmt.Sprintf("%s: malformed //fmtx:%s: %v", rule.Wrapper, excerpt.Clip(d.Verb), err),
			})
		}
	}
}
