//go:build integration

package integration

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

func TestGolangciLint(t *testing.T) {
	linter, dir := tool(t, "golangci-lint"), wrapperModule(t)
	lint := func(files map[string]string, args ...string) string {
		scratch.Write(t, dir, files)
		out, _ := scratch.Run(t, dir, linter, append([]string{"run"}, args...)...)
		return out
	}

	if out := lint(map[string]string{".golangci.yml": golangciConfig}); !strings.Contains(out, mistake) {
		t.Errorf("the first run gives:\n%s", out)
	}

	// Only the caller changes, so the wrapper's facts must come from the cache.
	t.Setenv("GL_DEBUG", "goanalysis/facts/cache")
	out := lint(map[string]string{"main.go": mistakenMain + "\nfunc init() { log.Infof(\"{} {}\", 1) }\n"})
	if !strings.Contains(out, `Loaded 1 cached facts for package \"log\"`) || len(findings(out)) != 2 {
		t.Errorf("the second run gives:\n%s", out)
	}
	t.Setenv("GL_DEBUG", "")

	if out := lint(map[string]string{"main.go": strings.Replace(mistakenMain, `"x")`, `"x") //nolint:fmtx`, 1)}); !strings.Contains(out, "0 issues") {
		t.Errorf("//nolint:fmtx gives:\n%s", out)
	}

	lint(map[string]string{"main.go": mistakenMain}, "--fix")
	if got := scratch.Read(t, filepath.Join(dir, "main.go")); got != strings.Replace(mistakenMain, "{:d}", "{:s}", 1) {
		t.Errorf("--fix leaves:\n%s", got)
	}

	for settings, want := range map[string]string{
		"disable: [arg-type]":    "0 issues",
		"funcs: [log.Infof=tcl]": "wrong-dialect: -funcs declares that Infof reads Tcl",
		"disable: [arg-typo]":    `unknown rule "arg-typo"`,
		"strict: true":           `unknown field "strict"`,
	} {
		config := golangciConfig + "        settings:\n          " + settings + "\n"
		if out := lint(map[string]string{"main.go": mistakenMain, ".golangci.yml": config}); !strings.Contains(out, want) {
			t.Errorf("%s gives:\n%s", settings, out)
		}
	}
}

func TestGolangciLintAppliesEveryFix(t *testing.T) {
	fixes := scratch.ReadTree(t, filepath.Join(scratch.Root(), "testdata/src/fixes"), "")
	dir := scratch.Module(t, map[string]string{"main.go": fixes["fixes.go"], ".golangci.yml": golangciConfig})
	scratch.Run(t, dir, tool(t, "golangci-lint"), "run", "--fix")
	if got := scratch.Must(t, dir, "go", "run", "."); got != fixes["output.txt"] {
		t.Errorf("the fixed program prints:\n%s", got)
	}
}
