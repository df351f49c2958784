package analyzer_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"
)

func TestRangeIsTheField(t *testing.T) {
	t.Parallel()
	// « and » enclose the range that is due.
	formats := []string{
		`"a «{:d}» b"`,
		`"\t\x41\101\u00e9\U0001F600\"\\ «{:d}»"`,
		`"\xff «\x7b:\u0064\175»\n"`,
		`"日本語 {{é}} «{:é>5d}»"`,
		"`\\n \"«{:d}»`",
		"`one\ntwo\n\n«{:d}»\nthree`",
		"`a\rb «{:d}»`",
		`"a" + ("b «{:d}»" + "c")`,
		"\"a «{:\" +\n`d}» b`",
		`named + " «{:d}»"`,
		`"a" + «faulty»`,
		`string("«{:d}»")`,
	}
	unmark := strings.NewReplacer("«", "", "»", "")
	marked, files := map[string]string{}, map[string]string{"const.go": "package p\nconst named, faulty = `x`, `{:d}`\n"}
	for i, format := range formats {
		source := "package p\n\nimport \"github.com/fmtx/fmtx\"\n\nvar _ = fmtx.Format(" + format + ", \"x\")\n"
		for variant, source := range map[string]string{
			"plain": source, "crlf": strings.ReplaceAll(source, "\n", "\r\n"), "bom": "\uFEFF" + source,
		} {
			name := fmt.Sprintf("%s%d.go", variant, i)
			marked[name], files[name] = source, unmark.Replace(source)
		}
	}
	diagnostics := analyze(t, files)
	for _, d := range diagnostics {
		start, end := d.Start, d.End
		name := filepath.Base(start.Filename)
		source := files[name]
		if got := source[:start.Offset] + "«" + source[start.Offset:end.Offset] + "»" + source[end.Offset:]; got != marked[name] {
			t.Errorf("%s: got\n%q, want\n%q", name, got, marked[name])
		}
	}
	if len(diagnostics) != len(marked) {
		t.Errorf("got %d diagnostics, want %d", len(diagnostics), len(marked))
	}
}
