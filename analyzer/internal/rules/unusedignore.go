package rules

import (
	"slices"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/internal/rule"
)

func checkUnusedIgnores(p *Pass) {
	if len(p.TypeErrors) > 0 {
		return // A type error may hide the finding that a directive is for.
	}
	for _, i := range p.ignores {
		if !i.isUsed && p.wouldSeeFindingsOf(i.rule) {
			p.report(i.line, analysis.Diagnostic{
				Pos: i.comment.Pos(), End: i.comment.End(), Category: rule.UnusedIgnore,
				Message: rule.UnusedIgnore + ": //fmtx:ignore names " + i.rule + ", but its line has no such finding",
			})
		}
	}
}

// wouldSeeFindingsOf reports whether a rule is on, and finds all that it can in this package's own run.
func (p *Pass) wouldSeeFindingsOf(name string) bool {
	switch name {
	case rule.Unchecked:
		return p.ListUnchecked && !slices.Contains(p.Disabled, name)
	case rule.Translation, rule.Version, rule.UnusedIgnore:
		return false
	}
	return !slices.Contains(p.Disabled, name)
}
