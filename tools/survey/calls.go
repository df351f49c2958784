package main

import (
	"go/ast"
	"go/constant"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/internal/printf"
)

// A call is one that looks like a call of Printf, whatever its callee does.
// Going by looks keeps the count independent of the tools that are measured.
type call struct {
	*ast.CallExpr
	file    *ast.File
	indexed bool // its format has an [n]
}

// printfCalls returns the printf calls outside tests.
func printfCalls(pkgs []*packages.Package) []call {
	var calls []call
	seen := map[*ast.File]bool{} // A package shares its files with its test variant.
	for _, pkg := range pkgs {
		for _, file := range pkg.Syntax {
			if seen[file] || strings.HasSuffix(pkg.Fset.File(file.FileStart).Name(), "_test.go") {
				continue
			}
			seen[file] = true
			for node := range ast.Preorder(file) {
				expr, ok := node.(*ast.CallExpr)
				if !ok || isScanning(pkg.TypesInfo, expr) {
					continue
				}
				format, given := formatOf(pkg.TypesInfo, expr)
				directives, used := printf.ScanAll(format)
				if used == given && slices.ContainsFunc(directives, isVerb) {
					calls = append(calls, call{expr, file, slices.ContainsFunc(directives, isIndexed)})
				}
			}
		}
	}
	return calls
}

// formatOf returns the constant string in front of a call's ...any arguments,
// and how many those are. It returns "" for a call of another shape.
func formatOf(info *types.Info, expr *ast.CallExpr) (format string, args int) {
	sig, ok := info.TypeOf(expr.Fun).Underlying().(*types.Signature)
	if !ok || !sig.Variadic() || expr.Ellipsis.IsValid() {
		return "", 0
	}
	fixed := sig.Params().Len() - 1
	if fixed == 0 || len(expr.Args) <= fixed || !isSliceOfAny(sig.Params().At(fixed).Type()) {
		return "", 0
	}
	value := info.Types[expr.Args[fixed-1]].Value
	if value == nil || value.Kind() != constant.String {
		return "", 0
	}
	return constant.StringVal(value), len(expr.Args) - fixed
}

func isSliceOfAny(t types.Type) bool {
	return types.Identical(t, types.NewSlice(types.Universe.Lookup("any").Type()))
}

func isScanning(info *types.Info, expr *ast.CallExpr) bool {
	fn := typeutil.StaticCallee(info, expr)
	return fn != nil && fn.Pkg() != nil && fn.Pkg().Path() == "fmt" && strings.Contains(strings.ToLower(fn.Name()), "scan")
}

func isVerb(d printf.Directive) bool { return d.Verb != 0 && d.TakesArg() }

func isIndexed(d printf.Directive) bool { return d.Indexed }
