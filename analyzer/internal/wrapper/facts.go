package wrapper

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/types"
	"maps"
	"slices"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/value"
)

// FactTypes returns the facts that a Graph passes between packages.
func FactTypes() []analysis.Fact { return []analysis.Fact{new(nodeFact), new(additionsFact)} }

// A nodeFact is the reading of an exported object. Without one, a function is opaque and a slot is silent.
type nodeFact struct {
	Reading Reading
	Relays  []relay
	// Presumption is there only if it is not known to format.
	Presumption Presumption
	Chain       Chain
	// Samples are those of a slot, and Params those of a function's parameters.
	Samples Samples
	Params  []Samples
	// Held are the readings of the functions in the object's value or result, by their numbers.
	Held []Reading
}

// AFact implements [analysis.Fact].
func (*nodeFact) AFact() {}

func (f *nodeFact) String() string {
	if f.Reading.State != Formats {
		return "does not format"
	}
	s := f.Reading.shape()
	return fmt.Sprintf("formats in %v with %q and %q", f.Reading.language(), s.prefix, s.suffix)
}

func (f *nodeFact) held(number int) Reading {
	if number > len(f.Held) {
		return opaque
	}
	return f.Held[number-1]
}

func (g *Graph) factOf(obj types.Object) (*nodeFact, bool) {
	fact := new(nodeFact)
	return fact, obj.Pkg() != nil && obj.Pkg() != g.Pass.Pkg && g.Pass.ImportObjectFact(obj, fact)
}

// ExportFacts tells other packages of the nodes that they can name, and of the values of variables and results.
func (g *Graph) ExportFacts() {
	held := map[types.Object][]Reading{}
	g.Evaluator.ExportFacts(func(owner types.Object, function value.Option) (int, bool) {
		t := target{g.nodeOf(function), function}
		g.drain()
		r := g.readingOf(t).mapped(func(v value.Value) value.Value { return g.Summarize(v, nil) })
		held[owner] = append(held[owner], r)
		return len(held[owner]), r.State == Formats
	})
	maps.DeleteFunc(held, func(_ types.Object, all []Reading) bool {
		return !slices.ContainsFunc(all, func(r Reading) bool { return r.State == Formats })
	})
	objects := slices.AppendSeq(g.exported, maps.Keys(held))
	slices.SortFunc(objects, func(a, b types.Object) int { return cmp.Compare(a.Pos(), b.Pos()) })
	for _, obj := range slices.Compact(objects) {
		fact := nodeFact{Reading: opaque, Held: held[obj], Params: g.samplesOfParams(obj)}
		if n := g.nodes[nodeKey{object: g.canonical(obj)}]; n != nil {
			fact.Reading, fact.Relays = g.output(n), g.relaysOf(n)
			if n.isSlot() {
				// An importer weighs the declaration of a slot anew, since it may store more there.
				fact.Reading, fact.Samples = n.seen(), n.samples
			}
			fact.Chain = g.chainOf(n)
			fact.Chain.Links = afterFirst(fact.Chain.Links)
			if !fact.Reading.isProven() && describe.TakesList(obj.Type()) {
				fact.Presumption = g.presumptionToExport(n)
			}
		}
		if fact.Held != nil || fact.Params != nil || fact.Samples != (Samples{}) || g.isWorthFact(obj, fact.Reading) || fact.Presumption.MayBePrintf && !g.nodes[nodeKey{object: g.canonical(obj)}].isSlot() {
			g.Pass.ExportObjectFact(obj, &fact)
		}
	}
	g.exportAdditions()
}

// presumptionToExport leaves out a reading that an importer would presume anyway.
func (g *Graph) presumptionToExport(n *node) Presumption {
	p := g.presume(n).Presumption
	if equal(p.Through, asItIs(n.object.Type().Underlying().(*types.Signature))) {
		p.Through = Reading{}
	}
	return p
}

// addExportedNodes finds the objects that may need a fact, and gives them nodes.
func (g *Graph) addExportedNodes() {
	for at := range g.Preorder((*ast.FuncDecl)(nil), (*ast.ValueSpec)(nil), (*ast.Field)(nil)) {
		for _, name := range flow.DeclaredNames(at.Node()) {
			if !name.IsExported() {
				continue
			}
			obj := g.Info.Defs[name]
			if obj != nil && !flow.IsLocal(obj) && (describe.TakesList(obj.Type()) || len(functionParams(obj)) > 0 || g.nodes[nodeKey{object: obj}] != nil) && g.IsOpen(obj) {
				g.exported = append(g.exported, obj)
			}
		}
	}
	for _, obj := range g.exported {
		if describe.TakesList(obj.Type()) {
			g.node(nodeKey{object: obj}, flow.Anywhere)
		}
		if fn, ok := obj.(*types.Func); ok && g.Declarations()[fn].Valid() {
			for _, param := range functionParams(fn) {
				g.node(nodeKey{object: param}, g.Declarations()[fn])
			}
		}
	}
}

// isWorthFact reports whether a reading differs from what an importer would take it to be without a fact.
func (g *Graph) isWorthFact(obj types.Object, r Reading) bool {
	if fn, ok := obj.(*types.Func); ok && !describe.IsAbstract(fn) {
		_, isKnown := wellKnown(fn)
		return !isKnown && (r.State == Formats || r.State == Silent && describe.TakesList(fn.Type()))
	}
	return r.State != Silent || r.Has(Unproven)
}
