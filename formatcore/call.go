package formatcore

import "github.com/fmtx/fmtx/formatcore/internal/rules"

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
	// IntBits is the size of int, uint and uintptr where the program is to run.
	// If it is 0, they are as large as they are here.
	IntBits int
	// Skip, if not nil, reports whether a rule is turned off. Such a rule finds
	// nothing, and so hides no finding of another.
	Skip func(rule string) bool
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
	// ReceiverOf is "String", "Error", "GoString" or "AppendSpec" if the call
	// is in that method, and the argument is the method's receiver.
	ReceiverOf string
	// Parts, if not nil, are those parts of the argument that are, or hold, that receiver.
	Parts *ArgParts
}

// ArgParts are parts of an [Arg]. They must not form a cycle.
type ArgParts struct {
	Keys []Arg
	// Elems are the elements of a list or a map, the exported fields of a
	// struct, or what a pointer points to.
	Elems []Arg
}

// internal returns the call as the rules read it, but without a format.
func (call Call) internal() rules.Call {
	return rules.Call{
		Args:          internalArgs(call.Args, classified{}),
		Open:          call.Open,
		MakesError:    call.Wraps,
		ListUnchecked: call.ListUnchecked,
		IntBits:       call.IntBits,
		Skip:          call.Skip,
		Describe:      call.Describe,
	}
}

func internalArgs(args []Arg, types classified) []rules.Arg {
	converted := make([]rules.Arg, len(args))
	for i, arg := range args {
		converted[i] = rules.Arg{
			Value:      rules.ValueOf(arg.Constant, types.of(arg.Type)),
			Bounds:     arg.Bounds,
			Name:       arg.Name,
			AnyName:    arg.AnyName,
			ReceiverOf: arg.ReceiverOf,
		}
		if arg.Parts != nil {
			converted[i].Keys = internalArgs(arg.Parts.Keys, types)
			converted[i].Elems = internalArgs(arg.Parts.Elems, types)
		}
	}
	return converted
}
