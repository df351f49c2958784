package describe

import (
	"go/types"
	"slices"

	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/internal/base"
)

// IsString reports whether t is a string type.
func IsString(t types.Type) bool {
	basic, ok := t.Underlying().(*types.Basic)
	return ok && basic.Info()&types.IsString != 0
}

// IsList reports whether t is []any.
func IsList(t types.Type) bool {
	slice, ok := t.Underlying().(*types.Slice)
	if !ok {
		return false
	}
	_, isParam := types.Unalias(slice.Elem()).(*types.TypeParam)
	return !isParam && IsAny(slice.Elem())
}

// IsAny reports whether t is an interface without methods.
func IsAny(t types.Type) bool {
	iface, ok := t.Underlying().(*types.Interface)
	return ok && iface.NumMethods() == 0
}

// EndsInList reports whether the last parameter of a function is ...any or []any.
func EndsInList(sig *types.Signature) bool {
	return sig.Params().Len() > 0 && IsList(sig.Params().At(sig.Params().Len()-1).Type())
}

// TakesStringAndList reports whether a function ends in a list, and has a string before it that could be a format.
func TakesStringAndList(sig *types.Signature) bool { return EndsInList(sig) && LastString(sig) >= 0 }

// TakesList reports whether t is a function with a parameter that is ...any or []any.
func TakesList(t types.Type) bool {
	sig, ok := t.Underlying().(*types.Signature)
	for i := 0; ok && i < sig.Params().Len(); i++ {
		if IsList(sig.Params().At(i).Type()) {
			return true
		}
	}
	return false
}

// LastString returns the index of the last parameter that is a string, or -1.
func LastString(sig *types.Signature) int {
	i := sig.Params().Len() - 1
	for i >= 0 && !IsString(sig.Params().At(i).Type()) {
		i--
	}
	return i
}

// MayFormat reports whether t is a function that takes a string or a list of arguments.
func MayFormat(t types.Type) bool {
	sig, ok := t.Underlying().(*types.Signature)
	return ok && (LastString(sig) >= 0 || TakesList(sig))
}

// IsAbstract reports whether obj is the method of an interface.
func IsAbstract(obj types.Object) bool {
	fn, ok := obj.(*types.Func)
	return ok && fn.Signature().Recv() != nil && types.IsInterface(fn.Signature().Recv().Type())
}

// IsIn reports whether one of some packages declares obj.
func IsIn(obj types.Object, paths ...string) bool {
	return obj != nil && obj.Pkg() != nil && slices.Contains(paths, obj.Pkg().Path())
}

// Is reports whether t is the type that a package declares under a name, or a pointer to it.
func Is(t types.Type, path, name string) bool {
	return known.TypeName(t).Name() == name && IsIn(known.TypeName(t), path)
}

// IsTemplate reports whether t is fmtx.Template, or a pointer to it.
func IsTemplate(t types.Type) bool { return Is(t, base.LibraryPath, "Template") }

// IsPrinter reports whether t is catalog.Printer, or a pointer to it.
func IsPrinter(t types.Type) bool { return Is(t, base.CatalogPath, "Printer") }

// IsError reports whether t implements error.
func IsError(t types.Type) bool {
	return types.Implements(t, types.Universe.Lookup("error").Type().Underlying().(*types.Interface))
}

// HasMethod reports whether a value of type t has an exported method with a name.
func HasMethod(t types.Type, name string) bool { return types.NewMethodSet(t).Lookup(nil, name) != nil }
