package main

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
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
		{"tcl-format", "%d %b", "%e. %B", "option"},
		{"c-format", "%Y-%m-%d", "%d.%m.%Y", ""},
		{"python-format", "bad key %r", "falscher Schlüssel", "translation"},
		{"c-format", "port %d: %m", "Port %s: %m", "arg-type"},
		{"go-format", "got a %T", "falsch", "translation"},
		{"go-format", "%s lacks %q", "%q fehlt in %s", "translation"},
		{"go-format", "%s lacks %q", "%[2]q fehlt in %[1]s", ""},
		{"go-format", "%s lacks %q", "%q fehlt %q", ""},
		{"go-format", "%s lacks %q: %v", "%q fehlt in %s: %[3]v", "translation"},
		{"c-format", "%d of %i", "%i von %d", ""},
		{"c-format", "%x %X", "%X %x", ""},
		{"tcl-format", "50% off", "50 % weniger", ""},
		{"", "Percentage", "%-os arány", ""},
		{"c-format", "offset %x", "Offset %y", "syntax"},
		{"python-format", "%(n).0f items", "%(n)d Dinge", ""},
		{"go-format", "rune %c", "Rune %q", ""},
		{"go-format", "rune %q", "Rune '%c'", ""},
		{"", "a", "ein {}", "arg-missing"},
		{"", "smile", ":-}", ""},
		{"", "a %s", "ein", "translation"},
		{"", "a", "ein %s", "arg-missing"},
		{"", "%s in %d", "%2$d: %1$s", ""},
		{"", "%s in %d", "%[2]d: %[1]s", ""},
		{"", "%v in %d", "%2$d: %1$s", "syntax"},
		{"", "50% sold", "50 % verkauft", ""},
		{"", "a %-escape", "ein Fluchtzeichen", ""},
		{"", "see /a%20file", "siehe dort", ""},
		{"", "%b %e", "%e. %B", ""},
		{"", "Today at %X", "Heute um %H:%M", ""},
		{"", "%d files", "%s Dateien", "arg-type"},
		{"no-c-format", "a %s", "ein", ""},
		{"c-format", "50% sold", "50 % verkauft", ""},
		{"c-format", "%lu left", "noch %u", "arg-type"},
		{"go-format", "a %v", "ein %d", "arg-type"},
		{"python-format", "a %(b)s", "ein %(c)s", "arg-missing"},
		{"c-format, ignore-c-format", "a %s", "ein", ""},
		{"", "a {b}", "ein {b!r}", ""},
		{"", "a {b}", "ein {b:L}", ""},
		{"", "a {b.c}", "ein {d.c}", "arg-missing"},
		{"", "a {b:.2Lf}", "ein {b}", "translation"},
		{"c++-format", "a {b}", "ein {b!r}", "syntax"},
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

func TestAFormMayDropTheCountOnlyIfThatRuns(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, c := range []struct{ flag, singular, plural, form, want string }{
		{"go", "%d row", "%d rows", "eine Zeile", "EXTRA"},
		{"go", "one row", "%d rows", "eine Zeile", ""},
		{"go", "%d row in %s", "%d rows in %s", "eine Zeile in %[2]s", ""},
		{"go", "%s has %d row", "%s has %d rows", "%s hat eine Zeile", "EXTRA"},
		{"c", "%d row", "%d rows", "eine Zeile", ""},
		{"c", "%d row in %s", "%d rows in %s", "eine Zeile in %2$s", "may not skip"},
		{"c", "%s has %d row", "%s has %d rows", "%1$s hat eine Zeile", ""},
		{"tcl", "%d row in %s", "%d rows in %s", "eine Zeile in %2$s", ""},
		{"python", "%d row", "%d rows", "eine Zeile", "Python fails"},
		{"python", "%(n)d row", "%(n)d rows", "eine Zeile", ""},
		{"python", "%(n)d row", "%(n)d rows", "(n)d Zeile", "its % is lost"},
		{"c", "%d row", "%d rows", "d Zeile", "its % is lost"},
		{"c", "%d day", "%d days", "1 d", ""},
		{"c", "%d day left", "%d days left", "۱ d übrig", ""},
		{"c", "%d drive", "%d drives", "Laufwerk d", ""},
		{"c", "%ld row", "%ld rows", "％ld行", "its % is lost"},
		{"python", "one row", "%(n)d rows", "(n)d Zeile", "its % is lost"},
		{"go", "row %q in %s", "%s: rows %q", "Zeile %q in %s", ""},
	} {
		scratch.Write(t, ".", map[string]string{"de.po": fmt.Sprintf("msgid \"\" msgstr \"Plural-Forms: nplurals=2; plural=n!=1;\"\n"+
			"#, %s-format\nmsgid %q msgid_plural %q msgstr[0] %q msgstr[1] %[3]q\n", c.flag, c.singular, c.plural, c.form)})
		if out, _, _ := fmtxpo("check", "de.po"); !strings.Contains(out, c.want) || c.want == "" && out != "" {
			t.Errorf("%+v: %q", c, out)
		}
	}
}

