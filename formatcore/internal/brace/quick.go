package brace

import (
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/quick"
	"github.com/fmtx/fmtx/formatcore/internal/text"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// Quick implements [lang.Spec].
func (s *spec) Quick() quick.Plan {
	std := s.std
	nestedWidth := std.width.Nested > 0
	if nestedWidth {
		std.width = lang.Count{}
	}
	switch {
	case std.precision.Nested > 0:
		return quick.Plan{}
	case std.fault != nil:
		return s.quickTime()
	case std.groups():
		return quick.Plan{}
	case s.text == "v":
		return quick.Plan{
			Takes: quick.Integers | quick.Float64s | quick.Strings | quick.Bools | quick.Durations | quick.IntSlices,
			Int:   std.intStyle(), Float: number.FloatStyle{Letter: quick.GoLetter}, Separator: " ",
		}
	case s.text == "q" || s.text == "?":
		return quick.Plan{Takes: quick.Strings, Quote: true}
	}
	plan := quick.Plan{NestedWidth: nestedWidth, Pad: std.numberPad(nil), TextAlign: text.Left, Int: std.intStyle(), Float: std.floatStyle(nil)}
	if std.letter != 'c' && std.fits(value.Int) {
		plan.Takes |= quick.Negatives | quick.Signed
	}
	if std.letter != 'c' && std.fits(value.Uint) {
		plan.Takes |= quick.Unsigned
	}
	if std.fits(value.Float) {
		plan.Takes |= quick.Float64s
	}
	if std.letter != '?' && !std.precision.Given && std.fits(value.String) {
		plan.Takes |= quick.Strings
	}
	if std.showsText() && !std.zero && std.fits(value.Bool) {
		plan.Takes |= quick.Bools
	}
	if std.letter == 0 && std.fits(value.Struct) {
		plan.Takes |= quick.Durations
	}
	if s.text == "" {
		plan.Takes |= quick.Times | quick.IntSlices
		plan.Time, plan.Separator = defaultPattern, ", "
	}
	return plan
}

func (std *standard) fits(class value.Class) bool {
	allowed, ok := rulesFor(class, std.letter, std.v5)
	option, _ := std.refusedOption(allowed)
	return ok && option == ""
}

func (s *spec) quickTime() quick.Plan {
	if !strings.Contains(s.text, "%") || strings.Contains(s.text, "{") {
		return quick.Plan{}
	}
	c := s.chrono()
	if c.fault != nil || c.notOfTime != "" {
		return quick.Plan{}
	}
	return quick.Plan{
		Takes: quick.Times, Pad: c.pad(nil), TextAlign: text.Left, Time: c.timePattern(), Places: c.precision.Value,
	}
}
