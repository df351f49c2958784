package flow

import (
	"cmp"
	"go/ast"
	"go/constant"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/cfg"
)

// maxBlocks bounds one search, which keeps a huge function from taking quadratic time.
const maxBlocks = 500

// Reaching returns the writes whose value the local variable v may have at
// use, in source order, or nil if that cannot be known.
func (x *Index) Reaching(v *types.Var, use inspector.Cursor) []Write {
	u := x.Usage(v, use)
	if u.Aliased || len(u.Writes) == 0 || u.Writes[0].Name.Node().Pos() != v.Pos() {
		return nil
	}
	if len(u.Writes) == 1 {
		return u.Writes
	}
	function := Function(u.Writes[0].Name)
	if !function.Valid() {
		return nil
	}
	if Function(use) != function { // When a closure runs is not known.
		if sole, ok := u.Sole(); ok && !is[*types.Basic](v.Type()) {
			return []Write{sole} // Nothing is formatted with a nil function or template.
		}
		return nil
	}
	g := x.graph(function)
	writes, ok := g.writesOf(u, function)
	start, found := g.point(use)
	switch {
	case ok && !found && use.Index() < u.Writes[1].Name.Index():
		return u.Writes[:1] // Dead code, as under if false, may still show what a function is meant to do.
	case !ok || !found:
		return nil
	}
	reaching := g.search(start, writes, u.Writes[0], func(*cfg.Block) bool { return false })
	slices.SortFunc(reaching, func(a, b Write) int { return cmp.Compare(a.Name.Index(), b.Name.Index()) })
	return slices.Compact(reaching)
}

// reachingSurely is like [Index.Reaching] for a variable that several writes
// reach, but avoids each branch that ends in a call whose body is out of sight:
//
//	if err != nil {
//		logger.Fatal(err) // It may never return.
//	} else {
//		format = "{}"
//	}
func (x *Index) reachingSurely(v *types.Var, use inspector.Cursor) []Write {
	u, function := x.Usage(v, use), Function(use)
	g := x.graph(function)
	writes, _ := g.writesOf(u, function)
	start, _ := g.point(use)
	return g.search(start, writes, u.Writes[0], func(block *cfg.Block) bool {
		endsBranch := len(block.Succs) == 1 && len(block.Nodes) > 0 && len(g.preds[block.Succs[0]]) > 1
		return endsBranch && x.hasUnseenBody(block.Nodes[len(block.Nodes)-1])
	})
}

// A point is a node of the control-flow graph.
type point struct {
	block *cfg.Block
	index int
}

type writeAtPoint struct {
	Write
	index int
}

type graph struct {
	entry        *cfg.Block
	ends         []*cfg.Block // where the function returns, or calls one that never does
	points       map[ast.Node]point
	preds, succs map[*cfg.Block][]*cfg.Block
	writes       map[*Usage]map[*cfg.Block][]writeAtPoint // nil if some write has no point
}

func (x *Index) graph(function inspector.Cursor) *graph {
	if g := x.graphs[function]; g != nil {
		return g
	}
	g := &graph{
		points: map[ast.Node]point{}, preds: map[*cfg.Block][]*cfg.Block{}, succs: map[*cfg.Block][]*cfg.Block{},
		writes: map[*Usage]map[*cfg.Block][]writeAtPoint{},
	}
	last, _ := function.LastChild()
	if body, ok := last.Node().(*ast.BlockStmt); ok {
		g.entry = cfg.New(body, x.MayReturn).Blocks[0]
		alwaysMatch := x.lastBoolCases(function)
		for todo := []*cfg.Block{g.entry}; len(todo) > 0; todo = todo[1:] {
			block := todo[0]
			for i, node := range block.Nodes {
				g.points[node] = point{block, i}
			}
			g.succs[block] = x.successors(block, alwaysMatch)
			if len(block.Succs) == 0 {
				g.ends = append(g.ends, block)
			}
			for _, next := range g.succs[block] {
				g.preds[next] = append(g.preds[next], block)
				if len(g.preds[next]) == 1 && next != g.entry {
					todo = append(todo, next)
				}
			}
		}
	}
	x.graphs[function] = g
	return g
}

