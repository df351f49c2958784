package main

import (
	"fmt"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/packages"
)

// analyze runs an analyzer in this process, which needs no compiling. A file
// that is part of a package and of its tests gives each diagnostic twice.
func analyze(a *analysis.Analyzer, pkgs []*packages.Package) ([]analysis.Diagnostic, error) {
	graph, err := checker.Analyze([]*analysis.Analyzer{a}, pkgs, nil)
	if err != nil {
		return nil, err
	}
	var diagnostics []analysis.Diagnostic
	for _, action := range graph.Roots {
		if action.Err != nil {
			return nil, fmt.Errorf("%v: %w", action, action.Err)
		}
		diagnostics = append(diagnostics, action.Diagnostics...)
	}
	return diagnostics, nil
}

// findings returns what an analyzer reports in the subject's packages.
func (s *subject) findings(a *analysis.Analyzer, pkgs []*packages.Package) ([]finding, error) {
	diagnostics, err := analyze(a, pkgs)
	if err != nil {
		return nil, err
	}
	var findings []finding
	for _, d := range diagnostics {
		at := pkgs[0].Fset.Position(d.Pos)
		findings = append(findings, finding{s.relative(at.Filename), at.Line, d.Message})
	}
	return distinct(findings), nil
}
