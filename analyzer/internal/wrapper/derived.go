package wrapper

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/value"
)

// This file reads the functions whose list does not reach package fmt as it is.

// listOperand returns the operand that a call passes as a whole list for a parameter.
func (g *Graph) listOperand(c *call, number int) (inspector.Cursor, bool) {
	call := c.at.Node().(*ast.CallExpr)
	sig := g.signatureOf(c)
	isListed := sig.Variadic() && number == sig.Params().Len() && !call.Ellipsis.IsValid()
	if number <= 0 || number > len(call.Args) || isListed || !describe.IsList(g.Info.TypeOf(call.Args[number-1])) {
		return inspector.Cursor{}, false
	}
	return flow.Operand(c.at, number-1), true
}

func (g *Graph) signatureOf(c *call) *types.Signature {
	return g.TypeOf(c.at.ChildAt(edge.CallExpr_Fun, -1)).Underlying().(*types.Signature)
}

// useWithList returns a call as if it got the list of the function around it, whatever it truly gets.
func (g *Graph) useWithList(f *function, l list, c *call, callee Reading) Use {
	s, use := callee.shape(), g.use(c, callee)
	items := slices.Concat(s.before, []value.Item{{}}, s.after)
	for i := range items {
		items[i].Param = value.Param{}
	}
	items[len(s.before)] = restOf(f.numberOf(l.param))
	use.Args = value.ListValue(items...)
	return use
}

// readDerived returns the reading that a call gives the function around it, if the call gets that one's format with another list:
//
//	log.Printf(format, slices.Clone(args)...) // the same arguments
//	log.Printf(format, masked(args)...)       // as many, if that is seen in masked
//	log.Printf(format, args[:n]...)           // only the language is known
func (g *Graph) readDerived(f *function, l list, c *call, callee Reading) Reading {
	operand, ok := g.listOperand(c, callee.shape().argsAt)
	if !ok || callee.Format == nil || callee.language().Properties().OfLibrary {
		return opaque
	}
	r := g.readForward(f, g.useWithList(f, l, c, callee), l.param)
	if r.shape().formatAt <= 0 {
		return opaque
	}
	changes := map[value.Kinship]Traits{value.SameLength: ChangesArgs, value.Unrelated: ChangesLength}
	return r.with(Indirect | changes[g.KinshipOf(operand, l.param)])
}

// readFormatInList reads a function that takes the first item of its list as the format, and returns the call that does so:
//
//	if format, ok := args[0].(string); ok && len(args) > 1 {
//		return fmt.Sprintf(format, args[1:]...)
//	}
//	return fmt.Sprint(args...)
func (g *Graph) readFormatInList(f *function, l list) (r Reading, forward *call) {
	if len(l.Escapes) > 0 || f.numberOf(l.param) != f.sig.Params().Len() || slices.ContainsFunc(l.Reads, g.readsLaterItem) {
		return r, nil
	}
	r = plainReading(f.sig, language.Message).with(Indirect)
	for i, at := range l.Calls {
		switch callee := g.calleeOf(g.calls[at]); {
		case callee.State == Silent, callee.language() == language.Print:
			r.Traits |= PrintsIfNoFormat
		case forward == nil && g.splitsList(at, l.Operands[i], callee, l.param):
			forward = g.calls[at]
			r.Traits |= callee.Traits & (Wraps | Redacts | ChangesArgs | ChangesLength | Assumed)
		default:
			return r, nil
		}
	}
	if forward != nil && r.Has(PrintsIfNoFormat) && !g.testsOnlyList(f, l.param) {
		return r, nil
	}
	return r, forward
}

func (g *Graph) readsLaterItem(list inspector.Cursor) bool {
	item, ok := list.Parent().Node().(*ast.IndexExpr)
	return !ok || types.ExprString(item.Index) != "0"
}

// splitsList reports whether a call of a function like Printf gets args[0] as its format, and args[1:] as its arguments.
func (g *Graph) splitsList(call, rest inspector.Cursor, callee Reading, list *types.Var) bool {
	s := callee.shape()
	if callee.language() != language.Printf || s.formatAt <= 0 || s.argsAt-1 != rest.ParentEdgeIndex() || !s.usesUpItsOwn(language.Printf) ||
		types.ExprString(rest.Node().(ast.Expr)) != list.Name()+"[1:]" || len(g.Usage(list, call).Writes) > 1 {
		return false
	}
	format := flow.Operand(call, s.formatAt-1).Node().(ast.Expr)
	if v := g.Variable(format); v != nil {
		if w, ok := g.Usage(v, call).Sole(); ok && w.Kind == flow.Assigned {
			format = w.Value.Node().(ast.Expr)
		}
		for at := range call.Enclosing((*ast.TypeSwitchStmt)(nil)) {
			if head, ok := at.Node().(*ast.TypeSwitchStmt).Assign.(*ast.AssignStmt); ok && head.Pos() == v.Pos() && len(g.Usage(v, call).Writes) == 0 {
				format = head.Rhs[0]
			}
		}
	}
	assertion, ok := format.(*ast.TypeAssertExpr)
	return ok && types.ExprString(assertion.X) == list.Name()+"[0]"
}

// testsOnlyList reports whether the conditions in a function name nothing but its list, len and local bools.
// Otherwise the text of the format, or a setting, may choose between Printf and Print.
func (g *Graph) testsOnlyList(f *function, list *types.Var) bool {
	for name := range f.at.Preorder((*ast.Ident)(nil)) {
		v, ok := g.Info.Uses[name.Node().(*ast.Ident)].(*types.Var)
		if ok && v != list && (v.Kind() != types.LocalVar || v.Type() != types.Typ[types.Bool]) && isInCondition(name) {
			return false
		}
	}
	return true
}

func isInCondition(at inspector.Cursor) bool {
	for outer := range at.Enclosing() {
		if _, ok := outer.Node().(ast.Expr); !ok {
			break
		}
		if kind := outer.ParentEdgeKind(); kind == edge.IfStmt_Cond || kind == edge.SwitchStmt_Tag || kind == edge.CaseClause_List {
			return true
		}
	}
	return false
}
