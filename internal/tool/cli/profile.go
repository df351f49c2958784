// Package cli has what the commands share: flags for profiles, GOFLAGS, the identity of the build, the pacing of the
// garbage collector, and the tests for a terminal and for the Go version.
package cli

import (
	"errors"
	"flag"
	"io"
	"os"
	"runtime"
	"runtime/pprof"
	"runtime/trace"
)

// Profiles are the files that the flags -cpuprofile, -memprofile and -trace name.
type Profiles struct{ cpu, memory, trace string }

// AddFlags defines the three flags.
func (p *Profiles) AddFlags(flags *flag.FlagSet) {
	flags.StringVar(&p.cpu, "cpuprofile", "", "write a CPU profile to this `file`")
	flags.StringVar(&p.memory, "memprofile", "", "write a memory profile to this `file`")
	flags.StringVar(&p.trace, "trace", "", "write an execution trace to this `file`")
}

// Start starts the profiles that the flags ask for. The function that it returns ends and saves them.
func (p *Profiles) Start() (stop func() error, err error) {
	var stops []func() error
	stop = func() (all error) {
		for _, stop := range stops {
			all = errors.Join(all, stop())
		}
		return all
	}
	for _, profile := range []struct {
		path       string
		start, end func(io.Writer) error
	}{
		{p.cpu, pprof.StartCPUProfile, func(io.Writer) error { pprof.StopCPUProfile(); return nil }},
		{p.trace, trace.Start, func(io.Writer) error { trace.Stop(); return nil }},
		{p.memory, func(io.Writer) error { return nil }, writeHeapProfile},
	} {
		if profile.path == "" {
			continue
		}
		file, err := os.Create(profile.path)
		if err != nil {
			return nil, errors.Join(err, stop())
		}
		stops = append(stops, func() error { return errors.Join(profile.end(file), file.Close()) })
		if err := profile.start(file); err != nil {
			return nil, errors.Join(err, stop())
		}
	}
	return stop, nil
}

func writeHeapProfile(w io.Writer) error {
	runtime.GC() // The profile tells of the heap as the last collection left it.
	return pprof.WriteHeapProfile(w)
}
