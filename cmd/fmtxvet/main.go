// Fmtxvet checks the formats of package fmt and package fmtx against their arguments.
//
// It runs alone or under go vet, and exits with a status other than 0 if it
// finds anything:
//
//	fmtxvet ./...
//	go vet -vettool="$(which fmtxvet)" ./...
//
// On a terminal it draws each finding with its source and its fix. Run
// fmtxvet -help for its rules and flags, and fmtxvet -explain RULE for an example.
package main

import (
	"fmt"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis/singlechecker"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/cmd/fmtxvet/internal/driver"
	"github.com/fmtx/fmtx/internal/finding"
)

func main() {
	if !isCalledByGoVet(os.Args[1:]) {
		os.Exit(driver.Main(os.Args[1:]))
	}
	if os.Getenv("GOGC") == "" {
		// Under go vet a process handles one package and keeps nearly all that it
		// allocates, so frequent collections cost time and free little.
		debug.SetGCPercent(400)
	}
	args, err := defendVetCache(os.Args[1:])
	if err != nil {
		fmt.Fprintln(os.Stderr, "fmtxvet:", err)
		os.Exit(1)
	}
	os.Args = append(os.Args[:1], args...)
	a := analyzer.New()
	finding.ReportInDetail(a, false)
	singlechecker.Main(a)
}

// isCalledByGoVet knows the three requests of vet's protocol: for the tool's
// identity, for its flags, and to analyze the package that a .cfg file describes.
func isCalledByGoVet(args []string) bool {
	return len(args) > 0 && strings.HasSuffix(args[len(args)-1], ".cfg") || slices.ContainsFunc(args, func(arg string) bool {
		return slices.Contains([]string{"-V=full", "--V=full", "-flags", "--flags"}, arg)
	})
}
