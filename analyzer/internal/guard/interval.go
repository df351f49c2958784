package guard

import (
	"go/types"
	"math"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
)

// An interval is the integers from low to high. Floats cannot overflow, and
// they are exact far beyond the 32-bit limits that fields set.
type interval struct{ low, high float64 }

var (
	everything = interval{-0x1p64, 0x1p64}
	// nothing is the value of dead code, and of a variable whose check is taken on trust.
	nothing = interval{1, 0}
)

func (a interval) isEmpty() bool { return a.low > a.high }

func (a interval) union(b interval) interval {
	switch {
	case a.isEmpty():
		return b
	case b.isEmpty():
		return a
	}
	return interval{min(a.low, b.low), max(a.high, b.high)}
}

func (a interval) intersect(b interval) interval {
	return interval{max(a.low, b.low), min(a.high, b.high)}
}

// corners applies an operation that is monotonic in each operand.
func (a interval) corners(b interval, op func(x, y float64) float64) interval {
	p, q, r, s := op(a.low, b.low), op(a.low, b.high), op(a.high, b.low), op(a.high, b.high)
	return interval{min(p, q, r, s), max(p, q, r, s)}
}

// wrap returns the values that a has in a type whose range is whole. A 64-bit
// value is taken not to overflow, but it may change its sign in a conversion.
func (a interval) wrap(whole interval) interval {
	switch {
	case a.isEmpty() || a.intersect(whole) == a:
		return a
	case whole.high >= 0x1p63 && (a.low >= 0 || whole.low < 0):
		return a.intersect(whole)
	}
	return whole
}

// within returns a as the bounds of an argument, or nil if it says no more than the type's range.
func (a interval) within(whole interval) *[2]int64 {
	switch {
	case a.isEmpty():
		return &[2]int64{} // every field for integers takes 0
	case a == whole || a.high > 0x1p63:
		return nil
	}
	return &[2]int64{saturate(a.low), saturate(a.high)}
}

func saturate(x float64) int64 {
	if x >= 0x1p63 {
		return math.MaxInt64
	}
	return int64(x)
}

// rangeOf returns the values of t, and whether it is an integer type. A type
// parameter counts as one if any of its terms is.
func (q *query) rangeOf(t types.Type) (interval, bool) {
	if param, ok := types.Unalias(t).(*types.TypeParam); ok {
		whole := nothing
		for _, term := range describe.Terms(param) {
			if values, ok := q.rangeOf(term.Type().Underlying()); ok {
				whole = whole.union(values)
			}
		}
		if !whole.isEmpty() {
			return whole, true
		}
	}
	if t == nil {
		return everything, false
	}
	basic, ok := t.Underlying().(*types.Basic)
	if !ok || basic.Info()&types.IsInteger == 0 || basic.Info()&types.IsUntyped != 0 {
		return everything, false
	}
	count := math.Ldexp(1, 8*int(q.Sizes.Sizeof(basic)))
	if basic.Info()&types.IsUnsigned != 0 {
		return interval{0, count - 1}, true
	}
	return interval{-count / 2, count/2 - 1}, true
}
