package driver_test

import (
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
	"github.com/fmtx/fmtx/internal/tool/driver"
)

// sharedCache lets the tests analyze the standard library only once, and keeps them out of the user's cache.
var sharedCache string

func TestMain(m *testing.M) {
	if role := os.Getenv(roleVariable); role != "" {
		runAsChild(role)
		return
	}
	var err error
	if sharedCache, err = os.MkdirTemp("", "fmtxvet-cache"); err != nil {
		panic(err)
	}
	defer func() { _ = os.RemoveAll(sharedCache) }()
	m.Run()
}

// An outcome has all that a run reports, and the paths of the packages that it had to analyze.
type outcome struct {
	report   string
	analyzed []string
}

// run calls the driver with the arguments of a command line. It calls before, if that is not nil, as the analysis of each package starts,
// and with a text like "2 done" as each is done, before its importers start.
func run(before func(path string), args ...string) (out outcome, err error) {
	flags := flag.NewFlagSet("driver", flag.ContinueOnError)
	options := driver.NewOptions(flags)
	if err := flags.Parse(args); err != nil {
		return out, err
	}
	var lock sync.Mutex
	watcher := &analysis.Analyzer{Name: "watcher", Run: func(pass *analysis.Pass) (any, error) {
		lock.Lock()
		defer lock.Unlock()
		out.analyzed = append(out.analyzed, pass.Pkg.Path())
		if before != nil {
			before(pass.Pkg.Path())
		}
		return nil, nil
	}}
	options.Analyzer.Requires = slices.Concat([]*analysis.Analyzer{watcher}, options.Analyzer.Requires)
	options.Build = "test"
	if before != nil {
		options.Progress = func(done, _ int) { before(fmt.Sprint(done, " done")) }
	}
	result, err := driver.Run(options, flags.Args()...)
	if err != nil {
		return out, err
	}
	slices.Sort(out.analyzed)
	out.report = reportOf(result)
	return out, nil
}

func reportOf(result *driver.Result) string {
	var lines []string
	for _, f := range result.Sorted() {
		lines = append(lines, fmt.Sprintf("%v-%v: %s, notes %+v, fix %+v", f.Start, f.End, f.Message, f.Notes, f.Fix))
	}
	for _, pkg := range result.Packages {
		for _, m := range pkg.Messages {
			lines = append(lines, fmt.Sprintf("message: %+v", m))
		}
	}
	for _, problem := range result.Errors {
		lines = append(lines, "error: "+problem)
	}
	for _, failure := range result.Failures {
		lines = append(lines, "failure: "+failure.Error())
	}
	for _, name := range result.UnmatchedFuncs {
		lines = append(lines, "unmatched: "+name)
	}
	return strings.Join(lines, "\n")
}

func runWith(t *testing.T, cache string, args ...string) outcome {
	t.Helper()
	return runWatched(t, cache, nil, args...)
}

func runWatched(t *testing.T, cache string, before func(path string), args ...string) outcome {
	t.Helper()
	t.Setenv("FMTXVET_CACHE", cache)
	out, err := run(before, args...)
	if err != nil {
		t.Fatal(err)
	}
	return out
}

func expectReport(t *testing.T, when, got, want string) {
	t.Helper()
	if got != want {
		t.Fatalf("%s, the report is\n%s\nbut without a cache it is\n%s", when, got, want)
	}
}

// enterModule makes a module without requirements the working directory.
func enterModule(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	scratch.Write(t, ".", map[string]string{"go.mod": "module user\n\ngo 1.26.0\n"})
	scratch.Write(t, ".", files)
}

// filesIn returns the entries and the blobs of a cache.
func filesIn(t *testing.T, cache string) []string {
	t.Helper()
	names, err := fs.Glob(os.DirFS(cache), "??/*")
	must(t, err)
	for i, name := range names {
		names[i] = filepath.Join(cache, name)
	}
	return names
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
