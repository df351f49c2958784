package brace

import (
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// bindScalar binds a type that is shown by the standard spec and its class alone.
func (s *spec) bindScalar(t *value.Type) *plan.Plan {
	if misfit := s.scalarMisfit(t); misfit != nil {
		return plan.Refuse(misfit)
	}
	std := &s.std
	var p *plan.Plan
	switch class := t.Class; {
	case class == value.String:
		p = std.textPlan(plan.String)
	case class == value.Float && std.letter == '%':
		p = std.numberPlan(plan.Percent)
		p.Float = std.floatStyle()
		p.Float.Letter = 'f'
	case class == value.Float:
		p = std.numberPlan(plan.Float)
		p.Float = std.floatStyle()
	case class == value.Nil:
		p = std.textPlan(plan.Nil)
	case class == value.Pointer || class == value.Func:
		p = std.numberPlan(plan.Address)
	case class == value.Struct || class == value.Complex:
		p = std.textPlan(plan.GoText)
		p.Verb.Letter = 'v'
	case class == value.Bool && std.showsText():
		p = std.textPlan(plan.Bool)
	case std.letter == 'c' || class == value.Char && std.showsText():
		p = std.textPlan(plan.Character)
		p.Accepts.Domain = plan.CodePoints
	default:
		p = std.numberPlan(plan.Integer)
		p.Int = std.intStyle()
	}
	p.Accepts.ShowsNil = t.Class == value.BigInt
	p.ByDefault = std.letter == 0
	if std.alternate && t.Class != value.Float && p.Int.Prefix == "" {
		p.Idle = plan.Idle("#", "only b, o, x and their capitals have a prefix")
	}
	return p
}

func (s *spec) scalarMisfit(t *value.Type) *fault.Fault {
	if s.std.fault != nil {
		return s.explainMisreading(s.std.fault, t)
	}
	allowed, fits := optionsFor(t.Class, s.std.letter, s.v5)
	if fits {
		return s.std.checkOptions(allowed)
	}
	_, fitsToday := optionsFor(t.Class, s.std.letter, false)
	switch {
	case fitsToday && s.std.letter == 's':
		return notInV5("s on a bool").Advise("in BraceV5, write the field with no type letter", s.text[:len(s.text)-1])
	case fitsToday:
		return notInV5("c on an integer").Advise("convert the argument with fmtx.Char(…)")
	}
	return s.letterMisfit(t)
}

func (std *standard) intStyle() number.IntStyle {
	style := number.StyleOf(std.letter, std.alternate)
	style.Plus = std.plus()
	return style
}

func (std *standard) floatStyle() number.FloatStyle {
	style := number.FloatStyle{Letter: std.letter, Plus: std.plus(), Alternate: std.alternate}
	if style.Letter == 0 && (std.v5 || std.precision.Given) {
		style.Letter = 'g'
	}
	return style
}
