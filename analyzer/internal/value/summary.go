package value

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// Params returns the parameters that a value has holes for, apart from single arguments of a list.
func (v Value) Params() (all []Param) {
	for _, o := range v {
		all = append(all, o.Param)
		for _, part := range o.Text {
			all = append(all, part.Param)
		}
		for _, item := range o.Items {
			if item.IsRest {
				all = append(all, item.Param)
			}
		}
		all = append(all, o.Base.Params()...)
	}
	return slices.DeleteFunc(all, func(p Param) bool { return p == Param{} })
}

// hasHoles reports whether [Value.Params] would list anything for the option.
func (o Option) hasHoles() bool {
	return o.Param != Param{} || slices.ContainsFunc(o.Base, Option.hasHoles) ||
		slices.ContainsFunc(o.Text, func(p Part) bool { return p.Param != Param{} }) ||
		slices.ContainsFunc(o.Items, func(item Item) bool { return item.IsRest && item.Param != Param{} })
}

// renamed returns v with other parameters in its holes. A hole that gets none becomes unknown.
// The entries of tables and structs have no holes, and those of a function's result are its own.
func (v Value) renamed(rename func(Param) Param) Value {
	change := func(p *Param) {
		if *p != (Param{}) {
			*p = rename(*p)
		}
	}
	return v.withParts(func(p *Part) { change(&p.Param) }).with(func(o *Option) {
		if change(&o.Param); o.Kind == Parameter && o.Param == (Param{}) {
			o.Kind = Unknown
		}
		o.Items = slices.Clone(o.Items)
		for i := range o.Items {
			change(&o.Items[i].Param)
		}
		if o.Kind != Function {
			o.Base = o.Base.renamed(rename)
		}
	})
}

// Summarize returns a value in the code of a function as its callers are to see it.
// If sig is nil, the value must be a summary but for holes of some other function, which become unknown.
func (e *Evaluator) Summarize(v Value, sig *types.Signature) Value {
	v = v.withParts(func(p *Part) { *p = Part{Text: p.Text, Role: p.Role, Param: p.Param, Tame: p.Tame} }).with(func(o *Option) {
		o.filedAs, o.lendings = nil, nil
		o.Items = slices.Clone(o.Items)
		for i, item := range o.Items {
			if item.at.Valid() {
				o.Items[i] = e.ownItem(item)
			}
		}
	})
	return v.renamed(func(p Param) Param {
		switch {
		case p.variable == nil:
			return p
		case sig == nil:
			return Param{}
		case p.variable == sig.Recv():
			return Param{Number: Receiver}
		}
		index := slices.Index(slices.Collect(sig.Params().Variables()), p.variable)
		if sig.Variadic() && index == sig.Params().Len()-1 && !describe.IsList(p.variable.Type()) {
			return Param{}
		}
		return Param{Number: index + 1}
	})
}

// Bind turns a summary of a method into one of the function value that an option names: it
// fills in the receiver of a method value, and makes that of a method expression the first parameter.
func (e *Evaluator) Bind(summary Value, function Option) Value {
	selection := e.SelectionAt(function.at)
	switch {
	case selection == nil || selection.Kind() == types.FieldVal || function.Number > 0:
		return summary
	case selection.Kind() == types.MethodExpr:
		return summary.renamed(func(p Param) Param {
			if p.Number == Receiver && len(selection.Index()) > 1 {
				return Param{} // The receiver is a field of the operand.
			}
			return Param{Number: max(p.Number, 0) + 1}
		})
	case !slices.Contains(summary.Params(), Param{Number: Receiver}):
		return summary
	}
	receiver := e.receiverOf(selection, function.at)
	return summary.filled(func(p Param) (Value, bool) { return receiver, p.Number == Receiver })
}

// Apply fills in the holes of a summary with the operands of a call.
func (e *Evaluator) Apply(summary Value, call inspector.Cursor) Value {
	return e.apply(summary, call, holdsNothing)
}

