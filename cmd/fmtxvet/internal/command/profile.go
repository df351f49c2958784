package command

import (
	"errors"
	"io"
	"os"
	"runtime"
	"runtime/pprof"
	"runtime/trace"
)

// startProfiles starts the profiles that the flags ask for. The function that it returns ends and saves them.
func (o *options) startProfiles() (stop func() error, err error) {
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
		{o.cpuProfile, pprof.StartCPUProfile, func(io.Writer) error { pprof.StopCPUProfile(); return nil }},
		{o.trace, trace.Start, func(io.Writer) error { trace.Stop(); return nil }},
		{o.memProfile, func(io.Writer) error { return nil }, writeHeapProfile},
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
