// Fmtxfix rewrites calls of package fmt to calls of package fmtx that print the same.
//
//	fmtxfix -diff ./...     show the changes
//	fmtxfix ./...           make them
//	fmtxfix -skipped ./...  list the calls that it leaves alone, and why
//
// It also runs under go fix:
//
//	go fix -fixtool="$(which fmtxfix)" ./...
package main

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis/singlechecker"

	"github.com/fmtx/fmtx/analyzer/migrate"
)

func main() {
	if err := heedTags(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "fmtxfix:", err)
		os.Exit(1)
	}
	if fixesByDefault(os.Args[1:]) {
		os.Args = slices.Insert(os.Args, 1, "-fix")
	}
	singlechecker.Main(migrate.Analyzer)
}

// fixesByDefault reports whether to add -fix, without which the driver only
// reports. The go command decides that itself, and a list or JSON is a report.
func fixesByDefault(args []string) bool {
	return !slices.ContainsFunc(args, func(arg string) bool {
		name, value, _ := strings.Cut(strings.TrimLeft(arg, "-"), "=")
		isReport := strings.HasPrefix(arg, "-") && (name == "skipped" || name == "json") && value != "false"
		return isReport || strings.HasSuffix(arg, ".cfg")
	})
}
