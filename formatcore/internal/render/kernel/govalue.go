package kernel

import (
	"cmp"
	"reflect"
	"slices"
	"strconv"
	"time"

	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// The functions of this file write what package fmt's %v and %+v do, for values
// in which fmt would call no method. Every level of nesting writes a byte, so
// the size of the buffer ends the walk of a value that holds itself.

var goListParts = plan.Parts{Open: "[", Separator: " ", Close: "]"}

// putOutermost writes an argument. Only there does package fmt follow a pointer.
func (k *Kernel) putOutermost(buf []byte, at int, v reflect.Value, t *value.Type) int {
	if t.Kind != reflect.Pointer || v.IsNil() {
		return k.putGo(buf, at, v, t)
	}
	if t.Elem.Kind != reflect.Struct {
		return Declined
	}
	buf[at] = '&'
	return k.putGo(buf, at+1, v.Elem(), t.Elem)
}

func (k *Kernel) putGo(buf []byte, at int, v reflect.Value, t *value.Type) int {
	switch {
	case !hasRoom(buf, at):
		return Declined
	case t.Kind == reflect.Interface && !v.IsNil():
		return k.putGo(buf, at, v.Elem(), value.TypeFor(v.Elem().Type()))
	case t.Kind == reflect.Interface:
		return at + copy(buf[at:], value.NilText)
	case t.FmtMethod() == 0 || !v.CanInterface(): // Package fmt cannot call the methods of an unexported field.
		return k.putGoKind(buf, at, v, t)
	case t.Class == value.Duration:
		return putText(k, buf, at, time.Duration(v.Int()).String())
	}
	return Declined
}

func (k *Kernel) putGoKind(buf []byte, at int, v reflect.Value, t *value.Type) int {
	switch kind := t.Kind; {
	case kind == reflect.String:
		return putText(k, buf, at, v.String())
	case isSigned(kind):
		return putInt(buf, at, v.Int())
	case isUnsigned(kind):
		return putDecimal(buf, at, v.Uint())
	case kind == reflect.Bool:
		return putText(k, buf, at, strconv.FormatBool(v.Bool()))
	case kind == reflect.Float32 || kind == reflect.Float64:
		return len(strconv.AppendFloat(buf[:at], v.Float(), 'g', -1, t.Bits()))
	case kind == reflect.Struct:
		return k.putGoStruct(buf, at, v, t)
	case t.Class == value.List:
		return k.putGoList(buf, at, v, t)
	case kind == reflect.Map:
		return k.putGoMap(buf, at, v, t)
	case kind != reflect.Pointer:
		return Declined
	case v.IsNil():
		return at + copy(buf[at:], value.NilText)
	}
	return len(strconv.AppendUint(append(buf[:at], "0x"...), uint64(v.Pointer()), 16))
}

func (k *Kernel) putGoStruct(buf []byte, at int, v reflect.Value, t *value.Type) int {
	buf[at] = '{'
	at++
	for i, field := range t.Fields() {
		if i > 0 {
			at = putLiteral(buf, at, " ")
		}
		if k.namesFields {
			at = putLiteral(buf, putLiteral(buf, at, field.Name), ":")
		}
		at = k.putGo(buf, at, v.Field(i), field.Type)
		if at == Declined {
			return Declined
		}
	}
	return putLiteral(buf, at, "}")
}

func (k *Kernel) putGoList(buf []byte, at int, v reflect.Value, t *value.Type) int {
	if !mayHold(buf, at, v.Len()) {
		return Declined
	}
	if ints, ok := asInts(v); ok {
		return putInts(buf, at, ints, &goListParts)
	}
	buf[at] = '['
	at++
	for i := 0; i < v.Len() && at != Declined; i++ {
		if i > 0 {
			at = putLiteral(buf, at, " ")
		}
		at = k.putGo(buf, at, v.Index(i), t.Elem)
	}
	return putLiteral(buf, at, "]")
}

type entry struct{ key, elem reflect.Value }

func (k *Kernel) putGoMap(buf []byte, at int, v reflect.Value, t *value.Type) int {
	hasSimpleKeys := t.Key.Kind == reflect.String || isSigned(t.Key.Kind) || isUnsigned(t.Key.Kind)
	if !hasSimpleKeys || !mayHold(buf, at, v.Len()) {
		return Declined
	}
	entries := make([]entry, 0, 8)
	for it := v.MapRange(); it.Next(); {
		entries = append(entries, entry{it.Key(), it.Value()})
	}
	slices.SortFunc(entries, compareKeys)
	at += copy(buf[at:], "map[")
	for i := 0; i < len(entries) && at != Declined; i++ {
		if i > 0 {
			at = putLiteral(buf, at, " ")
		}
		at = k.putGo(buf, at, entries[i].key, t.Key)
		at = putLiteral(buf, at, ":")
		at = k.putGo(buf, at, entries[i].elem, t.Elem)
	}
	return putLiteral(buf, at, "]")
}

func compareKeys(a, b entry) int {
	switch {
	case a.key.CanInt():
		return cmp.Compare(a.key.Int(), b.key.Int())
	case a.key.CanUint():
		return cmp.Compare(a.key.Uint(), b.key.Uint())
	}
	return cmp.Compare(a.key.String(), b.key.String())
}
