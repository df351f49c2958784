package analyzer_test

import (
	"bytes"
	"path/filepath"
	"testing"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/internal/testutil/factsize"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

func encodedFacts(t *testing.T, dir string) []factsize.Fact {
	t.Helper()
	facts, err := factsize.Encode(analyzer.Analyzer, dir, "./...")
	if err != nil {
		t.Fatal(err)
	}
	return facts
}

func TestFactsOfLinkedVariablesAreSmall(t *testing.T) {
	t.Parallel()
	const limit = 20_000
	// The smaller counts catch exponential growth before it takes gigabytes.
	for _, count := range []int{14, 21, 28} {
		dir := scratch.Module(t, map[string]string{"linked/linked.go": factsize.LinkedVariables(count)})
		if size := factsize.Total(encodedFacts(t, dir)); size >= limit {
			t.Fatalf("the facts of %d variables take %d bytes, want under %d", count, size, limit)
		}
	}
}

// A driver may cache a fact and use it for a copy of the module in another directory.
func TestFactsHoldNoAbsolutePath(t *testing.T) {
	t.Parallel()
	dir := scratch.Module(t, map[string]string{
		"i18n/po/de.po": `msgid ""
msgstr "Language: de\n"

msgid "Hello, {}"
msgstr "Hallo, {}"
`,
		"i18n/load.go": `package i18n

import ("embed"; "io/fs"; "github.com/fmtx/fmtx/catalog")

//go:embed po
var Files embed.FS

func Load() (*catalog.Catalog, error) {
	dir, _ := fs.Sub(Files, "po")
	return catalog.Load(dir, "*.po", "en")
}
`,
		"app/texts.go": `package app

import "github.com/fmtx/fmtx/catalog"

func Greet(p *catalog.Printer, name string) string { return p.Format("Hello, {}", name) }
`,
		"both.go": "package user\n\nimport (_ \"user/app\"; _ \"user/i18n\")\n",
	})
	facts := encodedFacts(t, dir)
	if len(facts) == 0 {
		t.Fatal("the module has no facts")
	}
	for _, fact := range facts {
		if bytes.Contains(fact.Gob, []byte(dir)) || bytes.Contains(fact.Gob, []byte(filepath.ToSlash(dir))) {
			t.Errorf("%s holds the module's directory", fact.Name)
		}
	}
}
