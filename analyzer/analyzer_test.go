package analyzer_test

import (
	"go/token"
	"testing"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/analysistest"
	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/packages"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
	"github.com/fmtx/fmtx/internal/tool/finding"
)

func fixtures(names ...string) []string {
	for i, name := range names {
		names[i] = "./testdata/src/" + name
	}
	return names
}

// The fixtures write most calls as statements, to keep each case on one line.
func TestMain(m *testing.M) {
	disable := analyzer.Analyzer.Flags.Lookup("disable")
	disable.DefValue = "unused-result"
	if err := disable.Value.Set(disable.DefValue); err != nil {
		panic(err)
	}
	m.Run()
}

func TestUnusedResult(t *testing.T) {
	setFlag(t, "disable", "")
	analysistest.Run(t, scratch.Root(), analyzer.Analyzer, fixtures("dropped")...)
}

func TestFixtures(t *testing.T) {
	analysistest.Run(t, scratch.Root(), analyzer.Analyzer,
		fixtures("errs", "calls", "dialects", "wrappers", "templates", "dataflow", "generics", "warnings", "directives", "paths", "keeper", "kept", "guards", "ports", "proof", "stdlogs", "stdcalls", "handovers", "builtmessages", "habits", "lookalikes", "doubles")...)
}

func setFlag(t *testing.T, name, value string) {
	flag := analyzer.Analyzer.Flags.Lookup(name)
	if err := flag.Value.Set(value); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = flag.Value.Set(flag.DefValue) })
}

func TestFlags(t *testing.T) {
	setFlag(t, "unchecked", "true")
	setFlag(t, "disable", "unused-arg,no-effect,unused-result")
	setFlag(t, "funcs", "noticef,log.Printf,(*log.Logger).Printf=tcl,logs.Opaque.Logf,github.com/fmtx/fmtx/testdata/src/logs.Hooks.Other:mtfmt")
	analysistest.Run(t, scratch.Root(), analyzer.Analyzer, fixtures("flagged")...)

	for name, value := range map[string]string{"disable": "arg-typo", "funcs": "log.Printf=perl"} {
		if analyzer.Analyzer.Flags.Set(name, value) == nil {
			t.Errorf("-%s=%s is accepted", name, value)
		}
	}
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
	if failures := graph.Roots[0].Result.(*finding.Result).Failures; failures != nil {
		t.Fatal(failures[0])
	}
	return pkgs[0].Fset, graph.Roots[0].Diagnostics
}
