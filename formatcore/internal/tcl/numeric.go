package tcl

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// maxNumeral limits a numeric string, since reading one takes quadratic time.
const maxNumeral = 100_000

const decimalDigits = "0123456789"

// integerOf returns v as Tcl reads an integer.
func integerOf(v value.Value) (number.Integer, bool) {
	switch {
	case v.Type.Class == value.String:
		return parseInteger(v.String())
	case v.IsNilPointer():
		return number.Integer{}, false
	}
	return v.Integer(), true
}

// floatOf returns v as Tcl reads a float, which is never NaN.
func floatOf(v value.Value) (float64, bool) {
	if isFloat(v.Type) {
		return v.Float(), !math.IsNaN(v.Float())
	}
	if n, ok := integerOf(v); ok {
		return n.Float(), true
	}
	if v.Type.Class == value.String {
		return parseFloat(v.String())
	}
	return 0, false
}

// unsign strips white space and one sign. Of a string past the limit it leaves nothing.
func unsign(s string) (rest lang.Scanner, negative bool) {
	if len(s) <= maxNumeral {
		rest.Text = strings.Trim(s, " \t\n\v\f\r")
	}
	negative = rest.TakeOne("+-") == '-'
	return rest, negative
}

func parseInteger(numeral string) (n number.Integer, ok bool) {
	s, negative := unsign(numeral)
	base, digits := 10, decimalDigits
	if s.Peek(0) == '0' && len(s.Rest()) > 1 {
		s.Pos++
		switch s.TakeOne("xXbBoO") | 0x20 {
		case 'x':
			base, digits = 16, decimalDigits+"abcdefABCDEF"
		case 'b':
			base, digits = 2, "01"
		default:
			base, digits = 8, "01234567"
		}
	}
	if digits = s.TakeAll(digits); digits == "" || !s.Done() {
		return n, false
	}
	var err error
	if n.Abs, err = strconv.ParseUint(digits, base, 64); err != nil {
		n.Big, _ = new(big.Int).SetString(digits, base)
	}
	n.Negative = negative && n.Abs != 0
	return n, true
}

// parseFloat reads what is not an integer. Digits alone are one, if a bad one like 08.
func parseFloat(numeral string) (float64, bool) {
	s, negative := unsign(numeral)
	body := s.Rest()
	isInfinity := strings.EqualFold(body, "inf") || strings.EqualFold(body, "infinity")
	if !isInfinity {
		if !lang.In(s.Peek(0), decimalDigits+".") || !strings.ContainsAny(body, ".eE") {
			return 0, false
		}
		if s.TakeAll(decimalDigits + ".eE+-"); !s.Done() {
			return 0, false
		}
	}
	x, err := strconv.ParseFloat(body, 64)
	if negative {
		x = -x
	}
	return x, err == nil || math.IsInf(x, 0)
}

// appendFloatText appends the string that Tcl makes of a float.
func appendFloatText(dst []byte, x float64, bits int) []byte {
	switch {
	case math.IsNaN(x):
		return append(dst, "NaN"...)
	case math.IsInf(x, 0):
		return append(number.AppendSign(dst, x < 0, 0), "Inf"...)
	}
	start := len(dst)
	dst = strconv.AppendFloat(dst, x, 'e', -1, bits)
	if mantissa, exponent := number.SplitExponent(dst[start:]); exponent < -4 || exponent >= 17 {
		dst, _ = number.IntStyle{Base: 10, Plus: '+'}.Append(dst[:start+len(mantissa)+1], number.FromInt64(int64(exponent)))
		return dst
	}
	if dst = strconv.AppendFloat(dst[:start], x, 'f', -1, bits); x == math.Trunc(x) {
		dst = append(dst, ".0"...)
	}
	return dst
}
