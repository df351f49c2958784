package value

import (
	"reflect"
	"sync"
)

// Unknown stands for a type that a static check knows nothing of. Unlike an
// interface, as the element of a list it may be a byte.
var Unknown = &Type{Class: Dynamic, Kind: reflect.Interface}

// Candidates returns a stand-in for each sort of type that a value of the
// Dynamic type t could have. The first is a fmtx.Formatter, unless t lists its Terms.
func (t *Type) Candidates() []*Type {
	if len(t.Terms) > 0 {
		return t.Terms
	}
	return candidates()[t.Methods]
}

var candidates = sync.OnceValue(func() (byMethods [Stringer << 1][]*Type) {
	for m := range Stringer << 1 {
		types := []*Type{NewType(reflect.Struct, "", m|AppendSpec), NewType(reflect.Struct, "", m|Error)}
		for _, kind := range []reflect.Kind{
			reflect.Int64, reflect.Uint64, reflect.String, reflect.Float64, reflect.Bool, reflect.Struct,
		} {
			types = append(types, NewType(kind, "", m))
		}
		for _, kind := range []reflect.Kind{reflect.Pointer, reflect.Slice, reflect.Map} {
			types = append(types, &Type{Class: classOf(kind), Kind: kind, Methods: m, Key: Unknown, Elem: Unknown})
		}
		// A type with a class of its own cannot be given further methods.
		if m&^Stringer == 0 {
			types = append(types, &Type{Class: Time}, &Type{Class: Duration})
		}
		if m == 0 {
			types = append(types, &Type{Class: Char}, &Type{Class: Sci}, &Type{Class: Measurement})
		}
		byMethods[m] = types
	}
	return byMethods
})

// Variants returns t with an interface replaced by each of its candidates in turn. The
// interface may be t itself, one of its terms, or its element at any depth.
func (t *Type) Variants() []*Type { return t.variants(0) }

func (t *Type) variants(depth int) (variants []*Type) {
	const deepEnough = 4
	switch {
	case t.Class == Dynamic:
		return t.Candidates()
	case t.Class == Union && depth < deepEnough:
		for _, term := range t.Terms {
			variants = append(variants, term.variants(depth+1)...)
		}
	case t.Class == List && depth < deepEnough:
		for _, elem := range t.Elem.variants(depth + 1) {
			list := *t
			list.Elem = elem
			variants = append(variants, &list)
		}
	}
	return append(variants, t)
}
