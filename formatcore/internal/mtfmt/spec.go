package mtfmt

import (
	"github.com/fmtx/fmtx/formatcore/internal/clock"
	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/text"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/excerpt"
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
func (sp *spec) parseOptions(s *lang.Scanner) *lang.Fault {
	start := s.Pos
	fill, align := s.FillAlign("<=>^")
	switch {
	case align == '^':
		return lang.Faultf(lang.Option, "has ^, which is how the brace dialects centre").
			Advise("MtFmt's spelling is =", sp.source[:s.Pos-1]+"="+sp.source[s.Pos:])
	case fill == "]" || fill == "|":
		return lang.Faultf(lang.Syntax, "has %s as its fill, which MtFmt does not allow", fill)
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
			return lang.Faultf(lang.Option, "has a time pattern, which needs the type t")
		}
		var fault *lang.Fault
		if sp.pattern, fault = parsePattern(s.Rest()); fault != nil {
			return fault
		}
	case !s.Done():
		return sp.unknownOption(s, start)
	case base != 0 && sp.typ.letter != 'i' && (base != 'd' || !sp.typ.isNumber()):
		return lang.Faultf(lang.Option, "has the base %c, which does not go with %s", base, excerpt.Clip(sp.typ.name))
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
func (sp *spec) unknownOption(s *lang.Scanner, start int) *lang.Fault {
	next := text.First(s.Rest())
	foreign := lang.Faultf(lang.Option, "has %s, which is the brace dialects', not MtFmt's", next)
	switch {
	case next == "#" && (s.Rest() == "#x" || s.Rest() == "#X"):
		return foreign.Advise("MtFmt's x and X have the prefix, and h and H lack it", sp.source[:s.Pos]+sp.source[s.Pos+1:])
	case next == "#":
		return foreign.Advise("MtFmt's x and X have a prefix, and no other base has")
	case next == "." && lang.IsDigit(s.Peek(1)):
		return lang.Faultf(lang.Option, "has a precision, which MtFmt lacks").Advise("its q and F types show every digit")
	case next == "!":
		return lang.Faultf(lang.Option, "has !, which is sciform's, not MtFmt's").Advise("it needs a fmtx.Sci in a brace dialect")
	case next == "n":
		return lang.Faultf(lang.Option, "has n, which is BraceV5's, not MtFmt's").Advise("MtFmt does not group digits")
	case next == "L" || next == ",":
		return foreign.Advise("MtFmt does not group digits")
	case s.Pos > start && lang.In(next[0], "<=>+- 0123456789bdohHxX%:"):
		return lang.Faultf(lang.Syntax, "has %q out of place", next).Advise("the order is fill, alignment, sign, width, base")
	}
	return lang.Faultf(lang.Option, "has the unknown option %q", next)
}

// Check implements [lang.Spec].
func (sp *spec) Check(_ *lang.Context, t *value.Type) *lang.Fault {
	return lang.Fit(t, func(t *value.Type) *lang.Fault {
		var fault *lang.Fault
		switch {
		case !sp.isArray:
			fault = sp.typ.check(t)
		case t.Class != value.List:
			return lang.Needs("a slice or an array")
		default:
			if t, fault = t.Elem, lang.Fit(t.Elem, sp.typ.check); fault != nil {
				fault = fault.InElement()
			}
		}
		if fault != nil && typeFor(t) != "" {
			fault.Repairs = []string{sp.source[:sp.typeEnd-len(sp.typ.name)] + typeFor(t) + sp.source[sp.typeEnd:]}
		}
		return fault
	})
}
