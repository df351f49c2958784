package analyzer_test

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

func TestHelpAndManualListTheTable(t *testing.T) {
	t.Parallel()
	var want, got []string
	for _, r := range rule.All() {
		want = append(want, r.Name)
		if r.Description == "" || !strings.Contains(analyzer.Analyzer.Doc, "\t"+r.Name+" ") {
			t.Errorf("the help does not describe %s", r.Name)
		}
	}
	for _, m := range regexp.MustCompile(`(?m)^### ([a-z-]+)$`).FindAllStringSubmatch(scratch.Read(t, "../docs/rules.md"), -1) {
		got = append(got, m[1])
	}
	slices.Sort(got)
	slices.Sort(want)
	if !slices.Equal(got, want) {
		t.Errorf("the rules page has %v, and the table %v", got, want)
	}
}

func TestExamplesDrawTheirRules(t *testing.T) {
	t.Parallel()
	files := map[string]string{}
	for _, r := range rule.All() {
		for i, example := range rule.Examples(r) {
			code := example.Code
			switch {
			case code == "":
				t.Errorf("%s has no example", r.Name)
			case r.Name == "translation" || r.Name == "version": // These are no Go code.
				continue
			case !strings.Contains(code, "func "):
				code = "func _() {\n" + code + "\n}"
			}
			files[fmt.Sprintf("%s.%d.go", r.Name, i)] = "package p\nimport (\"fmt\"; \"log/slog\"; \"os\"; \"github.com/fmtx/fmtx\")\n" +
				"var _ = []any{os.Args, fmt.Print, slog.Info, fmtx.Brace}\n" + code
		}
	}
	diagnostics := analyze(t, files, "disable=", "unchecked=true")
	drawn := map[string]bool{}
	for _, d := range diagnostics {
		position := d.Start
		file := filepath.Base(position.Filename)
		drawn[file] = drawn[file] || strings.HasPrefix(file, d.Rule+".")
		if line := strings.Split(files[file], "\n")[position.Line-1]; strings.HasSuffix(line, "// right") {
			t.Errorf("%s draws %s", line, d.Message)
		}
	}
	for file := range files {
		if !drawn[file] {
			t.Errorf("the example in %s draws no finding of its rule", file)
		}
	}
}
