//go:build integration

package integration

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

const mistakenLibrary = `package lib

import "github.com/fmtx/fmtx"

func Show(n int) string { return fmtx.Format("%d", n) }
`

// libraryModule has one mistake, in a package that another imports.
func libraryModule(t *testing.T) string {
	return scratch.Module(t, map[string]string{
		"lib/lib.go":  mistakenLibrary,
		"app/main.go": "package main\n\nimport \"user/lib\"\n\nfunc main() { println(lib.Show(1)) }\n",
	})
}

func TestGoVetReportsAFormerDependencyOnce(t *testing.T) {
	for name, tests := range map[string]map[string]string{
		"no tests":       nil,
		"internal tests": {"lib/lib_test.go": "package lib\n"},
		"external tests": {"lib/lib_test.go": "package lib_test\n"},
		"excluded tests": {"lib/lib_test.go": "//go:build extra\n\npackage lib\n"},
	} {
		dir := libraryModule(t)
		scratch.Write(t, dir, tests)
		vet(t, dir, "./app")
		for _, pattern := range []string{"./lib", "./..."} {
			out, ok := scratch.Run(t, dir, "go", "vet", "-vettool="+tool(t, "fmtxvet"), pattern)
			if ok || strings.Count(out, "foreign-syntax: ") != 1 {
				t.Errorf("with %s, go vet %s succeeds (%t) with:\n%s", name, pattern, ok, out)
			}
		}
	}
}

func TestGoVetFixesOnlyNamedPackages(t *testing.T) {
	dir := libraryModule(t)
	library := filepath.Join(dir, "lib/lib.go")
	vet(t, dir, "-fix", "-diff", "./app")
	if out := vet(t, dir, "-fix", "-diff", "./lib"); !strings.Contains(out, "+func Show") {
		t.Errorf("-diff gives:\n%s", out)
	}
	vet(t, dir, "-fix", "./app")
	if got := scratch.Read(t, library); got != mistakenLibrary {
		t.Errorf("a dependency was edited:\n%s", got)
	}
	vet(t, dir, "-fix", "./lib")
	if scratch.Read(t, library) == mistakenLibrary {
		t.Error("the named package was not fixed")
	}
}

func TestOnlyGo126ReportsPackagesThatWereNotNamed(t *testing.T) {
	dir := libraryModule(t)
	for toolchain, isReported := range map[string]bool{"go1.26.8": true, "go1.27.5": false} {
		t.Setenv("GOTOOLCHAIN", toolchain)
		path := filepath.Join(t.TempDir(), "fmtxvet")
		scratch.Must(t, scratch.Root(), "go", "build", "-o", path, "./cmd/fmtxvet")
		if out, _ := scratch.Run(t, dir, "go", "vet", "-vettool="+path, "./app"); strings.Contains(out, "foreign-syntax: ") != isReported {
			t.Errorf("under %s, go vet ./app says:\n%s", toolchain, out)
		}
		if out, ok := scratch.Run(t, dir, "go", "vet", "-vettool="+path, "./lib"); ok || strings.Count(out, "foreign-syntax: ") != 1 {
			t.Errorf("under %s, go vet ./lib succeeds (%t) with:\n%s", toolchain, ok, out)
		}
	}
}

func TestAnOlderBuildAsksToBeRebuilt(t *testing.T) {
	dir, tools := libraryModule(t), t.TempDir()
	t.Setenv("GOTOOLCHAIN", "go1.26.8")
	scratch.Must(t, scratch.Root(), "go", "build", "-o", tools, "./cmd/fmtxvet", "./cmd/fmtxfix")
	t.Setenv("GOTOOLCHAIN", "go1.27.5")
	vet, fix := filepath.Join(tools, "fmtxvet"), filepath.Join(tools, "fmtxfix")
	for _, command := range [][]string{{vet}, {fix}, {"go", "vet", "-vettool=" + vet}, {"go", "fix", "-fixtool=" + fix}} {
		out, ok := scratch.Run(t, dir, command[0], append(command[1:], "./lib")...)
		if ok || strings.Count(out, "built by go1.26.8 and cannot read the code of go1.27.5") != 1 || strings.Contains(out, "requires newer") {
			t.Errorf("%v says:\n%s", command, out)
		}
	}
}
