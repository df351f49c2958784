package guard

import (
	"go/ast"
	"go/token"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// A subject is something whose possible values, a set of type S, change along
// the paths of a function.
type subject[S any] interface {
	none() S
	union(a, b S) S
	// assume keeps the values for which a condition, other than a comparison or
	// a logical operation, has the given outcome.
	assume(s S, cond inspector.Cursor, outcome bool) S
	// compare keeps the values for which x op y holds. A case of a type switch
	// compares the type assertion with a type.
	compare(s S, x inspector.Cursor, op token.Token, y inspector.Cursor) S
	// execute applies a statement that has no branches.
	execute(s S, stmt inspector.Cursor) S
	// repeat gives the values at the start of any turn of a loop.
	repeat(s S, loop inspector.Cursor) S
}

// A walker follows a subject from the start of a declaration to one place in
// it. It drops the paths that take a goto, a fallthrough or a labelled branch.
type walker[S any] struct {
	*query
	subject[S]
	broken S // the values at the breaks of the innermost loop, switch or select
}

// valuesAt returns what is left of the initial values where a node is evaluated.
func valuesAt[S any](q *query, of subject[S], initial S, at inspector.Cursor) S {
	w := walker[S]{query: q, subject: of, broken: of.none()}
	values := w.reach(initial, at)
	if q.isSpent() {
		return of.none()
	}
	return values
}

func (w *walker[S]) reach(s S, at inspector.Cursor) S {
	kind, index := at.ParentEdge()
	if kind == edge.File_Decls || kind == edge.Invalid {
		return s
	}
	parent := at.Parent()
	s = w.reach(s, parent)
	switch kind {
	case edge.BlockStmt_List:
		switch at.Node().(type) {
		case *ast.CaseClause:
			return w.enterCase(s, at)
		case *ast.CommClause:
			return s
		}
		return w.sequence(s, parent, kind, index)
	case edge.CaseClause_Body:
		return w.sequence(s, parent, kind, index)
	case edge.CommClause_Body:
		return w.sequence(w.optional(s, parent, parent.Node().(*ast.CommClause).Comm), parent, kind, index)
	case edge.IfStmt_Cond:
		return w.optional(s, parent, parent.Node().(*ast.IfStmt).Init)
	case edge.IfStmt_Body, edge.IfStmt_Else:
		stmt := parent.Node().(*ast.IfStmt)
		return w.branch(w.optional(s, parent, stmt.Init), parent.Child(stmt.Cond), kind == edge.IfStmt_Body)
	case edge.SwitchStmt_Body:
		return w.optional(s, parent, parent.Node().(*ast.SwitchStmt).Init)
	case edge.TypeSwitchStmt_Body:
		return w.optional(s, parent, parent.Node().(*ast.TypeSwitchStmt).Init)
	case edge.ForStmt_Body, edge.ForStmt_Post, edge.RangeStmt_Body:
		inside, _ := w.enterLoop(s, parent)
		return inside
	case edge.BinaryExpr_Y:
		if e := parent.Node().(*ast.BinaryExpr); e.Op == token.LAND || e.Op == token.LOR {
			return w.branch(s, parent.Child(e.X), e.Op == token.LAND)
		}
	}
	return s
}

// sequence runs the first n statements of a list.
func (w *walker[S]) sequence(s S, parent inspector.Cursor, list edge.Kind, n int) S {
	for stmt := range parent.Children() {
		kind, index := stmt.ParentEdge()
		if kind != list {
			continue
		}
		if index >= n {
			break
		}
		if w.isSpent() {
			return w.none()
		}
		s = w.run(s, stmt)
	}
	return s
}

// optional runs a part of parent that may be absent.
func (w *walker[S]) optional(s S, parent inspector.Cursor, stmt ast.Stmt) S {
	if stmt == nil {
		return s
	}
	return w.run(s, parent.Child(stmt))
}

// run returns the values with which control goes on to the next statement.
func (w *walker[S]) run(s S, at inspector.Cursor) S {
	switch stmt := at.Node().(type) {
	case *ast.ReturnStmt:
		return w.none()
	case *ast.BranchStmt:
		if stmt.Tok == token.BREAK && stmt.Label == nil {
			w.broken = w.union(w.broken, s)
		}
		return w.none()
	case *ast.ExprStmt:
		if call, ok := ast.Unparen(stmt.X).(*ast.CallExpr); ok && !w.Flow.MayReturn(call) {
			return w.none()
		}
	case *ast.LabeledStmt:
		return w.optional(s, at, stmt.Stmt)
	case *ast.BlockStmt:
		return w.sequence(s, at, edge.BlockStmt_List, len(stmt.List))
	case *ast.CaseClause:
		return w.sequence(w.enterCase(s, at), at, edge.CaseClause_Body, len(stmt.Body))
	case *ast.CommClause:
		return w.sequence(w.optional(s, at, stmt.Comm), at, edge.CommClause_Body, len(stmt.Body))
	case *ast.IfStmt:
		s = w.optional(s, at, stmt.Init)
		cond := at.Child(stmt.Cond)
		return w.union(w.optional(w.branch(s, cond, true), at, stmt.Body), w.optional(w.branch(s, cond, false), at, stmt.Else))
	case *ast.SwitchStmt:
		return w.runClauses(w.optional(s, at, stmt.Init), at.Child(stmt.Body))
	case *ast.TypeSwitchStmt:
		return w.runClauses(w.optional(s, at, stmt.Init), at.Child(stmt.Body))
	case *ast.SelectStmt:
		return w.runClauses(s, at.Child(stmt.Body))
	case *ast.ForStmt, *ast.RangeStmt:
		inside, done := w.enterLoop(s, at)
		body, _ := at.LastChild()
		inner := walker[S]{w.query, w.subject, done}
		inner.run(inside, body)
		return inner.broken
	}
	return w.execute(s, at)
}

// enterLoop returns the values in a loop's body, and those with which its header ends it.
func (w *walker[S]) enterLoop(s S, at inspector.Cursor) (inside, done S) {
	loop, ok := at.Node().(*ast.ForStmt)
	if !ok {
		s = w.repeat(s, at)
		return s, s
	}
	s = w.repeat(w.optional(s, at, loop.Init), at)
	if loop.Cond == nil {
		return s, w.none()
	}
	cond := at.Child(loop.Cond)
	return w.branch(s, cond, true), w.branch(s, cond, false)
}

// runClauses runs the body of a switch or a select.
func (w *walker[S]) runClauses(s S, body inspector.Cursor) S {
	inner := walker[S]{w.query, w.subject, w.none()}
	after, complete := w.none(), body.ParentEdgeKind() == edge.SelectStmt_Body
	for clause := range body.Children() {
		after = w.union(after, inner.run(s, clause))
		if c, ok := clause.Node().(*ast.CaseClause); ok && c.List == nil {
			complete = true
		}
	}
	if !complete {
		after = w.union(after, w.missCases(s, body, inspector.Cursor{}))
	}
	return w.union(after, inner.broken)
}

func (w *walker[S]) enterCase(s S, clause inspector.Cursor) S {
	body, list := clause.Parent(), clause.Node().(*ast.CaseClause).List
	if list == nil {
		return w.missCases(s, body, inspector.Cursor{})
	}
	s = w.missCases(s, body, clause)
	matched := w.none()
	for i := range list {
		matched = w.union(matched, w.match(s, body.Parent(), clause.ChildAt(edge.CaseClause_List, i), true))
	}
	return matched
}

// missCases keeps the values that match no case before the clause stop.
func (w *walker[S]) missCases(s S, body, stop inspector.Cursor) S {
	for clause := range body.Children() {
		if clause == stop {
			break
		}
		for value := range clause.Children() {
			if value.ParentEdgeKind() != edge.CaseClause_List {
				break
			}
			if w.isSpent() {
				return w.none()
			}
			s = w.match(s, body.Parent(), value, false)
		}
	}
	return s
}

// match keeps the values for which one value of a case matches, or does not.
func (w *walker[S]) match(s S, at, value inspector.Cursor, outcome bool) S {
	switch stmt := at.Node().(type) {
	case *ast.SwitchStmt:
		if stmt.Tag == nil {
			return w.branch(s, value, outcome)
		}
		return w.relate(s, at.Child(stmt.Tag), token.EQL, value, outcome)
	case *ast.TypeSwitchStmt:
		assertion, _ := at.Child(stmt.Assign).LastChild()
		return w.relate(s, assertion, token.EQL, value, outcome)
	}
	return s
}

// branch keeps the values for which a condition has the given outcome.
func (w *walker[S]) branch(s S, cond inspector.Cursor, outcome bool) S {
	if w.isSpent() {
		return w.none()
	}
	cond = flow.Unparen(cond)
	switch e := cond.Node().(type) {
	case *ast.Ident:
		if origin := w.origin(cond); origin != cond {
			return w.branch(s, origin, outcome)
		}
	case *ast.UnaryExpr:
		if e.Op == token.NOT {
			return w.branch(s, cond.Child(e.X), !outcome)
		}
	case *ast.BinaryExpr:
		x, y := cond.Child(e.X), cond.Child(e.Y)
		switch {
		case e.Op != token.LAND && e.Op != token.LOR:
			return w.relate(s, x, e.Op, y, outcome)
		case outcome == (e.Op == token.LAND):
			return w.branch(w.branch(s, x, outcome), y, outcome)
		}
		return w.union(w.branch(s, x, outcome), w.branch(s, y, outcome))
	}
	return w.assume(s, cond, outcome)
}

var (
	negated = map[token.Token]token.Token{
		token.EQL: token.NEQ, token.NEQ: token.EQL,
		token.LSS: token.GEQ, token.GEQ: token.LSS, token.GTR: token.LEQ, token.LEQ: token.GTR,
	}
	mirrored = map[token.Token]token.Token{
		token.EQL: token.EQL, token.NEQ: token.NEQ,
		token.LSS: token.GTR, token.GTR: token.LSS, token.LEQ: token.GEQ, token.GEQ: token.LEQ,
	}
)

// relate shows the subject a comparison both ways round, so that it need only look for itself on the left.
func (w *walker[S]) relate(s S, x inspector.Cursor, op token.Token, y inspector.Cursor, outcome bool) S {
	if !outcome {
		op = negated[op]
	}
	x, y = flow.Unparen(x), flow.Unparen(y)
	return w.compare(w.compare(s, x, op, y), y, mirrored[op], x)
}
