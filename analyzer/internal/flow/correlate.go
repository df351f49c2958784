package flow

import (
	"go/ast"
	"go/types"
	"maps"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
)

// maxStatements bounds how far back from a use conditions are looked for.
const maxStatements = 500

// MayNotReach tells for each of the writes of a local variable, which all reach
// use in the control-flow graph, whether it may never reach it in fact.
func (x *Index) MayNotReach(writes []Write, use inspector.Cursor) []bool {
	doubtful := make([]bool, len(writes))
	if len(writes) < 2 {
		return doubtful
	}
	correlated := x.isCorrelated(writes, use)
	sure := x.reachingSurely(x.Info.ObjectOf(writes[0].Name.Node().(*ast.Ident)).(*types.Var), use)
	for i, w := range writes {
		doubtful[i] = correlated || !slices.Contains(sure, w) || x.mayAlwaysBeOverwritten(w, writes, use)
	}
	return doubtful
}

// mayAlwaysBeOverwritten reports whether the conditions under which w is made
// and the others are not have to do with one another, and so may never all hold:
//
//	f := "{} {}"
//	if short { f = "{}" }
//	if !short { f = "[{}]" }
func (x *Index) mayAlwaysBeOverwritten(w Write, writes []Write, use inspector.Cursor) bool {
	own := related{x, map[types.Object]bool{}}
	for at := range w.Name.Enclosing() {
		if !at.Contains(use) {
			own.addConditions(at)
		}
	}
	seen := map[inspector.Cursor]bool{}
	for _, other := range writes {
		if other.Name.Index() <= w.Name.Index() {
			continue
		}
		for at := range other.Name.Enclosing((*ast.IfStmt)(nil), (*ast.SwitchStmt)(nil), (*ast.CaseClause)(nil)) {
			if at.Contains(use) || at.Contains(w.Name) || seen[at] || !isOwnCondition(at, w) {
				continue
			}
			seen[at] = true
			conditions := related{x, map[types.Object]bool{}}
			conditions.addConditions(at)
			for obj := range conditions.objects {
				if own.objects[obj] {
					return true
				}
			}
			maps.Copy(own.objects, conditions.objects)
		}
	}
	return false
}

// isOwnCondition leaves out what would count one condition twice: a switch
// without a tag, whose clauses count, and a branch that excludes w anyway.
func isOwnCondition(at inspector.Cursor, w Write) bool {
	switch stmt := at.Node().(type) {
	case *ast.SwitchStmt:
		return stmt.Tag != nil
	case *ast.CaseClause:
		return !at.Parent().Contains(w.Name)
	}
	for at.ParentEdgeKind() == edge.IfStmt_Else {
		at = at.Parent()
	}
	return !at.Contains(w.Name)
}

// isCorrelated reports whether some of the writes, which all reach use in the
// control-flow graph, may never reach it in fact. That is so when a condition
// on the way to use has to do with whatever chose among them:
//
//	if short { f = "{}" } else { f = "{} {}" }
//	if short { Format(f, a) }
func (x *Index) isCorrelated(writes []Write, use inspector.Cursor) bool {
	choosers := related{x, map[types.Object]bool{}}
	for _, w := range writes {
		choosers.add(w.Name)
		loopsBack := w.Name.Index() > use.Index()
		for at := range w.Name.Enclosing() {
			if at.Contains(use) && !loopsBack || at == Function(use) {
				break
			}
			choosers.addConditions(at)
			choosers.addAssigned(at)
		}
	}

	guards := related{x, map[types.Object]bool{}}
	first := writes[0].Name
	budget := maxStatements
	for at := range use.Enclosing() {
		if at == Function(use) || at.Contains(first) && first.Index() < use.Index() && !isHeaderOf(at, first) {
			break
		}
		guards.addConditions(at)
		for before, ok := at.PrevSibling(); ok && before.Index() > first.Index(); before, ok = before.PrevSibling() {
			budget--
			if budget < 0 {
				return true
			}
			if !slices.ContainsFunc(writes, func(w Write) bool { return before.Contains(w.Name) }) {
				guards.addExits(before)
			}
		}
	}
	for obj := range guards.objects {
		if choosers.objects[obj] {
			return true
		}
	}
	return false
}

// isHeaderOf reports whether a write is in the statement that opens an if, for or switch.
func isHeaderOf(stmt, write inspector.Cursor) bool {
	header, _ := stmt.FirstChild()
	switch header.ParentEdgeKind() {
	case edge.IfStmt_Init, edge.ForStmt_Init, edge.SwitchStmt_Init, edge.TypeSwitchStmt_Init:
		return header.Contains(write)
	}
	return false
}

// related is a set of variables and functions, with those that they were computed from.
type related struct {
	*Index
	objects map[types.Object]bool
}

func (r related) add(expr inspector.Cursor) {
	for name := range expr.Preorder((*ast.Ident)(nil)) {
		switch obj := r.Info.ObjectOf(name.Node().(*ast.Ident)).(type) {
		case *types.Func:
			r.objects[obj] = true
		case *types.Var:
			known := r.objects[obj]
			r.objects[obj] = true
			if known || !IsLocal(obj) {
				continue
			}
			for _, w := range r.Usage(obj, name).Writes {
				if w.Value.Valid() && w.Kind != Ranged {
					r.add(w.Value)
				}
			}
		}
	}
}

// addConditions adds what decides whether the parts of a statement run.
func (r related) addConditions(stmt inspector.Cursor) {
	switch stmt.Node().(type) {
	case *ast.IfStmt, *ast.ForStmt, *ast.RangeStmt, *ast.SwitchStmt, *ast.TypeSwitchStmt, *ast.CaseClause, *ast.BinaryExpr:
	default:
		return
	}
	for part := range stmt.Children() {
		switch part.ParentEdgeKind() {
		case edge.IfStmt_Cond, edge.ForStmt_Cond, edge.RangeStmt_Key, edge.RangeStmt_Value, edge.SwitchStmt_Tag,
			edge.TypeSwitchStmt_Assign, edge.CaseClause_List, edge.BinaryExpr_X:
			r.add(part)
		case edge.SwitchStmt_Body: // a case runs only if those before it do not
			for clause := range part.Children() {
				r.addConditions(clause)
			}
		}
	}
}

// addAssigned adds the variables that a branch sets, since they tell later that it ran.
func (r related) addAssigned(branch inspector.Cursor) {
	if kind := branch.ParentEdgeKind(); kind == edge.FuncDecl_Body || kind == edge.FuncLit_Body {
		return
	}
	for stmt := range branch.Children() {
		if _, ok := stmt.Node().(ast.Stmt); !ok {
			continue
		}
		for part := range stmt.Children() {
			if IsModified(part) {
				r.add(part)
			}
		}
	}
}

// addExits adds the conditions under which a statement leaves the straight way.
func (r related) addExits(stmt inspector.Cursor) {
	for exit := range r.exitsIn(stmt) {
		for at := exit; stmt.Contains(at); at = at.Parent() {
			r.addConditions(at)
		}
	}
}
