package scientific

import (
	"math"

	"github.com/fmtx/fmtx/formatcore/internal/number"
)

// A scaled is a value and its uncertainty as rounded mantissas of one
// exponent. A plain value is one whose uncertainty is zero.
type scaled struct {
	value, uncertainty decimal
	exponent           int
	place              int // of the last digit to show
}

func (s *scaled) larger() decimal {
	if s.value.less(s.uncertainty) {
		return s.uncertainty
	}
	return s.value
}

func (s *scaled) isZero() bool { return s.value.count == 0 && s.uncertainty.count == 0 }

func (st *Style) isBinary() bool { return st.Mode == 'b' || st.Mode == 'B' }

// step returns the distance between the exponents that the mode uses, and the limit
// that a mantissa stays below unless the exponent is forced.
func (st *Style) step() (step int, limit float64) {
	switch engineering := st.Mode == 'r' || st.Mode == 'R'; {
	case engineering && st.Alternate:
		return 3, 100
	case engineering:
		return 3, 1000
	case st.isBinary() && st.Alternate:
		return 10, 1024
	case st.isBinary():
		return 1, 2
	}
	return 1, 10
}

func (st *Style) scale(x, u float64) scaled {
	s := scaled{exponent: st.exponentFor(max(finiteSize(x), finiteSize(u)))}
	s.value, s.uncertainty = st.mantissa(x, s.exponent), st.mantissa(u, s.exponent)
	st.round(&s)
	if step, limit := st.step(); st.HasExponent() && !st.ForcesExponent && !s.larger().less(decimalOf(limit, 0)) {
		s.exponent += step
		if finiteSize(u) == 0 { // a lone value stays at the limit that it rounded up to
			s.value = st.mantissa(s.value.float(), step)
		} else {
			s.value, s.uncertainty = st.mantissa(x, s.exponent), st.mantissa(u, s.exponent)
		}
		st.round(&s)
	}
	if s.isZero() && !st.ForcesExponent {
		s.exponent = 0
	}
	return s
}

func finiteSize(x float64) float64 {
	if !number.IsFinite(x) {
		return 0
	}
	return math.Abs(x)
}

func (st *Style) exponentFor(size float64) int {
	var exponent int
	step, _ := st.step()
	switch {
	case st.Mode == '%':
		return -2
	case !st.HasExponent():
		return 0
	case st.ForcesExponent:
		exponent = st.Exponent
	case st.isBinary():
		_, exponent = math.Frexp(size)
		exponent--
	default:
		exponent = decimalOf(size, 0).top
		if step == 3 && st.Alternate {
			exponent++
		}
	}
	return exponent - (exponent%step+step)%step
}

func (st *Style) mantissa(x float64, exponent int) decimal {
	if st.isBinary() {
		return decimalOf(x, -exponent)
	}
	return decimalOf(x, 0).times10(-exponent)
}

// round sets the place by the uncertainty, if there is one, and rounds to it.
func (st *Style) round(s *scaled) {
	guide := s.uncertainty
	if guide.count == 0 {
		guide = s.value
	}
	switch st.Rounding {
	case '.':
		s.place = -st.Precision
	case '!':
		s.place = guide.round(guide.top-st.Precision+1).top - st.Precision + 1
	case 'P':
		s.place = pdgPlace(guide)
	default:
		s.place = guide.bottom()
	}
	s.value, s.uncertainty = s.value.round(s.place), s.uncertainty.round(s.place)
}

// pdgPlace returns the last place that the Particle Data Group's rule keeps of
// d. If d starts with 950 or more, rounding at its first digit gives 1000, which then
// shows the two figures that the rule asks for.
func pdgPlace(d decimal) int {
	leading := 100*int(d.at(d.top)) + 10*int(d.at(d.top-1)) + int(d.at(d.top-2))
	if 100 <= leading && leading <= 354 {
		return d.top - 1
	}
	return d.top
}
