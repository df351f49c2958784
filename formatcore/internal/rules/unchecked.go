package rules

import (
	"slices"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

const unchecked = "unchecked"

// Unchecked reports only if [Call.ListUnchecked] asks for it.
var Unchecked = Rule{
	Name: unchecked, Severity: Note,
	Description: "The call could not be fully checked.",
	Example: `fmtx.Printfln(os.Args[0], 3) // listed, with -unchecked
fmtx.Printfln("{}", 3)       // checked`,
	checkField: checkUnchecked,
}

func checkUnchecked(f *boundField) *fault.Fault {
	// If more arguments may follow, no field can be fully checked. A tool says that once
	// for the whole call.
	if !f.checker.ListUnchecked || f.checker.Open {
		return nil
	}
	const (
		unknownArgument = "names an argument that is not known until run time"
		unknownType     = "depends on the dynamic type of its argument"
	)
	switch {
	case f.checker.isUnresolved(f.Arg):
		return fault.New(unchecked, unknownArgument)
	case !fitsEveryVariant(f):
		return fault.New(unchecked, unknownType)
	}
	// A fmtx.Formatter gets its nested arguments as text, which any type has.
	takesAnyNested := f.argType().Methods&value.AppendSpec != 0
	for i, ref := range f.Nested {
		switch {
		case f.checker.isUnresolved(ref):
			return fault.New(unchecked, unknownArgument).OfNested(i + 1)
		case f.context.Nested[i].Type.Class == value.Dynamic && !takesAnyNested:
			return fault.New(unchecked, unknownType).OfNested(i + 1)
		}
	}
	return nil
}

// fitsEveryVariant reports whether the field fits whatever the interfaces in its argument hold.
func fitsEveryVariant(f *boundField) bool {
	return !slices.ContainsFunc(f.argType().Variants(), func(t *value.Type) bool { return !f.wouldFit(t) })
}
