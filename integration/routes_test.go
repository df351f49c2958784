//go:build integration

package integration

import (
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/host"
	"github.com/fmtx/fmtx/internal/scratch"
)

var findingLine = regexp.MustCompile(`(?m)(\w+\.go:\d+:\d+)[-:\d]*: ((?:syntax|option|arg-\w+|unused-arg|foreign-syntax|` +
	`non-constant|no-effect|narrowing|surprising|recursion|wrapper|version): .*?)(?: \(fmtx\))?$`)

// findings returns the place and message of each of our findings in a tool's output.
func findings(output string) (found []string) {
	for _, m := range findingLine.FindAllStringSubmatch(output, -1) {
		found = append(found, m[1]+": "+m[2])
	}
	slices.Sort(found)
	return found
}

// onEveryRoute returns what fmtxvet finds in the module, and checks that the others find the same.
func onEveryRoute(t *testing.T, dir string, files []string) []string {
	scratch.Write(t, dir, map[string]string{".golangci.yml": golangciConfig})
	out, _ := scratch.Run(t, dir, tool(t, "fmtxvet"), "./...")
	want := findings(out)
	for route, command := range map[string][]string{
		"go vet":        {"go", "vet", "-vettool=" + tool(t, "fmtxvet"), "./..."},
		"golangci-lint": {tool(t, "golangci-lint"), "run", "--output.text.print-issued-lines=false", "./..."},
		"gopls":         append([]string{tool(t, "gopls"), "check"}, files...),
	} {
		out, _ := scratch.Run(t, dir, command[0], command[1:]...)
		if got := findings(out); !slices.Equal(got, want) {
			t.Errorf("%s finds %d things and fmtxvet %d:\n%s\n\nfmtxvet:\n%s", route, len(got), len(want), out, strings.Join(want, "\n"))
		}
	}
	return want
}

func TestRoutesAgreeOnTheFixtures(t *testing.T) {
	files := scratch.ReadTree(t, filepath.Join(scratch.Root(), "testdata/src"), "")
	wanted := 0
	for name, source := range files {
		if filepath.Ext(name) != ".go" || strings.HasPrefix(name, "flagged") || strings.HasPrefix(name, "migrate") {
			delete(files, name)
			continue
		}
		files[name] = strings.ReplaceAll(source, host.Path+"/testdata/src", "user")
		wanted += strings.Count(source, "`^")
	}
	if found := onEveryRoute(t, scratch.Module(t, files), slices.Collect(maps.Keys(files))); len(found) != wanted {
		t.Errorf("%d findings, but the fixtures want %d", len(found), wanted)
	}
}

func TestNewerLibraryIsSaidOnce(t *testing.T) {
	library := scratch.ReadTree(t, scratch.Root(), "")
	library["formatcore/dialect.go"] = regexp.MustCompile(`LanguageVersion = \d+`).
		ReplaceAllString(library["formatcore/dialect.go"], "LanguageVersion = 999")
	newer := t.TempDir()
	scratch.Write(t, newer, library)

	dir := wrapperModule(t)
	scratch.Write(t, dir, map[string]string{
		"more.go": "package main\n\nimport \"user/log\"\n\n//fmtx:future\nfunc init() { log.Infof(\"{:future}\", 1) }\n",
	})
	scratch.Must(t, dir, "go", "mod", "edit", "-replace="+host.Path+"="+newer)
	found := onEveryRoute(t, dir, []string{"main.go", "more.go", "log/log.go"})
	isNote := func(s string) bool { return strings.Contains(s, "version: ") && strings.Contains(s, "999") }
	if len(found) != 2 || !isNote(found[0]) || !isNote(found[1]) {
		t.Errorf("want a note in each of two packages, got %q", found)
	}
}
