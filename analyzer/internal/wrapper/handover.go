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
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
)

// A handOver is where a function is stored in a slot, or a value is converted to an interface.
type handOver struct {
	at     inspector.Cursor
	from   target
	to     *node
	method *types.Func // of the interface
}

// A Mismatch is a hand-over of a function that reads one language to callers that write another.
type Mismatch struct {
	At inspector.Cursor
	// Method is the name of the method, if a value is converted to an interface.
	Method string
	Reads  language.Language
	Caller Sample
}

// Mismatches returns the hand-overs whose callers all write another language, in the order of the source.
func (g *Graph) Mismatches() (all []Mismatch) {
	for _, h := range g.handOvers {
		r := g.readingOf(h.from)
		sig, _ := h.to.object.Type().Underlying().(*types.Signature)
		if !r.isProven() || sig == nil || r.shape().formatAt != describe.LastString(sig)+1 {
			continue
		}
		caller, ok := g.samplesAt(h).only(r.language())
		if _, isSame := h.from.samples.only(r.language()); isSame && h.from.isSlot() && h.from.object.Pkg() == g.Pass.Pkg && h.from.sources != nil {
			continue // The hand-over that fills that slot is reported.
		}
		if m := (Mismatch{At: h.at, Reads: r.language(), Caller: caller}); ok {
			if h.method != nil {
				m.Method = h.method.Name()
			}
			all = append(all, m)
		}
	}
	slices.SortStableFunc(all, func(a, b Mismatch) int { return cmp.Compare(a.At.Index(), b.At.Index()) })
	return slices.CompactFunc(all, func(a, b Mismatch) bool { return a.At.Contains(b.At) || b.At.Contains(a.At) })
}

// only returns an example of a language that a reader cannot read, unless some caller writes what it can.
func (w Samples) only(reader language.Language) (Sample, bool) {
	switch {
	case w.AreRewritten:
		return Sample{}, false
	case reader.UsesBraces():
		return w.Verbs, w.Verbs != Sample{} && w.Braces == Sample{}
	case reader == language.Unknown || reader == language.Print || reader == language.KeyValue:
		return Sample{}, false
	}
	return w.Braces, w.Braces != Sample{} && w.Verbs == Sample{}
}

// samplesAt returns what the callers behind a hand-over write. The package of a slot speaks for it first.
//
// One package may use an interface for two languages, and keep its values apart. So if a value goes into a variable that is only ever
// called, those calls count alone. Otherwise all calls count only if the value is stored in a field, or the implementations agree.
//
//	func count(l Logger) { l.Logf("%d rows", 1) }
//
//	count(braceLogger{})
func (g *Graph) samplesAt(h handOver) Samples {
	holder := g.holderOf(h.at)
	if h.method == nil || holder == nil && h.to.object.Pkg() != g.Pass.Pkg {
		return cmp.Or(h.to.ownersSamples, h.to.samples)
	}
	if w, ok := g.samplesThrough(holder, h); ok {
		return w
	}
	if holder != nil && holder.Pkg() == g.Pass.Pkg && h.to.ownersSamples != (Samples{}) {
		// This package may use another's interface for calls of its own, and never hand the value over.
		w := h.to.ownersSamples
		w.add(h.to.samples)
		return w
	}
	if h.to.reading.State != Opaque || h.to.ownersSamples != (Samples{}) || holder != nil && holder.IsField() {
		return cmp.Or(h.to.ownersSamples, h.to.samples)
	}
	return Samples{}
}

// samplesThrough returns what the calls of a method on a variable write, if the variable has no other use and no other value.
func (g *Graph) samplesThrough(holder *types.Var, h handOver) (w Samples, ok bool) {
	if holder == nil || holder.Name() == "_" || holder.IsField() || !flow.IsLocal(holder) && g.IsOpen(holder) {
		return w, holder != nil && holder.Name() == "_"
	}
	at := h.at
	if holder.Kind() == types.ParamVar {
		at, _ = g.NameOf(holder)
	}
	usage := g.Usage(holder, at)
	for _, read := range usage.Reads {
		selector := flow.Outer(read).Parent()
		switch selection := g.SelectionAt(selector); {
		case selection == nil || selector.ParentEdgeKind() != edge.CallExpr_Fun || selector.Parent().Node().(*ast.CallExpr).Ellipsis.IsValid():
			return w, false
		case selection.Obj().Name() == h.method.Name():
			w.add(g.sampleOf(selector.Parent()))
		}
	}
	_, isSole := usage.Sole()
	return w, isSole
}

// holderOf returns the variable, the field or the parameter of this package's function that a value goes into, or nil.
func (g *Graph) holderOf(at inspector.Cursor) *types.Var {
	var target ast.Expr
	switch i := max(at.ParentEdgeIndex(), 0); parent := at.Parent().Node().(type) {
	case *ast.AssignStmt:
		target = parent.Lhs[min(i, len(parent.Lhs)-1)]
	case *ast.ValueSpec:
		target = parent.Names[min(i, len(parent.Names)-1)]
	case *ast.KeyValueExpr:
		target = parent.Key
	case *ast.CompositeLit:
		if s := flow.StructOf(g.TypeOf(at.Parent())); s != nil && i < s.NumFields() {
			return s.Field(i)
		}
	case *ast.CallExpr:
		if g.IsConversion(parent) {
			return g.holderOf(at.Parent())
		}
		fn := typeutil.StaticCallee(g.Info, parent)
		if fn != nil && g.Declarations()[fn].Valid() && i < fn.Signature().Params().Len() && types.IsInterface(fn.Signature().Params().At(i).Type()) {
			return fn.Signature().Params().At(i)
		}
	}
	if name, ok := target.(*ast.Ident); ok && name.Name == "_" {
		return types.NewVar(name.Pos(), g.Pass.Pkg, "_", nil)
	}
	return g.Variable(target)
}
