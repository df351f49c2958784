package kernel

import (
	"math"
	"math/bits"

	"github.com/fmtx/fmtx/formatcore/internal/number"
)

// maxPrecision is the most digits after the point that the kernel writes. The
// floats 0.1, 0.01 and 0.001 are inexact, so exponentOf may be off by one for a
// value right beside them. With so few digits, that value rounds to the same text.
const maxPrecision = 14

// goLetter is the letter of a float's style that asks for package fmt's %v.
const goLetter = 'v'

// A binaryFloat is whole + fraction/2^64.
type binaryFloat struct{ whole, fraction uint64 }

// smallest is the least float64 whose 53 significant bits all lie within the 64 of a fraction.
const smallest = 0x1p-12

// exactly returns x, which is zero or from smallest to below 2^63.
func exactly(x float64) binaryFloat {
	raw := math.Float64bits(x)
	if raw == 0 {
		return binaryFloat{}
	}
	mantissa, exponent := raw<<11|1<<63, int(raw>>52)-1022 // x is mantissa/2^64 × 2^exponent
	if exponent <= 0 {
		return binaryFloat{0, mantissa >> (uint(-exponent) & 63)}
	}
	return binaryFloat{mantissa >> (uint(64-exponent) & 63), mantissa << (uint(exponent) & 63)}
}

// round rounds half to even, and returns the digits after the point as a number.
func (f binaryFloat) round(places int) (whole, fraction uint64) {
	fraction, rest := bits.Mul64(f.fraction, powersOf10[places])
	odd := fraction & 1
	if places == 0 {
		odd = f.whole & 1
	}
	_, carry := bits.Add64(rest, 1<<63-1, odd)
	fraction += carry
	if fraction == powersOf10[places] {
		return f.whole + 1, 0
	}
	return f.whole, fraction
}

// exponentOf returns the power of ten of the first digit of x, which is f.
func exponentOf(x float64, f binaryFloat) (exponent int) {
	if f.whole > 0 {
		return countDigits(f.whole) - 1
	}
	for _, power := range [...]float64{1, 1e-1, 1e-2, 1e-3} {
		if x < power {
			exponent--
		}
	}
	return exponent
}

// figures rounds x to count significant digits, and returns them as a number
// with the power of ten of the first.
func figures(x float64, count int) (digits uint64, exponent int) {
	if x == 0 {
		return 0, 0
	}
	f := exactly(x)
	exponent = exponentOf(x, f)
	if places := count - 1 - exponent; places >= 0 {
		whole, fraction := f.round(places)
		digits = whole*powersOf10[places] + fraction
	} else {
		unit := powersOf10[-places]
		digits = f.whole / unit
		if twice := f.whole % unit * 2; twice > unit || twice == unit && (f.fraction != 0 || digits&1 != 0) {
			digits++
		}
	}
	if digits == powersOf10[count] {
		return digits / 10, exponent + 1
	}
	return digits, exponent
}

// PutFloat writes a float64.
func (k *Kernel) PutFloat(buf []byte, at int, x float64) int {
	if k.input != floats || k.width > 0 && !k.prefill(buf, at) {
		return Declined
	}
	sign := k.float.Plus
	if math.Signbit(x) {
		sign = '-'
		x = -x
	}
	if inRange := x >= smallest && x < 1<<63 || x == 0; !inRange {
		return k.putOddFloat(buf, at, sign, x)
	}
	precision := k.float.Precision
	if precision < 0 {
		precision = 6
	}
	switch k.float.Letter | 0x20 {
	case 'f':
		whole, fraction := exactly(x).round(precision)
		return k.putFixed(buf, at, sign, whole, fraction, precision)
	case 'e':
		digits, exponent := figures(x, precision+1)
		return k.putScientific(buf, at, sign, digits, precision, exponent)
	case 'g':
		return k.putGeneral(buf, at, sign, x, max(precision, 1))
	}
	if x >= 1e-3 && x < 1e15 && (k.float.Letter == 0 || x < 1e6) {
		whole, fraction, places := shortest(x)
		return k.putFixed(buf, at, sign, whole, fraction, places)
	}
	return k.putOddFloat(buf, at, sign, x)
}

