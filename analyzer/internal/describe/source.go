package describe

import (
	"go/ast"
	"go/printer"
	"go/token"
	"go/types"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/literal"
)

// Source returns an expression as the user wrote it, on one line.
func Source(fset *token.FileSet, e ast.Expr) string {
	var b strings.Builder
	if err := printer.Fprint(&b, fset, e); err != nil {
		return types.ExprString(e)
	}
	if s := b.String(); !strings.Contains(s, "\n") {
		return s
	}
	return strings.Join(strings.Fields(b.String()), " ")
}

// TypeName returns t as code in the package from would write it.
func TypeName(t types.Type, from *types.Package) string {
	if t == nil {
		return "value of unknown type"
	}
	if t == types.Typ[types.UntypedNil] {
		return "nil"
	}
	return types.TypeString(t, func(pkg *types.Package) string {
		if pkg == from {
			return ""
		}
		return pkg.Name()
	})
}

// Convert returns the edits that convert e to a predeclared type or a slice of
// one. It fails if that type's name means something else there.
func Convert(pkg *types.Package, e ast.Expr, to string) ([]analysis.TextEdit, bool) {
	name, scope := strings.TrimPrefix(to, "[]"), pkg.Scope().Innermost(e.Pos())
	if scope == nil {
		return nil, false
	}
	_, meant := scope.LookupParent(name, e.Pos())
	return literal.Surround(e, to+"(", ")"), meant == types.Universe.Lookup(name)
}
