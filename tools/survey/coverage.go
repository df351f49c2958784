package main

import (
	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/passes/printf"
	"golang.org/x/tools/go/packages"

	"github.com/fmtx/fmtx/analyzer"
)

// A coverage counts printf calls, and those that each tool checks.
type coverage struct{ calls, byVet, byFmtxvet int }

// measureCoverage plants a mistake in each printf call of the packages, and
// takes a call as checked by a tool if it then draws a finding.
func measureCoverage(pkgs []*packages.Package) (coverage, error) {
	calls := printfCalls(pkgs)
	plant(pkgs, calls)
	vet, err := analyze(printf.Analyzer, pkgs)
	if err != nil {
		return coverage{}, err
	}
	ours, err := analyze(analyzer.New(), pkgs)
	if err != nil {
		return coverage{}, err
	}
	return coverage{len(calls), countReported(calls, vet), countReported(calls, ours)}, nil
}

// countReported counts the calls that have a diagnostic. One in a nested call
// says nothing about the calls around it.
func countReported(calls []call, diagnostics []analysis.Diagnostic) int {
	reported := map[call]bool{}
	for _, d := range diagnostics {
		var innermost call
		for _, c := range calls { // A call comes before those inside it.
			if c.Pos() <= d.Pos && max(d.Pos+1, d.End) <= c.End() {
				innermost = c
			}
		}
		if innermost.CallExpr != nil {
			reported[innermost] = true
		}
	}
	return len(reported)
}
