package mtfmt

import (
	"github.com/fmtx/fmtx/formatcore/internal/clock"
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/text"
)

// A spec is {id:type[:options]} or {[id:type[|:separator][:options]]}.
type spec struct {
	source    string
	typeEnd   int // in source
	typ       fieldType
	isArray   bool
	separator string
	pad       text.Pad
	sign      byte
	style     number.IntStyle
	pattern   clock.Pattern
}

func (sp *spec) declaration() string {
	if sp.isArray {
		return "an array of " + excerpt.Clip(sp.typ.name)
	}
	return excerpt.Clip(sp.typ.name)
}

// parseOptions reads [[fill]align][sign][width][base or pattern].
func (sp *spec) parseOptions(s *syntax.Scanner) *fault.Fault {
	start := s.Pos
	fill, align := s.FillAlign("<=>^")
	switch {
	case align == '^':
		return fault.New(fault.Option, "has ^, which is how the brace dialects centre").
			Advise("MtFmt's spelling is =", sp.source[:s.Pos-1]+"="+sp.source[s.Pos:])
	case fill == "]" || fill == "|":
		return fault.New(fault.Syntax, "has %s as its fill, which MtFmt does not allow", fill)
	}
	sp.sign = s.TakeOne("+- ")
	width := s.Number()
	sp.pad = text.Pad{Fill: fill, Width: width.Value, Ruler: text.CodePoints, Align: text.AlignOf(align)}
	if align == '=' {
		sp.pad.Align = text.Center
	}
	base := s.TakeOne("bdohHxX")
	sp.style = styleOf(base, sp.sign)
	switch {
	case base == 0 && s.Peek(0) == '%':
		if sp.typ.letter != 't' {
			return fault.New(fault.Option, "has a time pattern, which needs the type t")
		}
		var problem *fault.Fault
		sp.pattern, problem = parsePattern(s.Rest())
		if problem != nil {
			return problem
		}
	case !s.Done():
		return sp.unknownOption(s, start)
	case base != 0 && sp.typ.letter != 'i' && (base != 'd' || !sp.typ.isNumber()):
		return fault.New(fault.Option, "has the base %c, which does not go with %s", base, excerpt.Clip(sp.typ.name))
	}
	return width.CheckLimit("width")
}

func styleOf(base, sign byte) number.IntStyle {
	var style number.IntStyle
	switch base {
	case 'h':
		style = number.StyleOf('x', false)
	case 'H':
		style = number.StyleOf('X', false)
	default:
		style = number.StyleOf(base, base == 'x' || base == 'X')
	}
	if sign != '-' {
		style.Plus = sign
	}
	return style
}

// unknownOption explains why the options that began at start cannot go on at s.
func (sp *spec) unknownOption(s *syntax.Scanner, start int) *fault.Fault {
	next := text.First(s.Rest())
	foreign := fault.New(fault.Option, "has %s, which belongs to the brace dialects, not to MtFmt", next)
	switch {
	case next == "#" && (s.Rest() == "#x" || s.Rest() == "#X"):
		return foreign.Advise("in MtFmt, x and X have the prefix 0x or 0X already, and h and H show hex without it", sp.source[:s.Pos]+sp.source[s.Pos+1:])
	case next == "#":
		return foreign.Advise("in MtFmt, only the bases x and X have a prefix")
	case next == "." && syntax.IsDigit(s.Peek(1)):
		return fault.New(fault.Option, "has a precision, which MtFmt lacks").Advise("its q and F types show every digit")
	case next == "!":
		return fault.New(fault.Option, "has !, which belongs to sciform, not to MtFmt").Advise("it needs a fmtx.Sci in a brace dialect")
	case next == "n":
		return fault.New(fault.Option, "has n, which belongs to BraceV5, not to MtFmt").Advise("MtFmt does not group digits")
	case next == "L" || next == ",":
		return foreign.Advise("MtFmt does not group digits")
	case s.Pos > start && syntax.In(next[0], "<=>+- 0123456789bdohHxX%:"):
		return fault.New(fault.Syntax, "has %q out of place", next).Advise("the order is fill, alignment, sign, width, base")
	}
	return fault.New(fault.Option, "has the unknown option %q", next)
}
