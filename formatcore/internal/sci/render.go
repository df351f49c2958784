package sci

import (
	"math"
	"slices"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/text"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// Render appends v, a Sci or a Measurement.
func (sp *Spec) Render(p *lang.Printer, v value.Value) {
	if v.Type.Class == value.Measurement {
		p.Buf = sp.appendMeasurement(p.Buf, &p.Context, v.Field(0).Float(), math.Abs(v.Field(1).Float()))
		return
	}
	x := v.Float()
	s := sp.scale(&p.Context, x, 0)
	if p.Buf = sp.appendMantissa(p.Buf, &p.Context, x, s.value, s.place, sp.sign); number.IsFinite(x) {
		p.Buf = sp.appendSuffix(p.Buf, s.exponent)
	}
}

func (sp *Spec) appendMeasurement(dst []byte, c *lang.Context, x, u float64) []byte {
	s := sp.scale(c, x, u)
	start := len(dst)
	dst = sp.appendMantissa(dst, c, x, s.value, s.place, sp.sign)
	if sp.parentheses {
		dst = append(dst, '(')
		at := len(dst)
		if dst = sp.appendMantissa(dst, c, u, s.uncertainty, s.place, 0); s.uncertainty.count > 0 && s.uncertainty.less(s.value) {
			dst = dst[:at+len(sp.trim(dst[at:]))]
		}
		dst = append(dst, ')')
	} else {
		dst = sp.appendMantissa(append(dst, " ± "...), c, u, s.uncertainty, s.place, 0)
	}
	end := len(dst)
	if number.IsFinite(x) || number.IsFinite(u) {
		dst = sp.appendSuffix(dst, s.exponent)
	}
	if len(dst) > end && !sp.parentheses {
		dst = text.Insert(text.Insert(dst, end, ")", 1), start, "(", 1)
	}
	return dst
}

// trim leaves of an uncertainty only its significant digits and a point among them.
func (sp *Spec) trim(uncertainty []byte) []byte {
	first := slices.IndexFunc(uncertainty, func(c byte) bool { return '1' <= c && c <= '9' })
	return slices.DeleteFunc(slices.Delete(uncertainty, 0, first), func(c byte) bool {
		return !lang.IsDigit(c) && c != sp.decimal
	})
}

// appendMantissa appends d, the mantissa of x, down to the given place.
func (sp *Spec) appendMantissa(dst []byte, c *lang.Context, x float64, d decimal, place int, sign byte) []byte {
	if sign == '-' || math.IsNaN(x) {
		sign = 0
	}
	dst = number.AppendSign(dst, x < 0 && (d.count > 0 || math.IsInf(x, 0)), sign)
	if !number.IsFinite(x) {
		letter := byte('f')
		if lang.In(sp.mode, "FERB") {
			letter = 'F'
		}
		dst, _ = number.FloatStyle{Letter: letter}.Append(dst, math.Abs(x), 64)
		return dst
	}
	top := max(d.top, 0)
	if fillTo := sp.topDigit.Or(c, 0); sp.fill == '0' {
		top = max(top, fillTo)
	} else {
		dst = text.Insert(dst, len(dst), " ", fillTo-top)
	}
	for at := top; at >= min(place, 0); at-- {
		switch {
		case at == -1:
			dst = append(dst, sp.decimal)
		case at == top || (at+1)%3 != 0:
		case at >= 0:
			dst = appendSeparator(dst, sp.upper)
		default:
			dst = appendSeparator(dst, sp.lower)
		}
		dst = append(dst, '0'+d.at(at))
	}
	return dst
}

func appendSeparator(dst []byte, written byte) []byte {
	switch written {
	case 0, 'n':
		return dst
	case 's':
		return append(dst, ' ')
	}
	return append(dst, written)
}

var (
	siPrefixes = map[int]string{
		-30: "q", -27: "r", -24: "y", -21: "z", -18: "a", -15: "f", -12: "p", -9: "n", -6: "μ", -3: "m",
		3: "k", 6: "M", 9: "G", 12: "T", 15: "P", 18: "E", 21: "Z", 24: "Y", 27: "R", 30: "Q",
	}
	iecPrefixes = map[int]string{10: "Ki", 20: "Mi", 30: "Gi", 40: "Ti", 50: "Pi", 60: "Ei", 70: "Zi", 80: "Yi"}
)

func (sp *Spec) appendSuffix(dst []byte, exponent int) []byte {
	if sp.mode == '%' {
		return append(dst, '%')
	}
	if !sp.hasExponent() || sp.prefix && exponent == 0 {
		return dst
	}
	letter, prefixes := sp.mode, siPrefixes
	switch sp.mode {
	case 'r':
		letter = 'e'
	case 'R':
		letter = 'E'
	case 'b', 'B':
		prefixes = iecPrefixes
	}
	if prefix, ok := prefixes[exponent]; ok && sp.prefix {
		return append(append(dst, ' '), prefix...)
	}
	dst, _ = number.IntStyle{Base: 10, Plus: '+', MinDigits: 2}.Append(append(dst, letter), number.FromInt64(int64(exponent)))
	return dst
}
