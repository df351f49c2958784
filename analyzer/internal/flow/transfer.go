package flow

import (
	"go/ast"
	"go/token"
	"go/types"

	"golang.org/x/exp/typeparams"
	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
)

// A Transfer is where a value of one type is used as a value of another:
// an assignment, an argument, a result, an element, a conversion or a type argument.
type Transfer struct {
	// At is the value, or the call whose results it is one of, or the name of the generic function or type.
	At       inspector.Cursor
	From, To types.Type
	// IsAssertion means that the value need not have the type To, as in x.(T).
	IsAssertion bool
}

// Transfers returns the transfers of the package to the types that are wanted, in source order.
func (x *Index) Transfers(wanted func(to types.Type) bool) []Transfer {
	c := collector{Index: x, wanted: wanted}
	kinds := []ast.Node{
		(*ast.AssignStmt)(nil), (*ast.ValueSpec)(nil), (*ast.ReturnStmt)(nil), (*ast.SendStmt)(nil),
		(*ast.CallExpr)(nil), (*ast.CompositeLit)(nil), (*ast.TypeAssertExpr)(nil), (*ast.IndexExpr)(nil), (*ast.RangeStmt)(nil),
	}
	if len(x.Info.Instances) > 0 {
		kinds = append(kinds, (*ast.Ident)(nil))
	}
	for at := range x.Preorder(kinds...) {
		c.visit(at)
	}
	return c.found
}

type collector struct {
	*Index
	wanted func(types.Type) bool
	found  []Transfer
}

func (c *collector) visit(at inspector.Cursor) {
	switch node := at.Node().(type) {
	case *ast.AssignStmt:
		for i, target := range node.Lhs {
			c.addNth(at, edge.AssignStmt_Rhs, node.Rhs, i, c.typeOf(target))
		}
	case *ast.ValueSpec:
		for i := 0; node.Type != nil && i < len(node.Names); i++ {
			c.addNth(at, edge.ValueSpec_Values, node.Values, i, c.typeOf(node.Type))
		}
	case *ast.ReturnStmt:
		sig := c.Signature(Function(at))
		for i := 0; sig != nil && i < sig.Results().Len(); i++ {
			c.addNth(at, edge.ReturnStmt_Results, node.Results, i, sig.Results().At(i).Type())
		}
	case *ast.SendStmt:
		c.add(at.ChildAt(edge.SendStmt_Value, -1), ElementOf(coreType(c.typeOf(node.Chan))))
	case *ast.IndexExpr:
		if m, ok := coreType(c.typeOf(node.X)).(*types.Map); ok {
			c.add(at.ChildAt(edge.IndexExpr_Index, -1), m.Key())
		}
	case *ast.RangeStmt:
		c.visitRange(at, node)
	case *ast.CallExpr:
		c.visitCall(at, node)
	case *ast.CompositeLit:
		c.visitLiteral(at, node)
	case *ast.TypeAssertExpr:
		c.visitAssertion(at, node)
	case *ast.Ident:
		c.visitInstance(at, node)
	}
}

func (c *collector) add(value inspector.Cursor, to types.Type) {
	if c.wanted(to) && c.TypeOf(value) != to {
		c.found = append(c.found, Transfer{At: value, From: c.TypeOf(value), To: to})
	}
}

// addNth adds one of some values, which may all be the results of one call.
func (c *collector) addNth(parent inspector.Cursor, kind edge.Kind, values []ast.Expr, i int, to types.Type) {
	if len(values) == 0 || !c.wanted(to) {
		return
	}
	if tuple, ok := c.typeOf(values[0]).(*types.Tuple); ok && i < tuple.Len() {
		c.found = append(c.found, Transfer{At: parent.ChildAt(kind, 0), From: tuple.At(i).Type(), To: to})
	} else if i < len(values) {
		c.add(parent.ChildAt(kind, i), to)
	}
}

func (c *collector) visitCall(at inspector.Cursor, call *ast.CallExpr) {
	if len(call.Args) == 0 {
		return
	}
	callee := c.Info.Types[call.Fun]
	if callee.IsType() {
		c.add(Operand(at, 0), callee.Type)
		return
	}
	sig, ok := coreType(c.typeOf(call.Fun)).(*types.Signature)
	if !ok || sig.Params().Len() == 0 {
		return
	}
	last := sig.Params().Len() - 1
	for i := range max(len(call.Args), sig.Params().Len()) {
		to := sig.Params().At(min(i, last)).Type()
		if sig.Variadic() && i >= last && !call.Ellipsis.IsValid() {
			to = ElementOf(to)
		}
		c.addNth(at, edge.CallExpr_Args, call.Args, i, to)
	}
}

