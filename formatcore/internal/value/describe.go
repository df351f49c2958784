package value

import (
	"fmt"
	"reflect"
	"sync"

	"github.com/fmtx/fmtx/internal/host"
)

// described maps a reflect.Type to its *Type. A value read from an unexported
// field allows no method calls, so its type is described apart. Both maps are
// bounded by the types that the program has.
var described, describedSealed sync.Map

type predeclaredType struct {
	rt reflect.Type
	t  *Type
}

// predeclared spares the common types a lookup.
var predeclared = func() (byKind [reflect.UnsafePointer + 1]predeclaredType) {
	for _, zero := range []any{
		false, "", 0, int8(0), int16(0), int32(0), int64(0), float32(0), 0.0,
		uint(0), uint8(0), uint16(0), uint32(0), uint64(0),
	} {
		rt := reflect.TypeOf(zero)
		t := NewType(rt.Kind(), rt.Name(), 0)
		t.flat = true
		byKind[rt.Kind()] = predeclaredType{rt, t}
	}
	return byKind
}()

func typeOf(rv reflect.Value) *Type {
	rt := rv.Type()
	if p := predeclared[rv.Kind()]; p.rt == rt {
		return p.t
	}
	cache, sealed := &described, !rv.CanInterface()
	if sealed {
		cache = &describedSealed
	}
	if t, ok := cache.Load(rt); ok {
		return t.(*Type)
	}
	t := describe(rt, sealed, map[reflect.Type]*Type{})
	cache.Store(rt, t)
	return t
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
	t.flat = isFlat(rt, map[reflect.Type]bool{})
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
