// Package kernel writes the commonest fields quickly. A [Kernel] is derived from
// a plan, and never decides what fits. It may decline any value, which the
// general printer then writes, and otherwise it must give the printer's bytes.
//
// Kernels write whole words into a scratch buffer, past the end of the text
// where that is quicker. They call no code of the program's, so an attempt that
// is declined has no effect. Nothing here may let the buffer escape.
package kernel

import (
	"reflect"
	"strconv"
	"time"

	"github.com/fmtx/fmtx/formatcore/internal/clock"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/text"
)

const (
	// Declined is what a Put method returns in place of the end of its text,
	// when it leaves the value to the general printer.
	Declined = -1
	// Slack is the room that the caller of a Put method must leave in the buffer.
	// It covers 64 binary digits with sign and prefix, and a word past them.
	Slack = 80

	// maxWidth keeps a field within a buffer on the stack.
	maxWidth = 100
	wordSize = 8
	eachByte = 0x0101010101010101
)

// An input is the kind of value that a kernel takes.
type input uint8

const (
	nothing input = iota
	texts         // a string, or the result of a method
	byteSlices
	bools
	signedIntegers
	unsignedIntegers
	floats
	durations // as their String method shows them
	times
	typeNames
	lists
	goValues // anything, as %v shows it
)

// A Kernel writes the values of one plan and type. The zero Kernel declines
// every value. A Kernel never changes once [For] has returned it.
type Kernel struct {
	input input
	// Method, unless it is 0, is the method that the caller must call on the
	// value, to give its result to [Kernel.PutString].
	Method value.Methods

	nestedWidth bool // the field's one nested argument is its width
	plainInt    bool // decimal, with no plus or padding
	hasCommas   bool
	quotes      bool
	namesFields bool // as %+v does
	signFirst   bool // padding goes between the sign and the digits
	ruler       text.Ruler
	// These count the halves of the padding that go before a number, and before
	// text: 0 aligns left, 1 centres and 2 aligns right.
	numberBefore, textBefore int
	width                    int
	fill                     uint64 // eight copies of the fill byte

	least    int64 // the integers that it takes
	greatest uint64
	integer  number.IntStyle
	float    number.FloatStyle

	stencil             *stencil // nil if the pattern allows none
	pattern             clock.Pattern
	places, patternSize int

	list *list
}

// TakesAny reports whether the kernel is of use for any value.
func (k *Kernel) TakesAny() bool { return k.input != nothing }

// TakesKind reports whether one of the Put methods that need no reflection writes
// the values, which are of a kind. The only struct that they write is a time.Time.
func (k *Kernel) TakesKind(kind reflect.Kind) bool {
	switch k.input {
	case texts:
		return kind == reflect.String && k.Method == 0
	case bools, signedIntegers, unsignedIntegers, floats, durations, times:
		return true
	}
	return false
}

// PutBool writes a bool. It is not inlined, for the same reason as [Kernel.PutString].
//
//go:noinline
func (k *Kernel) PutBool(buf []byte, at int, v bool) int {
	if k.input != bools {
		return Declined
	}
	return putText(k, buf, at, strconv.FormatBool(v))
}

// PutDuration writes a duration. It is not inlined, for the same reason as [Kernel.PutString].
//
//go:noinline
func (k *Kernel) PutDuration(buf []byte, at int, v time.Duration) int {
	if k.input != durations {
		return Declined
	}
	return putText(k, buf, at, v.String())
}

// PutTime writes a time.
func (k *Kernel) PutTime(buf []byte, at int, v time.Time) int {
	if k.input != times {
		return Declined
	}
	return k.putTime(buf, at, v)
}

// PutWithWidth is like [Kernel.Put] for a field with one nested argument, whose value is width.
func (k *Kernel) PutWithWidth(buf []byte, at int, v reflect.Value, t *value.Type, width int) int {
	if !k.nestedWidth || width < 0 || width > maxWidth {
		return Declined
	}
	sized := *k
	sized.width = width
	return sized.Put(buf, at, v, t)
}

// Put writes v, whose type t has the shape that the kernel was made for, at
// buf[at:]. It returns the end of the text, or [Declined].
func (k *Kernel) Put(buf []byte, at int, v reflect.Value, t *value.Type) int {
	switch k.input {
	case texts:
		if k.Method == 0 {
			return k.PutString(buf, at, v.String())
		}
	case byteSlices:
		return putText(k, buf, at, v.Bytes())
	case bools:
		return putText(k, buf, at, strconv.FormatBool(v.Bool()))
	case signedIntegers:
		return k.PutSigned(buf, at, v.Int())
	case unsignedIntegers:
		return k.PutUnsigned(buf, at, v.Uint())
	case floats:
		return k.PutFloat(buf, at, v.Float())
	case durations:
		return putText(k, buf, at, time.Duration(v.Int()).String())
	case times:
		moment, _ := reflect.TypeAssert[time.Time](v)
		return k.putTime(buf, at, moment)
	case typeNames:
		return putText(k, buf, at, v.Type().String())
	case lists:
		return k.list.put(buf, at, v, t)
	case goValues:
		return k.putOutermost(buf, at, v, t)
	}
	return Declined
}
