package rules

import (
	"math"
	"reflect"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

const narrowing = "narrowing"

// Narrowing reads [plan.Plan.Accepts].
var Narrowing = Rule{
	Name: narrowing, Severity: Warning,
	Description: "An argument may have a value that its field refuses, such as an int under MtFmt's u8.",
	Example: `n := len(os.Args)
fmtx.MtFmt.Printfln("{0:u8}", n)           // wrong
fmtx.MtFmt.Printfln("{0:u8}", min(n, 255)) // right`,
	checkField: checkNarrowing,
}

func checkNarrowing(f *boundField) *fault.Fault {
	// A constant has been rendered already, and so it is known to be accepted.
	if f.arg.Value.IsValid() || boundsAreAccepted(f) {
		return nil
	}
	return f.checker.refusedValues(f.plan, f.argType())
}

func boundsAreAccepted(f *boundField) bool {
	bounds := f.arg.Bounds
	if bounds == nil || !holdsInteger(f.argType()) {
		return false
	}
	accepts := &f.plan.Accepts
	return accepts.Contains(number.FromInt64(bounds[0])) && accepts.Contains(number.FromInt64(bounds[1]))
}

// refusedValues warns if p refuses some values of t, of a term of t or of its
// elements. An interface says too little about its values for a warning.
func (c *checker) refusedValues(p *plan.Plan, t *value.Type) *fault.Fault {
	accepts := &p.Accepts
	switch {
	case p.Form == plan.Union:
		for _, term := range p.Alternatives {
			if problem := c.refusedValues(term.Plan, term.Type); problem != nil {
				return problem
			}
		}
	case p.Parts != nil && p.Parts.Elem != nil:
		return c.refusedValues(p.Parts.Elem, t.Elem)
	case accepts.AsInTcl && t.Class == value.String:
		return fault.New(narrowing, "fails unless the string is a number")
	case accepts.Domain == plan.NonNegative && t.Class == value.Int:
		return fault.New(narrowing, "fails for a negative value")
	case accepts.Domain == plan.InRange && !c.acceptsWholeType(accepts, t):
		return fault.New(narrowing, "fails unless the value is from %d to %d", accepts.Low, accepts.High)
	}
	return nil
}

// acceptsWholeType reports whether the least and the greatest value of an integer type are accepted.
func (c *checker) acceptsWholeType(accepts *plan.Values, t *value.Type) bool {
	if t.Class == value.BigInt {
		return false
	}
	least := number.Integer{}
	greatest := number.Integer{Abs: math.MaxUint64 >> (64 - c.bitsOf(t))}
	if t.Class != value.Uint {
		greatest.Abs /= 2
		least = number.Integer{Negative: true, Abs: greatest.Abs + 1}
	}
	return accepts.Contains(least) && accepts.Contains(greatest)
}

// bitsOf returns the size of an integer type on the target.
func (c *checker) bitsOf(t *value.Type) int {
	dependsOnTarget := t.Kind == reflect.Int || t.Kind == reflect.Uint || t.Kind == reflect.Uintptr
	if dependsOnTarget && c.IntBits > 0 {
		return min(c.IntBits, 64)
	}
	return t.Bits()
}
