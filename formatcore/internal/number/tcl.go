package number

import (
	"math"
	"math/big"
	"strconv"
	"strings"
)

// maxNumeral limits a numeric string, since reading one takes quadratic time.
const maxNumeral = 100_000

const decimalDigits = "0123456789"

// withoutSign strips white space and one sign. It returns no text for a string that is
// past the limit.
func withoutSign(numeral string) (rest string, negative bool) {
	if len(numeral) > maxNumeral {
		return "", false
	}
	rest = strings.Trim(numeral, " \t\n\v\f\r")
	if rest != "" && (rest[0] == '+' || rest[0] == '-') {
		return rest[1:], rest[0] == '-'
	}
	return rest, false
}

func consistsOf(s, alphabet string) bool { return s != "" && strings.TrimLeft(s, alphabet) == "" }

// ParseTclInteger reads a string as Tcl reads an integer.
func ParseTclInteger(numeral string) (n Integer, ok bool) {
	digits, negative := withoutSign(numeral)
	base, alphabet := 10, decimalDigits
	if len(digits) > 1 && digits[0] == '0' {
		switch digits[1] {
		case 'x', 'X':
			digits, base, alphabet = digits[2:], 16, decimalDigits+"abcdefABCDEF"
		case 'b', 'B':
			digits, base, alphabet = digits[2:], 2, "01"
		case 'o', 'O':
			digits, base, alphabet = digits[2:], 8, "01234567"
		default:
			base, alphabet = 8, "01234567"
		}
	}
	if !consistsOf(digits, alphabet) {
		return n, false
	}
	abs, err := strconv.ParseUint(digits, base, 64)
	n = Integer{Abs: abs, Negative: negative && abs != 0}
	if err != nil {
		n.Big, _ = new(big.Int).SetString(digits, base)
	}
	return n, true
}

// ParseTclFloat reads a string as Tcl reads a float. Digits alone count as an
// integer, so it refuses a malformed one such as 08.
func ParseTclFloat(numeral string) (float64, bool) {
	if n, ok := ParseTclInteger(numeral); ok {
		return n.Float(), true
	}
	body, negative := withoutSign(numeral)
	isInfinity := strings.EqualFold(body, "inf") || strings.EqualFold(body, "infinity")
	isDecimal := consistsOf(body, decimalDigits+".eE+-") && consistsOf(body[:1], decimalDigits+".") && strings.ContainsAny(body, ".eE")
	if !isInfinity && !isDecimal {
		return 0, false
	}
	x, err := strconv.ParseFloat(body, 64)
	if negative {
		x = -x
	}
	return x, err == nil || math.IsInf(x, 0)
}

// AppendTclFloat appends the string that Tcl makes of a float.
func AppendTclFloat(dst []byte, x float64, bits int) []byte {
	switch {
	case math.IsNaN(x):
		return append(dst, "NaN"...)
	case math.IsInf(x, 0):
		return append(AppendSign(dst, x < 0, 0), "Inf"...)
	}
	start := len(dst)
	dst = strconv.AppendFloat(dst, x, 'e', -1, bits)
	if mantissa, exponent := SplitExponent(dst[start:]); exponent < -4 || exponent >= 17 {
		dst, _ = IntStyle{Base: 10, Plus: '+'}.Append(dst[:start+len(mantissa)+1], FromInt64(int64(exponent)))
		return dst
	}
	dst = strconv.AppendFloat(dst[:start], x, 'f', -1, bits)
	if x == math.Trunc(x) {
		dst = append(dst, ".0"...)
	}
	return dst
}
