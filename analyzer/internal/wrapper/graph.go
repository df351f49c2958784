// Package wrapper finds out which functions format, and how.
//
// It builds a graph with a node for all that can be called with a format. A function node is a
// declaration or a literal. A slot node is an interface method, or a parameter, a field or a variable
// of a function type, or a named function type for the sake of its own methods. An edge says that a
// function passes its arguments on to a node, or that a node is stored in a slot. For an interface
// method, that is where code converts a type to the interface.
//
// Each node has a [Reading]. Nodes of other packages take theirs from facts, and well-known functions
// from a table. All others start as [Silent], and a worklist raises them: a slot joins the readings of
// what is stored in it, and a function is read anew from its body whenever one of its callees changes.
// So a decorator, which leads back to its own interface, changes nothing, and each edge is followed
// only a few times.
//
// The worklist runs in stages, so that no node is judged before the stronger evidence has arrived. See [stage].
package wrapper

import (
	"cmp"
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/directive"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/value"
)

// A Graph is that of one package.
type Graph struct {
	*value.Evaluator

	nodes         map[nodeKey]*node
	functions     []*node
	calls         map[inspector.Cursor]*call
	inOrder       []*call
	importedSlots importedSlots
	handOvers     []handOver
	unnamed       typeutil.Map // see canonical
	keepers       map[*types.Var]*keeper
	presumptions  map[*node]presumed

	declared []*node
	exported []types.Object

	queue []*node
	stage stage
}

// A stage is one run of the worklist.
type stage uint8

const (
	// spreadingBodies spreads the readings of the well-known functions.
	spreadingBodies stage = iota
	// spreadingDeclarations spreads those of the declared nodes whose code has shown no language.
	spreadingDeclarations
	// givingUp makes each function [Opaque] that still does something else with its arguments, and spreads that.
	givingUp
)

// A nodeKey is an object, or a literal, or one of the functions in an object's fact.
type nodeKey struct {
	object  types.Object
	literal inspector.Cursor
	number  int
	// flagged is what the flag -funcs says, which may hold for only some ways to name the object.
	flagged directive.Declaration
}

type node struct {
	object  types.Object // nil for a literal
	reading Reading
	// isUnseen means that code out of sight may store anything in a slot.
	isUnseen bool
	// hasDefault means that what is stored out of sight is taken to be like what is in sight. See [isDefault].
	hasDefault bool
	// refusesPrintf means that something which another package stores in it has another use for its arguments.
	refusesPrintf bool
	// isPastLimit means that the types which an assertion may give it were not searched.
	isPastLimit bool
	isQueued    bool

	// isFixed means that it has its reading whatever is stored in it.
	isFixed bool
	// declaration is nil unless a directive or a flag gives it a language. Its reading is still that of its code.
	declaration *declaration

	storedIn []store
	sources  []*node // the nodes that are stored in it
	calls    []*call // of it
	callers  []*node // the functions whose reading depends on it

	function *function // nil unless its body is in this package
	relays   []relay
	// chain leads on from what other packages store in a slot.
	chain   []Link
	samples Samples
	// ownersSamples are those in the fact of a slot of another package.
	ownersSamples Samples
}

// A store is an edge from a node to a slot.
type store struct {
	slot *node
	// through returns the reading as the slot gets it.
	through func(Reading) Reading
}

// A call is one whose callee may format.
type call struct {
	at      inspector.Cursor
	targets []target
	// otherwise are the functions that a local variable holds at other times.
	otherwise []target
	// isForwarding means that it is how a wrapper hands on its format or its arguments.
	isForwarding bool
}

// A target is one of the functions that an expression can hold. Its node is nil if it is unknown.
type target struct {
	*node
	function value.Option
}

// Solve builds the graph of a package, and finds the reading of each node.
func Solve(e *value.Evaluator) *Graph {
	g := &Graph{Evaluator: e, nodes: map[nodeKey]*node{}, calls: map[inspector.Cursor]*call{}, keepers: map[*types.Var]*keeper{}, presumptions: map[*node]presumed{}}
	g.importedSlots.originals = map[*types.Func]*types.Func{}
	for at := range g.Preorder((*ast.CallExpr)(nil)) {
		if c := g.callAt(at); c != nil {
			g.inOrder = append(g.inOrder, c)
		}
		g.connectImportedParams(at)
	}
	g.addDeclaredNodes()
	g.connectConversions()
	g.connectImportedVariables()
	g.drain()
	g.stage = spreadingDeclarations
	for _, n := range g.declared {
		g.announce(n)
	}
	g.drain()
	g.stage = givingUp
	for _, n := range g.functions {
		g.enqueue(n)
		for _, s := range n.storedIn {
			g.pass(n, s)
		}
	}
	g.drain()
	g.addExportedNodes()
	g.drain()
	g.spreadSamples()
	return g
}

