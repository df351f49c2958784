package plan

import (
	"fmt"
	"math"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// A Domain is a set of numbers.
type Domain uint8

// The domains.
const (
	AllValues    Domain = iota
	InRange             // from Low to High
	CodePoints          // those that UTF-8 can encode
	NonNegative         // zero and up
	Within32Bits        // of either sign; what is no code point shows as U+FFFD
)

// Values says which values of its type a plan accepts.
type Values struct {
	Domain Domain
	// AsInTcl means that a string must spell a number, and that NaN is none.
	AsInTcl bool
	// ShowsNil means that a nil *big.Int shows as <nil>, and is no fault.
	ShowsNil  bool
	Low, High int64
}

// Integer returns v as an integer, or why it is not accepted.
func (a *Values) Integer(v value.Value) (number.Integer, *fault.Fault) {
	n, isInteger := v.AsInteger()
	if a.AsInTcl && !isInteger {
		return n, fault.NeedsValue("an integer", v.Describe())
	}
	if !isInteger || !a.Contains(n) {
		return n, fault.NeedsValue(a.describe(), v.Describe())
	}
	return n, nil
}

// Float returns v as a float, or why it is not accepted.
func (a *Values) Float(v value.Value) (float64, *fault.Fault) {
	x, isNumber := v.AsFloat()
	if !isNumber || a.AsInTcl && math.IsNaN(x) {
		return x, fault.NeedsValue("a number", v.Describe())
	}
	return x, nil
}

// Contains reports whether n is accepted.
func (a *Values) Contains(n number.Integer) bool {
	accepted := true
	switch a.Domain {
	case InRange:
		_, accepted = n.Within(a.Low, a.High)
	case CodePoints:
		_, accepted = n.Rune()
	case NonNegative:
		accepted = !n.Negative
	case Within32Bits:
		_, accepted = n.Within(-math.MaxUint32, math.MaxUint32)
	}
	return accepted
}

func (a *Values) describe() string {
	switch a.Domain {
	case InRange:
		return fmt.Sprintf("a value from %d to %d", a.Low, a.High)
	case CodePoints:
		return "a Unicode code point"
	case NonNegative:
		return "an integer that is not negative"
	case Within32Bits:
		return "an integer of at most 32 bits"
	}
	return "an integer"
}
