package value

import (
	"cmp"
	"math/big"
	"reflect"
	"slices"
)

// An Entry is a key of a map and its element.
type Entry struct{ Key, Elem Value }

// Entries returns the entries of a Map in ascending order of their keys.
func (v Value) Entries() []Entry {
	entries := make([]Entry, 0, v.Len())
	for it := v.MapRange(); it.Next(); {
		entries = append(entries, Entry{Part(v.Type.Key, it.Key()), Part(v.Type.Elem, it.Value())})
	}
	slices.SortFunc(entries, func(a, b Entry) int { return compare(a.Key, b.Key, 0) })
	return entries
}

// compare orders keys of different types by class and then by type name.
func compare(a, b Value, depth int) int {
	if a.Type != b.Type {
		if c := cmp.Or(cmp.Compare(a.Type.Class, b.Type.Class), cmp.Compare(a.TypeName(), b.TypeName())); c != 0 {
			return c
		}
	}
	if a.Type.Class == Nil || depth > MaxDepth || a.Value.Type() != b.Value.Type() {
		return 0
	}
	if a.Type.Class == Time {
		return a.Time().Compare(b.Time())
	}
	if a.Type.Class == BigInt && !a.IsNil() && !b.IsNil() {
		x, _ := reflect.TypeAssert[*big.Int](a.Value)
		y, _ := reflect.TypeAssert[*big.Int](b.Value)
		if c := x.Cmp(y); c != 0 {
			return c
		}
	}
	switch classOf(a.Kind()) {
	case Int:
		return cmp.Compare(a.Int(), b.Int())
	case Uint, Bool:
		return cmp.Compare(a.Integer().Abs, b.Integer().Abs)
	case Float:
		return cmp.Compare(a.Float(), b.Float())
	case Complex:
		x, y := a.Complex(), b.Complex()
		return cmp.Or(cmp.Compare(real(x), real(y)), cmp.Compare(imag(x), imag(y)))
	case String:
		return cmp.Compare(a.String(), b.String())
	case Pointer:
		return cmp.Compare(a.Pointer(), b.Pointer())
	case Struct:
		return compareParts(a, b, a.NumField(), reflect.Value.Field, depth)
	case List:
		return compareParts(a, b, min(a.Len(), b.Len()), reflect.Value.Index, depth)
	}
	return 0
}

func compareParts(a, b Value, count int, part func(reflect.Value, int) reflect.Value, depth int) int {
	for i := range count {
		if c := compare(From(part(a.Value, i)), From(part(b.Value, i)), depth+1); c != 0 {
			return c
		}
	}
	return 0
}
