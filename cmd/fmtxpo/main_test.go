package main

import (
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/scratch"
)

func fmtxpo(args ...string) (stdout, stderr string, status int) {
	var out, errs strings.Builder
	status = run(args, &out, &errs)
	return out.String(), errs.String(), status
}

func TestCheckHeedsFlags(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, c := range []struct{ flags, message, translated, rule string }{
		{"", "a {}", "ein", "translation"},
		{"", "a", "ein {}", "arg-missing"},
		{"", "smile", ":-}", ""},
		{"", "a %s", "ein", ""},
		{"fuzzy", "a {}", "ein", ""},
		{"tcl-format", "a %s", "ein", "translation"},
		{"tcl-format", "a {b} %s", "ein {c} %s", ""},
		{"no-c-format", "{}% done", "fertig", "translation"},
		{"c-format", "{}% done", "fertig", "translation"},
		{"python-format", "%(prog)s {verb}", "%(prog)s {Verb}", ""},
		{"sh-format", "${a}", "$a", ""},
		{"", "expands ${NAME}", "ersetzt ${BEZEICHNER}", ""},
		{"", "runs $PAGER", "startet ${PAGER}", ""},
		{"", `write \\u{CODE}`, `schreibe \\u{ZAHL}`, ""},
		{"", "costs ${total}", "kostet ${Summe}", "arg-missing"},
		{"python-brace-format", "costs ${TOTAL}", "kostet", "translation"},
		{"no-c++-format", "a {}", "ein", ""},
		{"no-python-brace-format", "a {}", "ein", ""},
		{"python-brace-format", "a {b}", "ein {b!r}", ""},
		{"c++-format", "smile", ":-}", "syntax"},
	} {
		scratch.Write(t, ".", map[string]string{"de.po": "#, " + c.flags + "\nmsgid \"" + c.message + "\"\nmsgstr \"" + c.translated + "\"\n"})
		out, _, status := fmtxpo("check", "de.po")
		isRight := out == "" && status == succeeded
		if c.rule != "" {
			isRight = strings.HasPrefix(out, "de.po:3: "+c.rule+": ") && status == failed
		}
		if !isRight {
			t.Errorf("%+v: status %d, %q", c, status, out)
		}
	}
}

func TestCheckGoesOnAfterABadFile(t *testing.T) {
	t.Chdir(t.TempDir())
	scratch.Write(t, ".", map[string]string{"a.po": "msgid \"a\"\nmsgstr \"open\n", "b.po": "msgid \"{}\"\nmsgstr \"b\"\n"})
	out, errs, status := fmtxpo("check", "absent.po", "a.po", "b.po")
	if status != failed || !strings.Contains(errs, "absent.po") ||
		!strings.HasPrefix(out, "a.po:2: unreadable: ") || !strings.Contains(out, "b.po:2: translation: ") {
		t.Errorf("status %d:\n%s%s", status, out, errs)
	}
}

func TestMisuse(t *testing.T) {
	for _, args := range [][]string{nil, {"merge"}, {"check"}, {"extract", "-what"}} {
		if _, errs, status := fmtxpo(args...); status != misused || !strings.Contains(errs, "usage:") {
			t.Errorf("%q: status %d, %q", args, status, errs)
		}
	}
}
