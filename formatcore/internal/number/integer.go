// Package number writes integers and floats for every language.
package number

import (
	"math"
	"math/big"
	"strconv"
	"unicode/utf8"

	"github.com/fmtx/fmtx/internal/text"
)

// An Integer is a whole number of any size.
type Integer struct {
	Negative bool
	Abs      uint64   // the magnitude, unless Big is set
	Big      *big.Int // the magnitude, if it needs more than 64 bits
}

// FromInt64 returns n as an Integer.
func FromInt64(n int64) Integer {
	if n < 0 {
		return Integer{Negative: true, Abs: -uint64(n)}
	}
	return Integer{Abs: uint64(n)}
}

// FromBig returns n as an Integer.
func FromBig(n *big.Int) Integer {
	if n.IsInt64() {
		return FromInt64(n.Int64())
	}
	abs := new(big.Int).Abs(n)
	if abs.IsUint64() {
		return Integer{Negative: n.Sign() < 0, Abs: abs.Uint64()}
	}
	return Integer{Negative: n.Sign() < 0, Big: abs}
}

// Within returns n, and whether it lies from low to high.
func (n Integer) Within(low, high int64) (int64, bool) {
	greatestAbs := uint64(math.MaxInt64)
	if n.Negative {
		greatestAbs++
	}
	if n.Big != nil || n.Abs > greatestAbs {
		return 0, false
	}
	v := int64(n.Low64())
	return v, low <= v && v <= high
}

// Low64 returns the last 64 bits of n in two's complement.
func (n Integer) Low64() uint64 {
	low := n.Abs
	if n.Big != nil {
		low = new(big.Int).And(n.Big, new(big.Int).SetUint64(math.MaxUint64)).Uint64()
	}
	if n.Negative {
		return -low
	}
	return low
}

// Float returns the nearest float64, or an infinity.
func (n Integer) Float() float64 {
	x := float64(n.Abs)
	if n.Big != nil {
		x, _ = n.Big.Float64()
	}
	if n.Negative {
		return -x
	}
	return x
}

// Rune returns n, and whether it is a code point that UTF-8 can encode.
func (n Integer) Rune() (rune, bool) {
	v, ok := n.Within(0, utf8.MaxRune)
	return rune(v), ok && utf8.ValidRune(rune(v))
}

// An IntStyle is a way to write an integer.
type IntStyle struct {
	Prefix    string // the prefix "0" is left out before a leading zero
	MinDigits int
	Base      int
	Upper     bool
	Plus      byte // what precedes a number that is not negative, or 0
}

// StyleOf returns the style that C gives the letter b, o, x or their capitals,
// with the prefix if alternate. Any other letter is decimal.
func StyleOf(letter byte, alternate bool) IntStyle {
	var s IntStyle
	switch letter {
	case 'b':
		s = IntStyle{Base: 2, Prefix: "0b"}
	case 'B':
		s = IntStyle{Base: 2, Prefix: "0B"}
	case 'o':
		s = IntStyle{Base: 8, Prefix: "0"}
	case 'x':
		s = IntStyle{Base: 16, Prefix: "0x"}
	case 'X':
		s = IntStyle{Base: 16, Prefix: "0X", Upper: true}
	default:
		s = IntStyle{Base: 10}
	}
	if !alternate {
		s.Prefix = ""
	}
	return s
}

// Append appends sign, prefix and digits, and returns where the digits begin.
func (s IntStyle) Append(dst []byte, n Integer) (out []byte, digits int) {
	dst = AppendSign(dst, n.Negative, s.Plus)
	digits = len(dst)
	if n.Big != nil {
		dst = n.Big.Append(dst, s.Base)
	} else {
		dst = strconv.AppendUint(dst, n.Abs, s.Base)
	}
	if s.Upper {
		text.Upper(dst[digits:])
	}
	dst = text.Insert(dst, digits, "0", s.MinDigits-(len(dst)-digits))
	if s.Prefix == "" || s.Prefix == "0" && dst[digits] == '0' {
		return dst, digits
	}
	return text.Insert(dst, digits, s.Prefix, 1), digits + len(s.Prefix)
}

// AppendSign appends a minus if negative, and otherwise plus unless that is 0.
func AppendSign(dst []byte, negative bool, plus byte) []byte {
	switch {
	case negative:
		return append(dst, '-')
	case plus != 0:
		return append(dst, plus)
	}
	return dst
}
