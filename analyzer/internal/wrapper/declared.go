package wrapper

import (
	"cmp"
	"go/ast"
	"go/types"
	"slices"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/directive"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/value"
)

// A Ground is the evidence on which a callee has its language. The zero Ground is its body.
type Ground struct {
	Kind GroundKind
	// Name is what a directive stands on, or the name in the flag -funcs.
	Name string
}

// A GroundKind is a kind of evidence. The kinds are in order from the strongest to the weakest.
type GroundKind uint8

// The kinds.
const (
	// ByBody means that every path that uses the arguments leads to a well-known function.
	ByBody GroundKind = iota
	ByDirective
	ByFlag
	// ByUsage means that the calls in the package show the language.
	ByUsage
)

// IsDeclaration reports whether only a directive or the flag -funcs gives the language.
func (g Ground) IsDeclaration() bool { return g.Kind == ByDirective || g.Kind == ByFlag }

// weaker returns the ground of a callee that may be either of two.
func weaker(a, b Ground) Ground {
	if cmp.Or(cmp.Compare(a.Kind, b.Kind), cmp.Compare(b.Name, a.Name)) < 0 {
		return b
	}
	return a
}

// A declaration is what a directive or the flag -funcs says of a node.
type declaration struct {
	reading Reading
	// mayHoldAnything means that code out of sight may fill the node, so that what is in sight cannot speak for it.
	mayHoldAnything bool
}

// newDeclaration returns nil if d names no language. It is not known whether the function wraps errors or adds names, so both pass.
func newDeclaration(obj types.Object, d directive.Declaration) *declaration {
	if d.Language == language.Unknown {
		return nil
	}
	r := plainReading(obj.Type().Underlying().(*types.Signature), d.Language).with(Wraps | AddsNames)
	r.Ground = Ground{ByDirective, obj.Name()}
	if d.Entry != "" {
		r.Ground = Ground{ByFlag, d.Entry}
	}
	return &declaration{reading: r}
}

// seenLanguage returns the language that the code behind a declared node shows, if it shows one. Code that only
// prints the list does not, since it may be a formatter of its own:
//
//	strings.Replace(format, "%s", fmt.Sprint(args...), 1)
func (n *node) seenLanguage() language.Language {
	seen := n.seen()
	if !seen.isProven() || seen.Format == nil && seen.language() != language.KeyValue && n.declaration.reading.language() != language.Print {
		return language.Unknown
	}
	return seen.language()
}

// declaredOutput weighs the declaration of a node against its code.
func (g *Graph) declaredOutput(n *node) Reading {
	seen, declared := n.reading, n.declaration.reading
	switch l := n.seenLanguage(); {
	case l == language.Unknown && g.stage == spreadingBodies:
		return Reading{} // Its code may yet turn out to read another language.
	case l == language.Unknown && seen.State != Silent:
		return declared.with(Assumed) // Its code may convert an argument.
	case l == language.Unknown:
		return declared
	case l != declared.language():
		return seen.with(Contradicted)
	case n.function != nil && seen.shape().argsAt == n.function.sig.Params().Len():
		// The body tells what the function adds, and the directive settles the doubts.
		seen.Traits = seen.Traits&^(MayBePlain|MayBeEmpty|UsesText|Assumed|LeadsOutOfSight) | Wraps
		return seen
	}
	declared.Ground = seen.Ground
	return declared
}

// allowForOwnArguments lets a declared function supply arguments of its own, if its body builds another list:
//
//	render(format, append(args, err))   // a field may lack an argument in the call
//	render(format, withContext(args))   // the indexes of the arguments are not known
func (g *Graph) allowForOwnArguments(d *declaration, f *function) {
	if d.reading.language() == language.KeyValue {
		return // It is taken to add whole pairs.
	}
	for _, read := range g.Usage(f.lists[len(f.lists)-1].param, f.at).Reads {
		use := flow.Outer(read)
		call, isCall := use.Parent().Node().(*ast.CallExpr)
		switch items, more := d.reading.Args[0].Items, []value.Item{{IsRest: true}}; {
		case !isCall || g.Callee(call) == "len":
		case g.Callee(call) == "append" && use.ParentEdgeIndex() == 0:
			d.reading.Args = value.ListValue(slices.Concat(items, more)...)
		case g.Info.Types[call.Fun].IsBuiltin() || describe.IsList(g.TypeOf(use.Parent())):
			d.reading.Args = value.ListValue(slices.Concat(more, items)...)
		}
	}
}

// addDeclaredNodes gives a node to all that this package declares, since even what nothing calls may contradict its declaration.
func (g *Graph) addDeclaredNodes() {
	for _, obj := range g.Declared.Own() {
		if name, ok := g.NameOf(obj); ok {
			g.node(g.keyOf(obj, nil), name)
		}
	}
}

// A Contradiction is an object whose code is seen to read another language than the one that is declared.
type Contradiction struct {
	Object          types.Object
	Ground          Ground // the declaration
	Declared, Reads language.Language
}

// Contradictions returns those of this package's objects, in the order of the source.
func (g *Graph) Contradictions() (all []Contradiction) {
	for _, n := range g.declared {
		declared, seen := n.declaration.reading, n.seenLanguage()
		if seen != language.Unknown && seen != declared.language() && n.object.Pkg() == g.Pass.Pkg {
			all = append(all, Contradiction{n.object, declared.Ground, declared.language(), seen})
		}
	}
	slices.SortStableFunc(all, func(a, b Contradiction) int { return cmp.Compare(a.Object.Pos(), b.Object.Pos()) })
	return slices.CompactFunc(all, func(a, b Contradiction) bool { return a.Object == b.Object })
}
