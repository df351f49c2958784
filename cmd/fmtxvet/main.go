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
	"slices"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/singlechecker"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/cmd/fmtxvet/internal/command"
	"github.com/fmtx/fmtx/internal/tool/cli"
	"github.com/fmtx/fmtx/internal/tool/finding"
	"github.com/fmtx/fmtx/internal/tool/rewrite"
	"github.com/fmtx/fmtx/internal/tool/vetconfig"
)

func main() {
	cli.PaceCollections()
	if !isCalledByGoVet(os.Args[1:]) {
		os.Exit(command.Main(os.Args[1:]))
	}
	if slices.Equal(os.Args[1:], []string{"-V=full"}) {
		if id := cli.BuildID(); id != "" {
			fmt.Println("fmtxvet version devel buildID=" + id) // The stock driver would hash the whole executable.
			return
		}
	}
	vetconfig.ExitIfOutdated("fmtxvet", os.Args)
	status, isDone, err := rewrite.KeepLineEndsUnderGo(os.Args[1:])
	if err == nil && isDone {
		os.Exit(status)
	}
	var args []string
	wantsFindings := true
	if err == nil {
		args, wantsFindings, err = vetconfig.DefendCache(os.Args[1:], os.Getenv("GOVERSION"))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "fmtxvet:", err)
		os.Exit(1)
	}
	os.Args = append(os.Args[:1], args...)
	singlechecker.Main(analyzerForVet(wantsFindings))
}

// analyzerForVet returns one that reports in catalogues too, which go vet can show, or that spares the rules.
func analyzerForVet(wantsFindings bool) *analysis.Analyzer {
	a := analyzer.New()
	check := a.Run
	a.Run = func(pass *analysis.Pass) (any, error) {
		if !wantsFindings {
			return new(finding.Result), nil
		}
		quiet := *pass
		quiet.Report = func(analysis.Diagnostic) {}
		result, err := check(&quiet)
		if err == nil {
			for _, f := range result.(*finding.Result).Findings {
				pass.Report(f.InDetail(pass.Fset))
			}
		}
		return result, err
	}
	return a
}

// isCalledByGoVet knows the three requests of vet's protocol: for the tool's
// identity, for its flags, and to analyze the package that a .cfg file describes.
func isCalledByGoVet(args []string) bool {
	return vetconfig.IsNamedIn(args) || slices.ContainsFunc(args, func(arg string) bool {
		return slices.Contains([]string{"-V=full", "--V=full", "-flags", "--flags"}, arg)
	})
}
