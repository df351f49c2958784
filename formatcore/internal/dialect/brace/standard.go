package brace

import (
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/internal/text"
)

// The type letters, by what they show.
const (
	integerLetters = "bBdoxXn"
	cFloatLetters  = "aAeEfFgG"
	floatLetters   = cFloatLetters + "%"
	goLetters      = "vqTw"

	letters   = "bBdoxXcsp?" + floatLetters + goLetters
	v5Letters = integerLetters + "csp" + cFloatLetters
)

// A layout is the part that the standard and the chrono spec share.
type layout struct {
	fill      string
	align     byte
	v5        bool
	width     syntax.Number
	precision syntax.Number
}

// A standard is [[fill]align][sign][#][0][width][,][.precision][L][letter].
type standard struct {
	layout
	sign, letter                byte
	alternate, zero, comma, loc bool
	// The ends of fill and alignment, of the flags, and of the width.
	alignEnd, flagsEnd, widthEnd int32
	fault                        *fault.Fault // why the text is no standard spec
}

func parseStandard(spec string, v5 bool) standard {
	std := standard{layout: layout{v5: v5}}
	s := &syntax.Scanner{Text: spec}
	std.readAlign(s)
	std.alignEnd = int32(s.Pos)
	std.sign = s.TakeOne("+- ")
	std.alternate = s.Take("#")
	std.zero = s.Take("0")
	std.flagsEnd = int32(s.Pos)
	if std.zero && s.Peek(0) == '0' {
		std.fault = fault.New(fault.Syntax, "has a second 0 before its width")
		return std
	}
	std.width = s.NumberOrField()
	std.widthEnd = int32(s.Pos)
	std.comma = !v5 && s.Take(",")
	std.fault = std.readPrecision(s)
	if std.fault != nil {
		return std
	}
	if v5 {
		std.letter = s.TakeOne(v5Letters)
	} else {
		std.loc = s.Take("L")
		// A % with more after it starts the conversions of a time, and is no type letter.
		if s.Peek(0) != '%' || s.Rest() == "%" {
			std.letter = s.TakeOne(letters)
		}
	}
	switch {
	case !v5 && !std.comma && s.Peek(0) == ',':
		moved := spec[:std.widthEnd] + "," + spec[std.widthEnd:s.Pos] + s.Rest()[1:]
		std.fault = unknownOption(s, v5)
		std.fault.Repairs = []string{moved}
	case !s.Done():
		std.fault = unknownOption(s, v5)
	case std.comma && std.loc:
		std.fault = fault.New(fault.Option, "has both , and L").Advise("use , for commas or L for the locale's separators")
	}
	return std
}

func (l *layout) readAlign(s *syntax.Scanner) {
	if l.v5 {
		l.fill, l.align = s.FillAlign("<>^=")
	} else {
		l.fill, l.align = s.FillAlign("<>^")
	}
}

// readPrecision reads the last of a layout, and reports what is wrong with it.
func (l *layout) readPrecision(s *syntax.Scanner) *fault.Fault {
	if s.Take(".") {
		l.precision = s.NumberOrField()
		if !l.precision.Given {
			return fault.New(fault.Syntax, "has no precision after its point")
		}
	}
	return fault.First(l.width.CheckLimit("width"), l.precision.CheckLimit("precision"))
}

// addPadding gives p the fill, alignment and width. If the spec has no
// alignment, p gets the one given here.
func (l *layout) addPadding(p *plan.Plan, byDefault text.Align) {
	p.Pad = text.Pad{Fill: l.fill, Align: text.AlignOf(l.align), Ruler: text.Columns}.WithDefaultAlign(byDefault)
	if l.v5 {
		p.Pad.Ruler = text.CodePoints
	}
	l.width.AddTo(p, plan.Count{Sets: plan.Width, Role: "width", High: plan.MaxCount})
}

// addPrecision makes the precision, if there is one, a size of p.
func (l *layout) addPrecision(p *plan.Plan, sets plan.Size) {
	l.precision.AddTo(p, plan.Count{Sets: sets, Role: "precision", High: plan.MaxCount})
}

func (l *layout) idleAlignment() *plan.IdleOption {
	if l.align != 0 && !l.width.Given {
		return plan.Idle("an alignment", "there is no width")
	}
	return nil
}

// padsWithZeros reports whether the 0 flag is in force. In Brace an alignment cancels
// the flag, while in version 5 the flag overrides the alignment.
func (std *standard) padsWithZeros() bool { return std.zero && (std.v5 || std.align == 0) }

func (std *standard) grouping() plan.Grouping {
	switch {
	case std.comma:
		return plan.Commas
	case std.loc || std.letter == 'n':
		return plan.ByLocale
	}
	return plan.Ungrouped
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
func unknownOption(s *syntax.Scanner, v5 bool) *fault.Fault {
	next := text.First(s.Rest())
	known := "<>^+- #0123456789.{" + v5Letters
	order := "width, precision, type"
	if !v5 {
		known = "<>^+- #0123456789.{,L" + letters
		order = "width, comma, precision, L, type"
	}
	if syntax.In(next[0], known) {
		return fault.New(fault.Syntax, "has %q out of place", next).
			Advise("the order is fill, alignment, sign, #, 0, " + order)
	}
	return fault.New(fault.Option, "has the unknown option %q", next)
}
