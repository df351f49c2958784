package formatcore

import (
	"reflect"

	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// A Call is what a tool knows of the arguments of a format.
type Call struct {
	Args []Arg
	// Open means that more arguments may follow, of which nothing is known.
	Open bool
	// Wraps means that the call makes an error, so that {:w} is allowed.
	Wraps bool
	// ListUnchecked asks for a finding, under the rule "unchecked", on each
	// field that is not sure to fit.
	ListUnchecked bool
	// Describe, if not nil, returns the words for Args[i] and its type in a message.
	Describe func(i int) (arg, typeName string)
}

// An Arg is what a tool knows of one argument. For the result of fmtx.Named,
// all but the name is about the value inside.
type Arg struct {
	Type *Type
	// Constant, if not nil, is the value: a bool, int64, uint64, float64 or
	// string, or for a list a []any of those of its elements that are constant.
	Constant any
	// Bounds, if not nil, are the least and the greatest value of an integer.
	Bounds *[2]int64
	// Name is the name that fmtx.Named gave it. AnyName means that it may
	// have a name that is not known.
	Name    string
	AnyName bool
	// ReceiverOf is "String", "Error" or "AppendSpec" if the call is in that
	// method, and the argument is the method's receiver.
	ReceiverOf string
}

// values returns the arguments with their types. Only constants are valid.
func (call Call) values() []value.Value {
	values := make([]value.Value, len(call.Args))
	types := classified{}
	for i, arg := range call.Args {
		values[i].Type = types.of(arg.Type)
		if standsFor(arg.Constant, values[i].Type) {
			values[i].Value = reflect.ValueOf(arg.Constant)
		}
	}
	return values
}

// standsFor reports whether a constant can be rendered as a value of the type t.
func standsFor(constant any, t *value.Type) bool {
	switch constant := constant.(type) {
	case bool:
		return t.Class == value.Bool
	case int64, uint64:
		return t.Class == value.Int || t.Class == value.Uint || t.Class == value.Char || t.Class == value.Duration
	case float64:
		return t.Class == value.Float || t.Class == value.Sci
	case string:
		return t.Class == value.String
	case []any:
		for _, element := range constant {
			if t.Class != value.List || !standsFor(element, t.Elem) {
				return false
			}
		}
		return t.Class == value.List
	}
	return false
}
