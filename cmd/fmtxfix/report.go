package main

import (
	"os"
	"slices"

	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/packages"

	migration "github.com/fmtx/fmtx/analyzer/migrate"
)

// report prints the findings as the stock driver does, and returns its status. That driver cannot load packages with all of GOFLAGS.
func (c fixCommand) report() (status int, _ error) {
	graph, loadErrors, err := analyze(migration.Analyzer, &packages.Config{Tests: c.tests}, c.patterns)
	switch {
	case err != nil:
		return 1, err
	case c.asJSON:
		return min(loadErrors, 1), graph.PrintJSON(os.Stdout)
	case slices.ContainsFunc(graph.Roots, func(a *checker.Action) bool { return a.Err != nil }):
		status = 1
	case slices.ContainsFunc(graph.Roots, func(a *checker.Action) bool { return len(a.Diagnostics) > 0 }):
		status = 3
	}
	return max(status, min(loadErrors, 1)), graph.PrintText(os.Stderr, c.contextLines)
}
