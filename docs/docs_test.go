// Package docs tests the Go blocks of the manual.
//
// The blocks of a page make one package. A block holds declarations or
// statements. A line that ends in a comment with a string literal is an
// expression with that value, and a comment line that starts with a rule is
// what fmtxvet says of the line above. It must say nothing else. The comment
// after a call of Printfln is the line that it prints. A po block that starts
// with its path in a comment is a file that the package can embed. A block with
// a package clause is a copy of a program that is built elsewhere.
package docs

import (
	"fmt"
	"go/parser"
	"go/token"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	// The examples run in another process, so only this import tells go test when a cached result is stale.
	_ "github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

var (
	goBlock = regexp.MustCompile("(?ms)^```go\n(.*?)^```$")
	poBlock = regexp.MustCompile("(?ms)^```po\n# (\\S+\\.po)\n(.*?)^```$")
	result  = regexp.MustCompile("(?m)^(\\S.*?) +// (\".*\"|`.*`)$")
	printed = regexp.MustCompile(`(?m)^fmtx\.Printfln\(.*\) +// (.*)$`)
	finding = regexp.MustCompile(`^\s*// ([a-z-]+: .*)$`)
	link    = regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	heading = regexp.MustCompile(`(?m)^#+ (.*)$`)
)

const prelude = `package page

import (
	"embed"; "encoding/json"; "errors"; "flag"; "fmt"; "io"; "log"; "log/slog"; "math"; "math/big"; "os"; "strings"; "testing"; "time"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/catalog"; "github.com/fmtx/fmtx/fmtxtest"; "github.com/fmtx/fmtx/locale"
)

var _ = []any{embed.FS{}, json.Valid, flag.Parse, errors.New, io.EOF, log.Print, slog.Info, math.Pi, big.Exact, os.Args, strings.Cut, time.UTC, fmtx.Brace, locale.Parse, catalog.Load, testing.Short, fmtxtest.Vet}

func check(got, want string) {
	if got != want {
		fmt.Printf("WRONG: got %q, want %q\n", got, want)
	}
}
`

func pages(t *testing.T) []string {
	paths, err := filepath.Glob("*.md")
	if err != nil || len(paths) == 0 {
		t.Fatal("no pages: ", err)
	}
	return append(paths, "../README.md")
}

func TestExamples(t *testing.T) {
	t.Parallel()
	files := map[string]string{"main.go": "package main\n"}
	var want, wantPrinted []string
	for _, page := range pages(t) {
		name := strings.ToLower(strings.TrimSuffix(filepath.Base(page), ".md"))
		text := scratch.Read(t, page)
		for _, m := range poBlock.FindAllStringSubmatch(text, -1) {
			files[name+"/"+m[1]] = m[2]
		}
		source := program(text)
		for _, m := range printed.FindAllStringSubmatch(source, -1) {
			wantPrinted = append(wantPrinted, m[1]+"\n")
		}
		files[name+"/page.go"] = source
		files["main.go"] += fmt.Sprintf("import _ %q\n", "user/"+name)
		for i, line := range strings.Split(source, "\n") {
			if m := finding.FindStringSubmatch(line); m != nil {
				want = append(want, fmt.Sprintf("%s:%d: %s", name, i, m[1]))
			}
		}
	}
	files["main.go"] += "func main() {}\n"
	dir := scratch.Module(t, files)

	lines := slices.Collect(strings.Lines(scratch.Must(t, dir, "go", "run", "-mod=mod", ".")))
	for _, line := range lines {
		if strings.Contains(line, "WRONG") {
			t.Error(line)
		}
	}
	for _, line := range wantPrinted {
		if !slices.Contains(lines, line) {
			t.Errorf("no example prints %q", line)
		}
	}

	out, _ := scratch.Run(t, dir, scratch.Build(t, "fmtxvet"), "./...")
	for _, m := range regexp.MustCompile(`(?m)([\w-]+).page\.go:(\d+):\d+: (\S.*)$`).FindAllStringSubmatch(out, -1) {
		got := fmt.Sprintf("%s:%s: %s", m[1], m[2], m[3])
		if i := slices.Index(want, got); i >= 0 {
			want = slices.Delete(want, i, i+1)
		} else if !strings.HasPrefix(m[3], "unused-result:") { // A mistake is shown as a bare call, for brevity.
			t.Errorf("the manual does not show %s", got)
		}
	}
	for _, missing := range want {
		t.Errorf("fmtxvet does not say %s", missing)
	}
}

func program(page string) string {
	source := prelude
	for _, m := range goBlock.FindAllStringSubmatch(page, -1) {
		if strings.HasPrefix(m[1], "package ") {
			continue
		}
		if _, err := parser.ParseFile(token.NewFileSet(), "", "package p\n"+m[1], 0); err == nil {
			source += "\n" + m[1]
		} else {
			source += "\nfunc init() {\n" + result.ReplaceAllString(m[1], "check($1, $2)") + "}\n"
		}
	}
	return source
}

func TestProgramForGolangciLint(t *testing.T) {
	t.Parallel()
	built := regexp.MustCompile(`(?m)^\s*//.*\n`).ReplaceAllString(scratch.Read(t, "../tools/golangci-lint/main.go"), "")
	if m := goBlock.FindStringSubmatch(scratch.Read(t, "golangci-lint.md")); m == nil || m[1] != built {
		t.Errorf("the page must show this program:\n%s", built)
	}
}

func TestLinks(t *testing.T) {
	anchor := strings.NewReplacer(" ", "-", ",", "", "`", "", "{", "", "}", "", "'", "")
	for _, page := range pages(t) {
		for _, m := range link.FindAllStringSubmatch(goBlock.ReplaceAllString(scratch.Read(t, page), ""), -1) {
			target := page
			if m[1] != "" {
				target = filepath.Join(filepath.Dir(page), m[1])
			}
			headings := heading.FindAllStringSubmatch(scratch.Read(t, target), -1)
			if m[2] != "" && !slices.ContainsFunc(headings, func(h []string) bool { return anchor.Replace(strings.ToLower(h[1])) == m[2] }) {
				t.Errorf("%s: %s has no heading %s", page, target, m[2])
			}
		}
	}
}
