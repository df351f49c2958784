package main

import (
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

func TestTags(t *testing.T) {
	t.Parallel()
	tool := scratch.Build(t, "fmtxfix")
	dir := scratch.Module(t, map[string]string{
		"a.go": "package a\n",
		"b.go": "//go:build extra\n\npackage a\n\nimport \"fmt\"\n\nvar B = fmt.Sprintf(\"%d\", 1)\n",
	})
	const moved = `fmtx.Format("{:d}", 1)`
	if out := scratch.Must(t, dir, tool, "-diff", "."); strings.Contains(out, moved) {
		t.Errorf("without the tag:\n%s", out)
	}
	if out := scratch.Must(t, dir, tool, "-diff", "-tags", "extra", "."); !strings.Contains(out, moved) {
		t.Errorf("with the tag:\n%s", out)
	}
}
