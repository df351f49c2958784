package wrapper

import (
	"go/ast"
	"go/types"
	goversion "go/version"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/value"
)

// connectSlot gives a slot of this package its edges. Those of an interface
// method and of a named function type come from [Graph.connectConversions].
func (g *Graph) connectSlot(n *node, at inspector.Cursor) {
	if v, ok := n.object.(*types.Var); ok {
		g.connectStores(n, v, at)
	}
	if !flow.IsLocal(n.object) && g.IsOpen(n.object) {
		n.reading = n.reading.with(Assumed)
	}
}

// connectStores links a slot to all that this package stores in a variable, a field or a parameter.
func (g *Graph) connectStores(slot *node, v *types.Var, at inspector.Cursor) {
	stores, isAll := g.SourcesOf(v, at)
	slot.hasDefault = slices.ContainsFunc(stores, isDefault)
	if !isAll {
		markUnseen(slot)
	}
	for _, store := range stores {
		g.handOver(store, slot)
	}
}

// handOver links a slot to the functions that an expression can hold.
func (g *Graph) handOver(at inspector.Cursor, slot *node) {
	if tuple, ok := g.TypeOf(at).(*types.Tuple); ok && tuple.Len() > 0 {
		markUnseen(slot)
		return
	}
	targets := g.targetsOf(at)
	slot.hasDefault = slot.hasDefault || slices.ContainsFunc(targets, target.isDefault)
	for _, t := range targets {
		if t.node == nil || t.isUnseen {
			markUnseen(slot)
		}
		if t.node != nil {
			g.handOvers = append(g.handOvers, handOver{at: at, from: t, to: slot})
			g.link(t.node, slot, func(r Reading) Reading {
				if !isAssigned(at) {
					r.Traits &^= Vetted
				}
				return g.bound(r, t.function).mapped(func(v value.Value) value.Value { return g.Summarize(v, nil) })
			})
		}
	}
}

// isDefault reports whether a function stands in for one that was not given. It gets the same calls, so the two must read one language:
//
//	if logf == nil {
//		logf = log.Printf
//	}
func isDefault(at inspector.Cursor) bool {
	if !at.Valid() || at.ParentEdgeKind() != edge.AssignStmt_Rhs || at.Parent().Parent().ParentEdgeKind() != edge.IfStmt_Body {
		return false
	}
	targets, test := at.Parent().Node().(*ast.AssignStmt).Lhs, at.Parent().Parent().Parent().Node().(*ast.IfStmt)
	return len(targets) == 1 && types.ExprString(test.Cond) == types.ExprString(targets[0])+" == nil"
}

func (t target) isDefault() bool {
	_, at := t.function.Function()
	return t.node != nil && !t.isUnseen && isDefault(at)
}

func (g *Graph) link(n, slot *node, through func(Reading) Reading) {
	if n != slot {
		n.storedIn = append(n.storedIn, store{slot, through})
		slot.sources = append(slot.sources, n)
		// A queued node passes its reading on in its turn, but a function only if that has changed.
		if !n.isQueued || n.function != nil {
			g.pass(n, n.storedIn[len(n.storedIn)-1])
		}
	}
}

// markUnseen notes that a slot may hold anything, and so may the slots that it is stored in.
// What that means for an interface method is up to [conversions.connect].
func markUnseen(slot *node) {
	switch {
	case slot.isUnseen || slot.isFixed || describe.IsAbstract(slot.object):
	case slot.declaration != nil:
		slot.declaration.mayHoldAnything = true
	case slot.hasDefault:
		slot.reading = slot.reading.with(Assumed | LeadsOutOfSight)
	default:
		slot.isUnseen = true
		for _, s := range slot.storedIn {
			markUnseen(s.slot)
		}
	}
}

// connectConversions links each interface method to the methods of the types that are
// converted to its interface, and each named function type to the functions that are.
func (g *Graph) connectConversions() {
	methods := map[types.Type][]*types.Func{}
	isWanted := func(to types.Type) bool {
		iface, ok := to.Underlying().(*types.Interface)
		if !ok || iface.NumMethods() == 0 {
			named, isNamed := types.Unalias(to).(*types.Named)
			return isNamed && named.Obj().Pkg() != nil && describe.TakesList(to) && (named.NumMethods() > 0 || g.Declared.OfType(to) != nil)
		}
		found, ok := methods[to]
		if !ok {
			found = slices.DeleteFunc(slices.Collect(iface.Methods()), func(m *types.Func) bool { return !describe.TakesList(m.Type()) })
			methods[to] = found
		}
		return len(found) > 0
	}
	c := conversions{Graph: g, seen: map[[2]*node]bool{}, asserted: map[*types.Func][]types.Type{}}
	transfers := g.Transfers(isWanted)
	if len(transfers) > 0 {
		transfers = append(transfers, c.findBoxed(isWanted)...)
	}
	for _, transfer := range transfers {
		if named, ok := types.Unalias(transfer.To).(*types.Named); ok && !types.IsInterface(named) {
			if !transfer.IsAssertion && !types.Identical(transfer.From, named) {
				g.handOver(transfer.At, g.slotFor(named.Origin().Obj()))
			}
		}
		for _, method := range methods[transfer.To] {
			if !c.connect(transfer.From, method, 0, transfer.At) && transfer.IsAssertion {
				c.connectAsserted(transfer, method)
			}
		}
	}
}

