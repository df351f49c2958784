package flow

import (
	"go/ast"
	"go/token"
	"go/types"
	"iter"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
)

// RunsInEveryTurn reports whether control comes to a use in each turn of a loop,
// and the loop goes on to its end unless something fails:
//
//	for _, format := range formats {
//		if _, err := fmtx.Printf(format, n); err != nil {
//			return err
//		}
//	}
func (x *Index) RunsInEveryTurn(use, loop inspector.Cursor) bool {
	if !loop.Contains(use) || isConditional(use, loop) {
		return false
	}
	for exit := range x.exitsIn(loop) {
		_, isStatement := exit.Node().(ast.Stmt)
		isOwnCall := exit.Contains(use) && !isStatement && x.MayReturn(exit.Node().(*ast.CallExpr))
		if !isOwnCall && (exit.Index() < use.Index() || !x.handlesError(exit, loop)) {
			return false
		}
	}
	return true
}

// handlesError reports whether a statement of a loop is under a condition like err != nil.
func (x *Index) handlesError(stmt, loop inspector.Cursor) bool {
	for at := stmt; at != loop; at = at.Parent() {
		if at.ParentEdgeKind() != edge.IfStmt_Body {
			continue
		}
		test, ok := ast.Unparen(at.Parent().Node().(*ast.IfStmt).Cond).(*ast.BinaryExpr)
		if ok && test.Op == token.NEQ && x.Info.Types[test.Y].IsNil() && x.typeOf(test.X) == types.Universe.Lookup("error").Type() {
			return true
		}
	}
	return false
}

// AlwaysFollows reports whether control comes to a use whenever it has passed a statement of the same block.
func (x *Index) AlwaysFollows(use, stmt inspector.Cursor) bool {
	if stmt.ParentEdgeKind() == edge.GenDecl_Specs {
		stmt = stmt.Parent().Parent()
	}
	next, ok := stmt.NextSibling()
	for budget := maxStatements; ok && budget > 0 && !next.Contains(use); budget-- {
		for range x.exitsIn(next) {
			return false
		}
		next, ok = next.NextSibling()
	}
	return ok && next.Contains(use) && !isConditional(use, stmt.Parent())
}

// isConditional reports whether a branch, a loop or a function lies between a use and a node around it.
func isConditional(use, outer inspector.Cursor) bool {
	for at := use; at.Parent() != outer; at = at.Parent() {
		switch node := at.Parent().Node().(type) {
		case *ast.BinaryExpr:
			if (node.Op == token.LAND || node.Op == token.LOR) && at.ParentEdgeKind() == edge.BinaryExpr_Y {
				return true
			}
		case *ast.IfStmt:
			if at.ParentEdgeKind() != edge.IfStmt_Init && at.ParentEdgeKind() != edge.IfStmt_Cond {
				return true
			}
		case *ast.CaseClause, *ast.CommClause, *ast.FuncLit, *ast.ForStmt, *ast.RangeStmt:
			return true
		}
	}
	return false
}

// exitsIn yields the statements and the calls that leave the straight way.
func (x *Index) exitsIn(stmt inspector.Cursor) iter.Seq[inspector.Cursor] {
	return func(yield func(inspector.Cursor) bool) {
		for exit := range stmt.Preorder((*ast.BranchStmt)(nil), (*ast.ReturnStmt)(nil), (*ast.CallExpr)(nil)) {
			call, isCall := exit.Node().(*ast.CallExpr)
			if (!isCall || !x.MayReturn(call) || x.hasUnseenBody(exit.Parent().Node())) && !yield(exit) {
				return
			}
		}
	}
}
