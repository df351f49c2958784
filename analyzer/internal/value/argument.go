package value

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/known"
)

// Arguments returns the expressions that may give an argument its value. It looks through the variables
// that hide what an argument is: a local one of an interface type, and any that holds the result of fmtx.Named:
//
//	var count any = "seven"
//	fmtx.Printf("{:d}", count)
func (e *Evaluator) Arguments(at inspector.Cursor) []inspector.Cursor {
	var all []inspector.Cursor
	for _, o := range e.heldIn(at) {
		all = append(all, o.at)
	}
	if all == nil {
		return []inspector.Cursor{at}
	}
	return all
}

func (e *Evaluator) argument(at inspector.Cursor) Value {
	if held := e.heldIn(at); held != nil {
		return held
	}
	return Value{{Kind: expression, at: at}}
}

// heldIn returns the expressions that a variable brings to a call, or nil if those tell no more than the variable does.
func (e *Evaluator) heldIn(at inspector.Cursor) Value {
	name, ok := ast.Unparen(at.Node().(ast.Expr)).(*ast.Ident)
	if !ok {
		return nil
	}
	v, ok := e.Info.Uses[name].(*types.Var)
	var held Value
	switch {
	case !ok || v.Kind() == types.ParamVar: // Its value comes from the caller, nearly always.
	case flow.IsLocal(v) && (describe.IsNamed(v.Type()) || types.IsInterface(v.Type()) && !e.IsInspected(v, at)):
		held = e.local(v, flow.Unparen(at), holdsArgument)
	case !flow.IsLocal(v) && describe.IsNamed(v.Type()):
		if sole, ok := e.Usage(v, at).Sole(); ok {
			held = e.remember(memoKey{object: v}, func() Value { return e.valueWritten(v, sole, holdsArgument) })
		}
	}
	tellsNothing := func(o Option) bool {
		if o.Kind != expression {
			return true
		}
		_, isTuple := e.TypeOf(o.at).(*types.Tuple)
		return isTuple || e.TypeOf(o.at) == types.Typ[types.UntypedNil]
	}
	if len(held) == 0 || slices.ContainsFunc(held, tellsNothing) {
		return nil
	}
	return held
}

// IsInspected reports whether code may choose its way by the dynamic type of a local variable:
//
//	if _, ok := v.(int); ok { … }
//	reflect.TypeOf(v).Kind()
func (e *Evaluator) IsInspected(v *types.Var, at inspector.Cursor) bool {
	verdict, ok := e.inspected[v]
	if ok {
		return verdict
	}
	verdict = slices.ContainsFunc(e.Usage(v, at).Reads, func(read inspector.Cursor) bool {
		use := flow.Outer(read)
		call, isCall := use.Parent().Node().(*ast.CallExpr)
		return use.ParentEdgeKind() == edge.TypeAssertExpr_X ||
			isCall && (e.IsConversion(call) || e.EffectOf(call) == known.Inspects)
	})
	e.inspected[v] = verdict
	return verdict
}

// ownItem describes an argument in a function's code as one that the function adds to its caller's.
func (e *Evaluator) ownItem(item Item) Item {
	own := Item{Kind: item.Kind, Name: item.Name, AnyName: item.AnyName}
	held := item.at
	if all := e.Arguments(item.at); len(all) == 1 {
		held = all[0]
	}
	arg, value := e.Describer.Arg(held.Node().(ast.Expr))
	if v := e.Variable(value); v != nil && v.Kind() == types.ParamVar && !describe.IsList(v.Type()) {
		usage := e.Usage(v, item.at)
		keepsType := item.as == nil || types.IsInterface(item.as) || types.Identical(item.as, v.Type())
		if len(usage.Writes) == 1 && !usage.Aliased && keepsType && !e.IsInspected(v, item.at) {
			own.Param = Param{variable: v}
		}
	}
	if basic, ok := types.Unalias(e.Info.TypeOf(value)).(*types.Basic); ok && basic.Info()&types.IsUntyped == 0 {
		own.Kind = basic.Kind()
	}
	isCallersOwn := own.Param != Param{} && value == held.Node()
	if own.Name == "" && !own.AnyName && !isCallersOwn {
		own.Name, own.AnyName = arg.Name, arg.AnyName
	}
	return own
}
