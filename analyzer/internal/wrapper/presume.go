package wrapper

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/value"
)

// A Presumption is what usage has to know of a callee whose code shows no language: what it would do with its operands
// if its calls showed one. The zero Presumption is that of a function with some use of its own for them.
type Presumption struct {
	// Through is its reading as printf, or as print if it takes no string. If it is Silent, the operands are taken as they are.
	Through Reading
	// MayBePrintf means that no body in sight rewrites the format, or has another use for the arguments than to store or send them.
	MayBePrintf bool
	// HasNoBody means that it is, or leads only to, an interface method or a function value that returns nothing.
	HasNoBody bool
}

// presumed is a Presumption with the node for which the calls are witnesses. That is nil for a function value that is not known.
type presumed struct {
	Presumption
	root *node
}

// passedTraits are those of an implementation that hold for its slot by usage too.
const passedTraits = Wraps | ChangesArgs | ChangesLength | Redacts | Localizes | Loggers

// asItIs returns the reading of a function that would format its operands as they are. It is opaque if that has no list at its end.
func asItIs(sig *types.Signature) Reading {
	switch {
	case sig == nil || !describe.EndsInList(sig):
		return opaque
	case describe.LastString(sig) < 0:
		return plainReading(sig, language.Print)
	case sig.Results().Len() > 0:
		return plainReading(sig, language.Printf).with(Wraps) // It may make an error.
	}
	return plainReading(sig, language.Printf)
}

func withoutBody(sig *types.Signature) Presumption {
	return Presumption{asItIs(sig), true, sig != nil && sig.Results().Len() == 0}
}

// presume is called only once the graph is solved.
func (g *Graph) presume(n *node) presumed {
	if p, ok := g.presumptions[n]; ok {
		return p
	}
	var sig *types.Signature
	if n.function != nil {
		sig = n.function.sig
	} else if n.object != nil {
		sig, _ = n.object.Type().Underlying().(*types.Signature)
	}
	p := presumed{withoutBody(sig), n}
	g.presumptions[n] = p // A decorator, which leads back here, changes nothing.
	switch r := g.output(n); {
	case r.State == Formats && (!n.isSlot() || !r.Has(Unproven)):
		p.Through, p.MayBePrintf = r, r.language() == p.Through.language()
	case n.function != nil:
		p = g.presumeBody(n)
	case n.object != nil && !n.isSlot():
		fact, _ := g.factOf(n.object)
		p.Presumption = fact.Presumption
	default:
		p.Presumption = g.presumeSlot(n, p.Presumption)
	}
	if p.Through.State != Formats {
		p.Through = asItIs(sig)
	}
	for i := 0; n.function != nil && i < len(n.function.lists); i++ {
		for _, at := range n.function.lists[i].Calls {
			p.Through = p.Through.with(g.calleeOf(g.calls[at]).Traits & Loggers)
		}
	}
	g.presumptions[n] = p
	return p
}

func (g *Graph) presumeSlot(n *node, p Presumption) Presumption {
	p.MayBePrintf = !n.refusesPrintf && (n.reading.State != Formats || p.Through.State != Formats || n.reading.language() == p.Through.language())
	if n.object != nil {
		if fact, ok := g.factOf(n.object); ok && fact.Reading.State == Opaque {
			p.MayBePrintf = p.MayBePrintf && fact.Presumption.MayBePrintf
			p.Through = p.Through.with(fact.Presumption.Through.Traits & passedTraits)
		} else if fact.Reading.State == Formats {
			p.MayBePrintf = p.MayBePrintf && fact.Reading.language() == p.Through.language()
			p.Through = p.Through.with(fact.Reading.Traits & passedTraits)
		}
	}
	for _, source := range n.sources {
		held := g.presume(source)
		p.MayBePrintf = p.MayBePrintf && held.MayBePrintf && (held.Through.Format == nil || held.Through.shape().usesUpItsOwn(language.Printf))
		p.Through = p.Through.with(held.Through.Traits & passedTraits)
	}
	return p
}

