package driver

import (
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"strings"
	"testing"
)

func TestOnlyExportedNamesMentionAPackage(t *testing.T) {
	const imports = `package p; import ("cmp"; "io"; "sync/atomic"; "time"); var _ = []any{cmp.Less[int], io.EOF, atomic.Bool{}, time.Now}; `
	fset := token.NewFileSet()
	config := types.Config{Importer: importer.ForCompiler(fset, "gc", nil)}
	for source, want := range map[string]string{
		"var hidden time.Time; func F(error) { time.Now() }":          "",
		"var V map[time.Month][]*io.PipeReader":                       "io time",
		"type t struct{ next *t }; func (t) m(io.Reader) {}; var V t": "io",
		"var V atomic.Pointer[time.Time]":                             "sync/atomic time",
		"func F[T cmp.Ordered, U time.Month | int](T, U) {}":          "cmp time",
		"type W io.Writer; type A = func() time.Time":                 "io time",
	} {
		file, err := parser.ParseFile(fset, "p.go", imports+source, 0)
		if err != nil {
			t.Fatal(err)
		}
		pkg, err := config.Check("p", fset, []*ast.File{file}, nil)
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Join(mentionedPackages(pkg), " "); got != want {
			t.Errorf("%s mentions %q, want %q", source, got, want)
		}
	}
}
