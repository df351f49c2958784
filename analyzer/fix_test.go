package analyzer_test

import (
	"path/filepath"
	"testing"

	"golang.org/x/tools/go/analysis/analysistest"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

func TestFixesMatchTheGoldenFile(t *testing.T) {
	analysistest.RunWithSuggestedFixes(t, scratch.Root(), analyzer.Analyzer, fixtures("fixes", "names")...)
}

func TestFixedProgramIsRight(t *testing.T) {
	read := func(name string) string {
		return scratch.Read(t, filepath.Join(scratch.Root(), "testdata/src/fixes", name))
	}
	tool := scratch.Build(t, "fmtxvet")
	for _, fix := range [][]string{{tool, "-fix", "."}, {"go", "vet", "-vettool=" + tool, "-fix", "."}} {
		dir := scratch.Module(t, map[string]string{"main.go": read("fixes.go")})
		scratch.Must(t, dir, fix[0], fix[1:]...)
		scratch.Must(t, dir, tool, ".")
		if got := scratch.Must(t, dir, "go", "run", "."); got != read("output.txt") {
			t.Errorf("after %v the program prints:\n%s", fix, got)
		}
	}
}

func TestNoFixWhereInDoubt(t *testing.T) {
	for _, result := range analysistest.Run(t, scratch.Root(), analyzer.Analyzer, fixtures("nofixes")...) {
		for _, d := range result.Action.Diagnostics {
			if len(d.SuggestedFixes) > 0 {
				t.Errorf("%s has the fix %q", d.Message, d.SuggestedFixes[0].Message)
			}
		}
	}
}
