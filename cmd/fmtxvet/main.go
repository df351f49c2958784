// Fmtxvet type-checks calls into package fmtx.
//
// It runs alone or under go vet, and exits with a status other than 0 if it
// finds anything:
//
//	fmtxvet ./...
//	go vet -vettool="$(which fmtxvet)" ./...
//
// Run fmtxvet -help for its rules and flags.
package main

import (
	"fmt"
	"os"

	"golang.org/x/tools/go/analysis/singlechecker"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/internal/drivertraits"
)

func main() {
	drivertraits.ShowsAnyFile = true
	args, err := defendVetCache(os.Args[1:])
	if err != nil {
		fmt.Fprintln(os.Stderr, "fmtxvet:", err)
		os.Exit(1)
	}
	os.Args = append(os.Args[:1], args...)
	singlechecker.Main(analyzer.Analyzer)
}
