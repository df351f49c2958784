package value

import (
	"fmt"
	"reflect"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/fmtx/fmtx/internal/formatterhook"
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
	t.rt = rt
	t.flat = avoids(rt, map[reflect.Type]bool{}, reflect.Interface)
	t.shallow = avoids(rt, map[reflect.Type]bool{}, reflect.Interface, reflect.Slice, reflect.Map)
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
		AppendSpec: formatterhook.Interface,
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
