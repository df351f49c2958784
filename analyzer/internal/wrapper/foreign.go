package wrapper

import (
	"cmp"
	"fmt"
	"go/types"
	"slices"

	"golang.org/x/tools/go/types/objectpath"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
)

// A placeName names an open place in any package. A fact can be attached only to
// an object of its own package, so what others store in a place goes by this name.
type placeName struct {
	Package string
	Path    objectpath.Path
}

// An additionsFact has what a package stores in the places of other packages.
type additionsFact struct{ Additions []addition }

type addition struct {
	Place   placeName
	Reading Reading
	Writes  Writes
	// Disputes means that it contradicts the fact of the place itself.
	Disputes bool
}

// AFact implements [analysis.Fact].
func (*additionsFact) AFact() {}

func (f *additionsFact) String() string { return fmt.Sprint("stores in ", len(f.Additions), " places") }

// foreign is what a package knows of the stores in places of other packages.
type foreign struct {
	encoder   objectpath.Encoder
	additions map[placeName]*node // each joins all that is stored in one place outside its package
	disputed  map[placeName]bool
}

func (g *Graph) nameOf(place types.Object) placeName {
	path, _ := g.foreign.encoder.For(place)
	if path == "" { // No other package can name it either.
		path = objectpath.Path(fmt.Sprint("?", place.Pos()))
	}
	return placeName{place.Pkg().Path(), path}
}

func (g *Graph) additionsNamed(name placeName) *node {
	if g.foreign.additions == nil {
		g.foreign.additions, g.foreign.disputed = map[placeName]*node{}, map[placeName]bool{}
		for _, imported := range g.Pass.Pkg.Imports() {
			var fact additionsFact
			g.Pass.ImportPackageFact(imported, &fact)
			for _, a := range fact.Additions {
				n := g.additionsNamed(a.Place)
				n.reading = n.reading.join(a.Reading)
				n.writes.add(a.Writes)
				g.foreign.disputed[a.Place] = g.foreign.disputed[a.Place] || a.Disputes
			}
		}
	}
	if g.foreign.additions[name] == nil {
		g.foreign.additions[name] = new(node)
	}
	return g.foreign.additions[name]
}

// additionsTo returns the node for what is stored in a place of another package, outside that package.
func (g *Graph) additionsTo(place types.Object) *node {
	n := g.additionsNamed(g.nameOf(place))
	if n.object == nil {
		fact, _ := g.factOf(place)
		n.object, n.ownersWrites = place, fact.Writes
	}
	return n
}

// connectForeignVariables links the variables and the fields of other packages to what this one stores in them.
func (g *Graph) connectForeignVariables() {
	for _, v := range g.ForeignVariables() {
		if describe.TakesList(v.Type()) {
			g.connectStores(g.placeFor(v), v, flow.Anywhere)
		}
	}
}

// connectForeign gives a node of another package the reading in its fact, and all that has been added since.
func (g *Graph) connectForeign(n *node, fact *nodeFact) {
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
		g.link(g.additionsNamed(r.Place), n, r.apply)
	}
}

// exportAdditions tells importers what is stored in the places of other packages. Drivers give a package only the
// facts of its direct imports, so it also speaks for those, but only of places that it knows itself, or that are disputed.
func (g *Graph) exportAdditions() {
	g.additionsNamed(placeName{})
	var fact additionsFact
	for name, n := range g.foreign.additions {
		a := addition{name, n.seen(), n.writes, g.foreign.disputed[name]}
		a.Reading.Traits &^= Vetted
		if n.ownersWrites != (Writes{}) {
			a.Writes = Writes{}
		}
		if n.object != nil {
			own, _ := g.factOf(n.object)
			a.Disputes = a.Disputes || own.Reading.State == Formats && own.Reading.join(a.Reading).State == Opaque
		}
		isKnown := n.object != nil || slices.ContainsFunc(g.Pass.Pkg.Imports(), func(p *types.Package) bool { return p.Path() == name.Package })
		if (a.Reading.State != Silent || a.Writes != Writes{}) && name.Path[0] != '?' && (isKnown || a.Disputes) {
			fact.Additions = append(fact.Additions, a)
		}
	}
	slices.SortFunc(fact.Additions, func(a, b addition) int {
		return cmp.Or(cmp.Compare(a.Place.Package, b.Place.Package), cmp.Compare(a.Place.Path, b.Place.Path))
	})
	if len(fact.Additions) > 0 {
		g.Pass.ExportPackageFact(&fact)
	}
}

// A relay says that a function passes its format on to an open place. With it, an importer that
// stores more in that place can read the function as if it were one of its own.
type relay struct {
	Place placeName
	// Through is the function's reading if the place formats its operands as they are. Its language is only a guess.
	Through          Reading
	FormatAt, ArgsAt int // in a call of the place
}

// maxRelays bounds the relays of one function, and so the size of its fact.
const maxRelays = 4

func (r relay) apply(place Reading) Reading {
	if place.State != Formats {
		return place
	}
	if r.Through.Format == nil && place.language() == language.Print && place.shape().argsAt == r.ArgsAt {
		return r.Through.with(place.Traits&^(Vetted|EndsLine) | Assumed)
	}
	if s := place.shape(); s.formatAt != r.FormatAt || s.argsAt != r.ArgsAt || !s.usesUpItsOwn(place.language()) || place.Has(IsMessage) {
		return opaque
	}
	through := r.Through.with(place.Traits&^(OnlyReturns|Vetted|EndsLine) | Assumed)
	through.Language = place.Language
	return through
}

// relaysOf returns the open places that a node passes its format on to, directly or through functions.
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
	if describe.LastString(sig) < 0 {
		guess = language.Print
	}
	through := plainReading(sig, guess)
	return []relay{{g.nameOf(n.object), through, through.shape().formatAt, sig.Params().Len()}}
}
