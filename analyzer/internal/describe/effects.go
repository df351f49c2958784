package describe

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
)

// HasEffects reports whether evaluating e may do anything but give a value.
func (d *Describer) HasEffects(e ast.Expr) (has bool) {
	ast.Inspect(e, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.FuncLit:
			return false
		case *ast.UnaryExpr:
			has = has || n.Op == token.ARROW
		case *ast.CallExpr:
			pure := d.Info.Types[n.Fun].IsType() || slices.Contains([]string{"len", "cap", "min", "max"}, d.Builtin(n))
			has = has || !pure
		}
		return !has
	})
	return has
}

// Builtin returns the name of the built-in function that is called, or "".
func (d *Describer) Builtin(call *ast.CallExpr) string {
	id, _ := ast.Unparen(call.Fun).(*ast.Ident)
	if builtin, ok := d.Info.Uses[id].(*types.Builtin); ok {
		return builtin.Name()
	}
	return ""
}
