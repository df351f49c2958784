package rewrite

import (
	"os"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

const original = "package p\n\nconst c = \"a long text\"\n"

// edited returns changes that put a text in place of the constant of each file.
func edited(t *testing.T, dir string, texts map[string]string) *Files {
	set := Set{}
	for name, text := range texts {
		scratch.Write(t, dir, map[string]string{name: original})
		set.Add([]Edit{{filepath.Join(dir, name), len(original), strings.Index(original, `"`) + 1, len(original) - 2, text}})
	}
	files := new(Files)
	if err := files.Apply(set, nil); err != nil {
		t.Fatal(err)
	}
	return files
}

func TestWriteKeepsLinks(t *testing.T) {
	dir := t.TempDir()
	files := edited(t, dir, map[string]string{"a.go": "x"})
	if err := os.Link(filepath.Join(dir, "a.go"), filepath.Join(dir, "link")); err != nil {
		t.Fatal(err)
	}
	if err := files.Write(); err != nil {
		t.Fatal(err)
	}
	if got := scratch.Read(t, filepath.Join(dir, "link")); got != "package p\n\nconst c = \"x\"\n" {
		t.Errorf("the link has %q", got)
	}
}

func TestAFailedWriteChangesNothing(t *testing.T) {
	const limit = 1 << 20
	dir := t.TempDir()
	files := edited(t, dir, map[string]string{"a.go": "x", "b.go": strings.Repeat("x", limit), "c.go": "x"})
	var usual syscall.Rlimit
	if err := syscall.Getrlimit(syscall.RLIMIT_FSIZE, &usual); err != nil {
		t.Fatal(err)
	}
	signal.Ignore(syscall.SIGXFSZ)
	if err := syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: limit, Max: usual.Max}); err != nil {
		t.Fatal(err)
	}
	failure := files.Write()
	if err := syscall.Setrlimit(syscall.RLIMIT_FSIZE, &usual); err != nil {
		t.Fatal(err)
	}
	if failure == nil || !strings.HasPrefix(failure.Error(), "nothing is changed") {
		t.Errorf("the error is %v", failure)
	}
	for name, content := range scratch.ReadTree(t, dir, "") {
		if content != original {
			t.Errorf("%s has %.50q", name, content)
		}
	}
}
