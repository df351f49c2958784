package value

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/fmtx/fmtx/internal/base"
)

// described maps a reflect.Type to its *Type. A value read from an unexported
// field allows no method calls, so its type is described apart. Both maps are
// bounded by the types that the program has.
var described, describedSealed sync.Map

// firstSeen is a hash table in front of described, which is slower. A lookup tries
// only a few slots, starting at the hash of the type. A slot is written once, so
// goroutines never contend for it.
var firstSeen [2048]atomic.Pointer[Type]

const slotsForOneType = 4

func typeOf(rv reflect.Value) *Type {
	if !rv.CanInterface() {
		return lookup(&describedSealed, rv.Type(), true)
	}
	return TypeFor(rv.Type())
}

// TypeFor returns the description of a Go type, which may be that of untyped nil.
func TypeFor(rt reflect.Type) *Type {
	if rt == nil {
		return nilType
	}
	// Types are aligned and never move, so the address of one makes a hash.
	hash := reflect.ValueOf(rt).Pointer() >> 5
	for i := range uintptr(slotsForOneType) {
		slot := &firstSeen[(hash+i)%uintptr(len(firstSeen))]
		t := slot.Load()
		if t == nil {
			t = lookup(&described, rt, false)
			slot.CompareAndSwap(nil, t)
			return t
		}
		if t.rt == rt {
			return t
		}
	}
	return lookup(&described, rt, false)
}

func lookup(cache *sync.Map, rt reflect.Type, sealed bool) *Type {
	t, ok := cache.Load(rt)
	if !ok {
		t, _ = cache.LoadOrStore(rt, describe(rt, sealed, map[reflect.Type]*Type{}))
	}
	return t.(*Type)
}

func describe(rt reflect.Type, sealed bool, seen map[reflect.Type]*Type) *Type {
	if t, ok := seen[rt]; ok {
		return t
	}
	t := NewType(rt.Kind(), "", 0)
	if !sealed {
		t = NewType(rt.Kind(), nameOf(rt), methodsOf(rt))
	}
	seen[rt] = t
	t.rt = rt
	t.mayCallHidden = t.FmtMethods != 0 && embedsHiddenOrInterface(rt, map[reflect.Type]bool{})
	t.cannotHoldItself = avoids(rt, map[reflect.Type]bool{}, reflect.Interface)
	t.hasFixedSize = avoids(rt, map[reflect.Type]bool{}, reflect.Interface, reflect.Slice, reflect.Map)
	if t.Class == Map {
		t.Key = describe(rt.Key(), sealed, seen)
	}
	if t.Class == Map || t.Class == List || t.Kind == reflect.Pointer {
		t.Elem = describe(rt.Elem(), sealed, seen)
	}
	if t.Class == Joined {
		t.Elem = describe(rt.Field(0).Type.Elem(), sealed, seen)
	}
	if t.Kind == reflect.Struct {
		t.Fields = sync.OnceValue(func() []Field { return fieldsOf(rt) })
	}
	t.Shape = shapeOf(t)
	return t
}

func fieldsOf(rt reflect.Type) []Field {
	fields := make([]Field, rt.NumField())
	for i := range fields {
		field := rt.Field(i)
		fields[i] = Field{Name: field.Name, Type: TypeFor(field.Type), Tag: field.Tag, Embedded: field.Anonymous}
	}
	return fields
}

func nameOf(rt reflect.Type) string {
	switch {
	case rt.PkgPath() != "":
		name, _, _ := strings.Cut(rt.Name(), "[") // Type arguments are no part of the name.
		return rt.PkgPath() + "." + name
	case rt.Kind() == reflect.Pointer && rt.Elem().PkgPath() != "":
		return "*" + nameOf(rt.Elem())
	}
	return rt.Name()
}

func methodsOf(rt reflect.Type) (m Methods) {
	for method, iface := range map[Methods]reflect.Type{
		AppendSpec: base.FormatterType,
		Format:     reflect.TypeFor[fmt.Formatter](),
		Error:      reflect.TypeFor[error](),
		Stringer:   reflect.TypeFor[fmt.Stringer](),
	} {
		if iface != nil && rt.Implements(iface) {
			m |= method
		}
	}
	return m
}

// avoids reports whether rt reaches neither itself nor a type of one of the kinds.
func avoids(rt reflect.Type, verdicts map[reflect.Type]bool, kinds ...reflect.Kind) bool {
	if verdict, ok := verdicts[rt]; ok {
		return verdict
	}
	verdicts[rt] = false // meeting rt again below means that it is recursive
	verdict := !slices.Contains(kinds, rt.Kind()) && rt != reflect.TypeFor[reflect.Value]()
	switch rt.Kind() {
	case reflect.Map:
		verdict = verdict && avoids(rt.Key(), verdicts, kinds...) && avoids(rt.Elem(), verdicts, kinds...)
	case reflect.Slice, reflect.Array, reflect.Pointer:
		verdict = verdict && avoids(rt.Elem(), verdicts, kinds...)
	case reflect.Struct:
		for i := 0; verdict && i < rt.NumField(); i++ {
			verdict = avoids(rt.Field(i).Type, verdicts, kinds...)
		}
	}
	verdicts[rt] = verdict
	return verdict
}
