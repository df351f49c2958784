package wrapper

import (
	"cmp"
	"fmt"
	"go/types"
	"slices"

	"golang.org/x/tools/go/types/objectpath"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/analyzer/internal/language"
)

// A slotName names an open slot in any package. A fact can be attached only to
// an object of its own package, so what others store in a slot goes by this name.
type slotName struct {
	Package string
	Path    objectpath.Path
}

// An additionsFact has what a package stores in the slots of other packages.
type additionsFact struct{ Additions []addition }

type addition struct {
	Slot    slotName
	Reading Reading
	Samples Samples
	// Disputes means that it contradicts the fact of the slot itself.
	Disputes bool
	// RefusesPrintf means that usage must not take the slot for printf.
	RefusesPrintf bool
	Chain         []Link
}

// AFact implements [analysis.Fact].
func (*additionsFact) AFact() {}

func (f *additionsFact) String() string { return fmt.Sprint("stores in ", len(f.Additions), " slots") }

// importedSlots is what a package knows of the stores in slots of other packages.
type importedSlots struct {
	encoder   objectpath.Encoder
	additions map[slotName]*node // each joins all that is stored in one slot outside its package
	disputed  map[slotName]bool
	originals map[*types.Func]*types.Func // see originalOf
}

func (g *Graph) nameOf(slot types.Object) slotName {
	path, _ := g.importedSlots.encoder.For(slot)
	if path == "" { // No other package can name it either.
		path = objectpath.Path(fmt.Sprint("?", slot.Pos()))
	}
	return slotName{slot.Pkg().Path(), path}
}

func (g *Graph) additionsNamed(name slotName) *node {
	if g.importedSlots.additions == nil {
		g.importedSlots.additions, g.importedSlots.disputed = map[slotName]*node{}, map[slotName]bool{}
		for _, imported := range g.Pass.Pkg.Imports() {
			var fact additionsFact
			g.Pass.ImportPackageFact(imported, &fact)
			for _, a := range fact.Additions {
				n := g.additionsNamed(a.Slot)
				n.reading = n.reading.join(a.Reading)
				n.samples.add(a.Samples)
				n.refusesPrintf = n.refusesPrintf || a.RefusesPrintf || a.Reading.State == Formats && a.Reading.language() != language.Printf
				if n.chain == nil {
					n.chain = a.Chain
				}
				g.importedSlots.disputed[a.Slot] = g.importedSlots.disputed[a.Slot] || a.Disputes
			}
		}
	}
	if g.importedSlots.additions[name] == nil {
		g.importedSlots.additions[name] = new(node)
	}
	return g.importedSlots.additions[name]
}

// originalOf returns the interface method that facts know. Export data makes a copy of it for a type that another
// package defines. The copy keeps the place of the original, and so lies in another file than its receiver:
//
//	type Logger internal.Logger
func (g *Graph) originalOf(method *types.Func) *types.Func {
	if original, ok := g.importedSlots.originals[method]; ok {
		return original
	}
	g.importedSlots.originals[method] = method
	fset := g.Pass.Fset
	place, receiver := fset.Position(method.Pos()), known.TypeName(method.Signature().Recv().Type())
	if !place.IsValid() || receiver.Pkg() == nil || fset.Position(receiver.Pos()).Filename == place.Filename {
		return method
	}
	for _, pkg := range slices.Concat([]*types.Package{method.Pkg()}, method.Pkg().Imports(), g.Pass.Pkg.Imports()) {
		for _, name := range pkg.Scope().Names() {
			declared := pkg.Scope().Lookup(name)
			iface, ok := declared.Type().Underlying().(*types.Interface)
			for i := 0; ok && i < iface.NumExplicitMethods() && fset.Position(declared.Pos()).Filename == place.Filename; i++ {
				if other := iface.ExplicitMethod(i); other.Name() == method.Name() && fset.Position(other.Pos()).Line == place.Line {
					g.importedSlots.originals[method] = other
					return other
				}
			}
		}
	}
	return method
}

// additionsTo returns the node for what is stored in a slot of another package, outside that package.
func (g *Graph) additionsTo(slot types.Object) *node {
	n := g.additionsNamed(g.nameOf(slot))
	if n.object == nil {
		fact, _ := g.factOf(slot)
		n.object, n.ownersSamples = slot, fact.Samples
	}
	return n
}

// connectImportedVariables links the variables and the fields of other packages to what this one stores in them.
func (g *Graph) connectImportedVariables() {
	for _, v := range g.ImportedVariables() {
		if describe.TakesList(v.Type()) {
			g.connectStores(g.slotFor(v), v, flow.Anywhere)
		}
	}
}

// connectImported gives a node of another package the reading in its fact, and all that has been added since.
func (g *Graph) connectImported(n *node, fact *nodeFact) {
	n.reading, n.relays = fact.Reading, fact.Relays
	if g.IsOutdated(slices.Concat(n.reading.Language, n.reading.Format), n.object.Pkg()) {
		n.reading = opaque
	}
	if _, isFunc := n.object.(*types.Func); !isFunc || describe.IsAbstract(n.object) {
		n.reading = n.reading.with(Assumed)
		additions := g.additionsTo(n.object)
		g.link(additions, n, func(r Reading) Reading { return r })
		if additions.isUnseen || n.reading.Has(Unproven) {
			markUnseen(n)
		}
	}
	for _, r := range fact.Relays {
		g.link(g.additionsNamed(r.Slot), n, r.apply)
	}
}

