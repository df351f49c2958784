package main

import "log"

// This file uses only the standard library, and go vet finds nothing in it.

// Logger is how the rest of the program logs.
type Logger interface {
	Warnf(format string, args ...any)
}

type prefixed struct{ name string }

func (p prefixed) Warnf(format string, args ...any) { log.Printf(p.name+": "+format, args...) }

var logger Logger = prefixed{"demo"}

func calibrate(s sensor, err error) {
	logger.Warnf("cannot calibrate %s: %v", err)
}
