package number

import (
	"bytes"
	"math"
	"slices"
	"strconv"

	"github.com/fmtx/fmtx/internal/text"
)

// A FloatStyle is a way to write a float.
type FloatStyle struct {
	// Letter is C's a, e, f or g, or a capital of those. With 0 the digits
	// are the fewest that read back as the same value.
	Letter    byte
	Plus      byte // what precedes a number that is not negative, or 0
	Alternate bool // C's # flag
	Precision int  // negative for the default
}

// IsFinite reports whether x is neither infinite nor NaN.
func IsFinite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

// Append appends x, a float of the given size in bits, and returns where its
// digits begin.
func (s FloatStyle) Append(dst []byte, x float64, bits int) (out []byte, digits int) {
	dst = AppendSign(dst, math.Signbit(x), s.Plus)
	start := len(dst)
	digits = start
	x = math.Abs(x)
	precision := s.Precision
	if precision < 0 {
		precision = 6
	}
	switch letter := s.Letter | 0x20; {
	case math.IsNaN(x):
		dst = append(dst, "nan"...)
	case math.IsInf(x, 0):
		dst = append(dst, "inf"...)
	case s.Letter == 0:
		dst = appendShortest(dst, x, bits)
	case letter == 'g':
		dst = appendGeneral(dst, x, max(precision, 1), s.Alternate)
	case letter == 'a':
		dst = appendHex(dst, x, s.Precision)
		digits += len("0x")
	default:
		dst = strconv.AppendFloat(dst, x, letter, precision, 64)
	}
	if s.Alternate && IsFinite(x) {
		dst = forcePoint(dst, digits)
	}
	if 'A' <= s.Letter && s.Letter <= 'Z' {
		text.Upper(dst[start:])
	}
	return dst, digits
}

func appendShortest(dst []byte, x float64, bits int) []byte {
	low, high := 1e-4, 1e16
	if bits == 32 {
		low, high = float64(float32(1e-4)), 1e7
	}
	if x == 0 || low <= x && x < high {
		return strconv.AppendFloat(dst, x, 'f', -1, bits)
	}
	return strconv.AppendFloat(dst, x, 'e', -1, bits)
}

// appendGeneral is C's %g. Unlike strconv's, it can keep trailing zeros.
func appendGeneral(dst []byte, x float64, figures int, keepZeros bool) []byte {
	if !keepZeros {
		return strconv.AppendFloat(dst, x, 'g', figures, 64)
	}
	start := len(dst)
	dst = strconv.AppendFloat(dst, x, 'e', figures-1, 64)
	if _, exponent := SplitExponent(dst[start:]); -4 <= exponent && exponent < figures {
		return strconv.AppendFloat(dst[:start], x, 'f', figures-1-exponent, 64)
	}
	return dst
}

// SplitExponent splits a finite number in strconv's 'e' format at the e.
func SplitExponent(b []byte) (mantissa []byte, exponent int) {
	e := bytes.LastIndexByte(b, 'e')
	for _, digit := range b[e+2:] {
		exponent = exponent*10 + int(digit-'0')
	}
	if b[e+1] == '-' {
		exponent = -exponent
	}
	return b[:e], exponent
}

func forcePoint(buf []byte, digits int) []byte {
	for digits < len(buf) && '0' <= buf[digits] && buf[digits] <= '9' {
		digits++
	}
	if digits < len(buf) && buf[digits] == '.' {
		return buf
	}
	return slices.Insert(buf, digits, '.')
}

// appendHex is C's %a. Unlike strconv's 'x' format, it normalizes neither
// subnormals nor a rounding carry, and does not pad the exponent.
func appendHex(dst []byte, x float64, precision int) []byte {
	const fractionBits, bias = 52, 1023
	raw := math.Float64bits(x)
	mantissa, exponent := raw&(1<<fractionBits-1), int(raw>>fractionBits)-bias
	switch {
	case x == 0:
		exponent = 0
	case exponent == -bias:
		exponent++
	default:
		mantissa |= 1 << fractionBits
	}
	places := fractionBits / 4
	if 0 <= precision && precision < places {
		dropped := 4 * (places - precision)
		odd := mantissa >> dropped & 1
		mantissa, places = (mantissa+1<<(dropped-1)-1+odd)>>dropped, precision
	}
	for precision < 0 && places > 0 && mantissa&0xF == 0 {
		mantissa, places = mantissa>>4, places-1
	}
	dst, digits := IntStyle{Base: 16, Prefix: "0x", MinDigits: places + 1}.Append(dst, Integer{Abs: mantissa})
	if places > 0 {
		dst = slices.Insert(dst, digits+1, '.')
	}
	dst = text.Insert(dst, len(dst), "0", precision-places)
	dst, _ = IntStyle{Base: 10, Plus: '+'}.Append(append(dst, 'p'), FromInt64(int64(exponent)))
	return dst
}
