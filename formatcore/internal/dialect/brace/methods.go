package brace

import (
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/text"
)

// bindCustom hands the spec to a fmtx.Formatter, unless the type is declared not to take it.
func (s *spec) bindCustom(t *value.Type) *plan.Plan {
	p := plan.OwnText(t)
	p.CustomSpec.Text = s.text
	switch {
	case strings.Contains(s.text, "{"):
		p.CustomSpec.Filler = emptySpec(s.v5)
	case t.Specs != nil && !t.Specs.MatchString(s.text):
		return plan.Refuse(fault.New(fault.Option, "has a spec that does not match %s", t.Specs))
	}
	return p
}

func (s *spec) bindMethodText(t *value.Type) *plan.Plan {
	if refused := s.std.checkOptions(textOptions); refused != nil {
		return plan.Refuse(refused)
	}
	p := s.std.textPlan(plan.MethodText)
	p.Method = t.Methods.First()
	return p
}

// bindFmtFormatter takes any standard spec but a percentage, because the method
// decides what the options mean.
func (s *spec) bindFmtFormatter(t *value.Type) *plan.Plan {
	std := &s.std
	if std.fault != nil {
		return plan.Refuse(s.explainMisreading(std.fault, t))
	}
	if std.letter == '%' { // Package fmt never hands this verb to a method.
		return plan.Refuse(fault.Needs("a float with no Format method"))
	}
	p := std.numberPlan(plan.FmtFormatter)
	p.Method = value.Format
	p.Verb = plan.Verb{Letter: std.letter, Plus: std.sign == '+', Space: std.sign == ' ', Sharp: std.alternate}
	switch std.letter {
	case 0:
		p.Verb.Letter = 'v'
	case 'n':
		p.Verb.Letter = 'd'
	case '?': // Package fmt has no such verb, so the quoting is ours.
		p.Verb.Letter = 'v'
		p.Quoting = plan.Escaped
		std.addPrecision(p, plan.Cut)
	}
	if std.letter == 's' || std.letter == '?' || std.letter == 0 && t.Methods&value.Error != 0 {
		p.Pad = p.Pad.WithDefaultAlign(text.Left)
	}
	return p
}

// bindGoLetter binds the letters that Brace takes over from package fmt.
func (s *spec) bindGoLetter(t *value.Type) *plan.Plan {
	std := &s.std
	if std.letter == 'w' {
		p := s.bindWrapped(t)
		p.OutsideErrorf = fault.New(fault.Option, "wraps an error, which only Errorf can do").Advise("", strings.TrimSuffix(s.text, "w"))
		return p
	}
	allowed := plainOptions
	if std.letter != 'T' {
		allowed = takesAlternate
		if std.sign == '+' {
			allowed |= takesSign
		}
	}
	if refused := std.checkOptions(allowed); refused != nil {
		return plan.Refuse(refused)
	}
	p := plan.New(plan.GoText)
	p.Verb = plan.Verb{Letter: std.letter, Plus: std.sign == '+', Sharp: std.alternate}
	if std.letter == 'q' || std.letter == 'v' && !std.alternate {
		p.Method = (t.Methods &^ value.AppendSpec).First()
	}
	isNumber := t.IsInteger() || t.Class == value.Float
	if std.letter == 'v' && isNumber && t.Methods&value.Text == 0 {
		std.addPadding(p, text.Right)
	} else {
		std.addPadding(p, text.Left)
	}
	return p
}

func (s *spec) bindWrapped(t *value.Type) *plan.Plan {
	if t.Methods&value.Error == 0 && t.Class != value.Nil {
		return plan.Refuse(s.letterMisfit(t))
	}
	if refused := s.std.checkOptions(plainOptions); refused != nil {
		return plan.Refuse(refused)
	}
	p := s.std.textPlan(plan.MethodText)
	p.Method = (t.Methods &^ value.AppendSpec).First()
	switch {
	case t.Class == value.Nil:
		p.Form = plan.Nil
	case p.Method == value.Format:
		p.Form = plan.FmtFormatter
		p.Verb.Letter = 'v'
	}
	return p
}
