package main

import (
	"io"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

func TestKeepsTheUsersGopls(t *testing.T) {
	dir := t.TempDir()
	scratch.Write(t, dir, map[string]string{"gopls": "mine"})
	b := builder{output: filepath.Join(dir, "gopls"), progress: io.Discard}
	if err := b.build(t.Context()); err == nil || !strings.Contains(err.Error(), "-force") || scratch.Read(t, b.output) != "mine" {
		t.Errorf("building over a file gives %v", err)
	}
	if b.force = true; b.checkOutput() != nil {
		t.Error("-force is refused")
	}
	if b.output = dir; b.checkOutput() == nil {
		t.Error("a directory is accepted")
	}
}

func TestSaysWhatDoesNotFit(t *testing.T) {
	dir := t.TempDir()
	scratch.Write(t, dir, map[string]string{"internal/settings/analysis.go": "package settings\n\nvar DefaultAnalyzers []int\n"})
	if err := addAnalyzer(t.Context(), dir, scratch.Root()); err == nil || !strings.Contains(err.Error(), "AllAnalyzers") {
		t.Errorf("a gopls without the list gives %v", err)
	}
}

func TestFindsItsCheckout(t *testing.T) {
	if dir, err := ownSource(t.Context(), t.TempDir()); err != nil || dir != scratch.Root() {
		t.Errorf("got %s, %v; want %s", dir, err, scratch.Root())
	}
}
