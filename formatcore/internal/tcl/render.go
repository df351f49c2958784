package tcl

import (
	"math"
	"unicode/utf8"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/quick"
	"github.com/fmtx/fmtx/formatcore/internal/text"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// layout returns the padding, and the precision or -1.
func (s *spec) layout(c *lang.Context) (pad text.Pad, precision int) {
	width, _ := star(c, s.width, "width", -lang.MaxCount)
	precision, _ = star(c, s.precision, "precision", -math.MaxUint32)
	if precision = max(precision, 0); !s.precision.Given {
		precision = -1
	}
	pad = text.Pad{Width: max(width, -width), Align: text.Right, Ruler: text.CodePoints}
	if s.left || width < 0 {
		pad.Align = text.Left
	}
	isInteger, isFloat := lang.In(s.conversion, integerConversions), lang.In(s.conversion, floatConversions)
	switch {
	case !s.zero || isInteger && s.precision.Given || isFloat && pad.Align == text.Left:
	case isInteger || isFloat:
		pad.Fill, pad.Align = "0", text.AfterSign
	default:
		pad.Fill = "0"
	}
	return pad, precision
}

// Render implements [lang.Spec].
func (s *spec) Render(p *lang.Printer, v value.Value) *lang.Fault {
	pad, precision := s.layout(&p.Context)
	start, digits := len(p.Buf), len(p.Buf)
	switch {
	case s.conversion == 's':
		if fault := appendString(p, v); fault != nil {
			return fault
		}
		p.Buf = p.Buf[:start+len(text.Truncate(text.CodePoints, p.Buf[start:], precision))]
	case lang.In(s.conversion, floatConversions):
		x, ok := floatOf(v)
		if !ok {
			return lang.NeedsValue("a number", lang.Show(v))
		}
		if p.Buf, digits = s.floatStyle(precision).Append(p.Buf, x, 64); !number.IsFinite(x) && pad.Fill == "0" {
			pad.Fill, pad.Align = " ", text.Right
		}
	default:
		n, ok := integerOf(v)
		if need := s.lacks(n, ok); need != "" {
			return lang.NeedsValue(need, lang.Show(v))
		}
		p.Buf, digits = s.appendInteger(p.Buf, n, precision)
	}
	p.Buf = pad.Apply(p.Buf, start, digits)
	return nil
}

// lacks returns what the conversion needs that n is not, if anything.
func (s *spec) lacks(n number.Integer, isInteger bool) string {
	switch _, fits := n.Within(-math.MaxUint32, math.MaxUint32); {
	case !isInteger:
		return "an integer"
	case s.conversion == 'c' && !fits:
		return "an integer of at most 32 bits"
	case s.conversion == 'u' && s.size == "ll" && n.Negative:
		return "an integer that is not negative"
	}
	return ""
}

func (s *spec) appendInteger(dst []byte, n number.Integer, precision int) (out []byte, digits int) {
	if s.conversion == 'c' {
		c, ok := n.Rune()
		if !ok {
			c = utf8.RuneError
		}
		return utf8.AppendRune(dst, c), len(dst)
	}
	n = s.wrap(n)
	style := s.intStyle(precision)
	if n.Abs == 0 && n.Big == nil {
		style.Prefix = ""
	}
	return style.Append(dst, n)
}

func (s *spec) isSigned() bool {
	return s.conversion == 'd' || s.conversion == 'i' || s.size == "ll" && s.conversion != 'u'
}

// wrap cuts n to the size of the field, in two's complement.
func (s *spec) wrap(n number.Integer) number.Integer {
	switch bits := n.Low64(); {
	case s.size == "ll":
		return n
	case s.size == "h" && s.isSigned():
		return number.FromInt64(int64(int16(bits)))
	case s.size == "h":
		return number.Integer{Abs: uint64(uint16(bits))}
	case s.isSigned():
		return number.FromInt64(int64(bits))
	default:
		return number.Integer{Abs: bits}
	}
}

func (s *spec) intStyle(precision int) number.IntStyle {
	style := number.StyleOf(s.conversion, s.alternate)
	if style.MinDigits = max(precision, 0); s.isSigned() {
		style.Plus = s.plus
	}
	return style
}

func (s *spec) floatStyle(precision int) number.FloatStyle {
	return number.FloatStyle{Letter: s.conversion, Plus: s.plus, Alternate: s.alternate, Precision: precision}
}

// appendString appends v as a string, which in Tcl every value is.
func appendString(p *lang.Printer, v value.Value) *lang.Fault {
	switch t := v.Type; {
	case t.Methods != 0:
		return p.AppendOwnText(v)
	case t.Class == value.String:
		p.Buf = append(p.Buf, v.String()...)
	case t.Class == value.Int || t.Class == value.Uint:
		p.Buf, _ = number.IntStyle{Base: 10}.Append(p.Buf, v.Integer())
	case isFloat(t):
		p.Buf = appendFloatText(p.Buf, v.Float(), t.Bits())
	case t.Class == value.Char:
		p.Buf = utf8.AppendRune(p.Buf, rune(v.Int()))
	case t.IsBytes():
		p.Buf = v.AppendChars(p.Buf)
	default:
		return p.AppendGo(v, lang.Verb{Letter: 'v'})
	}
	return nil
}

// Quick implements [lang.Spec].
func (s *spec) Quick() quick.Plan {
	if s.precision.Nested > 0 {
		return quick.Plan{}
	}
	fixed := *s
	fixed.width.Nested = 0
	pad, precision := fixed.layout(nil)
	plan := quick.Plan{Pad: pad, NestedWidth: s.width.Nested > 0}
	switch {
	case s.conversion == 's' && precision < 0:
		plan.Takes, plan.Int = quick.Strings|quick.Integers, number.IntStyle{Base: 10}
	case lang.In(s.conversion, floatConversions):
		plan.Takes, plan.Float = quick.Float64s, s.floatStyle(precision)
	case lang.In(s.conversion, integerConversions) && s.size != "h" && !s.alternate:
		plan.Takes, plan.Int = quick.Signed|quick.Unsigned, s.intStyle(precision)
		if s.isSigned() {
			plan.Takes, plan.Max = quick.Integers, math.MaxInt64
		}
	}
	return plan
}