// slotFor returns the node that takes what this package stores in an object.
func (g *Graph) slotFor(obj types.Object) *node {
	if obj.Pkg() != g.Pass.Pkg {
		return g.additionsTo(g.canonical(obj))
	}
	return g.node(nodeKey{object: obj}, flow.Anywhere)
}

// conversions is the state of [Graph.connectConversions].
type conversions struct {
	*Graph
	seen map[[2]*node]bool
	// boxed are the transfers to any interface.
	boxed []flow.Transfer
	// asserted has the types from which code asserts each method, and tried counts the pairs of such an assertion and a boxed type.
	asserted map[*types.Func][]types.Type
	tried    int
}

// maxAssertedPairs bounds the work on assertions, each of which may get any type that the package puts into an interface.
const maxAssertedPairs = 50_000

// findBoxed fills in boxed. Reflection may set an interface through a pointer that it
// gets, as errors.As does, so it returns an assertion for each of those.
func (c *conversions) findBoxed(isWanted func(types.Type) bool) (assertions []flow.Transfer) {
	var targets typeutil.Map // of each boxed type, as a *typeutil.Map
	for _, t := range c.Transfers(types.IsInterface) {
		if _, isBasic := t.From.(*types.Basic); isBasic || t.IsAssertion {
			continue
		}
		if targets.At(t.From) == nil {
			targets.Set(t.From, new(typeutil.Map))
		}
		if isRepeated := targets.At(t.From).(*typeutil.Map).Set(t.To, true) != nil; !isRepeated {
			c.boxed = append(c.boxed, t)
		}
		if pointer, ok := t.From.Underlying().(*types.Pointer); ok && types.IsInterface(pointer.Elem()) && isWanted(pointer.Elem()) {
			assertions = append(assertions, flow.Transfer{At: t.At, From: types.NewInterfaceType(nil, nil).Complete(), To: pointer.Elem(), IsAssertion: true})
		}
		// Generic code may convert any function to its type argument.
		named, isNamed := types.Unalias(t.From).(*types.Named)
		if _, isTypeArgument := t.To.(*types.TypeParam); isTypeArgument && isNamed && !types.IsInterface(named) && isWanted(named) {
			markUnseen(c.slotFor(named.Origin().Obj()))
		}
	}
	return assertions
}

// connect links an interface method to the method of a type, if that has one. The conversion is at, if that is valid.
func (c *conversions) connect(from types.Type, method *types.Func, traits Traits, at inspector.Cursor) bool {
	found, _, _ := types.LookupFieldOrMethod(from, true, method.Pkg(), method.Name())
	implementation, ok := found.(*types.Func)
	if !ok || implementation.Origin() == method.Origin() {
		return ok
	}
	source := c.node(c.keyOf(implementation.Origin(), nil), flow.Anywhere)
	slot := c.slotFor(method.Origin())
	if at.Valid() {
		c.handOvers = append(c.handOvers, handOver{at: at, from: target{node: source}, to: slot, method: method})
	}
	if !c.seen[[2]*node{source, slot}] {
		c.seen[[2]*node{source, slot}] = traits == 0
		isOpen := c.IsOpen(method.Origin())
		// From Go 1.26 on, go vet follows an interface by the conversions in its own package.
		file, isOwn := c.FileAt(method.Pos())
		isVetted := isOwn && traits == 0 && goversion.Compare(c.Info.FileVersions[file.Node().(*ast.File)], "go1.26") >= 0
		c.link(source, slot, func(r Reading) Reading {
			// An open interface is assumed to have only implementations like those in sight. A closed one needs proof.
			if !isOpen && c.stage == givingUp && r.Has(LeadsOutOfSight) && (r.State == Silent || r.Has(Unproven)) {
				return opaque
			}
			if !isVetted {
				r.Traits &^= Vetted
			}
			return r.with(traits)
		})
	}
	return true
}

// connectAsserted links an interface method to the types that may pass an assertion. Nearly
// every type is converted to any somewhere, so that alone does not prove that one arrives:
//
//	if logger, ok := v.(Logger); ok { … }
func (c *conversions) connectAsserted(t flow.Transfer, method *types.Func) {
	for _, operand := range c.Arguments(t.At) {
		if call, ok := operand.Node().(*ast.CallExpr); ok && c.IsConversion(call) {
			operand = flow.Operand(operand, 0)
		}
		c.connect(c.TypeOf(operand), method, 0, operand)
	}
	if slices.ContainsFunc(c.asserted[method], func(from types.Type) bool { return types.Identical(from, t.From) }) {
		return
	}
	c.asserted[method] = append(c.asserted[method], t.From)
	slot := c.slotFor(method.Origin())
	if c.tried += len(c.boxed); c.tried > maxAssertedPairs {
		slot.isPastLimit = true
		c.link(&node{reading: opaque}, slot, func(r Reading) Reading { return r })
		return
	}
	if !slot.isFixed {
		slot.reading = slot.reading.with(Assumed)
	}
	for _, boxed := range c.boxed {
		switch {
		case !types.Implements(boxed.From, t.To.Underlying().(*types.Interface)):
		case types.Identical(boxed.To, t.From) && types.NewMethodSet(t.From).Len() > 0:
			c.connect(boxed.From, method, 0, inspector.Cursor{})
		case types.NewMethodSet(boxed.To).Lookup(method.Pkg(), method.Name()) == nil: // Otherwise it is meant for that other interface.
			c.connect(boxed.From, method, Unproven, inspector.Cursor{})
		}
	}
}
