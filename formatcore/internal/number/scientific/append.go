package scientific

import (
	"math"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/internal/text"
)

// Append appends a number.
func (st *Style) Append(dst []byte, x float64) []byte {
	s := st.scale(x, 0)
	if s.isZero() { // Only a measurement needs a forced exponent, to tell how small it is.
		s.exponent = 0
	}
	dst = st.appendMantissa(dst, x, s.value, s.place, st.Sign)
	if number.IsFinite(x) {
		dst = st.appendSuffix(dst, s.exponent)
	}
	return dst
}

// AppendMeasurement appends the value x with its uncertainty u.
func (st *Style) AppendMeasurement(dst []byte, x, u float64) []byte {
	u = math.Abs(u)
	s := st.scale(x, u)
	start := len(dst)
	dst = st.appendMantissa(dst, x, s.value, s.place, st.Sign)
	if st.Parentheses {
		dst = append(dst, '(')
		at := len(dst)
		dst = st.appendMantissa(dst, u, s.uncertainty, s.place, 0)
		if s.uncertainty.count > 0 && s.uncertainty.less(s.value) {
			dst = dst[:at+len(st.trim(dst[at:]))]
		}
		dst = append(dst, ')')
	} else {
		dst = st.appendMantissa(append(dst, " ± "...), u, s.uncertainty, s.place, 0)
	}
	end := len(dst)
	if number.IsFinite(x) || number.IsFinite(u) {
		dst = st.appendSuffix(dst, s.exponent)
	}
	if len(dst) > end && !st.Parentheses {
		dst = text.Insert(text.Insert(dst, end, ")", 1), start, "(", 1)
	}
	return dst
}

// trim cuts an uncertainty down to its significant digits, and keeps a point only if
// it lies among them.
func (st *Style) trim(uncertainty []byte) []byte {
	first := slices.IndexFunc(uncertainty, func(c byte) bool { return '1' <= c && c <= '9' })
	return slices.DeleteFunc(slices.Delete(uncertainty, 0, first), func(c byte) bool {
		return (c < '0' || c > '9') && c != st.Point
	})
}

// appendMantissa appends d, the mantissa of x, down to the given place.
func (st *Style) appendMantissa(dst []byte, x float64, d decimal, place int, sign byte) []byte {
	if sign == '-' || math.IsNaN(x) {
		sign = 0
	}
	dst = number.AppendSign(dst, x < 0 && (d.count > 0 || math.IsInf(x, 0)), sign)
	if !number.IsFinite(x) {
		letter := byte('f')
		if strings.IndexByte("FERB", st.Mode) >= 0 {
			letter = 'F'
		}
		dst, _ = number.FloatStyle{Letter: letter}.Append(dst, math.Abs(x), 64)
		return dst
	}
	top := max(d.top, 0)
	if fillTo := st.TopDigit; st.Fill == '0' {
		top = max(top, fillTo)
	} else {
		dst = text.Insert(dst, len(dst), " ", fillTo-top)
	}
	for at := top; at >= min(place, 0); at-- {
		switch {
		case at == -1:
			dst = append(dst, st.Point)
		case at == top || (at+1)%3 != 0:
		case at >= 0:
			dst = appendSeparator(dst, st.Upper)
		default:
			dst = appendSeparator(dst, st.Lower)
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

func (st *Style) appendSuffix(dst []byte, exponent int) []byte {
	if st.Mode == '%' {
		return append(dst, '%')
	}
	if !st.HasExponent() || st.Prefix && exponent == 0 {
		return dst
	}
	letter, prefixes := st.Mode, siPrefixes
	switch st.Mode {
	case 'r':
		letter = 'e'
	case 'R':
		letter = 'E'
	case 'b', 'B':
		prefixes = iecPrefixes
	}
	if prefix, ok := prefixes[exponent]; ok && st.Prefix {
		return append(append(dst, ' '), prefix...)
	}
	dst, _ = number.IntStyle{Base: 10, Plus: '+', MinDigits: 2}.Append(append(dst, letter), number.FromInt64(int64(exponent)))
	return dst
}
