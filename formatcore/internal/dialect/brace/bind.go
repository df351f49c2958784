package brace

import (
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/text"
)

// BindConcrete implements [plan.Spec].
func (s *spec) BindConcrete(t *value.Type) *plan.Plan {
	p := s.bindByType(t)
	if t.Methods&value.AppendSpec != 0 || isScientific(t) { // These have grammars of their own.
		return p
	}
	return s.adviseOnMinus(p, t)
}

// bindByType has its cases in the order of the table of Go values in the manual.
func (s *spec) bindByType(t *value.Type) *plan.Plan {
	// Before a collection, a colon starts the element spec and is no fill.
	isStandard := s.std.fault == nil && (!t.IsCollection() || !strings.HasPrefix(s.text, ":"))
	var p *plan.Plan
	switch {
	case t.Methods&value.AppendSpec != 0 && (!isStandard || !s.bypassesFormatter()):
		return s.bindCustom(t)
	case isStandard && syntax.In(s.std.letter, goLetters):
		p = s.bindGoLetter(t)
	case t.Methods&value.Format != 0:
		p = s.bindFmtFormatter(t)
	case t.Methods&value.Text != 0 && isStandard && s.std.showsText():
		p = s.bindMethodText(t)
	case t.Class == value.Time || t.Class == value.Duration:
		return s.bindChrono(t)
	case isScientific(t):
		return s.sci().Bind(t)
	case t.IsCollection() && s.spellsChars(t, isStandard):
		p = s.bindChars(t)
	case t.IsCollection():
		return s.bindCollection(t)
	default:
		p = s.bindScalar(t)
	}
	if p.Idle == nil {
		p.Idle = s.std.idleOption(p)
	}
	return p
}

func isScientific(t *value.Type) bool { return t.Class == value.Sci || t.Class == value.Measurement }

// bypassesFormatter reports whether the spec keeps its usual meaning even for a fmtx.Formatter.
func (s *spec) bypassesFormatter() bool {
	return s.text == "v" || s.text == "+v" || s.text == "#v" || s.text == "T" || s.text == "w"
}

// textPlan returns the plan of a form that shows text: it aligns left, its
// precision cuts it, and the letter ? quotes it.
func (std *standard) textPlan(form plan.Form) *plan.Plan {
	p := plan.New(form)
	std.addPadding(p, text.Left)
	std.addPrecision(p, plan.Cut)
	if std.letter == '?' {
		p.Quoting = plan.Escaped
	}
	return p
}

// numberPlan returns the plan of a form that shows a number.
func (std *standard) numberPlan(form plan.Form) *plan.Plan {
	p := plan.New(form)
	std.addPadding(p, text.Unaligned)
	std.addPrecision(p, plan.Precision)
	p.Zeros = std.padsWithZeros()
	p.Grouping = std.grouping()
	return p
}

// idleOption returns the option for padding that plays no part in p, if there is one.
func (std *standard) idleOption(p *plan.Plan) *plan.IdleOption {
	switch {
	case std.sign == '-' && std.width.Given && std.align == 0: // In printf, that aligns left.
		return plan.Idle(idleMinus, "it is the default sign")
	case std.zero && !std.padsWithZeros():
		return plan.Idle("0", "the alignment cancels it")
	case std.zero && !std.width.Given && p.Method != value.Format:
		return plan.Idle("0", "there is no width")
	case std.zero && p.Form == plan.Bool:
		return plan.Idle("0", "true and false are text")
	case std.zero && std.align != 0 && (std.align != '=' || std.fill != "" && std.fill != "0"):
		return plan.Idle("an alignment", "the flag 0 overrides it")
	}
	return std.idleAlignment()
}
