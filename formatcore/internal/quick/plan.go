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
type Types uint8

// The types that a plan can take.
const (
	Negatives Types = 1 << iota // signed integers below zero
	Signed                      // the other values of signed integers
	Unsigned
	Float64s
	Strings
	Bools
	Times
	IntSlices // []int

	Integers = Negatives | Signed | Unsigned
)

// A Plan says how a field shows the types that it takes. The zero Plan takes none.
type Plan struct {
	Takes     Types
	Pad       text.Pad   // numbers align right by default
	TextAlign text.Align // the default for the rest
	Int       number.IntStyle
	Max       uint64 // the largest magnitude of an integer, if not 0
	Float     number.FloatStyle
	Quote     bool // strings go in double quotes, if they need no escapes
	Time      clock.Pattern
	Places    int    // of a time's fraction
	Separator string // between the plain decimal elements of a slice, in brackets
}

// A Step is literal text and the field after it, if any.
type Step struct {
	literal [shortLiteral]byte // the start of text
	text    string
	room    int // what the step may write, beyond a string or slice
	arg     int

	takes       Types
	plainInt    bool // decimal, with no plus, limit or padding
	quote       bool
	ruler       text.Ruler
	numberAlign text.Align
	textAlign   text.Align
	width       int
	fill        uint64 // eight of the fill byte
	max         uint64
	integer     number.IntStyle
	float       number.FloatStyle
	separator   string
	stencil     *stencil
}

const (
	shortLiteral = 32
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
	step := Step{text: s, room: max(len(s), shortLiteral), arg: noField}
	copy(step.literal[:], s)
	return step
}

// Field returns the step of literal text and a field that shows the argument arg.
func Field(before string, arg int, p Plan) Step {
	if p.Takes == 0 || len(p.Pad.Fill) > 1 || p.Pad.Width > maxWidth {
		return Step{}
	}
	s := Text(before)
	s.room, s.arg, s.takes = len(before)+p.Pad.Width+slack, arg, p.Takes
	s.width, s.ruler, s.fill = p.Pad.Width, p.Pad.Ruler, ' '*eachByte
	if p.Pad.Fill != "" {
		s.fill = uint64(p.Pad.Fill[0]) * eachByte
	}
	s.numberAlign, s.textAlign = p.Pad.Or(text.Right).Align, p.Pad.Or(p.TextAlign).Or(text.Right).Align
	s.integer, s.max, s.float, s.quote, s.separator = p.Int, p.Max, p.Float, p.Quote, p.Separator
	if p.Max == 0 {
		s.max = 1<<64 - 1
	}
	s.plainInt = p.Int == number.IntStyle{Base: 10} && s.width == 0
	if p.Int.MinDigits > 0 || p.Int.Prefix == "0" {
		s.takes &^= Integers
	}
	if p.Float.Alternate || p.Float.Precision > maxPrecision || p.Float.Letter|0x20 == 'a' {
		s.takes &^= Float64s
	}
	if p.Takes&Times != 0 {
		if s.stencil = newStencil(p.Time, p.Places); s.stencil == nil {
			s.takes &^= Times
		}
	}
	return s
}

// TakesAny reports whether the step is of use for any argument.
func (s *Step) TakesAny() bool { return s.takes != 0 }
