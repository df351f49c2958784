package wrapper

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/known"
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
	if !ok || callee.language() != language.Printf && callee.language() != language.KeyValue {
		return opaque
	}
	r, kinship := g.readForward(f, g.useWithList(f, l, c, callee), l.param), g.KinshipOf(operand, l.param)
	if r.shape().formatAt <= 0 && (callee.language() == language.Printf || kinship == value.Unrelated) {
		return opaque
	}
	changes := map[value.Kinship]Traits{value.SameLength: ChangesArgs, value.Unrelated: ChangesLength}
	return r.with(Indirect | changes[kinship])
}

// callsWithKin returns the calls in a function that get another list which is as long as its own.
func (g *Graph) callsWithKin(f *function, l list) (calls []*call) {
	if len(l.Reads)+len(l.Escapes) == 0 && !slices.ContainsFunc(l.Calls, func(at inspector.Cursor) bool { return describe.IsList(g.TypeOf(at)) }) {
		return nil // Nothing makes another list.
	}
	for at := range f.at.Preorder((*ast.CallExpr)(nil)) {
		call := at.Node().(*ast.CallExpr)
		if !call.Ellipsis.IsValid() || slices.Contains(l.Calls, at) || describe.IsList(g.TypeOf(at)) || g.callAt(at) == nil {
			continue
		}
		if operand, ok := g.listOperand(g.calls[at], len(call.Args)); ok && g.KinshipOf(operand, l.param) != value.Unrelated {
			calls = append(calls, g.calls[at])
		}
	}
	return calls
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
		types.ExprString(g.definitionOf(rest)) != list.Name()+"[1:]" || len(g.Usage(list, call).Writes) > 1 {
		return false
	}
	switch format := g.definitionOf(flow.Operand(call, s.formatAt-1)).(type) {
	case *ast.TypeAssertExpr:
		return types.ExprString(format.X) == list.Name()+"[0]"
	case *ast.CallExpr:
		return g.EffectOf(format) == known.Sprint && len(format.Args) == 1 && types.ExprString(format.Args[0]) == list.Name()+"[0]"
	}
	return false
}

// definitionOf returns the one value of a variable, also of one that a type switch declares. Any other expression stands for itself.
func (g *Graph) definitionOf(at inspector.Cursor) ast.Expr {
	if v := g.Variable(at.Node().(ast.Expr)); v != nil && flow.IsLocal(v) {
		if w, ok := g.Usage(v, at).Sole(); ok && w.Kind == flow.Assigned {
			return w.Value.Node().(ast.Expr)
		}
		for outer := range at.Enclosing((*ast.TypeSwitchStmt)(nil)) {
			if head, ok := outer.Node().(*ast.TypeSwitchStmt).Assign.(*ast.AssignStmt); ok && head.Pos() == v.Pos() && len(g.Usage(v, at).Writes) == 0 {
				return head.Rhs[0]
			}
		}
	}
	return at.Node().(ast.Expr)
}

// testsOnlyList reports whether the conditions in a function ask only whether the list has one item or more, and whether an
// assertion holds. Otherwise the text of the format, or a setting, may choose between Printf and Print.
func (g *Graph) testsOnlyList(f *function, list *types.Var) bool {
	for at := range f.at.Preorder((*ast.Ident)(nil), (*ast.BasicLit)(nil)) {
		if isInCondition(at) && !g.isAboutList(at, list) {
			return false
		}
	}
	return true
}

func (g *Graph) isAboutList(at inspector.Cursor, list *types.Var) bool {
	if number, ok := at.Node().(*ast.BasicLit); ok {
		test, isCompared := at.Parent().Node().(*ast.BinaryExpr)
		return number.Value == "0" || number.Value == "1" || number.Value == "2" && isCompared && (test.Op == token.GEQ || test.Op == token.LSS)
	}
	v := g.Variable(at.Node().(ast.Expr))
	if v == nil || v == list {
		return true
	}
	w, ok := g.Usage(v, at).Sole()
	if !ok || w.Name.ParentEdgeKind() != edge.AssignStmt_Lhs || w.Name.ParentEdgeIndex() != 1 {
		return false
	}
	_, isAssertion := w.Name.Parent().Node().(*ast.AssignStmt).Rhs[0].(*ast.TypeAssertExpr)
	return isAssertion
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
