package brace

import (
	"slices"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// idleMinus is the option of a spec such as -6d, which aligns left in printf and right in Brace.
const idleMinus = "-"

// adviseOnMinus adds to the plan of a spec that has printf's flag for "left" the spec
// that aligns left in Brace. It names only a spec that fits t and has no idle option.
func (s *spec) adviseOnMinus(p *plan.Plan, t *value.Type) *plan.Plan {
	left, ok := s.leftAligned(t)
	if !ok || p.Fits() && (p.Idle == nil || p.Idle.Option != idleMinus) {
		return p
	}
	advice := "write " + excerpt.Clip(left) + " in place of " + excerpt.Clip(s.text) + " to align left"
	switch instead := newSpec(left, s.v5, s.depth).BindConcrete(t); {
	case p.Fault == nil:
		if p.Fits() && instead.Fits() && instead.Idle == nil {
			p.Idle.Advice = advice
		}
	case instead.Fault != nil:
		// The repairs of the spec itself would lose the alignment.
		guesses := slices.DeleteFunc(slices.Concat(instead.Fault.Repairs, instead.Fault.Guesses), func(guess string) bool {
			return !strings.Contains(guess, "<")
		})
		p.Fault = p.Fault.Advise(p.Fault.Advice).WithGuesses(guesses...)
	case instead.Fits() && instead.Idle == nil:
		p.Fault = p.Fault.Advise(advice).WithGuesses()
		p.Fault.AdvisesLeft = true
	}
	return p
}

// leftAligned reads the spec as printf's flags with a minus, then a width, and spells that in Brace.
func (s *spec) leftAligned(t *value.Type) (string, bool) {
	rest := strings.TrimLeft(s.text, "+-# 0")
	flags := s.text[:len(s.text)-len(rest)]
	if !strings.Contains(flags, "-") || rest == "" || !syntax.IsDigit(rest[0]) && rest[0] != '{' {
		return "", false
	}
	// The minus cancels the flag 0 in printf, and a plus cancels a space.
	left := "<"
	if strings.Contains(flags, "+") {
		left += "+"
	} else if strings.Contains(flags, " ") {
		left += " "
	}
	letter := rest[len(rest)-1]
	if strings.Contains(flags, "#") && letter != 'd' {
		left += "#"
	}
	isOneText := letter == 'T' || t.Methods != 0 || t.IsBytes() && syntax.In(letter, "sqxX") || t.IsRunes() && letter == 's'
	// Without a precision, g shows six digits in Brace, and all that are needed in printf.
	isShortest := t.Class == value.Float && t.Methods == 0 && letter == 'g' && left == "<" && !strings.Contains(rest, ".")
	switch {
	case t.Class == value.Bool && t.Methods == 0 && syntax.In(letter, integerLetters):
		return "", false // The argument is more likely wrong than the spec.
	case t.Class == value.Bool && syntax.In(letter, "st"), t.Class == value.Duration && letter == 's':
		rest = rest[:len(rest)-1]
	case !s.v5 && (t.Class == value.Time && letter == 's' || isShortest):
		rest = rest[:len(rest)-1] + "v"
	case t.IsCollection() && !isOneText:
		left = ":" + left // Package fmt pads each element.
	}
	return left + rest, true
}
