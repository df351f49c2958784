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
	"golang.org/x/tools/go/analysis/singlechecker"

	"github.com/fmtx/fmtx/analyzer"
)

func main() { singlechecker.Main(analyzer.Analyzer) }
