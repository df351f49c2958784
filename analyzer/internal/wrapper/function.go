package wrapper

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/value"
)

// maxChanges ends a recursion that would add to a format for ever.
const maxChanges = 16

// A function is the code of a node.
type function struct {
	at    inspector.Cursor
	sig   *types.Signature
	lists []list
	// formatCalls get a format that is made from one of its parameters.
	formatCalls []*call
	forwards    []*call // the calls that its reading comes from
	changes     int
}

// A list is a parameter that holds arguments.
type list struct {
	param *types.Var
	*value.Lending
	keepings []keeping
	// withKin are the calls that get a list which is made from it, and is as long.
	withKin []*call
}

// numberOf counts a parameter from 1.
func (f *function) numberOf(param *types.Var) int {
	return slices.Index(slices.Collect(f.sig.Params().Variables()), param) + 1
}

func (g *Graph) addBody(n *node, at inspector.Cursor) {
	sig := g.Signature(at)
	if sig == nil {
		n.reading = opaque
		return
	}
	f := &function{at: at, sig: sig}
	n.function = f
	g.functions = append(g.functions, n)
	for param := range sig.Params().Variables() {
		if describe.IsList(param.Type()) {
			f.lists = append(f.lists, list{param: param, Lending: g.Lending(param, at)})
		}
	}
	if n.declaration != nil {
		g.allowForOwnArguments(n.declaration, f)
	}
	for i, l := range f.lists {
		for _, borrower := range l.Calls {
			dependOn(g.callAt(borrower), n)
		}
		f.lists[i].withKin = g.callsWithKin(f, l)
		for _, c := range f.lists[i].withKin {
			dependOn(c, n)
		}
		for _, escape := range l.Escapes {
			if k, ok := g.keepingAt(f, escape); ok {
				f.lists[i].keepings = append(f.lists[i].keepings, k)
				for _, c := range slices.Concat(k.withFormat, k.alone) {
					dependOn(c, n)
				}
			}
		}
	}
}

func dependOn(c *call, caller *node) {
	for i := 0; c != nil && i < len(c.targets); i++ {
		if t := c.targets[i]; t.node != nil {
			t.callers = append(t.callers, caller)
		}
	}
}

// findWrapperAround notes a call whose format is made from a parameter of a function around it:
//
//	func show(format string, n int) { fmt.Printf("> "+format, n) }
func (g *Graph) findWrapperAround(c *call) {
	isVariable := func(operand ast.Expr) bool {
		tv := g.Info.Types[operand]
		return tv.Value == nil && tv.Type != nil && describe.IsString(tv.Type)
	}
	callee := g.calleeOf(c)
	operands, at := c.at.Node().(*ast.CallExpr).Args, callee.shape().formatAt-1
	if callee.State != Formats || callee.Format == nil || at >= len(operands) || at >= 0 && !isVariable(operands[at]) {
		return
	}
	for _, format := range g.Apply(callee.Format, c.at) {
		for _, part := range format.Text {
			if part.Param.Var() == nil || part.Role == value.Beside {
				continue
			}
			if n := g.functionAround(c.at, part.Param.Var()); n != nil && n.function != nil && !slices.Contains(n.function.formatCalls, c) {
				n.function.formatCalls = append(n.function.formatCalls, c)
				dependOn(c, n)
				g.enqueue(n)
			}
		}
	}
}

// reread finds the reading of a function from its body, and reports whether that has changed.
func (g *Graph) reread(n *node) bool {
	f := n.function
	for _, c := range f.forwards {
		c.isForwarding = false
	}
	r := opaque
	if f.forwards = nil; f.changes < maxChanges {
		r = g.readBody(f)
	}
	if n.declaration != nil && r.State != Formats {
		f.forwards = g.callsWithParams(f)
	}
	for _, c := range f.forwards {
		c.isForwarding = r.isProven() || n.declaration != nil
	}
	if equal(r, n.reading) {
		return false
	}
	n.reading = r
	f.changes++
	return true
}

func (g *Graph) readBody(f *function) Reading {
	var all Reading
	isLent := false
	for _, l := range f.lists {
		r, forwards := g.readList(f, l)
		if len(forwards) > 0 {
			f.forwards = forwards
			return r
		}
		all = all.join(r)
		isLent = isLent || len(l.Calls) > 0
	}
	if !isLent {
		if r := g.readFormatCalls(f); r.State == Formats {
			return r
		}
	}
	if g.stage != givingUp {
		return Reading{}
	}
	return all
}

// readFormatCalls reads a function that passes on a format, but brings all the arguments itself:
//
//	func show(format string, n int) { fmt.Printf(format, n) }
func (g *Graph) readFormatCalls(f *function) (all Reading) {
	for _, c := range f.formatCalls {
		callee := g.calleeOf(c)
		if callee.State != Formats {
			return opaque
		}
		if returned, _ := flow.Returned(f.at); callee.Has(Compiles) && (len(returned) != 1 || returned[0] != c.at) {
			// It may only try the format, or use the template itself.
			continue
		}
		all = all.join(g.readForward(f, g.use(c, callee), nil))
	}
	// If it may take its format as plain text, nothing in a call would tell whether it does.
	formatAt := all.shape().formatAt
	if all.State != Formats || formatAt <= 0 || all.Has(MayBePlain|MayBeEmpty) || g.textUses(f.sig.Params().At(formatAt-1), f)&UsesText != 0 {
		return opaque
	}
	f.forwards = f.formatCalls
	return all
}

// callsWithParams returns the calls that get the format or the list of a function.
func (g *Graph) callsWithParams(f *function) []*call {
	calls := slices.Clone(f.formatCalls)
	for _, at := range f.lists[len(f.lists)-1].Calls {
		if g.calls[at] != nil {
			calls = append(calls, g.calls[at])
		}
	}
	return calls
}