// successors leaves out the branch that a constant condition or a complete switch never takes.
func (x *Index) successors(block *cfg.Block, alwaysMatch map[ast.Node]bool) []*cfg.Block {
	if len(block.Succs) == 2 && len(block.Nodes) > 0 && alwaysMatch[block.Nodes[len(block.Nodes)-1]] {
		return block.Succs[:1]
	}
	if len(block.Succs) == 2 && block.Succs[0].Kind == cfg.KindIfThen {
		if v := x.Info.Types[block.Succs[0].Stmt.(*ast.IfStmt).Cond].Value; v != nil && v.Kind() == constant.Bool {
			if constant.BoolVal(v) {
				return block.Succs[:1]
			}
			return block.Succs[1:]
		}
	}
	return block.Succs
}

// point finds the node that a name is part of. Dead code has none.
func (g *graph) point(name inspector.Cursor) (point, bool) {
	for outer := range name.Enclosing() {
		if p, ok := g.points[outer.Node()]; ok {
			return p, true
		}
	}
	return point{}, false
}

func (g *graph) writesOf(u *Usage, function inspector.Cursor) (map[*cfg.Block][]writeAtPoint, bool) {
	if writes, ok := g.writes[u]; ok {
		return writes, writes != nil
	}
	writes := map[*cfg.Block][]writeAtPoint{}
	for _, w := range u.Writes {
		// The graph has a loop's variables before the loop, not in each turn.
		kind := Outer(w.Name).ParentEdgeKind()
		if Function(w.Name) != function || w != u.Writes[0] && (kind == edge.RangeStmt_Key || kind == edge.RangeStmt_Value) {
			writes = nil
			break
		}
		if p, ok := g.point(w.Name); ok {
			writes[p.block] = append(writes[p.block], writeAtPoint{w, p.index})
		}
	}
	g.writes[u] = writes
	return writes, writes != nil
}

// search walks back from start to the nearest write on each path. At the
// function's entry the variable has the value of its declaration. The walk
// enters no block that it is told to avoid.
func (g *graph) search(start point, writes map[*cfg.Block][]writeAtPoint, declaration Write, avoid func(*cfg.Block) bool) (reaching []Write) {
	seen := map[*cfg.Block]bool{}
	for todo := []point{start}; len(todo) > 0; todo = todo[1:] {
		at, inBlock := todo[0], writes[todo[0].block]
		before, _ := slices.BinarySearchFunc(inBlock, at.index, func(w writeAtPoint, index int) int { return cmp.Compare(w.index, index) })
		if before > 0 {
			reaching = append(reaching, inBlock[before-1].Write)
			continue
		}
		if at.block.Index == 0 {
			reaching = append(reaching, declaration)
		}
		for _, pred := range g.preds[at.block] {
			if !seen[pred] && !avoid(pred) {
				seen[pred] = true
				todo = append(todo, point{pred, len(pred.Nodes)})
			}
		}
		if len(seen) > maxBlocks {
			return nil
		}
	}
	return reaching
}

// lastBoolCases returns each case expression that completes a switch on both
// values of a bool. Control that comes to one always enters its clause:
//
//	switch ok {
//	case true:
//	case false: // this one
//	}
func (x *Index) lastBoolCases(function inspector.Cursor) map[ast.Node]bool {
	last := map[ast.Node]bool{}
	for at := range function.Preorder((*ast.SwitchStmt)(nil)) {
		stmt, seen := at.Node().(*ast.SwitchStmt), map[bool]bool{}
		for _, clause := range stmt.Body.List {
			for _, e := range clause.(*ast.CaseClause).List {
				if v := x.Info.Types[e].Value; v != nil && v.Kind() == constant.Bool {
					seen[constant.BoolVal(v)] = true
					last[e] = len(seen) == 2 && !types.IsInterface(x.typeOf(stmt.Tag))
				}
			}
		}
	}
	return last
}
