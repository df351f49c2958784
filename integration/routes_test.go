//go:build integration

package integration

import (
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

var findingLine = regexp.MustCompile(`(?m)(\w+\.go:\d+:\d+)[-:\d]*: ((?:syntax|option|arg-\w+|unused-arg|foreign-syntax|` +
	`key-value|non-constant|unused-result|no-effect|narrowing|surprising|recursion|wrapper|wrong-dialect|unused-ignore|version): .*?)(?: \(fmtx\))?$`)

// findings returns the place and message of each of our findings in a tool's output.
func findings(output string) (found []string) {
	for _, m := range findingLine.FindAllStringSubmatch(output, -1) {
		found = append(found, m[1]+": "+m[2])
	}
	slices.Sort(found)
	return found
}

// onEveryRoute returns what fmtxvet finds in the module, and checks that the others find the same.
// golangci-lint and gopls leave to go vet's own check what that finds.
func onEveryRoute(t *testing.T, dir string, files []string) []string {
	scratch.Write(t, dir, map[string]string{".golangci.yml": golangciConfig})
	out, _ := scratch.Run(t, dir, tool(t, "fmtxvet"), "./...")
	all := findings(out)
	out, _ = scratch.Run(t, dir, tool(t, "fmtxvet"), "-fmt=extra", "./...")
	extra := findings(out)
	for route, command := range map[string][]string{
		"go vet":        {"go", "vet", "-vettool=" + tool(t, "fmtxvet"), "./..."},
		"golangci-lint": {tool(t, "golangci-lint"), "run", "--output.text.print-issued-lines=false", "./..."},
		"gopls":         append([]string{tool(t, "gopls"), "check"}, files...),
	} {
		out, _ := scratch.Run(t, dir, command[0], command[1:]...)
		want := extra
		if route == "go vet" {
			want = all
		}
		if got := findings(out); !slices.Equal(got, want) {
			t.Errorf("%s finds %d things and fmtxvet %d:\n%s\n\nfmtxvet:\n%s", route, len(got), len(want), out, strings.Join(want, "\n"))
		}
	}
	// fmtxtest is built from the program's own fmtx, so it is never the older of the two.
	if slices.ContainsFunc(all, func(finding string) bool { return strings.Contains(finding, ": version: ") }) {
		return all
	}
	if got, want := underGoTest(t, dir), withoutColumns(all); !slices.Equal(got, want) {
		t.Errorf("fmtxtest finds:\n%s\n\nfmtxvet:\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
	return all
}

var (
	column   = regexp.MustCompile(`^(\w+\.go:\d+):\d+`)
	testLine = regexp.MustCompile(`(?m)formats_test\.go:\d+: \S*?(\w+\.go:\d+): `)
)

// underGoTest returns the findings of fmtxtest in a module, which have no columns.
func underGoTest(t *testing.T, dir string) []string {
	scratch.Write(t, dir, map[string]string{"vetted/formats_test.go": `package vetted

import (
	"testing"

	"github.com/fmtx/fmtx/fmtxtest"
)

func TestFormats(t *testing.T) { fmtxtest.Vet(t, "../...") }
`})
	out, _ := scratch.Run(t, dir, "go", "test", "-mod=mod", "./vetted")
	return withoutColumns(findings(testLine.ReplaceAllString(out, "$1:0: ")))
}

func withoutColumns(findings []string) (lines []string) {
	for _, f := range findings {
		lines = append(lines, column.ReplaceAllString(f, "$1"))
	}
	slices.Sort(lines)
	return lines
}

func TestRoutesAgreeOnTheFixtures(t *testing.T) {
	files := scratch.ReadTree(t, filepath.Join(scratch.Root(), "testdata/src"), "")
	wanted := 0
	for name, source := range files {
		if filepath.Ext(name) != ".go" || strings.HasPrefix(name, "flagged") || strings.HasPrefix(name, "beside") || strings.HasPrefix(name, "migrated") {
			delete(files, name)
			continue
		}
		files[name] = strings.ReplaceAll(source, base.LibraryPath+"/testdata/src", "user")
		wanted += countWanted(source)
	}
	// For a file of another system, gopls would check everything a second time.
	opened := slices.DeleteFunc(slices.Collect(maps.Keys(files)), func(name string) bool { return strings.HasSuffix(name, "_plan9.go") })
	found := onEveryRoute(t, scratch.Module(t, files), opened)
	// Most fixtures show a mistake as a bare call, and do not mark its dropped result.
	found = slices.DeleteFunc(found, func(finding string) bool { return strings.Contains(finding, ": unused-result: ") })
	if len(found) != wanted {
		t.Errorf("%d findings, but the fixtures want %d", len(found), wanted)
	}
}

// countWanted counts the findings that a fixture expects, apart from those of unused-result.
// Their patterns are in backquotes, and those of facts are not.
func countWanted(source string) (count int) {
	for line := range strings.Lines(source) {
		_, patterns, _ := strings.Cut(line, "// want ")
		count += strings.Count(patterns, "`")/2 - strings.Count(patterns, "`unused-result")
	}
	return count
}

func TestNewerLibraryIsSaidOnce(t *testing.T) {
	library := scratch.ReadTree(t, scratch.Root(), "")
	library["formatcore/dialect.go"] = regexp.MustCompile(`LanguageVersion = \d+`).
		ReplaceAllString(library["formatcore/dialect.go"], "LanguageVersion = 999")
	newer := t.TempDir()
	scratch.Write(t, newer, library)

	dir := wrapperModule(t)
	scratch.Write(t, dir, map[string]string{
		"a_gen.go": "// Code generated by a test. DO NOT EDIT.\n\npackage main\n\nimport \"user/log\"\n\nfunc init() { log.Infof(\"\") }\n",
		"std.go":   "package main\n\nimport \"fmt\"\n\nvar format = \"%d\"\n\nvar _ = fmt.Sprintf(format, \"x\")\n",
		"more.go":  "package main\n\nimport \"user/log\"\n\n//fmtx:future\nfunc init() { log.Infof(\"{:future}\", 1) }\n",
	})
	scratch.Must(t, dir, "go", "mod", "edit", "-replace="+base.LibraryPath+"="+newer)
	found := onEveryRoute(t, dir, []string{"main.go", "more.go", "std.go", "log/log.go"})
	isNote := func(s string) bool { return strings.Contains(s, "version: ") && strings.Contains(s, "999") }
	if len(found) != 3 || !isNote(found[0]) || !isNote(found[1]) || !strings.Contains(found[2], "arg-type: fmt.Sprintf") {
		t.Errorf("want a note in each of two packages and the mistake in a call of package fmt, got %q", found)
	}
}
