package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

const plainModule = "module user\n\ngo 1.26.0\n"

func TestAgreesWithTheGoCommand(t *testing.T) {
	t.Parallel()
	tool := scratch.Build(t, "fmtxvet")
	for name, c := range map[string]struct {
		files         map[string]string
		goFlags, args string
		want          string
	}{
		"an overlay": {
			files:   map[string]string{"a.go": "package p\n", "new.txt": withMistake("package p"), "o.json": `{"Replace": {"a.go": "new.txt"}}`},
			goFlags: "'-overlay=o.json'", args: ".", want: "a.go:5:22: arg-type",
		},
		"another go.mod": {
			files:   map[string]string{"a.go": withMistake("package p"), "other.mod": plainModule},
			goFlags: "-modfile=other.mod", args: ".", want: "a.go:5:22: arg-type",
		},
		"a file by its name": {
			files: map[string]string{"a.go": "package p\n\nimport \"fmt\"\n\nfunc f(s string) { fmt.Printf(s) }\n"},
			args:  "a.go", want: "non-constant",
		},
		"the error of a C function": {
			files: map[string]string{"a.go": withMistake("package p"), "b.go": "package p\n\nimport \"user/c\"\n\nvar _ = c.F()\n",
				"c/c.go": "package c\n\n// int f(void) { return 0; }\nimport \"C\"\n\nfunc F() error { _, err := C.f(); return err }\n"},
			args: ".", want: "a.go:5:22: arg-type",
		},
		"a type that is defined from another package's": {
			files: map[string]string{
				"in/in.go": "package in\n\nimport \"log\"\n\ntype Logger interface{ Infof(string, ...any) }\n\ntype std struct{}\n\n" +
					"func (std) Infof(format string, args ...any) { log.Printf(format, args...) }\n\nvar Default Logger = std{}\n",
				"out/out.go": "package out\n\nimport \"user/in\"\n\ntype Logger in.Logger\n\nfunc New() Logger { return in.Default }\n",
				"a.go":       "package p\n\nimport \"user/out\"\n\nfunc init() { out.New().Infof(\"done\", 1) }\n",
			},
			args: ".", want: "unused-arg",
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			dir := t.TempDir()
			c.files["go.mod"] = plainModule
			scratch.Write(t, dir, c.files)
			command := exec.Command(tool, c.args)
			if command.Dir = dir; c.goFlags != "" {
				command.Env = append(command.Environ(), "GOFLAGS="+c.goFlags)
			}
			out, _ := command.CombinedOutput()
			if strings.Count(string(out), "\n") != 1 || !strings.Contains(string(out), c.want) {
				t.Errorf("want only %q, got:\n%s", c.want, out)
			}
		})
	}
}

func TestFixesLeaveDependenciesAlone(t *testing.T) {
	t.Parallel()
	source := withMistake("package dep") + "\nvar _ = fmt.Sprintf(\"%d\", 1)\n"
	dir := scratch.Module(t, map[string]string{
		"dep/go.mod": "module example.com/dep\n\ngo 1.26.0\n", "dep/dep.go": source,
		"a.go": "package p\n\nimport (\n\t_ \"example.com/dep\"\n\t_ \"github.com/fmtx/fmtx\"\n)\n",
	})
	scratch.Must(t, dir, "go", "mod", "edit", "-require=example.com/dep@v0.0.0", "-replace=example.com/dep=./dep")
	scratch.Must(t, dir, "go", "mod", "vendor")
	for _, tool := range []string{"fmtxvet", "fmtxfix"} {
		for _, pattern := range []string{"example.com/dep", "vendor/example.com/dep/dep.go"} {
			scratch.Must(t, dir, scratch.Build(t, tool), "-fix", pattern)
			if got := scratch.Read(t, filepath.Join(dir, "vendor/example.com/dep/dep.go")); got != source {
				t.Fatalf("%s -fix %s leaves:\n%s", tool, pattern, got)
			}
		}
	}
}

func TestFixesLeaveAWritableModuleCacheAlone(t *testing.T) {
	t.Parallel()
	cache, dir := t.TempDir(), t.TempDir()
	scratch.Write(t, dir, map[string]string{"go.mod": plainModule})
	scratch.Write(t, cache, map[string]string{"example.com/old@v1.0.0/old.go": withMistake("package old")})
	file := filepath.Join(cache, "example.com/old@v1.0.0/old.go")
	link := filepath.Join(t.TempDir(), "link")
	if err := os.Symlink(cache, link); err != nil {
		t.Fatal(err)
	}
	for _, setting := range []string{cache, cache + "/", link} {
		command := exec.Command(scratch.Build(t, "fmtxvet"), "-fix", file)
		command.Dir = dir
		command.Env = append(command.Environ(), "GOMODCACHE="+setting)
		if out, _ := command.CombinedOutput(); !strings.Contains(string(out), "1 finding left") || scratch.Read(t, file) != withMistake("package old") {
			t.Fatalf("with GOMODCACHE=%s, -fix says:\n%s", setting, out)
		}
	}
}

func TestGoFixShowsAPackageThatItSawAsADependency(t *testing.T) {
	t.Parallel()
	dir := scratch.Module(t, map[string]string{
		"low/low.go": "package low\n\nimport \"fmt\"\n\nvar Text = fmt.Sprintf(\"%d\", 1)\n",
		"a.go":       "package p\n\nimport _ \"user/low\"\n",
	})
	tool := "-fixtool=" + scratch.Build(t, "fmtxfix")
	if out := scratch.Must(t, dir, "go", "fix", tool, "-diff", "."); out != "" {
		t.Errorf("a package that is not named has the diff:\n%s", out)
	}
	if out, _ := scratch.Run(t, dir, "go", "fix", tool, "-diff", "./low"); !strings.Contains(out, "fmtx.Format") {
		t.Errorf("the diff is:\n%s", out)
	}
}
