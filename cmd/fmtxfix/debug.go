package main

import (
	"errors"
	"io"
	"log"
	"os"
	"runtime"
	"runtime/pprof"
	"runtime/trace"
	"strings"

	"golang.org/x/tools/go/analysis/checker"
)

// debugFlags are the letters of the flag -debug, which mean what they do to the stock driver.
type debugFlags string

var debug debugFlags

func (d debugFlags) has(letter rune) bool { return strings.ContainsRune(string(d), letter) }

func (d debugFlags) logf(format string, args ...any) {
	if d.has('v') {
		log.Printf(format, args...)
	}
}

func (d debugFlags) options() *checker.Options {
	options := &checker.Options{SanityCheck: d.has('s'), Sequential: d.has('p')}
	if d.has('f') {
		options.FactLog = os.Stderr
	}
	return options
}

// profiles are the files that -cpuprofile, -memprofile and -trace name.
type profiles struct{ cpu, memory, trace string }

// during does some work, and writes the profiles of it that are asked for.
func (p profiles) during(work func() error) (err error) {
	for _, profile := range []struct {
		path        string
		start, stop func(io.Writer) error
	}{
		{p.cpu, pprof.StartCPUProfile, func(io.Writer) error {
			pprof.StopCPUProfile()
			return nil
		}},
		{p.trace, trace.Start, func(io.Writer) error {
			trace.Stop()
			log.Printf("To view the trace, run:\n$ go tool trace view %s", p.trace)
			return nil
		}},
		{p.memory, func(io.Writer) error { return nil }, func(w io.Writer) error {
			runtime.GC() // The profile is as of the last collection.
			return pprof.WriteHeapProfile(w)
		}},
	} {
		if profile.path == "" {
			continue
		}
		file, createErr := os.Create(profile.path)
		if createErr != nil {
			return createErr
		}
		if err := profile.start(file); err != nil {
			return errors.Join(err, file.Close())
		}
		defer func() { err = errors.Join(err, profile.stop(file), file.Close()) }()
	}
	return work()
}