func TestAFormThatNoNumberHasCannotFail(t *testing.T) {
	t.Chdir(t.TempDir())
	scratch.Write(t, ".", map[string]string{"de.po": "msgid \"\" msgstr \"Plural-Forms: nplurals=3; plural=n!=1;\"\n#, go-format\n" +
		`msgid "%d row" msgid_plural "%d rows" msgstr[0] "%d Zeile" msgstr[1] "%d Zeilen" msgstr[2] "Bruchteile"`})
	if out, errs, status := fmtxpo("check", "de.po"); out+errs != "" || status != succeeded {
		t.Errorf("status %d:\n%s%s", status, out, errs)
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

func TestBracesAmongVerbsAreProse(t *testing.T) {
	t.Chdir(t.TempDir())
	source := "msgid \"repeat {COUNT}\"\nmsgstr \"wiederhole {ZAHL}\"\n"
	for i := range verbsPerBrace + 1 {
		source += fmt.Sprintf("msgid \"step %d: %%s\"\nmsgstr \"%%s\"\n", i)
	}
	scratch.Write(t, ".", map[string]string{"de.po": source})
	if out, errs, status := fmtxpo("check", "de.po"); out+errs != "" || status != succeeded {
		t.Errorf("status %d:\n%s%s", status, out, errs)
	}
}

func TestCheckSaysThatItCheckedNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	scratch.Write(t, ".", map[string]string{"de.po": "msgid \"a\"\nmsgstr \"b\"\n#, sh-format\nmsgid \"$a\"\nmsgstr \"$a\"\n"})
	const want = "fmtxpo: no entry could be checked; skipped 2: 1 without fields; 1 in another format language\n"
	if _, errs, status := fmtxpo("check", "de.po"); errs != want || status != succeeded {
		t.Errorf("status %d, %q", status, errs)
	}
}

func TestMisuse(t *testing.T) {
	for _, args := range [][]string{nil, {"merge"}, {"check"}, {"extract", "-what"}} {
		if _, errs, status := fmtxpo(args...); status != misused || !strings.Contains(errs, "usage:") {
			t.Errorf("%q: status %d, %q", args, status, errs)
		}
	}
}

func TestCheckPassesOnlyWhatLoads(t *testing.T) {
	const entry = "\n\nmsgid \"{} left\\n\"\nmsgstr \"{} übrig\\n\"\n"
	header := func(language string) string { return "msgid \"\"\nmsgstr \"Language: " + language + "\\n\"" }
	dir := t.TempDir()
	for name, c := range map[string]struct{ content, want string }{
		"a/app.po":   {header("de") + entry, ""},
		"b/de.po":    {header("") + entry, ""},
		"c/app.po":   {header("") + entry, "app.po:1: unreadable: neither the header's Language"},
		"d/app.po":   {header("German") + entry, `("German")`},
		"g/uk.po":    {header("ru") + entry, "another language than the header's"},
		"de/os.po":   {header("de") + entry, ""},
		"h/no.po":    {header("nb") + entry, ""},
		"src/app.po": {header("") + entry, "unreadable"},
		"e/app.pot":  {header("") + entry, ""},
		"f/de.po":    {header("de") + strings.Replace(entry, "übrig\\n", "übrig", 1), "de.po:5: translation: the message"},
	} {
		scratch.Write(t, dir, map[string]string{name: c.content})
		out, errs, status := fmtxpo("check", filepath.Join(dir, name))
		if !strings.Contains(out, c.want) || (status == succeeded) != (c.want == "") {
			t.Errorf("%s gives status %d:\n%s%s", name, status, out, errs)
		}
	}
}
