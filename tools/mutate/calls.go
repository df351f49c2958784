package main

import (
	"cmp"
	"errors"
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/packages"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/internal/base"
)

// A call is a call of a function that fmtxfix rewrites, or of its equal.
type call struct {
	file                string
	firstLine, lastLine int
	usesFmtx            bool
	args                []argument // those after the format
}

// An argument is a range of bytes in its file, and a type.
type argument struct {
	start, end int
	typ        string
}

// findCalls returns the calls of the module in dir, outside tests. Migration
// keeps their order, so an index names the same call before and after it.
func findCalls(dir string) ([]call, error) {
	pkgs, err := packages.Load(&packages.Config{Dir: dir, Mode: packages.LoadSyntax}, "./...")
	if err != nil {
		return nil, err
	}
	if packages.PrintErrors(pkgs) > 0 {
		return nil, errors.New("the module does not compile")
	}
	var calls []call
	for _, pkg := range pkgs {
		for _, file := range pkg.Syntax {
			for n := range ast.Preorder(file) {
				if c, ok := callAt(pkg, n); ok {
					calls = append(calls, c)
				}
			}
		}
	}
	slices.SortStableFunc(calls, func(a, b call) int { return cmp.Compare(a.file, b.file) })
	return calls, nil
}

func callAt(pkg *packages.Package, n ast.Node) (call, bool) {
	expr, ok := n.(*ast.CallExpr)
	if !ok {
		return call{}, false
	}
	fn := typeutil.StaticCallee(pkg.TypesInfo, expr)
	if fn == nil || fn.Pkg() == nil || fn.Pkg().Path() != "fmt" && fn.Pkg().Path() != base.LibraryPath {
		return call{}, false
	}
	formatAt := fn.Signature().Params().Len() - 2
	if !slices.Contains([]string{"Sprintf", "Format", "Errorf", "Printf", "Fprintf", "Appendf"}, fn.Name()) || formatAt >= len(expr.Args) {
		return call{}, false
	}
	file := pkg.Fset.File(expr.Pos())
	c := call{file: file.Name(), firstLine: file.Line(expr.Pos()), lastLine: file.Line(expr.End()), usesFmtx: fn.Pkg().Path() != "fmt"}
	for _, arg := range expr.Args[formatAt+1:] {
		typ := types.Default(pkg.TypesInfo.TypeOf(arg))
		c.args = append(c.args, argument{file.Offset(arg.Pos()), file.Offset(arg.End()), typ.String()})
	}
	return c, true
}
