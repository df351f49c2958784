// Package fmtxtest runs the linter fmtxvet from a test, with nothing to install:
//
//	func TestFormats(t *testing.T) { fmtxtest.Vet(t, "./...") }
package fmtxtest

import (
	"flag"
	"io"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/tool/driver"
)

var build = sync.OnceValue(func() string { return driver.BuildOf(base.LibraryPath + "/fmtxtest") })

// Vet fails the test with each finding of fmtxvet, as in "file:line: rule: message".
//
// The args are the command's flags and then its packages. A relative pattern starts at the directory of the
// test, and none at all means the package there. The flags that only choose the form of the output are ignored, and -fix is refused.
func Vet(t testing.TB, args ...string) {
	t.Helper()
	flags := flag.NewFlagSet("fmtxvet", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	options := driver.NewOptions(flags)
	flags.String("format", "", "")
	flags.Bool("json", false, "")
	flags.Int("c", -1, "")
	fix := flags.Bool("fix", false, "")
	if err := flags.Parse(args); err != nil {
		t.Fatalf("fmtxvet: %v", err)
		return
	}
	if *fix {
		t.Fatalf("fmtxvet: a test changes no files, so run the command for -fix")
		return
	}
	options.Build = build()
	result, err := driver.Run(options, flags.Args()...)
	if err != nil {
		t.Fatalf("fmtxvet: %v", err)
		return
	}
	dir, _ := os.Getwd() // Without it, paths stay as they are.
	showToGoTest(result, dir, flags.Lookup("catalogs").Value.String())
	for _, problem := range result.Errors {
		t.Errorf("%s", problem)
	}
	for _, failure := range result.Failures {
		t.Errorf("fmtxvet: %v", failure)
	}
	for _, name := range result.UnmatchedFuncs {
		t.Logf("fmtxvet: -funcs names %s, but no function with that name takes a format", name)
	}
	for _, f := range result.Sorted() {
		file := f.Start.Filename
		if relative, err := filepath.Rel(dir, file); err == nil {
			file = relative
		}
		t.Errorf("%s:%d: %s", filepath.ToSlash(file), f.Start.Line, f.Message)
	}
}
