package rules

import (
	"cmp"
	"fmt"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// checkMissingDots offers no fix, because the slice may be meant as a list.
func checkMissingDots(p *Pass, s *site.Site) {
	if s.PassesOwnSlice() {
		name := describe.Source(p.Fset, s.Operands[0])
		p.reportOn(s, newDiagnostic(s.Call, s.Operands[0], rule.Wrapper, "gets "+name+" as one argument; forward them with "+name+"..."))
	}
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
