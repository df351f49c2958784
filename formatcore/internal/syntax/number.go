package syntax

import (
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
)

// A Number is a number in a spec. It is absent, written out, or a nested field.
type Number struct {
	Given  bool
	Value  int // 0 unless the number is written out
	Nested int // which nested field gives it, counted from 1, or 0
}

// CheckLimit reports a written number that is past [plan.MaxCount]. The role is
// the number's name, such as "width".
func (n Number) CheckLimit(role string) *fault.Fault {
	if n.Value > plan.MaxCount || n.Value < -plan.MaxCount {
		return fault.New(fault.Option, "has a %s past the limit of %d", role, plan.MaxCount)
	}
	return nil
}

// AddTo makes the number, if it is given, the size of p that count describes.
func (n Number) AddTo(p *plan.Plan, count plan.Count) {
	switch {
	case n.Nested > 0:
		count.Nested = n.Nested
		p.Counts = append(p.Counts, count)
	case n.Given:
		p.Set(count.Sets, n.Value)
	}
}
