package main

import (
	"maps"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

const before = `package main

import "fmt"

func main() {
	x := 2.5
	fmt.Printf("%d {} ", 1)
	fmt.Printf("%.1f", x)
}
`

func TestCommandLine(t *testing.T) {
	t.Parallel()
	tool := scratch.Build(t, "fmtxfix")
	for _, command := range [][]string{{tool}, {"go", "fix", "-fixtool=" + tool}} {
		// The test file takes the name fmtx, where the package's own pass cannot see it.
		dir := scratch.Module(t, map[string]string{"main.go": before, "main_test.go": "package main\n\nvar fmtx int\n"})
		run := func(flags ...string) string {
			out, _ := scratch.Run(t, dir, command[0], append(append(command[1:], flags...), "./...")...)
			return out
		}
		source := func() string { return scratch.Read(t, filepath.Join(dir, "main.go")) }

		if out := run("-diff"); !strings.Contains(out, `+	fmtx2.Printf("{:d} {{}} ", 1)`) || source() != before {
			t.Errorf("%v -diff gives:\n%s", command, out)
		}
		if run(); !strings.Contains(source(), "fmtx2.Printf") || !strings.Contains(source(), `fmt.Printf("%.1f"`) {
			t.Errorf("%v leaves:\n%s", command, source())
		}
		if out, _ := scratch.Run(t, dir, tool, "-skipped", "./..."); !strings.Contains(out, "skipped: fmt.Printf: %.1f would spell infinity") {
			t.Errorf("-skipped gives:\n%s", out)
		}
		once := scratch.ReadTree(t, dir, "")
		if run(); !maps.Equal(once, scratch.ReadTree(t, dir, "")) {
			t.Errorf("a second run of %v changes something", command)
		}
		if run("-edges"); strings.Contains(source(), `"fmt"`) {
			t.Errorf("%v -edges leaves:\n%s", command, source())
		}
		scratch.Must(t, dir, "go", "vet", "./...")
		if got := scratch.Output(t, dir); got != "1 {} 2.5" {
			t.Errorf("the program prints %q", got)
		}
	}
}

func TestEveryModeHeedsGOFLAGS(t *testing.T) {
	t.Parallel()
	dir := scratch.Module(t, map[string]string{"main.go": before, "o.json": `{"Replace": {}}`})
	scratch.Write(t, dir, map[string]string{"other.mod": scratch.Read(t, filepath.Join(dir, "go.mod")), "other.sum": scratch.Read(t, filepath.Join(dir, "go.sum"))})
	for mode, output := range map[string]string{"-diff": "+\tfmtx.Printf(", "-skipped": "skipped: fmt.Printf", "-json": `"suggested_fixes"`} {
		for goFlags, want := range map[string]string{"-modfile=other.mod": output, "-overlay=o.json": "GOFLAGS has -overlay"} {
			command := exec.Command(scratch.Build(t, "fmtxfix"), mode, ".")
			command.Dir = dir
			command.Env = append(command.Environ(), "GOFLAGS="+goFlags)
			if out, _ := command.CombinedOutput(); !strings.Contains(string(out), want) {
				t.Errorf("%s with %s lacks %q:\n%s", mode, goFlags, want, out)
			}
		}
	}
}

func TestOddImportsStillCompile(t *testing.T) {
	t.Parallel()
	const call = "\nvar _ = fmt.Sprintf(\"%d\", 1)\n"
	const library = `"github.com/fmtx/fmtx"`
	files := map[string]string{
		"semicolons.go": "package p\nimport \"fmt\"; import " + library + call + "var _ = fmtx.Brace\n",
		"trailing.go":   "package p\nimport (\n\"os\"\n\"fmt\"; // c\n)" + call + "var _ = os.Args\n",
		"block.go":      "package p\nimport (\n/* z\n*/ \"fmt\"\n\"os\"\n)" + call + "var _ = os.Args\n",
		"oneline.go":    "package p\nimport (\"fmt\"; \"os\")" + call + "var _ = os.Args\n",
		"dot.go":        "package p\nimport (. \"fmt\"; \"os\")\nvar _ = Sprintf(\"%v\", os.Args)\n",
		"crlf.go":       strings.ReplaceAll("package p\nimport (\n\"fmt\"\n\"os\"\n)\nvar _ = fmt. // why\nSprintf(`a\n%v`, os.Args)\n", "\n", "\r\n"),
	}
	dir := scratch.Module(t, files)
	scratch.Must(t, dir, scratch.Build(t, "fmtxfix"), ".")
	scratch.Must(t, dir, "go", "build", ".")
	for name, before := range files {
		if after := scratch.Read(t, filepath.Join(dir, name)); strings.Contains(after, "Sprintf") || strings.Contains(before, "why") != strings.Contains(after, "why") {
			t.Errorf("%s became:\n%s", name, after)
		}
	}
}
