// Package sci is sciform's mini-language, the spec of a fmtx.Sci or a
// fmtx.Measurement in the brace dialects.
package sci

import (
	"cmp"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/number/scientific"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/internal/text"
)

// maxExponent limits a forced exponent. It is over twice the span of float64
// in powers of two, and scaling by a larger one would be slow.
const maxExponent = 5000

// A Spec is [fill=][sign][#][top digit][separators][rounding][mode][xexponent][p][()].
type Spec struct {
	Fault *fault.Fault // why the text is no such spec

	style                         scientific.Style // without its three numbers
	topDigit, precision, exponent syntax.Number
}

// Parse reads a spec.
func Parse(spec string) *Spec {
	sp := new(Spec)
	s := &syntax.Scanner{Text: spec}
	if s.Take("0=") || s.Take(" =") {
		sp.style.Fill = spec[0]
	}
	sp.style.Sign = s.TakeOne("+- ")
	sp.style.Alternate = s.Take("#")
	sp.topDigit = s.NumberOrField()
	sp.style.Upper = separator(s, "n.,s_")
	sp.style.Point = cmp.Or(separator(s, ".,"), '.')
	sp.style.Lower = separator(s, "ns_")
	sp.style.Rounding = s.TakeOne("!.AP")
	needsPrecision := syntax.In(sp.style.Rounding, "!.")
	if needsPrecision {
		sp.precision = signed(s)
	}
	sp.style.Mode = cmp.Or(s.TakeOne("fF%eErRbB"), 'f')
	sp.style.ForcesExponent = s.Take("x")
	if sp.style.ForcesExponent {
		sp.exponent = signed(s)
	}
	sp.style.Prefix = s.Take("p")
	sp.style.Parentheses = s.Take("()")
	switch {
	case needsPrecision && !sp.precision.Given:
		sp.Fault = fault.New(fault.Syntax, "has no number after its %c", sp.style.Rounding)
	case !s.Done():
		sp.Fault = unknownOption(s)
	case sp.style.ForcesExponent && !sp.exponent.Given:
		sp.Fault = fault.New(fault.Syntax, "has no exponent after its x")
	default:
		sp.Fault = sp.conflict()
	}
	return sp
}

// separator reads one of set, unless that is the point that starts a precision.
func separator(s *syntax.Scanner, set string) byte {
	if s.Peek(0) == '.' && syntax.In(s.Peek(1), "0123456789+-{") {
		return 0
	}
	return s.TakeOne(set)
}

func signed(s *syntax.Scanner) syntax.Number {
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

func (sp *Spec) conflict() *fault.Fault {
	switch {
	case sp.style.Upper == sp.style.Point:
		return fault.New(fault.Option, "has %q both between thousands and as the decimal separator", string(sp.style.Upper))
	case sp.style.Rounding == '!' && sp.precision.Nested == 0 && sp.precision.Value < 1:
		return fault.New(fault.Option, "needs at least 1 significant figure")
	case sp.exponent.Value > maxExponent || sp.exponent.Value < -maxExponent:
		return fault.New(fault.Option, "has an exponent past the limit of %d", maxExponent)
	}
	return fault.First(sp.topDigit.CheckLimit("top digit"), sp.precision.CheckLimit("precision"))
}

func unknownOption(s *syntax.Scanner) *fault.Fault {
	next := text.First(s.Rest())
	foreign := fault.New(fault.Option, "has %s, which belongs to the brace dialects, not to sciform", next)
	switch {
	case strings.ContainsAny(s.Text, "<>^") || s.Text[0] == '=':
		return fault.New(fault.Option, "has an alignment, which belongs to the brace dialects, not to sciform").
			Advise("sciform has no width, and pads up to a given digit instead, as in 0=4")
	case next == "g" || next == "G":
		return foreign.Advise("for significant figures, write ! and their number, as in !3")
	case next == "d":
		return foreign.Advise("for a whole number, write .0f")
	case next == "L":
		return foreign.Advise("write the separators in the spec, as in ,.2f")
	case syntax.In(next[0], "=+- #0123456789{n.,s_!APfF%eErRbBxp"):
		return fault.New(fault.Syntax, "has %q out of place", next).
			Advise("the order is fill, sign, #, top digit, separators, rounding, mode, exponent, p")
	}
	return fault.New(fault.Option, "has %q, which is not an option in sciform", next)
}
