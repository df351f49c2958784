package rules

import (
	"slices"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/formatcore"
)

const unusedIgnoreName = "unused-ignore"

var unusedIgnore = Rule{
	Rule: formatcore.Rule{
		Name: unusedIgnoreName, Severity: Warning,
		Description: "A //fmtx:ignore directive silences nothing.",
		Example:     `fmtx.Printfln("{:d}", 3) //fmtx:ignore arg-type this call has since been corrected`,
	},
	checkPackage: checkUnusedIgnores,
}

func checkUnusedIgnores(p *Pass) {
	if len(p.TypeErrors) > 0 {
		return // A type error may hide the finding that a directive is for.
	}
	for _, i := range p.ignores {
		if !i.isUsed && p.wouldSeeFindingsOf(i.rule) {
			p.report(i.line, analysis.Diagnostic{
				Pos: i.comment.Pos(), End: i.comment.End(), Category: unusedIgnoreName,
				Message: unusedIgnoreName + ": //fmtx:ignore names " + i.rule + ", but its line has no such finding",
			})
		}
	}
}

// wouldSeeFindingsOf reports whether a rule is on, and finds all that it can in this package's own run.
func (p *Pass) wouldSeeFindingsOf(rule string) bool {
	switch rule {
	case uncheckedName:
		return p.ListUnchecked && !slices.Contains(p.Disabled, rule)
	case translationName, versionName, unusedIgnoreName:
		return false
	}
	return !slices.Contains(p.Disabled, rule)
}
