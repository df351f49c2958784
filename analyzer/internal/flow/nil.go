package flow

import (
	"cmp"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
)

// maxMentions bounds the earlier mentions of a variable that are searched for a test.
const maxMentions = 64

// NilSince returns the comparison after which a local variable is surely nil at a use. It knows these shapes,
// in the function of the use, and only if no assignment can come between:
//
//	if err != nil { return err }
//	if err != nil { … } else { use }
//	if err == nil { use }
func (x *Index) NilSince(v *types.Var, use inspector.Cursor) (since inspector.Cursor, ok bool) {
	usage, function := x.Usage(v, use), Function(use)
	if usage.Aliased || len(usage.Writes) == 0 {
		return since, false
	}
	end, _ := slices.BinarySearchFunc(usage.Reads, use, func(a, b inspector.Cursor) int { return cmp.Compare(a.Index(), b.Index()) })
	for _, read := range slices.Backward(usage.Reads[max(end-maxMentions, 0):end]) {
		if Function(read) == function && x.provesNil(read.Parent(), v, use) {
			return read.Parent(), x.staysUnchanged(usage, read.Parent(), use)
		}
	}
	return since, false
}

// ComparedWithNil returns the variable in a condition like err != nil, or nil.
func (x Syntax) ComparedWithNil(condition ast.Expr, op token.Token) *types.Var {
	if test, ok := condition.(*ast.BinaryExpr); ok && test.Op == op && x.Info.Types[test.Y].IsNil() {
		return x.Variable(test.X)
	}
	return nil
}

// IsMentioned reports whether some code names a variable.
func (x Syntax) IsMentioned(v *types.Var, in inspector.Cursor) bool {
	for name := range in.Preorder((*ast.Ident)(nil)) {
		if obj := x.Info.Uses[name.Node().(*ast.Ident)]; obj != nil && Origin(obj) == v.Origin() {
			return true
		}
	}
	return false
}

func (x *Index) provesNil(comparison inspector.Cursor, v *types.Var, use inspector.Cursor) bool {
	expr, ok := comparison.Node().(*ast.BinaryExpr)
	if !ok || x.ComparedWithNil(expr, token.EQL) != v && x.ComparedWithNil(expr, token.NEQ) != v {
		return false
	}
	// All of a && b hold where it does, and none of a || b where it does not.
	joiner, condition := map[token.Token]token.Token{token.EQL: token.LAND, token.NEQ: token.LOR}[expr.Op], comparison
	for outer, ok := condition.Parent().Node().(*ast.BinaryExpr); ok && outer.Op == joiner; outer, ok = condition.Parent().Node().(*ast.BinaryExpr) {
		condition = condition.Parent()
	}
	if condition.ParentEdgeKind() != edge.IfStmt_Cond {
		return false
	}
	stmt := condition.Parent()
	body := stmt.ChildAt(edge.IfStmt_Body, -1)
	if expr.Op == token.EQL {
		return body.Contains(use)
	}
	if stmt.Contains(use) {
		return !body.Contains(use) && !condition.Contains(use)
	}
	return stmt.ParentEdgeKind() != edge.IfStmt_Else && stmt.Parent().Contains(use) && x.leavesBlock(body.Node().(*ast.BlockStmt))
}

func (x *Index) leavesBlock(body *ast.BlockStmt) bool {
	if len(body.List) == 0 {
		return false
	}
	switch last := body.List[len(body.List)-1].(type) {
	case *ast.ReturnStmt, *ast.BranchStmt:
		return true
	case *ast.ExprStmt:
		call, ok := last.X.(*ast.CallExpr)
		return ok && !x.MayReturn(call)
	}
	return false
}

// staysUnchanged reports whether no assignment can run between two places of a function, of which the first comes earlier.
func (x *Index) staysUnchanged(usage *Usage, from, to inspector.Cursor) bool {
	function, end := Function(to), to.Node().Pos()
	for outer := range to.Enclosing((*ast.AssignStmt)(nil), (*ast.ForStmt)(nil), (*ast.RangeStmt)(nil)) {
		if _, isAssignment := outer.Node().(*ast.AssignStmt); outer.Contains(from) {
			break
		} else if isAssignment {
			end = outer.Node().Pos() // Its targets are set after the call.
		} else {
			end = outer.Node().End()
		}
	}
	for _, w := range usage.Writes {
		pos := w.Name.Node().Pos()
		if from.Node().Pos() < pos && pos < end || w.Name != usage.Writes[0].Name && Function(w.Name) != function {
			return false
		}
	}
	for label := range function.Preorder((*ast.BranchStmt)(nil)) {
		if label.Node().(*ast.BranchStmt).Tok == token.GOTO {
			return false
		}
	}
	// A variable of an outer function may be set by that one while this one runs.
	return Function(usage.Writes[0].Name) == function
}
