package main

import (
	"maps"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/scratch"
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
	tool := scratch.Build(t, "fmtxfix")
	for _, command := range [][]string{{tool}, {"go", "fix", "-fixtool=" + tool}} {
		// The test file takes the name fmtx, where the package's own pass cannot see it.
		dir := scratch.Module(t, map[string]string{"main.go": before, "main_test.go": "package main\n\nvar fmtx int\n"})
		run := func(flags ...string) string {
			out, _ := scratch.Run(t, dir, command[0], append(append(command[1:], flags...), "./...")...)
			return out
		}
		source := func() string { return scratch.Read(t, filepath.Join(dir, "main.go")) }

		if out := run("-diff"); !strings.Contains(out, `+	fmtx2.Printf("{} {{}} ", 1)`) || source() != before {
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
		if got := scratch.Must(t, dir, "go", "run", "."); got != "1 {} 2.5" {
			t.Errorf("the program prints %q", got)
		}
	}
}
