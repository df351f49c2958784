package value

import (
	"go/types"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/internal/base"
)

// A class is what a type can hold that bears on formatting.
type class uint8

const (
	holdsNothing class = iota
	holdsString
	holdsDialect
	holdsTemplate
	holdsPrinter
	holdsFiles
	holdsFunc
	holdsList
	holdsArgument // in an interface, or with a name; no type has this class unless it is asked for
	holdsAnything // a type parameter, of which only parameters are followed
	holdsTable
	holdsStruct // or a pointer to one
)

func (c class) isComposite() bool { return c >= holdsTable }

// maxNesting is how many tables and results deep a format is looked for.
const maxNesting = 4

func classOf(t types.Type) class { return classWithin(t, maxNesting) }

func classWithin(t types.Type, nesting int) class {
	switch under := t.Underlying().(type) {
	case *types.Basic:
		switch {
		case under.Info()&types.IsString != 0:
			return holdsString
		case under.Kind() == types.Uint8 && describe.Is(t, base.LibraryPath, "Dialect"):
			return holdsDialect
		}
	case *types.Signature:
		if describe.MayFormat(under) || nesting > 0 && classWithin(resultOf(under), nesting-1) != holdsNothing {
			return holdsFunc
		}
	case *types.Interface:
		switch named := types.Unalias(t).(type) {
		case *types.TypeParam:
			return holdsAnything
		case *types.Named:
			if describe.IsIn(named.Obj(), "io/fs") && types.NewMethodSet(under).Lookup(nil, "Open") != nil {
				return holdsFiles
			}
		}
	case *types.Map, *types.Slice, *types.Array:
		if describe.IsList(t) {
			return holdsList
		}
		if nesting > 0 && isStorable(classWithin(flow.ElementOf(t), nesting-1)) {
			return holdsTable
		}
	case *types.Struct, *types.Pointer:
		switch {
		case describe.IsTemplate(t):
			return holdsTemplate
		case describe.IsPrinter(t):
			return holdsPrinter
		case describe.Is(t, "embed", "FS"):
			return holdsFiles
		case flow.StructOf(t) != nil:
			return holdsStruct
		}
	}
	return holdsNothing
}

// isStorable reports whether values of a class are followed through fields, tables and variables of a package.
func isStorable(c class) bool { return c != holdsNothing && c != holdsList && c != holdsAnything }

// resultOf returns the type of the first result of a function, which is invalid if there is none.
func resultOf(t types.Type) types.Type {
	if sig, ok := t.Underlying().(*types.Signature); ok && sig.Results().Len() > 0 {
		return sig.Results().At(0).Type()
	}
	return types.Typ[types.Invalid]
}

// isCopied reports whether a copy of a value of the type shares nothing of interest with it.
func isCopied(t types.Type) bool { return isCopiedWithin(t, maxNesting) }

func isCopiedWithin(t types.Type, nesting int) bool {
	if !classOf(t).isComposite() {
		return true
	}
	switch under := t.Underlying().(type) {
	case *types.Array:
		return nesting > 0 && isCopiedWithin(under.Elem(), nesting-1)
	case *types.Struct:
		for field := range under.Fields() {
			if nesting == 0 || !isCopiedWithin(field.Type(), nesting-1) {
				return false
			}
		}
		return true
	}
	return false
}