func (c *collector) visitLiteral(at inspector.Cursor, lit *ast.CompositeLit) {
	for field, value := range c.FieldsGiven(at) {
		c.add(value, field.Type())
	}
	t := coreType(c.typeOf(lit))
	if pointer, ok := t.(*types.Pointer); ok { // The & of an element may be left out.
		t = coreType(pointer.Elem())
	}
	element := ElementOf(t)
	m, isMap := t.(*types.Map)
	if StructOf(t) != nil || !c.wanted(element) && (!isMap || !c.wanted(m.Key())) {
		return
	}
	for value := range at.Children() {
		if _, isKeyed := value.Node().(*ast.KeyValueExpr); isKeyed {
			if isMap {
				c.add(value.ChildAt(edge.KeyValueExpr_Key, -1), m.Key())
			}
			c.add(value.ChildAt(edge.KeyValueExpr_Value, -1), element)
		} else if value.ParentEdgeKind() == edge.CompositeLit_Elts {
			c.add(value, element)
		}
	}
}

// visitRange adds what a loop assigns to variables that exist already.
func (c *collector) visitRange(at inspector.Cursor, loop *ast.RangeStmt) {
	if loop.Tok != token.ASSIGN {
		return
	}
	var yielded []types.Type
	switch t := coreType(c.typeOf(loop.X)).(type) {
	case *types.Map:
		yielded = []types.Type{t.Key(), t.Elem()}
	case *types.Chan:
		yielded = []types.Type{t.Elem()}
	case *types.Pointer:
		yielded = []types.Type{types.Typ[types.Int], ElementOf(t.Elem())}
	case *types.Signature:
		for param := range t.Params().Variables() {
			if yield, ok := param.Type().Underlying().(*types.Signature); ok {
				for v := range yield.Params().Variables() {
					yielded = append(yielded, v.Type())
				}
			}
		}
	default:
		yielded = []types.Type{types.Typ[types.Int], ElementOf(t)}
	}
	for i, target := range []ast.Expr{loop.Key, loop.Value} {
		if target != nil && i < len(yielded) && c.wanted(c.typeOf(target)) {
			c.found = append(c.found, Transfer{At: at.ChildAt(edge.RangeStmt_X, -1), From: yielded[i], To: c.typeOf(target)})
		}
	}
}

// coreType returns the underlying type, which for a type parameter is that of its first term.
func coreType(t types.Type) types.Type {
	if param, ok := types.Unalias(t).(*types.TypeParam); ok {
		if terms, err := typeparams.NormalTerms(param); err == nil && len(terms) > 0 {
			return terms[0].Type().Underlying()
		}
	}
	return t.Underlying()
}

func (c *collector) visitAssertion(at inspector.Cursor, assertion *ast.TypeAssertExpr) {
	targets := []ast.Expr{assertion.Type}
	if assertion.Type == nil {
		targets = nil
		for stmt := range at.Enclosing((*ast.TypeSwitchStmt)(nil)) {
			for _, clause := range stmt.Node().(*ast.TypeSwitchStmt).Body.List {
				targets = append(targets, clause.(*ast.CaseClause).List...)
			}
			break
		}
	}
	for _, target := range targets {
		if to := c.typeOf(target); c.wanted(to) {
			c.found = append(c.found, Transfer{at.ChildAt(edge.TypeAssertExpr_X, -1), c.typeOf(assertion.X), to, true})
		}
	}
}

func (c *collector) visitInstance(at inspector.Cursor, name *ast.Ident) {
	instance, ok := c.Info.Instances[name]
	if !ok || c.Info.Uses[name] == nil {
		return
	}
	generic, ok := c.Info.Uses[name].Type().(interface{ TypeParams() *types.TypeParamList })
	for i := 0; ok && i < min(generic.TypeParams().Len(), instance.TypeArgs.Len()); i++ {
		if to := generic.TypeParams().At(i); c.wanted(to) {
			c.found = append(c.found, Transfer{At: at, From: instance.TypeArgs.At(i), To: to})
		}
	}
}
