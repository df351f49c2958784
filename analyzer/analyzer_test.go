package analyzer_test

import (
	"slices"
	"strings"
	"sync"
	"testing"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/analysistest"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
	"github.com/fmtx/fmtx/internal/tool/driver"
)

func fixtures(names ...string) []string {
	for i, name := range names {
		names[i] = "./testdata/src/" + name
	}
	return names
}

// newAnalyzer returns one with some flags, each like "fmt=off". The fixtures write most
// calls as statements, to keep each case on one line, so unused-result is off unless a flag says otherwise.
func newAnalyzer(t *testing.T, flags ...string) *analysis.Analyzer {
	t.Helper()
	a := analyzer.New()
	for _, flag := range append([]string{"disable=unused-result"}, flags...) {
		name, value, _ := strings.Cut(flag, "=")
		if err := a.Flags.Set(name, value); err != nil {
			t.Fatal(err)
		}
	}
	return a
}

func TestUnusedResult(t *testing.T) {
	t.Parallel()
	analysistest.Run(t, scratch.Root(), newAnalyzer(t, "disable="), fixtures("dropped")...)
}

func TestFixtures(t *testing.T) {
	t.Parallel()
	results := analysistest.Run(t, scratch.Root(), newAnalyzer(t), fixtures(
		"errs", "calls", "dialects", "wrappers", "templates", "dataflow", "generics", "warnings", "directives", "paths", "keeper", "kept",
		"guards", "ports", "proof", "stdlogs", "stdcalls", "handovers", "builtmessages", "habits", "lookalikes", "doubles", "nofixes",
		"unwired", "pairs",
	)...)
	i := slices.IndexFunc(results, func(r *analysistest.Result) bool { return r.Action.Package.Name == "nofixes" })
	for _, d := range results[i].Action.Diagnostics {
		if len(d.SuggestedFixes) > 0 {
			t.Errorf("%s has the fix %q", d.Message, d.SuggestedFixes[0].Message)
		}
	}
}

func TestExtraLeavesOutOnlyWhatVetFinds(t *testing.T) {
	t.Parallel()
	analysistest.Run(t, scratch.Root(), newAnalyzer(t, "fmt=extra"), fixtures("beside")...)
}

func TestFlags(t *testing.T) {
	t.Parallel()
	const funcs = "noticef,log.Printf,(*log.Logger).Printf=tcl,logs.Opaque.Logf,github.com/fmtx/fmtx/testdata/src/logs.Hooks.Other:mtfmt"
	a := newAnalyzer(t, "unchecked=true", "disable=unused-arg,no-effect,unused-result", "funcs="+funcs)
	analysistest.Run(t, scratch.Root(), a, fixtures("flagged")...)

	for name, value := range map[string]string{"disable": "arg-typo", "funcs": "log.Printf=perl"} {
		if a.Flags.Set(name, value) == nil {
			t.Errorf("-%s=%s is accepted", name, value)
		}
	}
}

// build lets the driver keep what it has learnt of the standard library until the analyzer is edited.
var build = sync.OnceValue(func() string { return driver.BuildOf(base.LibraryPath + "/analyzer") })

// analyzeModule runs the analyzer on all the packages in dir, and their tests.
func analyzeModule(t *testing.T, dir string, flags ...string) *driver.Result {
	t.Helper()
	result, err := driver.Run(&driver.Options{Analyzer: newAnalyzer(t, flags...), Dir: dir, Tests: true, Build: build()}, "./...")
	if err != nil {
		t.Fatal(err)
	}
	if result.Errors != nil || result.Failures != nil {
		t.Fatal("cannot analyze the module: ", result.Errors, result.Failures)
	}
	return result
}

// analyze returns the findings in a user's module of the given files.
func analyze(t *testing.T, files map[string]string, flags ...string) []driver.Finding {
	t.Helper()
	return analyzeModule(t, scratch.Module(t, files), flags...).Findings()
}
