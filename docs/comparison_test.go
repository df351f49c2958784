//go:build integration

package docs

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

// caught runs a tool on a package of mistakes, and returns their names in
// order and which of them it reports.
func caught(t *testing.T, pkg string, command ...string) (mistakes []string, reported map[string]bool) {
	out, _ := scratch.Run(t, scratch.Root(), command[0], append(command[1:], "./testdata/comparison/"+pkg)...)
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, fmt.Sprintf("../testdata/comparison/%s/%[1]s.go", pkg), nil, parser.ParseComments)
	if err != nil {
		t.Fatal(err)
	}
	reported = map[string]bool{}
	for _, decl := range file.Decls {
		if fn, ok := decl.(*ast.FuncDecl); ok && fn.Doc != nil {
			mistake := strings.TrimSpace(fn.Doc.Text())
			mistakes = append(mistakes, mistake)
			for _, m := range regexp.MustCompile(`\.go:(\d+):`).FindAllStringSubmatch(out, -1) {
				if line, _ := strconv.Atoi(m[1]); fset.Position(fn.Pos()).Line <= line && line <= fset.Position(fn.End()).Line {
					reported[mistake] = true
				}
			}
		}
	}
	return mistakes, reported
}

func TestComparisonTable(t *testing.T) {
	t.Parallel()
	mistakes, ours := caught(t, "brace", scratch.Build(t, "fmtxvet"))
	_, vet := caught(t, "printf", "go", "vet", "-printf")
	_, staticcheck := caught(t, "printf", "go", "run", "honnef.co/go/tools/cmd/staticcheck@v0.8.2", "-checks=SA5009")
	word := map[bool]string{true: "yes", false: "no"}
	table := ""
	for _, m := range mistakes {
		table += fmt.Sprintf("| %s | %s | %s | %s |\n", m, word[ours[m]], word[vet[m]], word[staticcheck[m]])
	}
	table += fmt.Sprintf("| **caught, of %d** | **%d** | **%d** | **%d** |\n", len(mistakes), len(ours), len(vet), len(staticcheck))
	if !strings.Contains(scratch.Read(t, "comparison.md"), table) {
		t.Errorf("the tools give:\n%s", table)
	}
}
