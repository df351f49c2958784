package wrapper

import (
	"cmp"
	"go/ast"
	"go/types"
	"maps"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/finding"
	"github.com/fmtx/fmtx/internal/printf"
)

// Writes say in which languages the callers of a node write their formats, by one example of each.
type Writes struct {
	Verbs, Braces Example
	// AreRewritten means that some caller passes on a format that it has rewritten, so that the examples may be for that caller.
	AreRewritten bool
}

// An Example is a call whose format uses all its arguments in one language, and has no field in the other. The zero Example is none.
type Example struct {
	Format string
	Place  finding.Place
}

func (w *Writes) add(more Writes) (isChanged bool) {
	before := *w
	w.Verbs, w.Braces = cmp.Or(w.Verbs, more.Verbs), cmp.Or(w.Braces, more.Braces)
	w.AreRewritten = w.AreRewritten || more.AreRewritten
	return *w != before
}

// writtenAt tells the language of a call from its format alone, since nothing may be known of its callee.
func (g *Graph) writtenAt(at inspector.Cursor) (w Writes) {
	call := at.Node().(*ast.CallExpr)
	sig, ok := g.Info.TypeOf(call.Fun).Underlying().(*types.Signature)
	if !ok || !sig.Variadic() || !describe.TakesStringAndList(sig) || len(call.Args) < sig.Params().Len() {
		return w
	}
	if call.Ellipsis.IsValid() {
		// A decorator may translate, as in d.next.Infof(strings.ReplaceAll(format, "{}", "%v"), args...).
		formats := g.Of(flow.Operand(at, describe.LastString(sig)))
		return Writes{AreRewritten: !formats.IsComplete() && len(formats.Params()) == 0}
	}
	format, _ := literal.Value(g.Info, call.Args[describe.LastString(sig)])
	if !strings.ContainsAny(format, "%{") {
		return w
	}
	args := len(call.Args) - sig.Params().Len() + 1
	directives, used := printf.ScanAll(format)
	hasVerbs := used == args && !slices.ContainsFunc(directives, func(d printf.Directive) bool { return d.Verb == 0 })
	fields := 0
	if parsed := formatcore.Parse(formatcore.Brace, format); strings.Contains(format, "{") && parsed.Err() == nil {
		for _, field := range parsed.Fields() {
			if field.Name == "" {
				fields = max(fields, field.Index+1)
			}
		}
	}
	example := Example{excerpt.Clip(format), finding.PlaceOf(g.Pass, call.Pos())}
	switch {
	case hasVerbs && fields == 0:
		w.Verbs = example
	case fields == args && !hasVerbs:
		w.Braces = example
	}
	return w
}

// spreadWrites takes what callers write along the edges: from a place to what is
// stored in it, and from a function to the callees that get its format.
func (g *Graph) spreadWrites() {
	if !slices.ContainsFunc(slices.Collect(maps.Values(g.nodes)), func(n *node) bool { return n.function == nil && n.isPlace() }) && len(g.handOvers) == 0 {
		return
	}
	for _, h := range g.handOvers {
		g.spread(h.from.node, cmp.Or(h.to.ownersWrites, h.to.writes))
	}
	for _, c := range g.inOrder {
		for _, t := range c.targets {
			if t.node != nil && (t.function.Kind == value.Function) && (t.node.function != nil || t.isPlace() || t.relays != nil) {
				g.spread(t.node, g.writtenAt(c.at))
			}
		}
	}
}

func (n *node) isPlace() bool {
	_, isFunc := n.object.(*types.Func)
	return n.object != nil && (!isFunc || describe.IsAbstract(n.object) && !known.IsStandardPrinter(n.object))
}

func (g *Graph) spread(n *node, w Writes) {
	if n == nil || !n.writes.add(w) {
		return
	}
	for _, source := range n.sources {
		g.spread(source, w)
	}
	for i := 0; n.function != nil && i < len(n.function.lists); i++ {
		for _, at := range n.function.lists[i].Calls {
			for j := 0; g.calls[at] != nil && j < len(g.calls[at].targets) && g.passesFormat(at, n.function); j++ {
				g.spread(g.calls[at].targets[j].node, w)
			}
		}
	}
}

// passesFormat reports whether a call gets the last string parameter of a function in its own last string operand.
func (g *Graph) passesFormat(at inspector.Cursor, f *function) bool {
	call := at.Node().(*ast.CallExpr)
	operand, param := describe.LastString(g.Info.TypeOf(call.Fun).Underlying().(*types.Signature)), describe.LastString(f.sig)
	return operand >= 0 && operand < len(call.Args) && param >= 0 &&
		slices.ContainsFunc(g.Of(flow.Operand(at, operand)).Params(), func(p value.Param) bool { return p.Var() == f.sig.Params().At(param) })
}

// functionParams returns the parameters of a function that are functions with a list of arguments.
func functionParams(obj types.Object) (params []*types.Var) {
	if fn, ok := obj.(*types.Func); ok {
		for param := range fn.Signature().Params().Variables() {
			if describe.TakesList(param.Type()) {
				params = append(params, param)
			}
		}
	}
	return params
}

func (g *Graph) writesOfParams(obj types.Object) (all []Writes) {
	for _, param := range functionParams(obj) {
		if n := g.nodes[nodeKey{object: param}]; n != nil && n.writes != (Writes{}) {
			params := obj.(*types.Func).Signature().Params()
			all = append(all, make([]Writes, params.Len()-len(all))...)
			all[slices.Index(slices.Collect(params.Variables()), param)] = n.writes
		}
	}
	return all
}

// connectForeignParams notes the functions that a call hands to a function of another package.
func (g *Graph) connectForeignParams(at inspector.Cursor) {
	call := at.Node().(*ast.CallExpr)
	sig, ok := g.Info.Types[call.Fun].Type.(*types.Signature)
	for i := 0; ok && i < min(sig.Params().Len(), len(call.Args)); i++ {
		if !describe.TakesList(sig.Params().At(i).Type()) {
			continue
		}
		fn := typeutil.StaticCallee(g.Info, call)
		if selection := g.SelectionAt(at.ChildAt(edge.CallExpr_Fun, -1)); fn == nil || selection != nil && selection.Kind() == types.MethodExpr {
			return
		}
		if fact, _ := g.factOf(fn.Origin()); i < len(fact.Params) {
			g.handOver(flow.Operand(at, i), &node{object: sig.Params().At(i), ownersWrites: fact.Params[i], isFixed: true})
		}
	}
}
