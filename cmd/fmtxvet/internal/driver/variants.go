package driver

import (
	"go/token"
	"slices"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/checker"

	"github.com/fmtx/fmtx/internal/rule"
)

// withdrawDisputed withdraws a fix, and the finding of an unused //fmtx:ignore, unless
// every analysis of its file agrees. A package is analyzed with and without its
// tests, and a test that assigns a variable may hide a finding from one of the two.
func withdrawDisputed(roots []*checker.Action) {
	type complaint struct {
		pos     token.Pos
		message string
	}
	// A file is parsed once, so its positions are the same in each package that has it.
	analyses, complaints := map[*token.File]int{}, map[complaint]int{}
	for _, action := range roots {
		for _, syntax := range action.Package.Syntax {
			analyses[action.Package.Fset.File(syntax.FileStart)]++
		}
		for _, d := range action.Diagnostics {
			complaints[complaint{d.Pos, d.Message}]++
		}
	}
	for _, action := range roots {
		isDisputed := func(d analysis.Diagnostic) bool {
			return complaints[complaint{d.Pos, d.Message}] < analyses[action.Package.Fset.File(d.Pos)]
		}
		action.Diagnostics = slices.DeleteFunc(action.Diagnostics, func(d analysis.Diagnostic) bool { return d.Category == rule.UnusedIgnore && isDisputed(d) })
		for i, d := range action.Diagnostics {
			if isDisputed(d) {
				action.Diagnostics[i].SuggestedFixes = nil
			}
		}
	}
}
