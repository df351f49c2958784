package main

import (
	"log"
	"os"
	"time"

	"golang.org/x/tools/go/analysis/passes/printf"

	"github.com/fmtx/fmtx/analyzer"
)

// survey measures one module, given as path@version.
func survey(module string, withStaticcheck, verbose bool) (row, error) {
	work, err := os.MkdirTemp("", "survey")
	if err != nil {
		return row{}, err
	}
	defer func() { _ = os.RemoveAll(work) }()

	start := time.Now()
	done := func(step string, findings []finding) {
		if verbose {
			log.Printf("%s: %s took %v", module, step, time.Since(start).Round(10*time.Millisecond))
			for _, f := range findings {
				log.Printf("\t%v", f)
			}
		}
		start = time.Now()
	}

	s, err := fetch(work, module)
	if err != nil {
		return row{}, err
	}
	pkgs, err := s.load()
	if err != nil {
		return row{}, err
	}
	done("loading", nil)

	vet, err := s.findings(printf.Analyzer, pkgs)
	if err != nil {
		return row{}, err
	}
	done("go vet", vet)
	ours, err := s.findings(analyzer.New(), pkgs)
	if err != nil {
		return row{}, err
	}
	done("fmtxvet", ours)
	r := row{vet: countLines(vet), fmtxvet: countLines(ours)}

	// Planting spoils the syntax trees, so it comes after the true findings.
	if r.coverage, err = measureCoverage(pkgs); err != nil {
		return row{}, err
	}
	done("planting", nil)

	if withStaticcheck {
		findings, err := s.staticcheck()
		if err != nil {
			return row{}, err
		}
		done("staticcheck", findings)
		r.staticcheck = countLines(findings)
	}
	return r, nil
}
