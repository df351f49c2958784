// Package portable holds the arguments of a call in a form that can travel in a
// fact, so that another package can check a format against them.
package portable

import (
	"reflect"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/formatcore"
)

// A Call is a [formatcore.Call] without cycles and functions.
type Call struct {
	Args        []Arg
	Open, Wraps bool
}

// An Arg is an argument, with the words for it and its type.
type Arg struct {
	Type             *Type
	Name             string
	AnyName          bool
	Source, TypeName string
}

// A Type is a [formatcore.Type] cut off at maxDepth. What is missing is not
// known, and so fits whatever some type would.
type Type struct {
	Kind                                     reflect.Kind
	Name                                     string
	Key, Elem                                *Type
	Terms                                    []Type
	Specs                                    string // the pattern of //fmtx:spec, if any
	Formatter, FmtFormatter, Error, Stringer bool
	IsKnown                                  bool // gob would not tell the type of nil from none
}

const maxDepth = 4

// Of returns call in the portable form.
func Of(call formatcore.Call) Call {
	result := Call{Open: call.Open, Wraps: call.Wraps}
	for i, arg := range call.Args {
		source, typeName := call.Describe(i)
		result.Args = append(result.Args, Arg{typeOf(arg.Type, maxDepth), arg.Name, arg.AnyName, source, typeName})
	}
	return result
}

func typeOf(t *formatcore.Type, depth int) *Type {
	if t == nil || depth == 0 {
		return nil
	}
	result := &Type{
		Kind: t.Kind, Name: t.Name, Key: typeOf(t.Key, depth-1), Elem: typeOf(t.Elem, depth-1), IsKnown: true,
		Formatter: t.Formatter, FmtFormatter: t.FmtFormatter, Error: t.Error, Stringer: t.Stringer,
	}
	if t.Specs != nil {
		result.Specs = t.Specs.String()
	}
	for _, term := range t.Terms {
		converted := typeOf(term, depth-1)
		if converted == nil {
			return nil
		}
		result.Terms = append(result.Terms, *converted)
	}
	return result
}

// Core returns the call in the core's terms.
func (c Call) Core() formatcore.Call {
	result := formatcore.Call{Open: c.Open, Wraps: c.Wraps}
	result.Describe = func(i int) (arg, typeName string) { return c.Args[i].Source, c.Args[i].TypeName }
	for _, arg := range c.Args {
		result.Args = append(result.Args, formatcore.Arg{Type: arg.Type.core(), Name: arg.Name, AnyName: arg.AnyName})
	}
	return result
}

func (t *Type) core() *formatcore.Type {
	if t == nil || !t.IsKnown {
		return nil
	}
	result := &formatcore.Type{
		Kind: t.Kind, Name: t.Name, Key: t.Key.core(), Elem: t.Elem.core(),
		Formatter: t.Formatter, FmtFormatter: t.FmtFormatter, Error: t.Error, Stringer: t.Stringer,
	}
	if specs, err := describe.CompileSpecs(t.Specs); t.Specs != "" && err == nil {
		result.Specs = specs
	}
	for i := range t.Terms {
		result.Terms = append(result.Terms, t.Terms[i].core())
	}
	return result
}
