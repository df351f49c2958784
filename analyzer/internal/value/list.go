package value

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/known"
)

// MaxItems bounds the arguments of a call that are known.
const MaxItems = 1000

// An Item is one argument of a list, or the rest of the list.
type Item struct {
	// IsRest means that it stands for any number of arguments: those of Param, or unknown ones.
	IsRest bool
	Param  Param
	// These describe an argument that a wrapper adds.
	Kind    types.BasicKind // its type, if that is predeclared
	Name    string
	AnyName bool

	at inspector.Cursor
	as types.Type
}

// Expr returns the expression of the argument, if it is in this package's code. If that is
// passed for a parameter of a wrapper, it also returns the type of the parameter.
func (i Item) Expr() (at inspector.Cursor, as types.Type) { return i.at, i.as }

// ListValue returns the list that has some items.
func ListValue(items ...Item) Value { return Value{{Kind: List, Items: items}} }

// items returns those of a list, and an unknown rest for anything else.
func (o Option) items() []Item {
	if o.Kind == List {
		return o.Items
	}
	return []Item{{IsRest: true}}
}

// then returns each list of v with each of more after it.
func (v Value) then(more Value) (all Value) {
	for _, first := range v {
		for _, second := range more {
			both := Option{Kind: List, Items: bothOf(first.items(), second.items()), lendings: slices.Concat(first.lendings, second.lendings)}
			if len(both.Items) > MaxItems || len(both.lendings) > maxParts || len(all) == maxOptions {
				return unknown
			}
			all = append(all, both)
		}
	}
	return all
}

// CommonItems returns the items that all the lists start with, and then an unknown rest if they go on differently.
func (v Value) CommonItems() []Item {
	common := oneOrUnknown(v)[0].items()
	for _, o := range v {
		if other := o.items(); !slices.Equal(common, other) {
			n := 0
			for n < min(len(common), len(other)) && common[n] == other[n] {
				n++
			}
			common = append(common[:n:n], Item{IsRest: true})
		}
	}
	return common
}

func (e *Evaluator) listLiteral(at inspector.Cursor) Value {
	var items []Item
	for i, element := range at.Node().(*ast.CompositeLit).Elts {
		if _, isKeyed := element.(*ast.KeyValueExpr); isKeyed || i == MaxItems {
			return unknown
		}
		items = append(items, Item{at: at.ChildAt(edge.CompositeLit_Elts, i)})
	}
	return ListValue(items...)
}

// variadicFrom returns the arguments that a variadic call has from an index on.
func (e *Evaluator) variadicFrom(at inspector.Cursor, first int) Value {
	call := at.Node().(*ast.CallExpr)
	if call.Ellipsis.IsValid() && first < len(call.Args) {
		return e.evaluate(flow.Operand(at, first), holdsList)
	}
	if len(call.Args)-first > MaxItems {
		return unknown
	}
	items := make([]Item, max(len(call.Args)-first, 0))
	for i := range items {
		items[i].at = flow.Operand(at, first+i)
	}
	return ListValue(items...)
}

func (e *Evaluator) listBuiltBy(at inspector.Cursor) Value {
	call := at.Node().(*ast.CallExpr)
	operand := func(i int) Value { return e.evaluate(flow.Operand(at, i), holdsList) }
	startsAtZero := len(call.Args) > 1 && e.keyOf(call.Args[1]) == "0"
	switch callee, effect := e.Callee(call), e.EffectOf(call); {
	case len(call.Args) == 0 || e.Tuple(call) != nil:
	case callee == "append":
		return operand(0).then(e.variadicFrom(at, 1))
	case callee == "make" && startsAtZero:
		return ListValue()
	case effect == known.Clones, effect == known.Resizes:
		return operand(0)
	case effect == known.Inserts && startsAtZero:
		return e.variadicFrom(at, 2).then(operand(0))
	case effect == known.Concatenates && !call.Ellipsis.IsValid():
		all := ListValue()
		for i := range call.Args {
			all = all.then(operand(i))
		}
		return all
	}
	return unknown
}

// lent adds to the lists in a local variable what the code does with that variable.
// What a function does with its own parameter is for the graph of wrappers to judge:
//
//	args := []any{name}
//	prepare(args) // It may replace name.
//	fmt.Printf(format, args...)
func (e *Evaluator) lent(lists Value, v *types.Var, at inspector.Cursor) Value {
	if len(lists) == 1 && slices.Equal(lists[0].Items, []Item{{IsRest: true, Param: Param{variable: v}}}) {
		return lists
	}
	lending := e.Lending(v, at)
	if len(lending.Escapes) > 0 {
		return unknown
	}
	return lists.with(func(o *Option) {
		if !slices.Contains(o.lendings, lending) {
			o.lendings = append(slices.Clip(o.lendings), lending)
		}
	})
}
