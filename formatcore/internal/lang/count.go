package lang

import (
	"fmt"

	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// MaxCount limits every width, precision, digit count and exponent. It is
// package fmt's limit, so a call that worked there works here.
const MaxCount = 1_000_000

// A Count is a number in a spec, written out or taken from an argument.
type Count struct {
	Given  bool
	Value  int
	Nested int // 1 more than an index in Context.Nested, or 0
}

// Check reports why the argument of a nested count is not an integer from
// low to high. The role is the count's name, such as "width".
func (n Count) Check(c *Context, role string, low, high int64) *Fault {
	if n.Nested == 0 {
		return nil
	}
	v := c.Nested[n.Nested-1]
	fault := Fit(v.Type, func(t *value.Type) *Fault {
		if t.IsInteger() {
			return nil
		}
		return Needs("an integer as its " + role)
	})
	if fault == nil && v.IsValid() {
		if _, ok := IntegerWithin(v, low, high); !ok {
			fault = NeedsValue(fmt.Sprintf("a %s from %d to %d", role, low, high), Show(v))
		}
	}
	if fault != nil {
		fault.Nested = n.Nested
	}
	return fault
}

// Or returns the count, which has passed Check, or absent if none is given.
func (n Count) Or(c *Context, absent int) int {
	switch {
	case !n.Given:
		return absent
	case n.Nested == 0:
		return n.Value
	case !c.Nested[n.Nested-1].IsValid():
		return absent
	}
	count, _ := IntegerWithin(c.Nested[n.Nested-1], -MaxCount, MaxCount)
	return int(count)
}

// IntegerWithin returns the integer v, and whether it lies from low to high.
func IntegerWithin(v value.Value, low, high int64) (int64, bool) {
	if v.IsNilPointer() {
		return 0, false
	}
	return v.Integer().Within(low, high)
}

// CheckLimit reports a written count that is past [MaxCount].
func (n Count) CheckLimit(role string) *Fault {
	if n.Value > MaxCount || n.Value < -MaxCount {
		return Faultf(Option, "has a %s past the limit of %d", role, MaxCount)
	}
	return nil
}
