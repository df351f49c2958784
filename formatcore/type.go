package formatcore

import (
	"reflect"

	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// A Type describes a static Go type. A nil *Type is a type that is not known,
// which fits wherever some type would. Types may form cycles.
type Type struct {
	// Kind is that of the underlying type, or reflect.Invalid for untyped nil.
	Kind reflect.Kind
	// Name is the import path and name of a declared type, as in
	// "time.Duration", with "*" in front for a pointer to one. For a
	// predeclared type it is the name as written, so "rune" is not "int32".
	Name string
	// Key is a map's key, and Elem the element of a map, slice, array or pointer.
	Key, Elem *Type
	// Terms, if there are any, make this a type parameter with that type set.
	Terms []*Type

	// Which of fmtx.Formatter, fmt.Formatter, error and fmt.Stringer it implements.
	Formatter, FmtFormatter, Error, Stringer bool
	// Specs, if not nil, matches the specs that a Formatter takes. A
	// *regexp.Regexp will do.
	Specs interface {
		MatchString(spec string) bool
		String() string
	}
}

// classified remembers the types of one check.
type classified map[*Type]*value.Type

func (seen classified) of(t *Type) *value.Type {
	if t == nil {
		return value.Unknown
	}
	if done, ok := seen[t]; ok {
		return done
	}
	var methods value.Methods
	for i, has := range []bool{t.Formatter, t.FmtFormatter, t.Error, t.Stringer} {
		if has {
			methods |= value.AppendSpec << i
		}
	}
	result := value.NewType(t.Kind, t.Name, methods)
	seen[t] = result
	result.Specs = t.Specs
	result.Key, result.Elem = seen.of(t.Key), seen.of(t.Elem)
	for _, term := range t.Terms {
		result.Class, result.Kind = value.Union, reflect.Interface
		result.Terms = append(result.Terms, seen.of(term))
	}
	return result
}
