package flow

import (
	"go/ast"
	"go/constant"
	"go/types"

	"golang.org/x/tools/go/ast/inspector"
)

// lastBoolCases returns each case expression that completes a switch on both
// values of a bool. Control that comes to one always enters its clause.
func (x *Index) lastBoolCases(function inspector.Cursor) map[ast.Node]bool {
	last := map[ast.Node]bool{}
	for at := range function.Preorder((*ast.SwitchStmt)(nil)) {
		seen := map[bool]bool{}
		for _, clause := range at.Node().(*ast.SwitchStmt).Body.List {
			for _, e := range clause.(*ast.CaseClause).List {
				if v := x.Info.Types[e].Value; v != nil && v.Kind() == constant.Bool {
					seen[constant.BoolVal(v)] = true
					last[e] = len(seen) == 2 && x.hasBoolTag(at.Node().(*ast.SwitchStmt))
				}
			}
		}
	}
	return last
}

func (x *Index) hasBoolTag(stmt *ast.SwitchStmt) bool {
	if stmt.Tag == nil {
		return true
	}
	t := x.Info.TypeOf(stmt.Tag)
	return t != nil && !types.IsInterface(t)
}
