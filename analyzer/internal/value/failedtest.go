package value

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
)

// This file finds the tests that prove nothing, because the use is reached when they have failed.

// hasCallFailed reports whether the use is where a call has returned an error.
func (s testSearch) hasCallFailed(call inspector.Cursor) bool {
	result, ok := s.resultInCondition(call)
	if !ok || !types.Identical(s.TypeOf(result), types.Universe.Lookup("error").Type()) {
		return false
	}
	comparison, ok := result.Parent().Node().(*ast.BinaryExpr)
	return ok && s.isNothing(comparison.Y) && s.isUsedAfterFailure(result.Parent(), comparison.Op == token.EQL)
}

// hasLookupFailed reports whether the use is where a map has not had a key.
func (s testSearch) hasLookupFailed(element inspector.Cursor) bool {
	// A piece of a text is looked up to find characters that are not allowed, so there a failure is what proves it.
	if index, ok := element.Node().(*ast.IndexExpr); !ok || s.Variable(index.Index) == nil || !describe.IsString(s.Variable(index.Index).Type()) {
		return false
	}
	result, ok := s.resultInCondition(element)
	if !ok {
		result = flow.Outer(element)
	}
	if comparison, ok := result.Parent().Node().(*ast.BinaryExpr); ok && s.isNothing(comparison.Y) {
		return s.isUsedAfterFailure(result.Parent(), comparison.Op == token.NEQ || comparison.Op == token.GTR)
	}
	return s.isUsedAfterFailure(result, true)
}

// hasMatchFailed reports whether the use is where a text is known only to differ from a constant without braces.
func (s testSearch) hasMatchFailed(at inspector.Cursor) bool {
	comparison := at.Node().(*ast.BinaryExpr)
	other, isConstant := literal.Value(s.Info, comparison.Y)
	return isConstant && !strings.ContainsAny(other, "{}") && (comparison.Op == token.EQL || comparison.Op == token.NEQ) &&
		s.isUsedAfterFailure(at, comparison.Op == token.EQL)
}

// resultInCondition returns the place where an if statement reads the last result
// of an expression, if that is assigned in the head of the statement or right before it.
func (s testSearch) resultInCondition(at inspector.Cursor) (result inspector.Cursor, ok bool) {
	assignment, ok := at.Parent().Node().(*ast.AssignStmt)
	if !ok || len(assignment.Rhs) != 1 {
		return result, false
	}
	next := at.Parent().Parent()
	if at.Parent().ParentEdgeKind() != edge.IfStmt_Init {
		if next, ok = at.Parent().NextSibling(); !ok {
			return result, false
		}
	}
	branch, isIf := next.Node().(*ast.IfStmt)
	last := s.Variable(assignment.Lhs[len(assignment.Lhs)-1])
	if !isIf || last == nil {
		return result, false
	}
	for name := range next.Child(branch.Cond).Preorder((*ast.Ident)(nil)) {
		if s.Variable(name.Node().(ast.Expr)) == last {
			return flow.Outer(name), true
		}
	}
	return result, false
}

// isUsedAfterFailure reports whether the use is in the branch that a failed test takes, or comes after
// a branch that a passed test takes and that does not come back. The test has the value passed if it passes.
func (s testSearch) isUsedAfterFailure(test inspector.Cursor, passed bool) bool {
	at := flow.Outer(test)
	switch parent := at.Parent().Node().(type) {
	case *ast.UnaryExpr:
		return parent.Op == token.NOT && s.isUsedAfterFailure(at.Parent(), !passed)
	case *ast.BinaryExpr:
		// The test decides these operators by itself when it passes.
		return (parent.Op == token.LOR && passed || parent.Op == token.LAND && !passed) && s.isUsedAfterFailure(at.Parent(), passed)
	case *ast.IfStmt:
		if at.Parent().Child(parent.Body).Contains(s.use) {
			return !passed
		}
		return passed && s.isSkippedBy(at.Parent())
	}
	return false
}

// isSkippedBy reports whether the use comes later in the block of an if statement, whose body never goes on there.
func (s testSearch) isSkippedBy(branch inspector.Cursor) bool {
	body := branch.Node().(*ast.IfStmt).Body
	if !branch.Parent().Contains(s.use) || s.use.Node().Pos() < body.End() || branch.ParentEdgeKind() == edge.IfStmt_Else {
		return false
	}
	for jump := range branch.Child(body).Preorder((*ast.BranchStmt)(nil)) {
		if jump.Node().(*ast.BranchStmt).Tok != token.CONTINUE {
			return false
		}
	}
	return slices.ContainsFunc(body.List, func(stmt ast.Stmt) bool {
		_, returns := stmt.(*ast.ReturnStmt)
		_, continues := stmt.(*ast.BranchStmt)
		return returns || continues
	})
}
