// Package sci is sciform's mini-language, the spec of a fmtx.Sci or a
// fmtx.Measurement in the brace dialects.
package sci

import (
	"cmp"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/text"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// maxExponent limits a forced exponent. It is over twice the span of float64
// in powers of two, and scaling by a larger one would be slow.
const maxExponent = 5000

// A Spec is [fill=][sign][#][top digit][separators][rounding][mode][xexponent][p][()].
type Spec struct {
	Fault *lang.Fault // why the text is no such spec

	fill, sign            byte
	alternate             bool
	topDigit              lang.Count
	upper, decimal, lower byte // separators, as written
	rounding              byte // ! for significant figures, . for places
	precision             lang.Count
	mode                  byte
	exponent              lang.Count
	prefix, parentheses   bool
}

// Parse reads a spec.
func Parse(spec string) *Spec {
	sp := new(Spec)
	s := &lang.Scanner{Text: spec}
	if s.Take("0=") || s.Take(" =") {
		sp.fill = spec[0]
	}
	sp.sign = s.TakeOne("+- ")
	sp.alternate = s.Take("#")
	sp.topDigit = s.NumberOrField()
	sp.upper = separator(s, "n.,s_")
	sp.decimal = cmp.Or(separator(s, ".,"), '.')
	sp.lower = separator(s, "ns_")
	if sp.rounding = s.TakeOne("!."); sp.rounding != 0 {
		sp.precision = signed(s)
	}
	sp.mode = cmp.Or(s.TakeOne("fF%eErRbB"), 'f')
	forced := s.Take("x")
	if forced {
		sp.exponent = signed(s)
	}
	sp.prefix = s.Take("p")
	sp.parentheses = s.Take("()")
	switch {
	case sp.rounding != 0 && !sp.precision.Given:
		sp.Fault = lang.Faultf(lang.Syntax, "has no number after its %c", sp.rounding)
	case !s.Done():
		sp.Fault = unknownOption(s)
	case forced && !sp.exponent.Given:
		sp.Fault = lang.Faultf(lang.Syntax, "has no exponent after its x")
	default:
		sp.Fault = sp.conflict()
	}
	return sp
}

// separator reads one of set, unless that is the point that starts a precision.
func separator(s *lang.Scanner, set string) byte {
	if s.Peek(0) == '.' && lang.In(s.Peek(1), "0123456789+-{") {
		return 0
	}
	return s.TakeOne(set)
}

func signed(s *lang.Scanner) lang.Count {
	sign := s.TakeOne("+-")
	if sign == 0 {
		return s.NumberOrField()
	}
	n := s.Number()
	if sign == '-' {
		n.Value = -n.Value
	}
	return n
}

func (sp *Spec) conflict() *lang.Fault {
	switch {
	case sp.upper == sp.decimal:
		return lang.Faultf(lang.Option, "has %q both between thousands and as the decimal separator", string(sp.upper))
	case sp.rounding == '!' && sp.precision.Nested == 0 && sp.precision.Value < 1:
		return lang.Faultf(lang.Option, "needs at least 1 significant figure")
	case sp.exponent.Value > maxExponent || sp.exponent.Value < -maxExponent:
		return lang.Faultf(lang.Option, "has an exponent past the limit of %d", maxExponent)
	}
	return lang.First(sp.topDigit.CheckLimit("top digit"), sp.precision.CheckLimit("precision"))
}

func unknownOption(s *lang.Scanner) *lang.Fault {
	next := text.First(s.Rest())
	foreign := lang.Faultf(lang.Option, "has %s, which is the brace dialects', not sciform's", next)
	switch {
	case strings.ContainsAny(s.Text, "<>^") || s.Text[0] == '=':
		return lang.Faultf(lang.Option, "has an alignment, which is the brace dialects', not sciform's").
			Advise("sciform fills up to a digit instead, as in 0=4")
	case next == "g" || next == "G":
		return foreign.Advise("sciform's significant figures are !3")
	case next == "d":
		return foreign.Advise("sciform's whole numbers are .0f")
	case next == "L":
		return foreign.Advise("sciform names its separators, as in ,.2f")
	case lang.In(next[0], "=+- #0123456789{n.,s_!fF%eErRbBxp"):
		return lang.Faultf(lang.Syntax, "has %q out of place", next).
			Advise("the order is fill, sign, #, top digit, separators, rounding, mode, exponent, p")
	}
	return lang.Faultf(lang.Option, "has %q, which is no option of sciform", next)
}

// Check reports why the spec does not fit t, a Sci or a Measurement.
func (sp *Spec) Check(c *lang.Context, t *value.Type) *lang.Fault {
	if sp.Fault != nil {
		return sp.Fault
	}
	if sp.parentheses && t.Class != value.Measurement {
		return lang.Faultf(lang.ArgType, "has (), which needs a fmtx.Measurement")
	}
	leastPrecision := int64(-lang.MaxCount)
	if sp.rounding == '!' {
		leastPrecision = 1
	}
	return lang.First(
		sp.topDigit.Check(c, "top digit", 0, lang.MaxCount),
		sp.precision.Check(c, "precision", leastPrecision, lang.MaxCount),
		sp.exponent.Check(c, "forced exponent", -maxExponent, maxExponent),
	)
}

// IdleOption warns of an option that can change nothing.
func (sp *Spec) IdleOption() *lang.Fault {
	ignored := "the mode " + string(sp.mode) + " ignores it"
	switch {
	case sp.fill != 0 && !sp.topDigit.Given:
		return lang.Idle("a fill", "there is no top digit")
	case sp.alternate && !lang.In(sp.mode, "rRbB"):
		return lang.Idle("#", ignored)
	case sp.exponent.Given && !sp.hasExponent():
		return lang.Idle("a forced exponent", ignored)
	case sp.prefix && !sp.hasExponent():
		return lang.Idle("p", ignored)
	}
	return nil
}
