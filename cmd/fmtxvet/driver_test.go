package main

import (
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

var update = flag.Bool("update", false, "write the golden files")

var service = map[string]string{
	"texts/texts.go": "package texts\n\nvar Quota = \"{} is over by {:d}\"\n",
	"my app,v1.go": `package main

import (
	"github.com/fmtx/fmtx"

	"user/texts"
)

func main() {
	name := "Ada"
	fmtx.Printfln("日本語	✅ {:d}", name)
	fmtx.Printfln(texts.Quota,
		name, name)
	fmtx.Printfln("100% [a](1) {:>}", name) // ` + "\x1b[31m\u202e" + `
	fmtx.Printfln("{0:\x1b\n::error::}", name)
}
`,
	"tagged.go": "//go:build extra\n\npackage main\n\nimport \"github.com/fmtx/fmtx\"\n\nvar _ = fmtx.Format(\"{\")\n",
}

type outcome struct {
	stdout, stderr string
	status         int
}

func runIn(t *testing.T, dir, tool string, args ...string) outcome {
	t.Helper()
	var stdout, stderr strings.Builder
	command := exec.Command(tool, args...)
	command.Dir, command.Stdout, command.Stderr = dir, &stdout, &stderr
	if err := command.Run(); err != nil && !errors.As(err, new(*exec.ExitError)) {
		t.Fatal(err)
	}
	// The directory and the version differ from run to run.
	version := regexp.MustCompile(`"version": "(v|\().*"`)
	steady := func(s string) string {
		return version.ReplaceAllString(strings.ReplaceAll(s, dir, "DIR"), `"version": "VERSION"`)
	}
	return outcome{steady(stdout.String()), steady(stderr.String()), command.ProcessState.ExitCode()}
}

func TestCommandLine(t *testing.T) {
	t.Parallel()
	tool, dir := scratch.Build(t, "fmtxvet"), scratch.Module(t, service)

	for format, want := range map[string]struct {
		status   int
		onStdout bool
	}{"plain": {3, false}, "pretty": {3, false}, "json": {0, true}, "sarif": {3, true}, "github": {3, true}} {
		got := runIn(t, dir, tool, "-format="+format, ".")
		text, other := got.stderr, got.stdout
		if want.onStdout {
			text, other = other, text
		}
		golden := filepath.Join("testdata", format+".golden")
		if *update {
			if err := os.WriteFile(golden, []byte(text), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		if text != scratch.Read(t, golden) || other != "" || got.status != want.status || strings.ContainsAny(text, "\x1b\u202e") {
			t.Errorf("-format=%s exits with %d after:\n%s%s", format, got.status, text, other)
		}
	}

	// The last two of these may change the files.
	for _, c := range []struct {
		args, want string
		status     int
	}{
		{"-tags extra .", "tagged.go:7:22: syntax", 3},
		{"-funcs=texts.Logf,fmt.Printf=tcl ./texts", "-funcs names texts.Logf, but", 0},
		{"-version", "fmtxvet ", 0},
		{"-V", "fmtxvet ", 0},
		{"-all -source -v ./texts", "", 0},
		{"-help", "Usage: fmtxvet [flags]", 0},
		{"-explain arg-type", `fmtx.Printfln("{:d}", "Ada") // wrong`, 0},
		{"-explain typo", "the rules are syntax,", 2},
		{"-format=xml .", "must be one of", 2},
		{"./missing", "missing", 1},
		{"-fix -diff .", "+\tfmtx.Printfln(\"日本語\t✅ {:s}\", name)", 0},
		{"-fix .", "line 11: Change to {:s}\nfmtxvet: fixed 1 finding in 1 file; 3 findings left", 0},
		{"-fix .", "3 findings left\nfmtxvet: a fix needs one sure repair", 0},
	} {
		got := runIn(t, dir, tool, strings.Fields(c.args)...)
		if !strings.Contains(got.stdout+got.stderr, c.want) || got.status != c.status {
			t.Errorf("%s exits with %d after:\n%s%s", c.args, got.status, got.stdout, got.stderr)
		}
	}
}

func TestAwkwardPackages(t *testing.T) {
	t.Parallel()
	const head = "package p\n\nimport \"github.com/fmtx/fmtx\"\n\n"
	tool, dir := scratch.Build(t, "fmtxvet"), scratch.Module(t, map[string]string{
		"crlf/p.go": strings.ReplaceAll(head+"var _ = fmtx.Format(`%d\n%d`, 1, 2)\n", "\n", "\r\n"),
		"ignores/p.go": head + `var format = "{:d}"

func f() string { return fmtx.Format(format, "x") } //fmtx:ignore arg-type needed without the test

func g() string { return fmtx.Format("{}", "x") } //fmtx:ignore arg-type never needed
`,
		"ignores/p_test.go": "package p\n\nfunc set(s string) { format = s }\n",
		"ring/a/p.go":       "package a\n\nimport _ \"user/ring/b\"\n",
		"ring/b/p.go":       "package b\n\nimport _ \"user/ring/a\"\n",
		"embeds/p.go": "//line gen/p.tmpl:1\n" + strings.Replace(head, "fmtx\"", "fmtx/catalog\"\nimport \"embed\"", 1) +
			"//go:embed po\nvar files embed.FS\n\nvar _ = catalog.MustLoad(files, \"po/*.po\", \"en\").Printer(\"de\").Format(\"Hi {}\", \"Ada\")\n",
		"embeds/po/de.po":  "msgid \"Hi {}\"\nmsgstr \"Hallo {:d}\"\n",
		"embeds/po/_fr.po": "msgid \"Hi {}\"\nmsgstr \"Salut {:d}\"\n",
		"broken/p.go":      "package p\n\nvar _ int = \"\"\n",
	})
	for _, c := range []struct {
		args, want, unwanted string
		status               int
	}{
		{"-format=pretty ./crlf", "6 - %d`, 1, 2)\n5 + var _ = fmtx.Format(`{:d}\n6 + {:d}`, 1, 2)\n", `\x0d`, 3},
		{"./ignores", "p.go:9:51: unused-ignore", "p.go:7:", 3},
		{"-format=pretty ./broken", "could not be checked in full", "Found", 1},
		{"./ring/...", "(it closes an import cycle", "panic", 1},
		{"./embeds", "de.po:2:", "_fr.po", 3},
		{"-fix -format=sarif ./crlf", "does not go with", "fixed", 2},
	} {
		got := runIn(t, dir, tool, strings.Fields(c.args)...)
		if !strings.Contains(got.stderr, c.want) || strings.Contains(got.stderr, c.unwanted) || got.status != c.status {
			t.Errorf("%s exits with %d after:\n%s", c.args, got.status, got.stderr)
		}
	}
}

func TestPathsForGitHubStartAtTheRepository(t *testing.T) {
	t.Parallel()
	tool, module := scratch.Build(t, "fmtxvet"), scratch.Module(t, service)
	repository := t.TempDir()
	scratch.Write(t, repository, scratch.ReadTree(t, module, "services/api/"))
	scratch.Write(t, repository, map[string]string{".git/HEAD": ""})
	link := filepath.Join(t.TempDir(), "link")
	if err := os.Symlink(filepath.Join(repository, "services/api"), link); err != nil {
		t.Fatal(err)
	}
	for format, want := range map[string]string{"github": "file=services/api/tagged.go,", "sarif": `"uri": "services/api/tagged.go"`} {
		for _, dir := range []string{filepath.Join(repository, "services/api"), link} {
			got := runIn(t, filepath.Join(dir, "texts"), tool, "-tags=extra", "-format="+format, "..")
			if !strings.Contains(got.stdout, want) {
				t.Errorf("in %s, -format=%s lacks %s:\n%s%s", dir, format, want, got.stdout, got.stderr)
			}
		}
	}
}

func TestFixKeepsLineEnds(t *testing.T) {
	t.Parallel()
	const source = "\ufeffpackage p\r\n\r\nimport \"github.com/fmtx/fmtx\"\r\n\r\n// A has a mistake.\r\nvar A = fmtx.Format(`%d\r\n%d`, 1, 2)\r\n"
	tool := scratch.Build(t, "fmtxvet")
	for _, command := range [][]string{{tool, "-fix", "."}, {"go", "vet", "-vettool=" + tool, "-fix", "."}} {
		dir := scratch.Module(t, map[string]string{"p.go": source})
		out := scratch.Must(t, dir, command[0], command[1:]...)
		if got, want := scratch.Read(t, filepath.Join(dir, "p.go")), strings.ReplaceAll(source, "%d", "{:d}"); got != want {
			t.Errorf("%s gives %q, want %q\n%s", command, got, want, out)
		}
	}
}
