package mtfmt

import (
	"strconv"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/text"
)

// BindConcrete implements [plan.Spec].
func (sp *spec) BindConcrete(t *value.Type) *plan.Plan {
	var p *plan.Plan
	switch {
	case !sp.isArray:
		p = (*element)(sp).BindConcrete(t)
	case t.Class != value.List:
		return plan.Refuse(fault.Needs("a slice or an array"))
	default:
		p = plan.New(plan.List)
		p.Parts = &plan.Parts{Separator: sp.separator, ElemSpec: (*element)(sp), Elem: plan.Bind((*element)(sp), t.Elem)}
	}
	p.Pad = sp.pad
	p.Idle = sp.idleOption()
	return p
}

// An element is a field without its array brackets and its padding.
type element spec

// BindConcrete implements [plan.Spec].
func (e *element) BindConcrete(t *value.Type) *plan.Plan {
	var p *plan.Plan
	switch letter := e.typ.letter; {
	case letter == 's' && t.Methods != 0:
		p = plan.OwnText(t)
	case letter == 's' && t.Class == value.String:
		p = plan.New(plan.String)
	case letter == 's' && t.IsBytes():
		p = plan.New(plan.Chars)
	case letter == 't' && t.Class == value.Time:
		p = plan.New(plan.Time)
		p.Time = e.pattern
	case letter == 's' || letter == 't' || !t.IsInteger() && t.Class != value.Char:
		return e.refuse(t)
	case letter == 'c':
		p = plan.New(plan.Character)
		p.Accepts.Domain = plan.CodePoints
	default:
		p = plan.New(plan.Integer)
		p.Int = e.style
		p.FractionBits = uint8(e.typ.fraction)
		p.Accepts.Domain = plan.InRange
		p.Accepts.Low, p.Accepts.High = e.typ.bounds()
	}
	return p
}

func (e *element) refuse(t *value.Type) *plan.Plan {
	needs := "the raw integer of a fixed-point number"
	switch e.typ.letter {
	case 's':
		needs = "a string"
	case 't':
		needs = "a time.Time"
	case 'c':
		needs = "an integer or a fmtx.Char"
	case 'i':
		needs = "an integer"
	}
	misfit := fault.Needs(needs)
	suitable := typeFor(t)
	if suitable == "" {
		return plan.Refuse(misfit)
	}
	retyped := e.source[:e.typeEnd-len(e.typ.name)] + suitable + e.source[e.typeEnd:]
	// Another type would drop the scale of a fixed-point number, or the unit of a time.
	if e.typ.letter == 'q' || e.typ.letter == 'F' || e.typ.letter == 't' || t.Class == value.Time && e.typ.isNumber() {
		return plan.Refuse(misfit.WithGuesses(retyped))
	}
	return plan.Refuse(misfit.Advise("", retyped))
}

func (sp *spec) idleOption() *plan.IdleOption {
	switch {
	case sp.pad.Align != text.Unaligned && sp.pad.Width == 0:
		return plan.Idle("an alignment", "there is no width")
	case sp.sign != 0 && !sp.typ.isNumber():
		return plan.Idle("a sign", sp.typ.name+" ignores it")
	}
	return nil
}

// typeFor returns the name of the type that suits an argument best, or "".
func typeFor(arg *value.Type) string {
	bits := strconv.Itoa(min(arg.Bits(), 32))
	switch {
	case arg.Class == value.Int:
		return "i" + bits
	case arg.Class == value.Uint:
		return "u" + bits
	case arg.Class == value.Char:
		return "c"
	case arg.Class == value.Time:
		return "t"
	case arg.Class == value.String || arg.Methods != 0:
		return "s"
	}
	return ""
}
