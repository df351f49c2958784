package scientific

import (
	"math"
	"math/big"
	"strconv"

	"github.com/fmtx/fmtx/formatcore/internal/number"
)

// A decimal is the magnitude of a float's shortest text, on which arithmetic is exact.
type decimal struct {
	digits [17]byte // as values, the most significant first
	count  int      // without trailing zeros; 0 for zero
	top    int      // the power of ten of the first digit
}

// decimalOf returns the shortest text of x × 2^shift, taken as a float64 whose
// exponent has no bounds. What is not finite gives zero.
func decimalOf(x float64, shift int) (d decimal) {
	x = math.Abs(x)
	if x == 0 || !number.IsFinite(x) {
		return d
	}
	var buf [32]byte
	var shortest []byte
	if scaled := math.Ldexp(x, shift); shift == 0 || 0x1p-1022 <= scaled && number.IsFinite(scaled) {
		shortest = strconv.AppendFloat(buf[:0], scaled, 'e', -1, 64)
	} else {
		shortest = new(big.Float).SetMantExp(big.NewFloat(x), shift).Append(nil, 'e', -1)
	}
	shortest, d.top = number.SplitExponent(shortest)
	for _, c := range shortest {
		if c != '.' && d.count < len(d.digits) {
			d.digits[d.count] = c - '0'
			d.count++
		}
	}
	return d
}

// at returns the digit that stands for 10^place.
func (d decimal) at(place int) byte {
	if i := d.top - place; 0 <= i && i < d.count {
		return d.digits[i]
	}
	return 0
}

// bottom returns the place of the last digit that is not zero, or 0 for zero.
func (d decimal) bottom() int { return d.top - max(d.count-1, 0) }

// times10 returns d × 10^power.
func (d decimal) times10(power int) decimal {
	if d.count > 0 {
		d.top += power
	}
	return d
}

// round rounds half to even, so that no digit lies below place.
func (d decimal) round(place int) decimal {
	keep := d.top - place + 1
	if d.count == 0 || keep >= d.count {
		return d
	}
	next := d.at(place - 1)
	up := next > 5 || next == 5 && (d.count > keep+1 || d.at(place)%2 == 1)
	dropped := byte(0)
	if up {
		dropped = 9
	}
	d.count = max(keep, 0)
	for d.count > 0 && d.digits[d.count-1] == dropped {
		d.count--
	}
	switch {
	case up && d.count == 0:
		return decimal{digits: [17]byte{1}, count: 1, top: d.top + 1}
	case up:
		d.digits[d.count-1]++
	case d.count == 0:
		return decimal{}
	}
	return d
}

func (d decimal) less(e decimal) bool {
	if d.count == 0 || e.count == 0 {
		return e.count > 0
	}
	if d.top != e.top {
		return d.top < e.top
	}
	return string(d.digits[:d.count]) < string(e.digits[:e.count])
}

// float returns the nearest float64 to a mantissa.
func (d decimal) float() float64 {
	buf := append(make([]byte, 0, 32), "0."...)
	for _, digit := range d.digits[:d.count] {
		buf = append(buf, '0'+digit)
	}
	x, _ := strconv.ParseFloat(string(strconv.AppendInt(append(buf, "0e"...), int64(d.top+1), 10)), 64)
	return x
}
