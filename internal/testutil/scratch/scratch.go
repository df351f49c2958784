// Package scratch gives tests a user's module that depends on this checkout.
package scratch

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"sync"
	"testing"

	"github.com/fmtx/fmtx/internal/base"
)

// The tests spend most of their time in type checkers, whose memory lives until they are done. Collecting it more seldom saves a third of that time.
func init() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(400)
		_ = os.Setenv("GOGC", "400") // It fails only for a malformed name.
	}
}

// Root returns the directory of the checkout.
func Root() string {
	_, file, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(file), "..", "..", "..")
}

// requirements are the go.mod and the go.sum of a user's module, which the go command completes only once.
var requirements struct {
	sync.Mutex
	files map[string]string
}

// Module writes files into a new module named user, and returns its directory.
func Module(t testing.TB, files map[string]string) string {
	t.Helper()
	requirements.Lock()
	defer requirements.Unlock()
	if requirements.files == nil {
		requirements.files = completeRequirements(t)
	}
	dir := t.TempDir()
	Write(t, dir, requirements.files)
	Write(t, dir, files)
	return dir
}

func completeRequirements(t testing.TB) map[string]string {
	dir := t.TempDir()
	Write(t, dir, map[string]string{
		"go.sum":  Read(t, filepath.Join(Root(), "go.sum")),
		"go.mod":  fmt.Sprintf("module user\n\ngo 1.26.0\n\nrequire %s v0.0.0\n\nreplace %[1]s => %q\n", base.LibraryPath, Root()),
		"deps.go": fmt.Sprintf("package deps\n\nimport _ %q\n", base.LibraryPath+"/locale"),
	})
	Must(t, dir, "go", "list", "-mod=mod", "-deps", ".")
	files := ReadTree(t, dir, "")
	delete(files, "deps.go")
	return files
}

// Size returns how many cases a generated test draws: the long number if FMTX_LONG_TESTS is set, as .ci/run does.
func Size(quick, long int) int {
	if os.Getenv("FMTX_LONG_TESTS") != "" {
		return long
	}
	return quick
}

// Write writes files, named by their paths below dir.
func Write(t testing.TB, dir string, files map[string]string) {
	t.Helper()
	for name, content := range files {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(content), 0o644)); err != nil {
			t.Fatal(err)
		}
	}
}

// Read returns the content of a file.
func Read(t testing.TB, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

// Run runs a program in dir, and returns all its output and whether it succeeded.
func Run(t testing.TB, dir, program string, args ...string) (output string, ok bool) {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Dir = dir
	out, err := cmd.CombinedOutput()
	if _, exited := errors.AsType[*exec.ExitError](err); err != nil && !exited {
		t.Fatal(err)
	}
	return string(out), err == nil
}

// Must is like [Run], but stops the test if the program fails.
func Must(t testing.TB, dir, program string, args ...string) string {
	t.Helper()
	out, ok := Run(t, dir, program, args...)
	if !ok {
		t.Fatalf("%s %v failed:\n%s", program, args, out)
	}
	return out
}

// Output runs the main package in dir. Without its directory in the build, a seeded program is compiled only once.
func Output(t testing.TB, dir string) string {
	t.Helper()
	return Must(t, dir, "go", "run", "-trimpath", "-gcflags=user/...=-N -l", ".")
}

// ReadTree returns the files below dir, named by their paths below it with prefix in front.
func ReadTree(t testing.TB, dir, prefix string) map[string]string {
	t.Helper()
	files := map[string]string{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && entry.Name() == ".git" {
			return fs.SkipDir
		}
		if err == nil && entry.Type().IsRegular() {
			files[prefix+path] = Read(t, filepath.Join(dir, path))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}