// shortest returns the fewest digits that read back as x, from 1e-3 to below
// 1e15. No two decimals of 15 digits are the same float, so a shorter one that
// fits is the nearest of those, less its zeros. One of 17 digits always fits.
func shortest(x float64) (whole, fraction uint64, places int) {
	f := exactly(x)
	halfGap := uint64(1) << (uint(int(math.Float64bits(x)>>52)-1023+11) & 63) // to the next float, in 2^-64ths
	places = 14 - exponentOf(x, f)
	for last := places + 2; places < last; places++ {
		_, rest := bits.Mul64(f.fraction, powersOf10[places])
		if overflow, allowed := bits.Mul64(halfGap, powersOf10[places]); overflow != 0 || min(rest, -rest) < allowed {
			break
		}
	}
	whole, fraction = f.round(places)
	fraction, places = trimZeros(fraction, places)
	return whole, fraction, places
}

// putOddFloat leaves the digits to strconv.
func (k *Kernel) putOddFloat(buf []byte, at int, sign byte, x float64) int {
	if !number.IsFinite(x) || k.float.Letter == goLetter || x >= 1e20 && k.float.Letter|0x20 == 'f' {
		return Declined
	}
	var scratch [48]byte
	style := k.float
	style.Plus = 0
	digits, _ := style.Append(scratch[:0], x, 64)
	at, after := k.openNumber(buf, at, sign, "", len(digits))
	return k.putFill(buf, at+copy(buf[at:], digits), after)
}

func trimZeros(digits uint64, count int) (uint64, int) {
	for count >= 4 && digits%1e4 == 0 {
		digits, count = digits/1e4, count-4
	}
	for count > 0 && digits%10 == 0 {
		digits, count = digits/10, count-1
	}
	return digits, count
}

func (k *Kernel) putGeneral(buf []byte, at int, sign byte, x float64, count int) int {
	digits, exponent := figures(x, count)
	if exponent >= count {
		digits, places := trimZeros(digits, count-1)
		return k.putScientific(buf, at, sign, digits, places, exponent)
	}
	digits, places := trimZeros(digits, count-1-exponent)
	return k.putFixed(buf, at, sign, digits/powersOf10[places], digits%powersOf10[places], places)
}

func (k *Kernel) putFixed(buf []byte, at int, sign byte, whole, fraction uint64, places int) int {
	after := 0
	if k.width > 0 {
		at, after = k.openNumber(buf, at, sign, "", countDigits(whole)+min(places, 1)+places)
	} else if sign != 0 {
		buf[at] = sign
		at++
	}
	at = putDecimal(buf, at, whole)
	if places > 0 {
		buf[at] = '.'
		at = putDigits(buf, at+1, fraction, places)
	}
	return k.putFill(buf, at, after)
}

// putScientific writes a mantissa with places digits after its point, and an exponent of two digits.
func (k *Kernel) putScientific(buf []byte, at int, sign byte, digits uint64, places, exponent int) int {
	at, after := k.openNumber(buf, at, sign, "", 1+min(places, 1)+places+len("e+00"))
	end := putDigits(buf, at+1, digits, places+1)
	buf[at], buf[at+1] = buf[at+1], '.'
	if places == 0 {
		end--
	}
	suffix := buf[end : end+4]
	suffix[0], suffix[1] = 'E'|k.float.Letter&0x20, '+'
	if exponent < 0 {
		suffix[1], exponent = '-', -exponent
	}
	suffix[2], suffix[3] = '0'+byte(exponent)/10, '0'+byte(exponent)%10
	return k.putFill(buf, end+4, after)
}
