//go:build integration

package integration

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

func vet(t *testing.T, dir string, args ...string) string {
	out, _ := scratch.Run(t, dir, "go", append([]string{"vet", "-vettool=" + tool(t, "fmtxvet")}, args...)...)
	return out
}

func TestGoVetOptions(t *testing.T) {
	dir := wrapperModule(t)
	scratch.Write(t, dir, map[string]string{
		"main_test.go": "package main\n\nimport \"user/log\"\n\nfunc init() { log.Infof(\"{in_test}\") }\n",
		"tagged.go":    "//go:build extra\n\npackage main\n\nimport \"user/log\"\n\nfunc init() { log.Infof(\"{tagged}\") }\n",
		"open.go":      "package main\n\nimport \"user/log\"\n\nfunc open(formats []string) { log.Infof(formats[0], 1) }\n",
	})
	for _, c := range []struct{ flag, with, without string }{
		{"-tags=", "{in_test}", "{tagged}"},
		{"-tags=extra", "{tagged}", "unchecked"},
		{"-json", `"category": "arg-type"`, "unchecked"},
		{"-disable=arg-type", "arg-missing", "arg-type"},
		{"-unchecked", "unchecked: ", "{tagged}"},
		{"-funcs=user/log.Infof=tcl", "wrong-dialect: -funcs declares that Infof reads Tcl", "foreign-syntax"},
	} {
		if out := vet(t, dir, c.flag, "./..."); !strings.Contains(out, c.with) || strings.Contains(out, c.without) {
			t.Errorf("%s should give %q and not %q:\n%s", c.flag, c.with, c.without, out)
		}
	}
}

func TestGoVetWithVendoring(t *testing.T) {
	dir := wrapperModule(t)
	scratch.Must(t, dir, "go", "mod", "vendor")
	if out := vet(t, dir, "-mod=vendor", "./..."); !strings.Contains(out, mistake) {
		t.Errorf("got:\n%s", out)
	}
}

func TestGoVetInAWorkspace(t *testing.T) {
	library, dir := wrapperModule(t), t.TempDir()
	if err := os.Remove(filepath.Join(library, "main.go")); err != nil {
		t.Fatal(err)
	}
	scratch.Write(t, dir, map[string]string{"go.mod": "module app\n\ngo 1.26.0\n", "main.go": mistakenMain})
	scratch.Must(t, dir, "go", "work", "init", ".", library)
	if out := vet(t, dir, "./..."); !strings.Contains(out, mistake) {
		t.Errorf("got:\n%s", out)
	}
}

func TestFactsAreDeterministic(t *testing.T) {
	facts := func() string {
		// A copy is another build, so go vet cannot answer from its cache.
		dir := scratch.Module(t, scratch.ReadTree(t, filepath.Join(scratch.Root(), "testdata/src/logs"), "logs/"))
		work, _, _ := strings.Cut(strings.TrimPrefix(vet(t, dir, "-work", "./logs"), "WORK="), "\n")
		t.Cleanup(func() { _ = os.RemoveAll(work) })
		return scratch.Read(t, filepath.Join(work, "b001", "vet.out"))
	}
	if first := facts(); !strings.Contains(first, "Infof") || facts() != first {
		t.Errorf("the facts are empty or differ from run to run: %q", first)
	}
}