// presumeBody finds out whether a function passes its operands on, or merely stores them:
//
//	func (s *Service) warnf(format string, args ...any) { s.log.Warnf("orders: "+format, args...) }
//	func (b *buffer) Notef(format string, args ...any)  { b.lines <- line{format, args} }
func (g *Graph) presumeBody(n *node) presumed {
	f, own := n.function, presumed{root: n}
	if len(f.lists) == 0 {
		return own
	}
	l := f.lists[len(f.lists)-1]
	all, others := presumed{Presumption{MayBePrintf: true, HasNoBody: true}, nil}, slices.Clone(l.Reads)
	var onward []inspector.Cursor
	for at := range f.at.Preorder((*ast.CallExpr)(nil)) {
		c, isLent := g.calls[at], slices.Contains(l.Calls, at)
		if c == nil || !describe.TakesList(g.signatureOf(c)) {
			continue
		}
		callee := g.presumeCall(c)
		operand, getsList := g.listOperand(c, callee.Through.shape().argsAt)
		getsFormat := describe.LastString(f.sig) < 0 || g.getsStringParam(at, f) || callee.Through.Format != nil && len(g.Apply(callee.Through.Format, at).Params()) > 0
		switch {
		case !isLent && (!getsList || !getsFormat || g.KinshipOf(operand, l.param) == value.Unrelated):
		case !getsFormat && describe.IsList(g.TypeOf(at)): // a helper that makes another list
			others = append(others, at)
		case !getsFormat && callee.Through.Format == nil && g.calleeOf(c).State != Formats && callee.MayBePrintf:
		case callee.Through.State != Formats:
			return own
		default:
			through := g.readForward(f, g.use(c, callee.Through), l.param)
			if through.State != Formats || !isLent {
				through = g.readDerived(f, l, c, callee.Through)
			}
			callee.Through = through
			all, onward = all.join(callee, len(onward) == 0, n), append(onward, at)
		}
	}
	switch {
	case len(onward) == 0:
		own.MayBePrintf = len(others) == 0 && !slices.ContainsFunc(g.Usage(l.param, f.at).Reads, isSliced)
		return own
	case all.Through.language() != language.Printf && describe.LastString(f.sig) >= 0, all.Through.State != Formats,
		g.Bypasses(f.at, others, onward), g.mayAddVerbs(l, listUses{others: others}, all.Through):
		return own
	case l.IsChanged:
		all.Through = all.Through.with(ChangesArgs)
	}
	if s := all.Through.shape(); s.formatAt > 0 {
		all.Through = all.Through.with(g.textUses(f.sig.Params().At(s.formatAt-1), f))
	}
	all.Through.Traits &^= Unproven
	all.HasNoBody = all.HasNoBody && (len(l.Escapes) == 0 || l.IsChanged)
	return all
}

func isSliced(read inspector.Cursor) bool {
	return flow.Outer(read).ParentEdgeKind() == edge.SliceExpr_X
}

// join returns the presumption of what leads to both. If their roots differ, it is a root itself.
func (p presumed) join(other presumed, isFirst bool, self *node) presumed {
	if !isFirst && p.root != other.root {
		other.root = self
	}
	return presumed{Presumption{p.Through.join(other.Through), p.MayBePrintf && other.MayBePrintf, p.HasNoBody && other.HasNoBody}, other.root}
}

func (g *Graph) presumeCall(c *call) presumed {
	sig := g.signatureOf(c)
	all := presumed{Presumption{MayBePrintf: true, HasNoBody: true}, nil}
	var loggers Traits
	for i, t := range c.targets {
		p := presumed{Presumption: withoutBody(sig)}
		if t.node != nil && t.function.Number == 0 {
			p = g.presume(t.node)
			p.Through = g.bound(p.Through, t.function)
		} else if r := g.readingOf(t); r.State == Opaque || r.State == Formats && r.language() != p.Through.language() {
			p.MayBePrintf = false
		}
		all, loggers = all.join(p, i == 0, nil), loggers|p.Through.Traits&Loggers
	}
	if len(c.targets) > 1 {
		all.HasNoBody = sig.Results().Len() == 0
	}
	if all.Through.State != Formats {
		all.Through, all.MayBePrintf = asItIs(sig).with(loggers), false
	}
	return all
}

// An OpenCall is one that takes a list, and whose callee has no language by its body or by a declaration.
type OpenCall struct {
	At inspector.Cursor
	// Callee is equal for the calls that are witnesses of one thing.
	Callee Callee
	// Use is the call if its callee is like fmt.Printf, or like fmt.Print if it takes no string.
	Use Use
	// asPairs is the reading of its callee as a logger of keys and values.
	asPairs                Reading
	MayBePrintf, HasNoBody bool
}

// A Callee is what a call leads to, past the wrappers in its own package.
type Callee struct {
	root   *node
	object types.Object
	// only is set if the function has no name, and is not known.
	only *call
}

// Name returns the name of the callee, or "" if it has none.
func (c Callee) Name() string {
	if c.root != nil && c.root.object != nil {
		return c.root.object.Name()
	}
	if c.object != nil {
		return c.object.Name()
	}
	return ""
}

// OpenCalls returns them in the order of the source.
func (g *Graph) OpenCalls() (all []OpenCall) {
	for _, c := range g.inOrder {
		if !describe.EndsInList(g.signatureOf(c)) {
			continue
		}
		if r := g.calleeOf(c); r.isProven() {
			continue
		}
		p := g.presumeCall(c)
		callee := Callee{root: p.root}
		if p.root == nil {
			if callee.object = typeutil.Callee(g.Info, c.at.Node().(*ast.CallExpr)); callee.object == nil {
				callee.only = c
			}
		}
		p.Through.Ground = Ground{Kind: ByUsage}
		p.Through.Traits = p.Through.Traits&^(Vetted|Unproven) | Assumed
		asPairs := plainReading(g.signatureOf(c), language.KeyValue).with(p.Through.Traits & (Loggers | ChangesArgs))
		asPairs.Ground = p.Through.Ground
		all = append(all, OpenCall{c.at, callee, g.use(c, p.Through), asPairs, p.MayBePrintf, p.HasNoBody})
	}
	return all
}

// UseAsPairs returns an open call as one of a logger of keys and values.
func (g *Graph) UseAsPairs(c OpenCall) Use { return g.use(g.calls[c.At], c.asPairs) }

// IsCalledWithVerbs reports whether the function that has a parameter is called with a format of package fmt.
func (g *Graph) IsCalledWithVerbs(param *types.Var, at inspector.Cursor) bool {
	n := g.functionAround(at, param)
	return n != nil && n.samples.Verbs != Sample{}
}
