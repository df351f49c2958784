package sci

import (
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// Bind returns the plan for t, a Sci or a Measurement.
func (sp *Spec) Bind(t *value.Type) *plan.Plan {
	if sp.Fault != nil {
		return plan.Refuse(sp.Fault)
	}
	if sp.style.Parentheses && t.Class != value.Measurement {
		return plan.Refuse(fault.New(fault.ArgType, "has (), which needs a fmtx.Measurement"))
	}
	leastPrecision := int64(-plan.MaxCount)
	if sp.style.Rounding == '!' {
		leastPrecision = 1
	}
	p := plan.New(plan.Scientific)
	p.Sci = &sp.style
	p.Idle = sp.idleOption()
	sp.topDigit.AddTo(p, plan.Count{Sets: plan.TopDigit, Role: "top digit", High: plan.MaxCount})
	sp.precision.AddTo(p, plan.Count{Sets: plan.Precision, Role: "precision", Low: leastPrecision, High: plan.MaxCount})
	sp.exponent.AddTo(p, plan.Count{Sets: plan.Exponent, Role: "forced exponent", Low: -maxExponent, High: maxExponent})
	return p
}

func (sp *Spec) idleOption() *plan.IdleOption {
	style := &sp.style
	ignored := "the mode " + string(style.Mode) + " ignores it"
	switch {
	case style.Fill != 0 && !sp.topDigit.Given:
		return plan.Idle("a fill", "there is no top digit")
	case style.Alternate && !syntax.In(style.Mode, "rRbB"):
		return plan.Idle("#", ignored)
	case style.ForcesExponent && !style.HasExponent():
		return plan.Idle("a forced exponent", ignored)
	case style.Prefix && !style.HasExponent():
		return plan.Idle("p", ignored)
	}
	return nil
}
