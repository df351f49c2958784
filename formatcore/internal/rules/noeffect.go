package rules

import (
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
)

const noEffect = "no-effect"

// NoEffect reads [plan.Plan.Idle].
var NoEffect = Rule{
	Name: noEffect, Severity: Warning,
	Description: "An option can never change the output, such as the # of %#d, or an alignment without a width.",
	Example: `fmtx.Printfln("{:>}", "Ada")  // wrong
fmtx.Printfln("{:>8}", "Ada") // right`,
	checkField: checkNoEffect,
}

func checkNoEffect(f *boundField) *fault.Fault {
	idle := idleOption(f.plan)
	if idle == nil {
		return nil
	}
	return fault.New(noEffect, "has %s, which has no effect because %s", idle.Option, idle.Because).Advise(idle.Advice)
}

// idleOption returns an idle option only if there is one for every type that
// the argument can have and that the field fits.
func idleOption(p *plan.Plan) *plan.IdleOption {
	idle := p.Idle
	for _, alternative := range p.Alternatives {
		if !alternative.Plan.Fits() {
			continue
		}
		idle = idleOption(alternative.Plan)
		if idle == nil {
			return nil
		}
	}
	return idle
}
