package message_test

import (
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

const loaders = `package i18n

import (
	"io/fs"
	"os"

	"github.com/fmtx/fmtx/catalog"
)

func Hello(p *catalog.Printer) string { return p.Format("Hello, {}", "Ada") }

func Open(files fs.FS) { Match("*.po", files) }

func Match(pattern string, files fs.FS) {
	if dir := os.Getenv("LOCALES"); dir != "" {
		files = os.DirFS(dir)
	}
	files, _ = fs.Sub(files, "po")
	catalog.MustLoad(files, pattern, "en")
}

func Replace(files fs.FS) {
	files = os.DirFS(".")
	catalog.MustLoad(files, "po/*.po", "en")
}
`

func TestCataloguesAreFollowedThroughLoaders(t *testing.T) {
	cases := []struct {
		name, call string
		isLoaded   bool
	}{
		{"open", `Open(files)`, true},
		{"match", `Match("de.po", files)`, true},
		{"mismatch", `Match("fr.po", files)`, false},
		{"replace", `Replace(files)`, false},
	}
	dir := scratch.Module(t, map[string]string{"i18n/i18n.go": loaders})
	module := strings.TrimSpace(scratch.Must(t, dir, "go", "list", "-m"))
	for _, c := range cases {
		scratch.Write(t, dir, map[string]string{
			c.name + "/po/de.po": "msgid \"Hello, {}\"\nmsgstr \"Hallo, {:d}\"\n",
			c.name + "/main.go": "package main\nimport (\"embed\"; \"" + module + "/i18n\")\n" +
				"//go:embed po\nvar files embed.FS\nfunc main() { i18n." + c.call + " }\n",
		})
	}
	// Under go vet, the facts pass through their encoded form.
	out, _ := scratch.Run(t, dir, "go", "vet", "-vettool="+scratch.Build(t, "fmtxvet"), "./...")
	for _, c := range cases {
		if isReported := strings.Contains(out, c.name+"/po/de.po:2:"); isReported != c.isLoaded {
			t.Errorf("%s: reported is %t in:\n%s", c.call, isReported, out)
		}
	}
}
