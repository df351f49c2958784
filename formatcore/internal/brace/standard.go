package brace

import (
	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/text"
)

// The type letters, by what they show.
const (
	integerLetters = "bBdoxXn"
	floatLetters   = "aAeEfFgG"
	goLetters      = "vqTw"

	letters   = "bBdoxXcsp?" + floatLetters + goLetters
	v5Letters = integerLetters + "csp" + floatLetters
)

// A layout is the part that the standard and the chrono spec share.
type layout struct {
	fill      string
	align     byte
	v5        bool
	width     lang.Count
	precision lang.Count
}

// A standard is [[fill]align][sign][#][0][width][,][.precision][L][letter].
type standard struct {
	layout
	sign, letter                byte
	alternate, zero, comma, loc bool
	// The ends of fill and alignment, of the flags, and of the width.
	alignEnd, flagsEnd, widthEnd int32
	fault                        *lang.Fault // why the text is no standard spec
}

func parseStandard(spec string, v5 bool) standard {
	std := standard{layout: layout{v5: v5}}
	s := &lang.Scanner{Text: spec}
	std.readAlign(s)
	std.alignEnd = int32(s.Pos)
	std.sign = s.TakeOne("+- ")
	std.alternate = s.Take("#")
	std.zero = s.Take("0")
	std.flagsEnd = int32(s.Pos)
	if std.zero && s.Peek(0) == '0' {
		std.fault = lang.Faultf(lang.Syntax, "has a second 0 before its width")
		return std
	}
	std.width = s.NumberOrField()
	std.widthEnd = int32(s.Pos)
	std.comma = !v5 && s.Take(",")
	if std.fault = std.readPrecision(s); std.fault != nil {
		return std
	}
	if v5 {
		std.letter = s.TakeOne(v5Letters)
	} else {
		std.loc = s.Take("L")
		std.letter = s.TakeOne(letters)
	}
	switch {
	case !s.Done():
		std.fault = unknownOption(s, v5)
	case std.comma && std.loc:
		std.fault = lang.Faultf(lang.Option, "has both , and L").Advise("use , for commas or L for the locale's separators")
	}
	return std
}

func (l *layout) readAlign(s *lang.Scanner) {
	if l.v5 {
		l.fill, l.align = s.FillAlign("<>^=")
	} else {
		l.fill, l.align = s.FillAlign("<>^")
	}
}

// readPrecision reads the last of a layout, and reports what is wrong with it.
func (l *layout) readPrecision(s *lang.Scanner) *lang.Fault {
	if s.Take(".") {
		if l.precision = s.NumberOrField(); !l.precision.Given {
			return lang.Faultf(lang.Syntax, "has no precision after its point")
		}
	}
	return lang.First(l.width.CheckLimit("width"), l.precision.CheckLimit("precision"))
}

func (l *layout) checkCounts(c *lang.Context) *lang.Fault {
	if l.width.Nested == 0 && l.precision.Nested == 0 {
		return nil
	}
	return lang.First(l.width.Check(c, "width", 0, lang.MaxCount), l.precision.Check(c, "precision", 0, lang.MaxCount))
}

func (l *layout) ruler() text.Ruler {
	if l.v5 {
		return text.CodePoints
	}
	return text.Columns
}

func (l *layout) pad(c *lang.Context) text.Pad {
	return text.Pad{Fill: l.fill, Width: l.width.Or(c, 0), Align: text.AlignOf(l.align), Ruler: l.ruler()}
}

// padsWithZeros reports whether the 0 flag is in force. An alignment cancels
// it today, and gave way to it in version 5.
func (std *standard) padsWithZeros() bool { return std.zero && (std.v5 || std.align == 0) }

func (std *standard) numberPad(c *lang.Context) text.Pad {
	pad := std.pad(c)
	if std.padsWithZeros() {
		pad.Fill, pad.Align = "0", text.AfterSign
	}
	return pad
}

// plus returns what precedes a number that is not negative.
func (std *standard) plus() byte {
	if std.sign == '-' {
		return 0
	}
	return std.sign
}

func (std *standard) showsText() bool {
	return std.letter == 0 || std.letter == 's' || std.letter == '?'
}

// unknownOption explains why a standard spec cannot go on at s.
func unknownOption(s *lang.Scanner, v5 bool) *lang.Fault {
	next := text.First(s.Rest())
	known := "<>^+- #0123456789.{" + v5Letters
	if !v5 {
		known = "<>^+- #0123456789.{,L" + letters
	}
	if lang.In(next[0], known) {
		return lang.Faultf(lang.Syntax, "has %q out of place", next).
			Advise("the order is fill, alignment, sign, #, 0, width, precision, type")
	}
	return lang.Faultf(lang.Option, "has the unknown option %q", next)
}
