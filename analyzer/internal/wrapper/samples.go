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
	"github.com/fmtx/fmtx/internal/printf"
	"github.com/fmtx/fmtx/internal/tool/finding"
)

// Samples say in which languages the callers of a node write their formats, by one example of each.
type Samples struct {
	Verbs, Braces Sample
	// AreRewritten means that some caller passes on a format that it has rewritten, so that the examples may be for that caller.
	AreRewritten bool
}

// An Sample is a call whose format uses all its arguments in one language, and has no field in the other. The zero Sample is none.
type Sample struct {
	Format string
	Place  finding.Place
}

func (w *Samples) add(more Samples) (isChanged bool) {
	before := *w
	w.Verbs, w.Braces = cmp.Or(w.Verbs, more.Verbs), cmp.Or(w.Braces, more.Braces)
	w.AreRewritten = w.AreRewritten || more.AreRewritten
	return *w != before
}

// sampleOf tells the language of a call from its format alone, since nothing may be known of its callee:
//
//	logf("port %d", 80) // verbs
//	logf("port {}", 80) // braces
func (g *Graph) sampleOf(at inspector.Cursor) (w Samples) {
	call := at.Node().(*ast.CallExpr)
	sig, ok := g.Info.TypeOf(call.Fun).Underlying().(*types.Signature)
	if !ok || !sig.Variadic() || !describe.TakesStringAndList(sig) || len(call.Args) < sig.Params().Len() {
		return w
	}
	if call.Ellipsis.IsValid() {
		// A decorator may translate, as in d.next.Infof(strings.ReplaceAll(format, "{}", "%v"), args...).
		formats := g.Of(flow.Operand(at, describe.LastString(sig)))
		return Samples{AreRewritten: !formats.IsComplete() && slices.ContainsFunc(formats, lacksParams)}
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
	example := Sample{excerpt.Clip(format), finding.PlaceOf(g.Pass, call.Pos())}
	switch {
	case hasVerbs && fields == 0:
		w.Verbs = example
	case fields == args && !hasVerbs:
		w.Braces = example
	}
	return w
}

// spreadSamples takes what callers write along the edges: from a slot to what is
// stored in it, and from a function to the callees that get its format.
func (g *Graph) spreadSamples() {
	if !slices.ContainsFunc(slices.Collect(maps.Values(g.nodes)), func(n *node) bool { return n.function == nil && n.isSlot() }) && len(g.handOvers) == 0 {
		return
	}
	for _, h := range g.handOvers {
		g.spread(h.from.node, cmp.Or(h.to.ownersSamples, h.to.samples))
	}
	for _, c := range g.inOrder {
		for _, t := range c.targets {
			if t.node != nil && (t.function.Kind == value.Function) && (t.node.function != nil || t.isSlot() || t.relays != nil) {
				g.spread(t.node, g.sampleOf(c.at))
			}
		}
	}
}

func (n *node) isSlot() bool {
	_, isFunc := n.object.(*types.Func)
	return n.object != nil && (!isFunc || describe.IsAbstract(n.object) && !known.IsStandardPrinter(n.object))
}

func (g *Graph) spread(n *node, w Samples) {
	if n == nil || !n.samples.add(w) {
		return
	}
	for _, source := range n.sources {
		g.spread(source, w)
	}
	for i := 0; n.function != nil && i < len(n.function.lists); i++ {
		for _, at := range n.function.lists[i].Calls {
			for j := 0; g.calls[at] != nil && j < len(g.calls[at].targets) && g.getsStringParam(at, n.function) && !g.replacesFormat(at, n.function); j++ {
				g.spread(g.calls[at].targets[j].node, w)
			}
		}
	}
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

func (g *Graph) samplesOfParams(obj types.Object) (all []Samples) {
	for _, param := range functionParams(obj) {
		if n := g.nodes[nodeKey{object: param}]; n != nil && n.samples != (Samples{}) {
			params := obj.(*types.Func).Signature().Params()
			all = append(all, make([]Samples, params.Len()-len(all))...)
			all[slices.Index(slices.Collect(params.Variables()), param)] = n.samples
		}
	}
	return all
}

// connectImportedParams notes the functions that a call hands to a function of another package.
func (g *Graph) connectImportedParams(at inspector.Cursor) {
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
			g.handOver(flow.Operand(at, i), &node{object: sig.Params().At(i), ownersSamples: fact.Params[i], isFixed: true})
		}
	}
}
