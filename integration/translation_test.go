//go:build integration

package integration

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

const translatedMain = `package main

import (
	"embed"
	"fmt"
	"os"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/catalog"
)

//go:embed po/*
var files embed.FS

var messages = catalog.MustLoad(files, "po/*.po", "en")

func main() {
	p := messages.Printer(os.Args[1])
	// TRANSLATORS: The first line that a user sees.
	fmt.Println(p.Format("Hello, {name}!", fmtx.Named("name", "Ada")))
	n := 1200
	fmt.Println(p.Plural(n, "{:L} file", "{:L} files", n))
}
`

// TestFromExtractionToTwoLanguages takes the steps of docs/translations.md. It needs GNU gettext.
func TestFromExtractionToTwoLanguages(t *testing.T) {
	dir := scratch.Module(t, map[string]string{"main.go": translatedMain, "po/app.pot": ""})
	fmtxpo := scratch.Build(t, "fmtxpo")
	expectRun := func(language, want string) {
		t.Helper()
		if got := scratch.Must(t, dir, "go", "run", ".", language); got != want {
			t.Errorf("in %s: got %q, want %q", language, got, want)
		}
	}
	edit := func(from, to string) (line int) {
		t.Helper()
		before, after, found := strings.Cut(scratch.Read(t, filepath.Join(dir, "po/de.po")), from)
		if !found {
			t.Fatalf("no %q in:\n%s", from, before)
		}
		scratch.Write(t, dir, map[string]string{"po/de.po": before + to + after})
		return strings.Count(before+to, "\n") + 1
	}

	scratch.Write(t, dir, map[string]string{"po/app.pot": scratch.Must(t, dir, fmtxpo, "extract", "./...")})
	scratch.Must(t, dir, "msgfmt", "--check", "-o", "app.mo", "po/app.pot")
	scratch.Must(t, dir, "msginit", "--no-translator", "-l", "de_DE.UTF-8", "-i", "po/app.pot", "-o", "po/de.po")
	edit("msgstr[0] \"\"\nmsgstr[1] \"\"", "msgstr[0] \"Eine Datei\"\nmsgstr[1] \"{:L} Dateien\"")
	line := edit("{name}!\"\nmsgstr \"\"", "{name}!\"\nmsgstr \"Hallo, {Name}!\"")

	place := fmt.Sprintf("de.po:%d:", line)
	checks := [][]string{
		{fmtxpo, "check", "po/de.po"},
		{tool(t, "fmtxvet"), "./..."},
		{"go", "vet", "-vettool=" + tool(t, "fmtxvet"), "./..."},
	}
	for _, check := range checks {
		if out, ok := scratch.Run(t, dir, check[0], check[1:]...); ok || !strings.Contains(out, place) || !strings.Contains(out, "{Name}") {
			t.Errorf("%v does not report %s\n%s", check, place, out)
		}
	}
	scratch.Must(t, dir, "msgfmt", "--check", "-o", "de.mo", "po/de.po")
	if out, ok := scratch.Run(t, dir, fmtxpo, "check", "de.mo"); ok || !strings.Contains(out, "de.mo:1: arg-missing: ") {
		t.Errorf("the compiled catalogue gives:\n%s", out)
	}
	expectRun("de", "Hello, Ada!\n1.200 Dateien\n")

	edit("{Name}", "{name}")
	scratch.Must(t, dir, "msgmerge", "--update", "--backup=none", "po/de.po", "po/app.pot")
	for _, check := range checks {
		scratch.Must(t, dir, check[0], check[1:]...)
	}
	expectRun("de", "Hallo, Ada!\n1.200 Dateien\n")
	expectRun("en", "Hello, Ada!\n1,200 files\n")
}
