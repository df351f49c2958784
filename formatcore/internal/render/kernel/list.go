package kernel

import (
	"reflect"

	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// A list writes a slice or an array with one kernel for all its elements.
type list struct {
	parts   *plan.Parts
	element Kernel
}

// mayHold reports whether it is worth starting on count elements. If the room ran out
// part of the way through, the work up to there would be wasted.
func mayHold(buf []byte, at, count int) bool {
	const usualSize = len("12345, ")
	return count <= (len(buf)-at)/usualSize
}

// hasRoom reports whether a separator and a part can follow a text that ends at end.
func hasRoom(buf []byte, end int) bool { return end != Declined && len(buf)-end >= Slack+wordSize }

func (l *list) put(buf []byte, at int, v reflect.Value, t *value.Type) int {
	if !mayHold(buf, at, v.Len()) {
		return Declined
	}
	if ints, ok := asInts(v); ok && l.element.plainInt && l.element.takesAllInts() {
		return putInts(buf, at, ints, l.parts)
	}
	at += copy(buf[at:], l.parts.Open)
	for i := range v.Len() {
		if !hasRoom(buf, at) {
			return Declined
		}
		if i > 0 {
			at += copy(buf[at:], l.parts.Separator)
		}
		at = l.element.Put(buf, at, v.Index(i), t.Elem)
	}
	return putLiteral(buf, at, l.parts.Close)
}

func (k *Kernel) takesAllInts() bool { return k.least == -1<<63 && k.greatest >= 1<<63-1 }

// asInts lets the commonest list be read without reflection.
func asInts(v reflect.Value) ([]int, bool) {
	if !v.CanInterface() {
		return nil, false
	}
	return reflect.TypeAssert[[]int](v)
}

func putInts(buf []byte, at int, ints []int, parts *plan.Parts) int {
	var separator [wordSize]byte
	copy(separator[:], parts.Separator)
	at += copy(buf[at:], parts.Open)
	for i, n := range ints {
		if !hasRoom(buf, at) {
			return Declined
		}
		if i > 0 {
			*(*[wordSize]byte)(buf[at:]) = separator
			at += len(parts.Separator)
		}
		at = putInt(buf, at, int64(n))
	}
	return putLiteral(buf, at, parts.Close)
}

// putLiteral writes literal text at the position at. If at is [Declined], it returns
// that.
func putLiteral(buf []byte, at int, literal string) int {
	if at == Declined || len(literal) > len(buf)-at {
		return Declined
	}
	copyText(buf[at:], literal)
	return at + len(literal)
}