// callAt returns nil for a call that cannot format.
func (g *Graph) callAt(at inspector.Cursor) *call {
	if c, ok := g.calls[at]; ok {
		return c
	}
	callee := g.Info.Types[at.Node().(*ast.CallExpr).Fun]
	if !callee.IsValue() || !describe.MayFormat(callee.Type) {
		return nil
	}
	c := &call{at: at}
	g.calls[at] = c
	c.targets = g.targetsOf(at.ChildAt(edge.CallExpr_Fun, -1))
	if v := g.Variable(at.Node().(*ast.CallExpr).Fun); v != nil && v.Kind() == types.LocalVar && len(g.Usage(v, at).Writes) > 1 {
		for _, w := range g.Usage(v, at).Writes {
			if w.Kind == flow.Assigned && isAssigned(w.Value) {
				c.otherwise = append(c.otherwise, g.targetsOf(w.Value)...)
			}
		}
	}
	for _, t := range c.targets {
		if t.node != nil {
			t.calls = append(t.calls, c)
		}
	}
	return c
}

func (g *Graph) targetsOf(at inspector.Cursor) []target {
	functions := g.Functions(at)
	targets := make([]target, len(functions))
	for i, function := range functions {
		targets[i] = target{g.nodeOf(function), function}
	}
	return targets
}

// nodeOf returns the node of a function value, or nil if that is unknown.
func (g *Graph) nodeOf(function value.Option) *node {
	obj, at := function.Function()
	switch {
	case function.Kind != value.Function:
		return nil
	case obj == nil:
		return g.node(nodeKey{literal: at}, at)
	case function.Number > 0:
		return g.node(nodeKey{object: obj, number: function.Number}, at)
	}
	if v, ok := obj.(*types.Var); ok && v.Kind() == types.RecvVar && known.TypeName(v.Type()).Pkg() != nil {
		obj = known.TypeName(v.Type()) // The receiver may be any value of its type.
	}
	return g.node(g.keyOf(obj, g.SelectionAt(at)), at)
}

// keyOf returns the key of an object, which a selection may name. A directive takes precedence over the flag -funcs.
func (g *Graph) keyOf(obj types.Object, selection *types.Selection) nodeKey {
	if d := g.Declared.ByFlag(obj, selection); d.Language != language.Unknown && g.Declared.Of(obj).Language == language.Unknown {
		return nodeKey{object: obj, flagged: d}
	}
	return nodeKey{object: obj}
}

// node returns the node with a key, which is mentioned at. A new one gets its edges and is queued.
func (g *Graph) node(key nodeKey, at inspector.Cursor) *node {
	key.object = g.canonical(key.object)
	if n, ok := g.nodes[key]; ok {
		return n
	}
	n := &node{object: key.object}
	g.nodes[key] = n
	g.enqueue(n)
	if key.object == nil {
		g.addBody(n, key.literal)
		return n
	}
	fact, hasFact := g.factOf(key.object)
	fn, _ := key.object.(*types.Func)
	isConcrete := fn != nil && !describe.IsAbstract(fn)
	// The fact of a function has taken its directive into account.
	if key.number == 0 && (!isConcrete || !hasFact || key.flagged.Entry != "") {
		if n.declaration = newDeclaration(key.object, cmp.Or(key.flagged, g.Declared.Of(key.object))); n.declaration != nil {
			g.declared = append(g.declared, n)
		}
	}
	listed, isListed := wellKnown(fn)
	switch decl := g.Declarations()[fn]; {
	case key.number > 0:
		n.reading = fact.held(key.number)
	case key.flagged.Entry != "":
		g.connectFlagged(n, at)
	case isListed:
		n.reading, n.isFixed = listed, true
	case decl.Valid():
		g.addBody(n, decl)
	case isConcrete && !hasFact:
		n.reading = opaque
	case key.object.Pkg() != g.Pass.Pkg:
		g.connectImported(n, fact)
	default:
		g.connectSlot(n, at)
	}
	return n
}

// connectFlagged links a node that the flag -funcs declares to the node of the same object without the flag.
func (g *Graph) connectFlagged(n *node, at inspector.Cursor) {
	if v, ok := n.object.(*types.Var); ok && v.Kind() == types.LocalVar {
		g.connectStores(n, v, at)
		return
	}
	g.link(g.node(nodeKey{object: n.object}, at), n, func(r Reading) Reading { return r })
}