// exportAdditions tells importers what is stored in the slots of other packages. Drivers give a package only the
// facts of its direct imports, so it also speaks for those, but only of slots that it knows itself, or that are disputed.
func (g *Graph) exportAdditions() {
	g.additionsNamed(slotName{})
	var fact additionsFact
	for name, n := range g.importedSlots.additions {
		a := addition{name, n.seen(), n.samples, g.importedSlots.disputed[name], n.reading.State == Opaque && !g.presume(n).MayBePrintf, nil}
		if a.Reading.State == Formats {
			a.Chain = afterFirst(g.chainFrom(n))
		}
		a.Reading.Traits &^= Vetted
		if n.ownersSamples != (Samples{}) {
			a.Samples = Samples{}
		}
		if n.object != nil {
			own, _ := g.factOf(n.object)
			a.Disputes = a.Disputes || own.Reading.State == Formats && own.Reading.join(a.Reading).State == Opaque
		}
		isKnown := n.object != nil || slices.ContainsFunc(g.Pass.Pkg.Imports(), func(p *types.Package) bool { return p.Path() == name.Package })
		if (a.Reading.State != Silent || a.Samples != Samples{}) && name.Path[0] != '?' && (isKnown || a.Disputes) {
			fact.Additions = append(fact.Additions, a)
		}
	}
	slices.SortFunc(fact.Additions, func(a, b addition) int {
		return cmp.Or(cmp.Compare(a.Slot.Package, b.Slot.Package), cmp.Compare(a.Slot.Path, b.Slot.Path))
	})
	if len(fact.Additions) > 0 {
		g.Pass.ExportPackageFact(&fact)
	}
}

// A relay says that a function passes its format on to an open slot. With it, an importer that
// stores more in that slot can read the function as if it were one of its own.
type relay struct {
	Slot slotName
	// Through is the function's reading if the slot formats its operands as they are. Its language is only a guess.
	Through          Reading
	FormatAt, ArgsAt int // in a call of the slot
}

// maxRelays bounds the relays of one function, and so the size of its fact.
const maxRelays = 4

func (r relay) apply(slot Reading) Reading {
	if slot.State != Formats {
		return slot
	}
	if s := r.Through.shape(); slot.language() == language.KeyValue && slot.shape().argsAt == r.ArgsAt && s.before == nil && s.after == nil {
		slot.Args = r.Through.Args
		return slot.with(Assumed)
	}
	if r.Through.Format == nil && slot.language() == language.Print && slot.shape().argsAt == r.ArgsAt {
		return r.Through.with(slot.Traits&^(Vetted|EndsLine) | Assumed)
	}
	if s := slot.shape(); s.formatAt != r.FormatAt || s.argsAt != r.ArgsAt || !s.usesUpItsOwn(slot.language()) || slot.Has(IsMessage) {
		return opaque
	}
	through := r.Through.with(slot.Traits&^(OnlyReturns|Vetted|EndsLine) | Assumed)
	through.Language = slot.Language
	return through
}

// relaysOf returns the open slots that a node passes its format on to, directly or through functions:
//
//	var Default Logger
//
//	func Infof(format string, args ...any) { Default.Infof(format, args...) }
func (g *Graph) relaysOf(n *node) []relay {
	switch {
	case n == nil || n.reading.State == Opaque || n.declaration != nil:
		return nil
	case n.relays != nil:
		return n.relays
	case n.function == nil:
		return g.relayToItself(n)
	}
	n.relays = []relay{} // for a recursion
	var all []relay
	for _, l := range n.function.lists {
		for _, at := range l.Calls {
			for i := 0; g.calls[at] != nil && i < len(g.calls[at].targets); i++ {
				t := g.calls[at].targets[i]
				for _, r := range g.relaysOf(t.node) {
					r.Through = g.readForward(n.function, g.use(g.calls[at], g.bound(r.Through, t.function)), l.param)
					if r.Through.State == Formats && len(all) < maxRelays {
						all = append(all, r)
					}
				}
			}
		}
	}
	n.relays = append(n.relays, all...)
	return n.relays
}

func (g *Graph) relayToItself(n *node) []relay {
	_, isFunc := n.object.(*types.Func)
	if isFunc && !describe.IsAbstract(n.object) || flow.IsLocal(n.object) || !g.IsOpen(n.object) || !n.reading.Has(Assumed) {
		return nil
	}
	sig, ok := n.object.Type().Underlying().(*types.Signature)
	if !ok || !describe.EndsInList(sig) {
		return nil
	}
	guess := cmp.Or(n.reading.language(), language.Printf)
	if describe.LastString(sig) < 0 && guess != language.KeyValue {
		guess = language.Print
	}
	through := plainReading(sig, guess)
	return []relay{{g.nameOf(n.object), through, through.shape().formatAt, sig.Params().Len()}}
}
