// Package snippet type-checks one file of source for a quick test of a part of the analyzer. It runs no go command, and there are no facts.
package snippet

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/inspector"
)

// library has the declarations that a snippet may import. The analyzer knows these functions by their paths.
var library = map[string]string{
	"fmt":     "func Printf(string, ...any); func Println(...any); func Sprint(...any) string; func Sprintf(string, ...any) string; func Errorf(string, ...any) error",
	"strconv": "func Itoa(int) string",
	"strings": "func Contains(s, part string) bool; func Repeat(string, int) string; func ReplaceAll(s, old, new string) string; func TrimSpace(string) string",
}

// A Snippet is a package of one file.
type Snippet struct {
	*analysis.Pass
	Files []inspector.Cursor
}

type importer struct{ t testing.TB }

func (i importer) Import(path string) (*types.Package, error) {
	return check(i.t, path, library[path]).Pkg, nil
}

// Load returns the package p with some declarations. It imports all of the library.
func Load(t testing.TB, declarations string) Snippet {
	t.Helper()
	pass := check(t, "p", `import ("fmt"; "strconv"; "strings"); var _, _, _ = fmt.Printf, strconv.Itoa, strings.Repeat;`+declarations)
	return Snippet{pass, slices.Collect(inspector.New(pass.Files).Root().Children())}
}

func check(t testing.TB, path, source string) *analysis.Pass {
	t.Helper()
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, path+".go", fmt.Sprint("package ", path, ";", source), parser.ParseComments)
	if err != nil {
		t.Fatal(err)
	}
	info := &types.Info{
		Types: map[ast.Expr]types.TypeAndValue{}, Uses: map[*ast.Ident]types.Object{}, Defs: map[*ast.Ident]types.Object{},
		Selections: map[*ast.SelectorExpr]*types.Selection{}, Instances: map[*ast.Ident]types.Instance{}, FileVersions: map[*ast.File]string{},
	}
	pkg, err := (&types.Config{Importer: importer{t}}).Check(path, fset, []*ast.File{file}, info)
	if err != nil {
		t.Fatal(err)
	}
	return &analysis.Pass{
		Fset: fset, Files: []*ast.File{file}, Pkg: pkg, TypesInfo: info,
		ImportObjectFact:  func(types.Object, analysis.Fact) bool { return false },
		ImportPackageFact: func(*types.Package, analysis.Fact) bool { return false },
		ExportObjectFact:  func(types.Object, analysis.Fact) {},
	}
}

// Calls returns the calls of a function or a method with a name.
func (s Snippet) Calls(name string) (calls []inspector.Cursor) {
	for at := range s.Files[0].Preorder((*ast.CallExpr)(nil)) {
		if strings.HasSuffix("."+types.ExprString(at.Node().(*ast.CallExpr).Fun), "."+name) {
			calls = append(calls, at)
		}
	}
	return calls
}
