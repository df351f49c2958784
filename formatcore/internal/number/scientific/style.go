// Package scientific writes numbers and measurements as sciform does. Its
// arithmetic is exact on a float's shortest decimal text.
package scientific

import "strings"

// A Style is a way to write a number in scientific notation. Its bytes are the
// characters of sciform's mini-language, or 0 where an option is not given.
type Style struct {
	Fill, Sign          byte
	Upper, Point, Lower byte // the separators before, at and after the point
	Rounding            byte // ! for significant figures, . for places, A for all digits, P for the Particle Data Group's rule
	Mode                byte

	Alternate      bool
	Prefix         bool // an SI or IEC prefix stands for the exponent
	Parentheses    bool // an uncertainty shows as in 123.46(79)
	ForcesExponent bool

	TopDigit, Precision, Exponent int
}

// HasExponent reports whether the mode shows an exponent.
func (st *Style) HasExponent() bool { return strings.IndexByte("eErRbB", st.Mode) >= 0 }
