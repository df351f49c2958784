package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

const german = `msgid ""
msgstr "Language: de\nPlural-Forms: nplurals=2; plural=n != 1;\n"

msgid "Hello, {}"
msgstr "Hallo, {:d}"

msgctxt "menu"
msgid "Open {name}"
msgstr "{nam} öffnen"

msgid "Open {name}"
msgstr "{name} ist offen"

msgid "{0} file in {1}"
msgid_plural "{0} files in {1}"
msgstr[0] "eine Datei in {1}"
msgstr[1] "{0} Dateien"

msgid "Never used {}"
msgstr "{"

#, ignore-c++-format
msgid "In {}"
msgstr "Auf Deutsch"
`

const callers = `
import ("github.com/fmtx/fmtx"; "github.com/fmtx/fmtx/catalog")

func t(p *catalog.Printer, message string, args ...any) string { return p.Format(message, args...) }

func files(p *catalog.Printer, n int, one, many string, args ...any) string { return p.Plural(n, one, many, args...) }

func Texts(p *catalog.Printer, name string, n int) []string {
	menu := p.Context("menu")
	return []string{
		p.Format("Hello, {}", name),
		p.Format("In {}", name),
		t(menu, "Open {name}", fmtx.Named("name", name)),
		t(p, "Open {name}", fmtx.Named("name", name)),
		files(p, n, "{0} file in {1}", "{0} files in {1}", n, name),
	}
}
`

const loader = `
import ("embed"; "io/fs"; "github.com/fmtx/fmtx/catalog")

//go:embed po
var embedded embed.FS

func Load() (*catalog.Catalog, error) {
	dir, _ := fs.Sub(embedded, "po")
	return catalog.Load(dir, "*.po", "en")
}
`

func linesInCatalog(output string) (lines []string) {
	for _, m := range regexp.MustCompile(`de\.po:(\d+):\d+: translation: .*\(the call is at \w+/texts\.go:\d+\)`).FindAllStringSubmatch(output, -1) {
		lines = append(lines, m[1])
	}
	slices.Sort(lines)
	return slices.Compact(lines)
}

func TestTranslationsAreCheckedWhereverTheyAreLoaded(t *testing.T) {
	t.Parallel()
	tool := scratch.Build(t, "fmtxvet")
	for layout, c := range map[string]struct{ inCallers, inLoader, both, flag string }{
		"the loader imports the callers": {inLoader: `import _ "user/app"`},
		"the callers import the loader":  {inCallers: `import _ "user/i18n"`},
		"a third package imports both":   {both: `import (_ "user/app"; _ "user/i18n")`},
		"a flag names the catalogue":     {flag: "i18n/po/*.po"},
	} {
		t.Run(layout, func(t *testing.T) {
			dir := scratch.Module(t, map[string]string{
				"app/texts.go":  "package app\n" + c.inCallers + callers,
				"i18n/load.go":  "package i18n\n" + c.inLoader + loader,
				"i18n/po/de.po": german,
				"both.go":       "package user\n" + c.both,
			})
			check := func(want ...string) {
				t.Helper()
				alone, _ := scratch.Run(t, dir, tool, "-catalogs="+c.flag, "./...")
				underVet, _ := scratch.Run(t, dir, "go", "vet", "-vettool="+tool, "-catalogs="+c.flag, "./...")
				if !slices.Equal(linesInCatalog(alone), want) || !slices.Equal(linesInCatalog(underVet), want) {
					t.Errorf("want findings at the lines %v, but alone:\n%s\nand under go vet:\n%s", want, alone, underVet)
				}
			}
			check("17", "5", "9")
			if c.flag == "" { // The cache of go vet knows only of embedded files.
				if err := os.WriteFile(filepath.Join(dir, "i18n/po/de.po"), []byte(strings.Replace(german, "{:d}", "{}", 1)), 0o600); err != nil {
					t.Fatal(err)
				}
				check("17", "9")
			}
		})
	}
}

func TestEachCheckoutReadsItsOwnCatalogues(t *testing.T) {
	t.Parallel()
	tool := scratch.Build(t, "fmtxvet")
	for _, checkout := range []string{"first", "second"} {
		dir := scratch.Module(t, map[string]string{
			"app/texts.go":  "package app\n" + `import _ "user/i18n"` + callers + "// " + checkout + "\n",
			"i18n/load.go":  "package i18n\n" + loader,
			"i18n/po/de.po": german,
		})
		// With -trimpath, the second checkout gets the facts of package i18n from the first.
		out, _ := scratch.Run(t, dir, "go", "vet", "-trimpath", "-vettool="+tool, "./app")
		if !slices.Equal(linesInCatalog(out), []string{"17", "5", "9"}) {
			t.Errorf("in the %s checkout:\n%s", checkout, out)
		}
		if err := os.RemoveAll(dir); err != nil {
			t.Fatal(err)
		}
	}
}

func TestCatalogueThatCannotBeReadIsAFinding(t *testing.T) {
	t.Parallel()
	dir := scratch.Module(t, map[string]string{"app/texts.go": "package app\n" + callers, "po/de.po/empty": ""})
	if out, ok := scratch.Run(t, dir, scratch.Build(t, "fmtxvet"), "-catalogs=po/*.po", "./..."); ok || !strings.Contains(out, "the catalogue cannot be read") {
		t.Errorf("got:\n%s", out)
	}
}
