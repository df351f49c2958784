package analyzer_test

import (
	"path/filepath"
	"testing"

	"golang.org/x/tools/go/analysis/analysistest"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

func TestFixesMatchTheGoldenFile(t *testing.T) {
	t.Parallel()
	analysistest.RunWithSuggestedFixes(t, scratch.Root(), newAnalyzer(t), fixtures("fixes", "names", "repairs")...)
}

func TestFixedProgramIsRight(t *testing.T) {
	t.Parallel()
	read := func(name string) string {
		return scratch.Read(t, filepath.Join(scratch.Root(), "testdata/src/fixes", name))
	}
	tool := scratch.Build(t, "fmtxvet")
	for _, fix := range [][]string{{tool, "-fix", "."}, {"go", "vet", "-vettool=" + tool, "-fix", "."}} {
		dir := scratch.Module(t, map[string]string{"main.go": read("fixes.go")})
		scratch.Must(t, dir, fix[0], fix[1:]...)
		scratch.Must(t, dir, tool, ".")
		if got := scratch.Output(t, dir); got != read("output.txt") {
			t.Errorf("after %v the program prints:\n%s", fix, got)
		}
	}
}
