package plan

import (
	"fmt"
	"slices"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/text"
)

// MaxCount limits every width, precision, digit count and exponent. Package fmt
// has it for a width or precision that an argument gives.
const MaxCount = 1_000_000

// A Size names one of [Sizes].
type Size uint8

// The sizes.
const (
	NoSize Size = iota // the count is checked, but changes nothing
	Width
	Precision
	Cut
	TopDigit
	Exponent
)

// A Count is a size that the argument of a nested field gives.
type Count struct {
	Sets   Size
	Nested int    // which nested field, counted from 1
	Role   string // its name in a message, such as "width"
	// Low and High are the least and the greatest value that it may have.
	Low, High int64
	// AsInTcl accepts whatever Tcl reads as an integer. A negative width then
	// aligns left, and a negative precision counts as 0.
	AsInTcl bool
}

// Read returns the value of the count in a call, or why it has none. If only
// the type of the argument is known, it checks that and returns 0.
func (n *Count) Read(c *Context) (int, *fault.Fault) {
	v := c.Nested[n.Nested-1]
	if !n.takes(v.Type) {
		return 0, fault.Needs("an integer as its " + n.Role).OfNested(n.Nested)
	}
	if !v.IsValid() {
		return 0, nil
	}
	integer, isInteger := v.AsInteger()
	count, inRange := integer.Within(n.Low, n.High)
	if !isInteger || !inRange {
		return 0, fault.NeedsValue(fmt.Sprintf("a %s from %d to %d", n.Role, n.Low, n.High), v.Describe()).OfNested(n.Nested)
	}
	return int(max(count, -MaxCount)), nil
}

func (n *Count) takes(t *value.Type) bool {
	switch {
	case t.Class == value.Dynamic: // Any set of methods can be declared on an integer type.
		return true
	case t.Class == value.Union:
		return !slices.ContainsFunc(t.Terms, func(term *value.Type) bool { return !n.takes(term) })
	case n.AsInTcl:
		return t.MayHoldTclInteger()
	}
	return t.IsInteger()
}

// SizesIn returns the sizes of a plan that has passed [Plan.Check] in a call.
func (p *Plan) SizesIn(c *Context) Sizes {
	sizes := p.Sizes
	for i := range p.Counts {
		n := &p.Counts[i]
		count, _ := n.Read(c)
		if n.AsInTcl && count < 0 {
			if n.Sets == Width {
				sizes.Pad.Align = text.Left
				sizes.Zeros = sizes.Zeros && p.Form != Float // Tcl keeps the zeros of an integer.
				count = -count
			} else {
				count = 0
			}
		}
		sizes.Set(n.Sets, count)
	}
	return sizes
}

// Set sets one of the sizes.
func (s *Sizes) Set(size Size, count int) {
	switch size {
	case Width:
		s.Pad.Width = count
	case Precision:
		s.Precision = count
	case Cut:
		s.Cut = count
	case TopDigit:
		s.TopDigit = count
	case Exponent:
		s.Exponent = count
	}
}
