package main

import (
	"log"
	"os"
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
