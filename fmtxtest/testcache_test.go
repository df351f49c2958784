//go:build integration

package fmtxtest_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

// age dates back all that was just written, since go test does not cache a test that read a new file.
func age(t *testing.T, dir string) {
	t.Helper()
	err := filepath.WalkDir(dir, func(path string, _ fs.DirEntry, err error) error {
		if info, statErr := os.Stat(path); err == nil && statErr == nil && time.Since(info.ModTime()) < time.Hour {
			earlier := info.ModTime().Add(-2 * time.Hour)
			return os.Chtimes(path, earlier, earlier)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestTheCacheOfGoTestNoticesChanges(t *testing.T) {
	const mistake = declared + "func _() { log(\"{:d}\", \"\") }\n"
	sibling := t.TempDir()
	scratch.Write(t, sibling, map[string]string{
		"go.mod":       "module sibling\n\ngo 1.26.0\n",
		"text/text.go": "package text\nconst Format = \"{:s}\"\n",
	})
	dir := scratch.Module(t, map[string]string{
		"check/formats_test.go": "package check\nimport (\"testing\"; \"github.com/fmtx/fmtx/fmtxtest\")\n" +
			"func TestFormats(t *testing.T) { fmtxtest.Vet(t, \"-test=false\", \"../...\") }\n",
		"app/app.go":      "package app\nimport \"sibling/text\"" + declared + "func _() { log(text.Format, \"\") }\n",
		"deep/er/leaf.go": "package leaf\n",
	})
	scratch.Must(t, dir, "go", "mod", "edit", "-require=sibling@v0.0.0", "-replace=sibling="+sibling)
	scratch.Must(t, dir, "go", "list", "-mod=mod", "-deps", "-test", "./...")
	goTest := func() (string, bool) {
		age(t, dir)
		age(t, sibling)
		return scratch.Run(t, dir, "go", "test", "-vet=off", "./check")
	}
	for _, c := range []struct{ change, dir, file, content, want string }{
		{"an edit", dir, "deep/er/leaf.go", "package leaf" + mistake, "../deep/er/leaf.go:4: arg-type: "},
		{"a new file", dir, "deep/er/new.go", "package leaf" + mistake, "../deep/er/new.go:4: arg-type: "},
		{"a new package", dir, "deep/new/est/new.go", "package est" + mistake, "../deep/new/est/new.go:4: arg-type: "},
		{"an edit in a sibling module", sibling, "text/text.go", "package text\nconst Format = \"{:d}\"\n", "../app/app.go:5: arg-type: "},
	} {
		goTest()
		if out, ok := goTest(); !ok || !strings.Contains(out, "(cached)") {
			t.Fatalf("before %s, go test has no cached pass:\n%s", c.change, out)
		}
		scratch.Write(t, c.dir, map[string]string{c.file: c.content})
		if out, ok := goTest(); ok || !strings.Contains(out, c.want) {
			t.Errorf("after %s, want %q, but go test says:\n%s", c.change, c.want, out)
		}
		scratch.Write(t, c.dir, map[string]string{c.file: strings.NewReplacer(mistake, "\n", "{:d}", "{:s}").Replace(c.content)})
	}
}

func TestTheCacheOfGoTestNoticesACatalogueOutsideTheModule(t *testing.T) {
	outside := t.TempDir()
	dir := scratch.Module(t, map[string]string{
		"app.go": "package app\nimport \"github.com/fmtx/fmtx/catalog\"\nfunc F(p *catalog.Printer) string { return p.Format(\"{} left\", 1) }\n",
	})
	relative, err := filepath.Rel(dir, outside)
	if err != nil {
		t.Fatal(err)
	}
	scratch.Write(t, dir, map[string]string{"check/formats_test.go": "package check\nimport (\"testing\"; \"github.com/fmtx/fmtx/fmtxtest\")\n" +
		"func TestFormats(t *testing.T) { fmtxtest.Vet(t, `-catalogs=" + relative + "/*/app.po`, \"..\") }\n"})
	scratch.Must(t, dir, "go", "list", "-mod=mod", "-deps", "-test", "./...")
	goTest := func(file, translated string) (string, bool) {
		if file != "" {
			scratch.Write(t, outside, map[string]string{file: "msgid \"{} left\"\nmsgstr \"" + translated + "\"\n"})
		}
		age(t, dir)
		age(t, outside)
		return scratch.Run(t, dir, "go", "test", "-vet=off", "./check")
	}
	for _, file := range []string{"de/app.po", "fr/app.po"} {
		goTest("de/app.po", "noch {}")
		if out, ok := goTest("", ""); !ok || !strings.Contains(out, "(cached)") {
			t.Fatalf("go test has no cached pass:\n%s", out)
		}
		if out, ok := goTest(file, "none"); ok || !strings.Contains(out, file+":2: translation: ") {
			t.Errorf("after a change to %s, go test says:\n%s", file, out)
		}
	}
}
