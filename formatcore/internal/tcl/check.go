package tcl

import (
	"fmt"
	"math"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// Check implements [lang.Spec].
func (s *spec) Check(c *lang.Context, t *value.Type) *lang.Fault {
	_, width := star(c, s.width, "width", -lang.MaxCount)
	_, precision := star(c, s.precision, "precision", -math.MaxUint32)
	return lang.First(lang.Fit(t, s.checkType), width, precision)
}

func (s *spec) checkType(t *value.Type) *lang.Fault {
	switch {
	case s.conversion == 's' || mayBeInteger(t):
		return nil
	case !lang.In(s.conversion, floatConversions):
		return lang.Needs("an integer").Advise("", s.repairs(t)...)
	case isFloat(t):
		return nil
	}
	return lang.Needs("a number").Advise("", s.repairs(t)...)
}

// repairs returns the field with a conversion that fits t, unless its own
// asks for more than a plain number.
func (s *spec) repairs(t *value.Type) []string {
	switch {
	case lang.In(s.conversion, "oxXbc"):
		return nil
	case !isFloat(t):
		return []string{s.source[:s.widthEnd] + "s"}
	case s.precision.Given:
		return []string{s.source[:s.precisionEnd] + "f"}
	}
	return []string{s.source[:s.widthEnd] + "g"}
}

func isFloat(t *value.Type) bool { return t.Class == value.Float || t.Class == value.Sci }

func mayBeInteger(t *value.Type) bool {
	return t.IsInteger() || t.Class == value.String || t.Class == value.Bool || t.Class == value.Char || t.Class == value.Duration
}

// star returns a width or precision, which an argument may give as an integer
// from low up. Of an argument whose value is not known, it checks the type.
func star(c *lang.Context, n lang.Count, role string, low int64) (int, *lang.Fault) {
	if n.Nested == 0 {
		return n.Value, nil
	}
	v := c.Nested[n.Nested-1]
	fault := lang.Fit(v.Type, func(t *value.Type) *lang.Fault {
		if mayBeInteger(t) {
			return nil
		}
		return lang.Needs("an integer as its " + role)
	})
	if fault == nil {
		if !v.IsValid() {
			return 0, nil
		}
		integer, isInteger := integerOf(v)
		if count, ok := integer.Within(low, lang.MaxCount); ok && isInteger {
			return int(max(count, -lang.MaxCount)), nil
		}
		fault = lang.NeedsValue(fmt.Sprintf("a %s from %d to %d", role, low, lang.MaxCount), lang.Show(v))
	}
	fault.Nested = n.Nested
	return 0, fault
}