// canonical returns one object for the same method of identical interfaces that have
// no name, since a value passes from one of them to another without a conversion:
//
//	var a interface{ Logf(string, ...any) }
//	var b interface{ Logf(string, ...any) } = a
func (g *Graph) canonical(obj types.Object) types.Object {
	if obj == nil || obj.Pkg() == nil || !describe.IsAbstract(obj) {
		return obj
	}
	if obj.Pkg() != g.Pass.Pkg {
		return g.originalOf(obj.(*types.Func))
	}
	iface, isUnnamed := obj.(*types.Func).Signature().Recv().Type().(*types.Interface)
	if !isUnnamed {
		return obj
	}
	if g.unnamed.At(iface) == nil {
		g.unnamed.Set(iface, iface)
	}
	method, _, _ := types.LookupFieldOrMethod(g.unnamed.At(iface).(*types.Interface), false, obj.Pkg(), obj.Name())
	return method
}

func (g *Graph) enqueue(n *node) {
	if !n.isQueued {
		n.isQueued = true
		g.queue = append(g.queue, n)
	}
}

// drain runs the worklist. A queued function is to be read anew, and any other queued node has changed.
func (g *Graph) drain() {
	for len(g.queue) > 0 {
		n := g.queue[0]
		g.queue = g.queue[1:]
		n.isQueued = false
		if n.function == nil || g.reread(n) {
			g.announce(n)
		}
	}
}

// announce tells all that depend on a node that its output has changed.
func (g *Graph) announce(n *node) {
	for _, s := range n.storedIn {
		g.pass(n, s)
	}
	for _, caller := range n.callers {
		g.enqueue(caller)
	}
	if g.output(n).State == Formats {
		for _, c := range n.calls {
			g.findWrapperAround(c)
		}
	}
}

// pass joins the reading of a node to that of a slot where it is stored.
func (g *Graph) pass(n *node, s store) {
	if joined := s.slot.reading.join(s.through(g.output(n))); !s.slot.isFixed && !equal(joined, s.slot.reading) {
		s.slot.reading = joined
		g.enqueue(s.slot)
	}
}

// output returns the reading of a node as callers get it.
func (g *Graph) output(n *node) Reading {
	if n.declaration != nil {
		return g.declaredOutput(n)
	}
	return n.seen()
}

// seen returns what the code says of a node, whatever is declared.
func (n *node) seen() Reading {
	if n.isUnseen || n.declaration != nil && n.declaration.mayHoldAnything {
		return n.reading.with(Unproven | Assumed | LeadsOutOfSight)
	}
	return n.reading
}

// readingOf returns the reading of the function value that a target is.
func (g *Graph) readingOf(t target) Reading {
	if t.node == nil {
		return Reading{Traits: Assumed | LeadsOutOfSight}
	}
	return g.bound(g.output(t.node), t.function)
}

func (g *Graph) bound(r Reading, function value.Option) Reading {
	if function.Marks&value.Assumptions != 0 {
		r = r.with(Assumed)
	}
	return r.mapped(func(v value.Value) value.Value { return g.Bind(v, function) })
}

// calleeOf returns the reading of all that a call may call.
func (g *Graph) calleeOf(c *call) (all Reading) {
	if c == nil {
		return opaque
	}
	for _, t := range c.targets {
		r := g.readingOf(t)
		if r.State == Silent && !describe.TakesList(g.TypeOf(c.at.ChildAt(edge.CallExpr_Fun, -1))) {
			return opaque // Without a list of arguments, nothing tells that a string is meant as a format.
		}
		if r.Has(Vetted) && !g.vetSees(c, t) {
			r.Traits &^= Vetted
		}
		all = all.join(r)
	}
	if all.State == Silent && !all.Has(LeadsOutOfSight) {
		// A silent function abstains in a local variable too:
		//
		//	logf := log.Printf
		//	if quiet { logf = func(string, ...any) {} }
		for _, t := range c.otherwise {
			if r := g.readingOf(t); !r.language().Properties().OfLibrary {
				all = all.join(r)
			}
		}
	}
	if at := all.shape().formatAt - 1; all.Has(PrintsIfEmpty) && at >= 0 && at < len(c.at.Node().(*ast.CallExpr).Args) {
		if format, isConstant := literal.Value(g.Info, c.at.Node().(*ast.CallExpr).Args[at]); isConstant && format == "" {
			all.Language, all.Format = value.DialectValue(language.Print), nil
			all.Traits &^= PrintsIfEmpty | MayBePlain | MayBeEmpty | Vetted
		}
	}
	if slices.ContainsFunc(c.targets, func(t target) bool { return t.node == nil || t.isUnseen }) && !slices.ContainsFunc(c.targets, target.isDefault) {
		return all.with(Unproven)
	}
	return all
}

