package flow

import (
	"go/ast"
	"go/token"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/cfg"
)

// IsDead reports whether no path through a function comes to a node in it, as under if false.
func (x *Index) IsDead(at, function inspector.Cursor) bool {
	_, isReached := x.graph(function).point(at)
	return !isReached
}

// Bypasses reports whether some path through a function, from its start to its
// end, passes one of the uses, then has some effect, and passes none of the stops. Here the loop bypasses Printf:
//
//	if strings.Contains(message, "%") {
//		log.Printf(message, args...)
//		return
//	}
//	for _, arg := range args { … }
func (x *Index) Bypasses(function inspector.Cursor, uses, stops []inspector.Cursor) bool {
	g := x.graph(function)
	isStop := map[*cfg.Block]bool{}
	for _, stop := range stops {
		if p, ok := g.point(stop); ok {
			isStop[p.block] = true
		}
	}
	fromStart := spread([]*cfg.Block{g.entry}, isStop, func(b *cfg.Block) []*cfg.Block { return g.succs[b] })
	toEnd := spread(g.ends, isStop, func(b *cfg.Block) []*cfg.Block { return g.preds[b] })
	var used []*cfg.Block
	for _, use := range uses {
		if p, ok := g.point(use); ok && fromStart[p.block] {
			used = append(used, p.block)
		}
	}
	for block := range spread(used, isStop, func(b *cfg.Block) []*cfg.Block { return g.succs[b] }) {
		if toEnd[block] && slices.ContainsFunc(block.Nodes, hasEffect) {
			return true
		}
	}
	return false
}

// hasEffect is false for conditions, declarations and bare returns, which is all that a filter has.
func hasEffect(node ast.Node) bool {
	switch stmt := node.(type) {
	case *ast.ReturnStmt:
		return len(stmt.Results) > 0
	case *ast.AssignStmt:
		return stmt.Tok != token.DEFINE
	}
	_, isStmt := node.(ast.Stmt)
	return isStmt
}

// spread returns the blocks that some blocks lead to without entering a stop.
func spread(from []*cfg.Block, isStop map[*cfg.Block]bool, next func(*cfg.Block) []*cfg.Block) map[*cfg.Block]bool {
	reached := map[*cfg.Block]bool{}
	for todo := slices.Clone(from); len(todo) > 0; todo = todo[1:] {
		if block := todo[0]; !isStop[block] && !reached[block] {
			reached[block] = true
			todo = append(todo, next(block)...)
		}
	}
	return reached
}

// A Marker finds the nodes of some kind in each top-level declaration, once.
type Marker struct {
	matches func(inspector.Cursor) bool
	found   map[inspector.Cursor][]token.Pos
}

// CountBefore returns how many such nodes start before another, in the same declaration.
func (m *Marker) CountBefore(at inspector.Cursor) int {
	found, isKnown := m.found[Declaration(at)]
	if !isKnown {
		for node := range Declaration(at).Preorder() {
			if m.matches(node) {
				found = append(found, node.Node().Pos())
			}
		}
		m.found[Declaration(at)] = found
	}
	count, _ := slices.BinarySearch(found, at.Node().Pos())
	return count
}

// NewMarker returns the marker of the nodes that match.
func NewMarker(matches func(inspector.Cursor) bool) Marker {
	return Marker{matches, map[inspector.Cursor][]token.Pos{}}
}

// IsConstantCondition reports whether a node is a constant that decides a branch. It may have another value in another build:
//
//	if runtime.GOOS == "windows" && verbose { … }
//	switch strconv.IntSize { … }
func (x Syntax) IsConstantCondition(at inspector.Cursor) bool {
	if e, ok := at.Node().(ast.Expr); !ok || x.Info.Types[e].Value == nil {
		return false
	}
	switch at.ParentEdgeKind() {
	case edge.IfStmt_Cond, edge.ForStmt_Cond, edge.SwitchStmt_Tag:
		return true
	case edge.CaseClause_List:
		stmt, ok := at.Parent().Parent().Parent().Node().(*ast.SwitchStmt)
		return ok && stmt.Tag == nil
	}
	operation, ok := at.Parent().Node().(*ast.BinaryExpr)
	return ok && (operation.Op == token.LAND || operation.Op == token.LOR)
}
