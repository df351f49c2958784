package analyzer_test

import (
	"go/token"
	"testing"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/analysistest"
	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/packages"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/internal/scratch"
)

func TestFixtures(t *testing.T) {
	analysistest.Run(t, scratch.Root(), analyzer.Analyzer, "./testdata/src/errs", "./testdata/src/calls", "./testdata/src/dialects")
}

// analyze runs the analyzer on a package of the given files, in a user's module.
func analyze(t *testing.T, files map[string]string) (*token.FileSet, []analysis.Diagnostic) {
	t.Helper()
	pkgs, err := packages.Load(&packages.Config{Mode: packages.LoadAllSyntax, Dir: scratch.Module(t, files)}, ".")
	if err != nil || packages.PrintErrors(pkgs) > 0 {
		t.Fatal("cannot load the package: ", err)
	}
	graph, err := checker.Analyze([]*analysis.Analyzer{analyzer.Analyzer}, pkgs, nil)
	if err != nil || graph.Roots[0].Err != nil {
		t.Fatal("cannot analyze the package: ", err)
	}
	return pkgs[0].Fset, graph.Roots[0].Diagnostics
}
