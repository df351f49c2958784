package sci

import (
	"math"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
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

func (sp *Spec) hasExponent() bool { return lang.In(sp.mode, "eErRbB") }
func (sp *Spec) isBinary() bool    { return sp.mode == 'b' || sp.mode == 'B' }

// step returns what every exponent is a multiple of, and what every mantissa
// stays below unless the exponent is forced.
func (sp *Spec) step() (step int, limit float64) {
	switch engineering := sp.mode == 'r' || sp.mode == 'R'; {
	case engineering && sp.alternate:
		return 3, 100
	case engineering:
		return 3, 1000
	case sp.isBinary() && sp.alternate:
		return 10, 1024
	case sp.isBinary():
		return 1, 2
	}
	return 1, 10
}

func (sp *Spec) scale(c *lang.Context, x, u float64) scaled {
	s := scaled{exponent: sp.exponentFor(c, max(finiteSize(x), finiteSize(u)))}
	s.value, s.uncertainty = sp.mantissa(x, s.exponent), sp.mantissa(u, s.exponent)
	sp.round(c, &s)
	if step, limit := sp.step(); sp.hasExponent() && !sp.exponent.Given && !s.larger().less(decimalOf(limit, 0)) {
		s.exponent += step
		if finiteSize(u) == 0 { // a lone value stays at the limit that it rounded up to
			s.value = sp.mantissa(s.value.float(), step)
		} else {
			s.value, s.uncertainty = sp.mantissa(x, s.exponent), sp.mantissa(u, s.exponent)
		}
		sp.round(c, &s)
	}
	if s.larger().count == 0 {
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

func (sp *Spec) exponentFor(c *lang.Context, size float64) int {
	var exponent int
	step, _ := sp.step()
	switch {
	case sp.mode == '%':
		return -2
	case !sp.hasExponent():
		return 0
	case sp.exponent.Given:
		exponent = sp.exponent.Or(c, 0)
	case sp.isBinary():
		_, exponent = math.Frexp(size)
		exponent--
	default:
		if exponent = decimalOf(size, 0).top; step == 3 && sp.alternate {
			exponent++
		}
	}
	return exponent - (exponent%step+step)%step
}

func (sp *Spec) mantissa(x float64, exponent int) decimal {
	if sp.isBinary() {
		return decimalOf(x, -exponent)
	}
	return decimalOf(x, 0).times10(-exponent)
}

// round sets the place by the uncertainty, if there is one, and rounds to it.
func (sp *Spec) round(c *lang.Context, s *scaled) {
	guide := s.uncertainty
	if guide.count == 0 {
		guide = s.value
	}
	switch precision := sp.precision.Or(c, 1); sp.rounding {
	case '.':
		s.place = -precision
	case '!':
		s.place = guide.round(guide.top-precision+1).top - precision + 1
	default:
		s.place = guide.bottom()
	}
	s.value, s.uncertainty = s.value.round(s.place), s.uncertainty.round(s.place)
}
