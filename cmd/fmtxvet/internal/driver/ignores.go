package driver

import (
	"go/token"
	"slices"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/checker"
)

// keepNeededIgnores withdraws the finding of an unused //fmtx:ignore unless
// every analysis of its file agrees. A package is analyzed with and without its
// tests, and a test that assigns a variable may hide a finding from one of the two.
func keepNeededIgnores(roots []*checker.Action) {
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
		action.Diagnostics = slices.DeleteFunc(action.Diagnostics, func(d analysis.Diagnostic) bool {
			return d.Category == "unused-ignore" && complaints[complaint{d.Pos, d.Message}] < analyses[action.Package.Fset.File(d.Pos)]
		})
	}
}