// apply takes the class of an operand from its parameter, or if that tells nothing from the result.
func (e *Evaluator) apply(summary Value, at inspector.Cursor, result class) Value {
	call := at.Node().(*ast.CallExpr)
	sig, ok := e.TypeOf(at.Child(call.Fun)).Underlying().(*types.Signature)
	if !ok {
		return unknown
	}
	isTuple := e.Tuple(call) != nil
	operand := func(p Param) (Value, bool) {
		switch index := p.Number - 1; {
		case p.variable != nil:
			return nil, false
		case index < 0 || index >= sig.Params().Len():
		case sig.Variadic() && index == sig.Params().Len()-1:
			if !isTuple {
				return e.variadicFrom(at, index), true
			}
		case index < len(call.Args) && (!isTuple || index == 0):
			if c := classOf(sig.Params().At(index).Type()); c != holdsNothing {
				result = c
			} else if result == holdsNothing && describe.IsString(e.TypeOf(flow.Operand(at, index))) {
				result = holdsString // The parameter is an interface, as is the key of x/text's Printf.
			}
			return oneOrUnknown(e.evaluate(flow.Operand(at, index), result)), true
		}
		return unknown, true
	}
	if !slices.ContainsFunc(summary, Option.hasSingleItem) {
		return summary.filled(operand)
	}
	return summary.with(func(o *Option) {
		o.Items = slices.Clone(o.Items)
		for i, item := range o.Items {
			if index := item.Param.Number - 1; !item.IsRest && index >= 0 && index < min(len(call.Args), sig.Params().Len()) && !isTuple {
				o.Items[i].at, o.Items[i].as = flow.Operand(at, index), sig.Params().At(index).Type()
			}
			if !item.IsRest {
				o.Items[i].Param = Param{}
			}
		}
	}).filled(operand)
}

func (o Option) hasSingleItem() bool {
	return slices.ContainsFunc(o.Items, func(item Item) bool { return !item.IsRest })
}

// A filling gives the value of a parameter, or false to leave its hole as it is.
type filling func(Param) (Value, bool)

func (v Value) filled(fill filling) Value {
	if len(v) != 1 {
		alternatives := make([]Value, len(v))
		for i := range v {
			alternatives[i] = v[i : i+1 : i+1].filled(fill)
		}
		return join(alternatives...)
	}
	switch o := &v[0]; {
	case o.Kind == Parameter:
		if value, ok := fill(o.Param); ok {
			return value.marked(o.Marks)
		}
	case o.Kind == List:
		return o.filledList(fill)
	case o.Kind != Function && o.hasHoles():
		return o.filledText(fill)
	}
	return v
}

var emptyList = ListValue()

func (o Option) filledList(fill filling) Value {
	all := emptyList
	for _, item := range o.Items {
		more, isFilled := Value(nil), false
		if item.IsRest && item.Param != (Param{}) {
			more, isFilled = fill(item.Param)
		}
		if !isFilled {
			more = ListValue(item)
		}
		all = all.then(more)
	}
	return all
}

func (o Option) filledText(fill filling) Value {
	all := Value{{Kind: String, Marks: o.Marks, Place: o.Place}}
	for _, part := range o.Text {
		if value, ok := fill(part.Param); part.Param != (Param{}) && ok {
			all = concat(all, part.filledWith(value, o.Marks))
		} else {
			all = concat(all, TextValue(part))
		}
	}
	if o.Kind == String {
		return all
	}
	return textAs(o.Kind, all, o.Base.filled(fill))
}

func (p Part) filledWith(value Value, marks Marks) Value {
	if marks&(Trimmed|Translated) != 0 {
		value = value.altered(marks & (Trimmed | Translated))
	}
	switch p.Role {
	case Format:
		return value.withoutEmpty()
	case Beside:
		return textAs(String, value, nil).withParts(func(inner *Part) {
			if inner.source.Shared = true; inner.IsGap() {
				inner.Role = Beside
			}
		})
	}
	return value
}
