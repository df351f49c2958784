// Package quick writes the commonest fields without reflection, interface
// calls or checks: a language decides once, as it parses, which of the
// predeclared types fit a field and how they look in it. Whatever is unusual
// is left to the general path, which must give the same bytes.
//
// It writes whole words into a scratch buffer, past the end of the text where
// that is quicker. Nothing here may let the buffer or the arguments escape.
package quick

import (
	"github.com/fmtx/fmtx/formatcore/internal/clock"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/text"
)

// Types is a set of argument types.
type Types uint16

// The types that a plan can take.
const (
	Negatives Types = 1 << iota // signed integers below zero
	Signed                      // the other values of signed integers
	Unsigned
	Float64s
	Strings
	Bools
	Times
	Durations // as their String method shows them
	IntSlices // []int

	Integers = Negatives | Signed | Unsigned
)

// A Plan says how a field shows the types that it takes. The zero Plan takes none.
type Plan struct {
	Takes Types
	Pad   text.Pad // numbers align right by default
	// NestedWidth means that the one nested argument of the field is its width.
	NestedWidth bool
	TextAlign   text.Align // the default for the rest
	Int         number.IntStyle
	Max         uint64 // the largest magnitude of an integer, if not 0
	Float       number.FloatStyle
	Quote       bool // strings go in double quotes, if they need no escapes
	Time        clock.Pattern
	Places      int    // of a time's fraction
	Separator   string // between the plain decimal elements of a slice, in brackets
}

// A Step is literal text and the field after it, if any.
type Step struct {
	literal  [shortLiteral]byte // text and then fill, if the two are short
	isShort  bool
	text     string
	room     int // what the step may write, beyond a string or slice
	arg      int
	widthArg int // or noField

	takes     Types
	plainInt  bool // decimal, with no plus or padding
	quote     bool
	ruler     text.Ruler
	signFirst bool // padding goes between the sign and the digits
	// How many halves of the padding go before a number, and before text.
	numberBefore, textBefore int
	width                    int
	fill                     uint64 // eight of the fill byte
	max                      uint64
	integer                  number.IntStyle
	float                    number.FloatStyle
	separator                string
	stencil                  *stencil // nil if the pattern allows none
	pattern                  clock.Pattern
	places, patternSize      int
}

const (
	shortLiteral = 48
	// maxWidth keeps a step within a buffer on the stack.
	maxWidth = 100
	// slack covers the longest number, 64 binary digits with sign and prefix,
	// and a word written past it.
	slack = 80
	// noField is the arg of a step that is only text.
	noField  = -1
	eachByte = 0x0101010101010101
)

// Text returns the step of the text that ends a format.
func Text(s string) Step {
	step := Step{text: s, room: max(len(s), shortLiteral), isShort: len(s) <= shortLiteral, arg: noField, widthArg: noField}
	copy(step.literal[:], s)
	return step
}

// Field returns the step of literal text and a field. Its args are the index of
// the argument that it shows, and then those of its nested ones.
func Field(before string, p Plan, args ...int) Step {
	s := Text(before)
	if p.NestedWidth && len(args) == 2 {
		s.widthArg = args[1]
	} else if len(args) > 1 {
		return Step{}
	}
	if p.Takes == 0 || len(p.Pad.Fill) > 1 || p.Pad.Width > maxWidth {
		return Step{}
	}
	s.room, s.arg, s.takes = len(before)+p.Pad.Width+slack, args[0], p.Takes
	s.width, s.ruler, s.fill = p.Pad.Width, p.Pad.Ruler, ' '*eachByte
	if p.Pad.Fill != "" {
		s.fill = uint64(p.Pad.Fill[0]) * eachByte
	}
	s.isShort = len(before)+s.width <= shortLiteral
	for i := len(before); i < shortLiteral; i++ {
		s.literal[i] = byte(s.fill)
	}
	s.numberBefore, s.textBefore = halvesBefore(p.Pad.Align), halvesBefore(p.Pad.Or(p.TextAlign).Align)
	s.signFirst = p.Pad.Align == text.AfterSign
	s.integer, s.max, s.float, s.quote, s.separator = p.Int, p.Max, p.Float, p.Quote, p.Separator
	if p.Max == 0 {
		s.max = 1<<64 - 1
	}
	s.plainInt = p.Int == number.IntStyle{Base: 10} && s.width == 0 && !p.NestedWidth
	if p.Int.MinDigits > 0 || p.Int.Prefix == "0" {
		s.takes &^= Integers
	}
	if p.Float.Alternate || p.Float.Precision > maxPrecision || p.Float.Letter|0x20 == 'a' {
		s.takes &^= Float64s
	}
	if p.Takes&Times != 0 {
		s.stencil, s.pattern, s.places = newStencil(p.Time, p.Places), p.Time, p.Places
		s.patternSize = sizeOf(p.Time)
	}
	return s
}

func halvesBefore(align text.Align) int {
	switch align {
	case text.Left:
		return 0
	case text.Center:
		return 1
	}
	return 2
}

// TakesAny reports whether the step is of use for any argument.
func (s *Step) TakesAny() bool { return s.takes != 0 }
