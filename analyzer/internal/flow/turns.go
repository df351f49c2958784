package flow

import (
	"go/ast"
	"go/token"
)

// counts is a set of the numbers of times that something has happened on the paths to a statement.
type counts uint8

const (
	never counts = 1 << iota
	once
	otherwise // more often, or the path has left the loop
)

// RunsOneInEachTurn reports whether all of some statements are in the body of a loop, and each turn runs exactly one of them:
//
//	for _, arg := range args {
//		if isSecret(arg) {
//			values = append(values, "***")
//			continue
//		}
//		values = append(values, arg)
//	}
func RunsOneInEachTurn(body *ast.BlockStmt, statements map[ast.Node]bool) bool {
	t := turn{statements: statements}
	return t.after(body, never) == once && t.met == len(statements)
}

type turn struct {
	statements map[ast.Node]bool
	met        int
}

func (t *turn) after(stmt ast.Stmt, before counts) counts {
	switch stmt := stmt.(type) {
	case *ast.BlockStmt:
		for _, inner := range stmt.List {
			before = t.after(inner, before)
		}
	case *ast.IfStmt:
		return t.after(stmt.Body, before) | t.after(stmt.Else, before)
	case *ast.SwitchStmt:
		return t.afterCases(stmt.Body, before)
	case *ast.TypeSwitchStmt:
		return t.afterCases(stmt.Body, before)
	case *ast.BranchStmt:
		if stmt.Tok == token.CONTINUE && stmt.Label == nil && before == once {
			return 0
		}
		return otherwise
	case *ast.ReturnStmt:
		return otherwise
	}
	if !t.statements[stmt] {
		return before
	}
	if t.met++; before == never {
		return once
	}
	return otherwise
}

func (t *turn) afterCases(body *ast.BlockStmt, before counts) (all counts) {
	unmatched := before
	for _, stmt := range body.List {
		clause := stmt.(*ast.CaseClause)
		all |= t.after(&ast.BlockStmt{List: clause.Body}, before)
		if clause.List == nil {
			unmatched = 0
		}
	}
	return all | unmatched
}
