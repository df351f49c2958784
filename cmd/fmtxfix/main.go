// Fmtxfix rewrites calls of package fmt to calls of package fmtx that print the same.
//
//	fmtxfix -diff ./...     show the changes
//	fmtxfix ./...           make them
//	fmtxfix -skipped ./...  list the calls that it leaves alone, and why
//	fmtxfix -wrappers ./... also move each logger or other wrapper, with all of its callers
//
// A file keeps its line ends and its byte order mark.
//
// It also runs under go fix:
//
//	go fix -fixtool="$(which fmtxfix)" ./...
package main

import (
	"flag"
	"log"
	"os"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis/singlechecker"

	migration "github.com/fmtx/fmtx/analyzer/migrate"
	"github.com/fmtx/fmtx/internal/tool/cli"
	"github.com/fmtx/fmtx/internal/tool/rewrite"
	"github.com/fmtx/fmtx/internal/tool/vetconfig"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("fmtxfix: ")
	if err := heedTags(os.Args[1:]); err != nil {
		log.Fatal(err)
	}
	vetconfig.ExitIfOutdated("fmtxfix", os.Args)
	if !vetconfig.IsNamedIn(os.Args) && !slices.Contains(os.Args, "-V=full") && !slices.Contains(os.Args, "-flags") {
		if err := cli.CheckGoVersion(""); err != nil {
			log.Fatal(err)
		}
	}
	if fixesByDefault(os.Args[1:]) {
		os.Args = slices.Insert(os.Args, 1, "-fix")
	}
	if command, ok := parseFix(os.Args[1:]); ok {
		os.Exit(command.run())
	}
	if status, isDone, err := rewrite.KeepLineEndsUnderGo(os.Args[1:]); err != nil {
		log.Fatal(err)
	} else if isDone {
		os.Exit(status)
	}
	if isOwnDependency(os.Args) {
		return
	}
	new(wrapperFlags).addTo(flag.CommandLine) // This is for the help.
	singlechecker.Main(migration.Analyzer)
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

// isOwnDependency reports whether go fix asks for the facts of a package in a main module. The analyzer has none, and then
// writes none: Go 1.26 would cache that run, and replay its silence when the package is named.
func isOwnDependency(args []string) bool {
	if !vetconfig.IsNamedIn(args) {
		return false
	}
	unit, err := vetconfig.Read(args) // The driver reports what is wrong with it.
	return err == nil && unit.VetxOnly && unit.IsInMainModule()
}