// vetSees reports whether go vet knows that a call leads to a target: the call names it, or a variable that the literal is assigned to.
func (g *Graph) vetSees(c *call, t target) bool {
	callee := typeutil.Callee(g.Info, c.at.Node().(*ast.CallExpr))
	if _, at := t.function.Function(); t.object == nil {
		return callee != nil && isAssigned(at)
	}
	return callee != nil && flow.Origin(callee) == t.object && t.function.Number == 0
}

func isAssigned(at inspector.Cursor) bool {
	_, isLiteral := at.Node().(*ast.FuncLit)
	return isLiteral && (at.ParentEdgeKind() == edge.AssignStmt_Rhs || at.ParentEdgeKind() == edge.ValueSpec_Values)
}

// A Use is a call that formats. The values of its reading have the call's operands in them.
type Use struct {
	Reading
	// FormatAt, PluralAt and ArgsAt are the indexes of the operands that give the format, its plural and the first argument, or -1.
	FormatAt, PluralAt, ArgsAt int
	// HasFormatInList means that the format is the first operand of a list, and so may be of any type.
	HasFormatInList bool
	// JoinsOperands means that the callee joins other operands to the format.
	JoinsOperands bool
	// IsForwarding means that the call is how a wrapper hands on its format or its
	// arguments, so that the wrapper's callers are checked in its place.
	IsForwarding bool
}

func (g *Graph) use(c *call, r Reading) Use {
	s := r.shape()
	u := Use{
		Reading:  r.mapped(func(v value.Value) value.Value { return g.Apply(v, c.at) }),
		PluralAt: max(Reading{Format: r.Plural}.shape().formatAt, 0) - 1,
		FormatAt: max(s.formatAt, 0) - 1, ArgsAt: s.argsAt - 1, IsForwarding: c.isForwarding,
		JoinsOperands: slices.ContainsFunc(s.beside, func(p value.Part) bool { return p.Param.Number != 0 }),
	}
	if r.language() != language.Message || len(u.Args) != 1 || len(u.Args[0].Items) < 2 {
		return u
	}
	// The first item of the message is a format.
	if first, _ := u.Args[0].Items[0].Expr(); first.Valid() {
		u.Args = slices.Clone(u.Args)
		u.Language, u.Format, u.Args[0].Items = value.DialectValue(language.Printf), g.Of(first), u.Args[0].Items[1:]
		u.Traits |= MayBePlain
		if first.Parent() == c.at {
			u.FormatAt, u.ArgsAt, u.HasFormatInList = u.ArgsAt, u.ArgsAt+1, true
		}
	}
	return u
}

// Use reports whether a call is known to format, and how.
func (g *Graph) Use(at inspector.Cursor) (Use, bool) {
	r := g.calleeOf(g.calls[at])
	if !r.isProven() {
		return Use{}, false
	}
	return g.use(g.calls[at], r), true
}

// CallsWith returns the calls that format, and whose callee has a trait.
func (g *Graph) CallsWith(trait Traits) (found []inspector.Cursor) {
	for _, c := range g.inOrder {
		if slices.ContainsFunc(c.targets, func(t target) bool { return t.node != nil && g.output(t.node).Has(trait) }) {
			found = append(found, c.at)
		}
	}
	return found
}

// OnlyFormats reports whether all the calls that get some lists leave them as they are.
func (g *Graph) OnlyFormats(lists value.Value) bool {
	for _, list := range lists {
		for _, lending := range list.Lendings() {
			if slices.ContainsFunc(lending.Calls, func(at inspector.Cursor) bool { return !g.leavesList(at) }) {
				return false
			}
		}
	}
	return true
}

func (g *Graph) leavesList(at inspector.Cursor) bool {
	c := g.calls[at]
	return c != nil && !slices.ContainsFunc(c.targets, func(t target) bool {
		return t.node == nil || !known.IsStandardPrinter(t.object) && (g.output(t.node).State != Formats || t.isUnseen)
	})
}

// functionAround returns the node of the function around a call that has a parameter, or nil.
func (g *Graph) functionAround(at inspector.Cursor, param *types.Var) *node {
	for function := flow.Function(at); function.Valid(); function = flow.Function(function.Parent()) {
		sig := g.Signature(function)
		if sig == nil || !slices.Contains(slices.Collect(sig.Params().Variables()), param) {
			continue
		}
		if decl, ok := function.Node().(*ast.FuncDecl); ok {
			return g.node(nodeKey{object: g.Info.Defs[decl.Name]}, function)
		}
		return g.node(nodeKey{literal: function}, function)
	}
	return nil
}
