package main

import (
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

const program = `package main

import "github.com/fmtx/fmtx"

func main() { fmtx.Printfln("{:d}", "x") }
`

func TestDrivers(t *testing.T) {
	t.Parallel()
	tool := scratch.Build(t, "fmtxvet")
	dir := scratch.Module(t, map[string]string{"main.go": program})
	const finding = `main.go:5:30: arg-type: fmtx.Printfln field {:d} needs an integer, but "x" is a string`
	for _, command := range [][]string{{tool, "./..."}, {"go", "vet", "-vettool=" + tool, "./..."}} {
		if out, ok := scratch.Run(t, dir, command[0], command[1:]...); ok || !strings.Contains(out, finding) {
			t.Errorf("%v succeeds (%t) with:\n%s", command, ok, out)
		}
	}
	if out := scratch.Must(t, dir, tool, "-json", "./..."); !strings.Contains(out, `"category": "arg-type"`) {
		t.Errorf("-json gives:\n%s", out)
	}
}
