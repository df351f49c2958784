package value

import (
	"fmt"
	"reflect"
	"sync"
	"sync/atomic"

	"github.com/fmtx/fmtx/internal/host"
)

// described maps a reflect.Type to its *Type. A value read from an unexported
// field allows no method calls, so its type is described apart. Both maps are
// bounded by the types that the program has.
var described, describedSealed sync.Map

// firstSeen is a quicker way to most of described. A slot is written once, so
// goroutines never contend for it.
var firstSeen [1024]atomic.Pointer[Type]

func typeOf(rv reflect.Value) *Type {
	rt := rv.Type()
	if !rv.CanInterface() {
		return lookup(&describedSealed, rt, true)
	}
	// Types are aligned and never move, so the address of one makes a hash.
	slot := &firstSeen[reflect.ValueOf(rt).Pointer()>>5%uintptr(len(firstSeen))]
	first := slot.Load()
	if first != nil && first.rt == rt {
		return first
	}
	t := lookup(&described, rt, false)
	if first == nil {
		slot.CompareAndSwap(nil, t)
	}
	return t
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
	t.rt, t.flat = rt, isFlat(rt, map[reflect.Type]bool{})
	if t.Class == Map {
		t.Key = describe(rt.Key(), sealed, seen)
	}
	if t.Class == Map || t.Class == List || t.Kind == reflect.Pointer {
		t.Elem = describe(rt.Elem(), sealed, seen)
	}
	return t
}

func nameOf(rt reflect.Type) string {
	switch {
	case rt.PkgPath() != "":
		return rt.PkgPath() + "." + rt.Name()
	case rt.Kind() == reflect.Pointer && rt.Elem().PkgPath() != "":
		return "*" + nameOf(rt.Elem())
	}
	return rt.Name()
}

func methodsOf(rt reflect.Type) (m Methods) {
	for method, iface := range map[Methods]reflect.Type{
		AppendSpec: host.FormatterType,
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

// isFlat reports whether rt reaches neither an interface nor itself.
func isFlat(rt reflect.Type, verdicts map[reflect.Type]bool) bool {
	if flat, ok := verdicts[rt]; ok {
		return flat
	}
	verdicts[rt] = false // meeting rt again below means that it is recursive
	flat := true
	switch rt.Kind() {
	case reflect.Interface:
		flat = false
	case reflect.Map:
		flat = isFlat(rt.Key(), verdicts) && isFlat(rt.Elem(), verdicts)
	case reflect.Slice, reflect.Array, reflect.Pointer:
		flat = isFlat(rt.Elem(), verdicts)
	case reflect.Struct:
		flat = rt != reflect.TypeFor[reflect.Value]()
		for i := 0; flat && i < rt.NumField(); i++ {
			flat = isFlat(rt.Field(i).Type, verdicts)
		}
	}
	verdicts[rt] = flat
	return flat
}
