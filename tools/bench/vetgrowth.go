package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/testutil/factsize"
)

const (
	fewDecorators, manyDecorators = 1_000, 10_000
	fewVariables, manyVariables   = 14, 28
)

func reportVetGrowth(chosen filter) error {
	if chosen("decorators") {
		if err := reportDecorators(); err != nil {
			return err
		}
	}
	if chosen("variables") {
		return reportLinkedVariables()
	}
	return nil
}

func reportDecorators() error {
	times, err := timeVet(3, decoratorsRun{fewDecorators}, decoratorsRun{manyDecorators})
	if err != nil {
		return err
	}
	row(fmtx.Format("CPU time of `go vet -vettool` on {:,d} decorators of one interface, against {:,d}", manyDecorators, fewDecorators),
		"{:.1f}× ({:.2f} s, {:.2f} s)", times[1]/times[0], times[1], times[0])
	return nil
}

// A decoratorsRun is a package in which a call of an interface's method may
// reach any decorator, and each decorator calls that method again.
type decoratorsRun struct{ count int }

// loggerAndPrinter takes the path of the library, and a number that makes the package new.
const loggerAndPrinter = `package decorators

import %q

const _ = %d

type Logger interface{ Infof(format string, args ...any) }

type printer struct{}

func (printer) Infof(format string, args ...any) { fmtx.Printfln(format, args...) }

func New() Logger { return printer{} }
`

// decorator takes its number.
const decorator = `
type d%[1]d struct{ next Logger }

func (d d%[1]d) Infof(format string, args ...any) { d.next.Infof(format, args...) }

func Wrap%[1]d(next Logger) Logger { return d%[1]d{next} }
`

// loggerCall takes its number.
const loggerCall = `
func Use%[1]d(log Logger, s string, n int) { log.Infof("%[1]d: {:s} took {:d} ms", s, n) }
`

// measure writes a package that go vet has not seen, and returns the CPU time of vetting it.
func (r decoratorsRun) measure(dir string) (time.Duration, error) {
	const decoratorsPerCall = 10
	var source strings.Builder
	fmt.Fprintf(&source, loggerAndPrinter, base.LibraryPath, time.Now().UnixNano())
	for i := range r.count {
		fmt.Fprintf(&source, decorator, i)
		if i%decoratorsPerCall == 0 {
			fmt.Fprintf(&source, loggerCall, i)
		}
	}
	if err := os.WriteFile(filepath.Join(dir, "decorators.go"), []byte(source.String()), 0o644); err != nil {
		return 0, err
	}
	return runGo(dir, "vet", "-mod=mod", "-vettool="+filepath.Join(dir, "fmtxvet"), ".")
}

func reportLinkedVariables() (err error) {
	dir, err := os.MkdirTemp("", "fmtx-bench")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	var sizes [2]int
	for i, count := range []int{fewVariables, manyVariables} {
		// Facts may hold the name of a file's directory, so that must not be the random one.
		if err := writeModule(dir, "linked/linked.go", factsize.LinkedVariables(count)); err != nil {
			return err
		}
		facts, err := factsize.Encode(analyzer.Analyzer, dir, "./linked")
		if err != nil {
			return err
		}
		sizes[i] = factsize.Total(facts)
	}
	// There is no ratio, since a package may well have no facts.
	row(fmtx.Format("size of the facts of {} variables that each point to the two before, and of {}", manyVariables, fewVariables),
		"{:.1f} kB, {:.1f} kB", kilobytes(sizes[1]), kilobytes(sizes[0]))
	return nil
}
