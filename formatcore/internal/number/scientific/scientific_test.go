package scientific

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"
)

func TestAppendWritesEachMode(t *testing.T) {
	for _, c := range []struct {
		style Style
		x     float64
		want  string
	}{
		{Style{Mode: 'f', Rounding: '.', Precision: 2}, 2.675, "2.68"}, // The float itself is a little below 2.675.
		{Style{Mode: 'f', Rounding: '.', Precision: -2}, 1250, "1200"},
		{Style{Mode: 'f', Rounding: '.', Precision: 1}, -0.01, "0.0"},
		{Style{Mode: 'f', Fill: '0', TopDigit: 6, Upper: ','}, 123, "0,000,123"},
		{Style{Mode: 'f', Fill: ' ', TopDigit: 3, Sign: '+'}, 12, "+  12"},
		{Style{Mode: 'f', Upper: '_', Lower: 's'}, 1234.56789, "1_234.567 89"},
		{Style{Mode: '%'}, 0.07, "7%"},
		{Style{Mode: 'e', Rounding: '!', Precision: 2}, 9.99, "1.0e+01"},
		{Style{Mode: 'e', Rounding: '!', Precision: 3}, 0, "0.00e+00"},
		{Style{Mode: 'e', ForcesExponent: true, Exponent: -1}, 123, "1230e-01"},
		{Style{Mode: 'R'}, -0.0123, "-12.3E-03"},
		{Style{Mode: 'r', Alternate: true}, 123, "0.123e+03"},
		{Style{Mode: 'r', ForcesExponent: true, Exponent: -1}, 1, "1000e-03"},
		{Style{Mode: 'r', Rounding: '!', Precision: 3, Prefix: true}, 999.9, "1.00 k"},
		{Style{Mode: 'r', Prefix: true}, 1e33, "1e+33"},
		{Style{Mode: 'b'}, 12, "1.5b+03"},
		{Style{Mode: 'b', Alternate: true, Prefix: true}, 3 << 19, "1.5 Mi"},
		{Style{Mode: 'E', Sign: '+'}, math.Inf(1), "+INF"},
		{Style{Mode: 'e', Sign: '+'}, math.NaN(), "nan"},
	} {
		c.style.Point = '.'
		if got := c.style.Append(nil, c.x); string(got) != c.want {
			t.Errorf("%+v of %v = %q, want %q", c.style, c.x, got, c.want)
		}
	}
}

func TestUncertaintySetsTheLastPlace(t *testing.T) {
	for _, c := range []struct {
		style Style
		x, u  float64
		want  string
	}{
		{Style{Mode: 'f'}, 12345.678, -23.4, "12345.7 ± 23.4"},
		{Style{Mode: 'e', Rounding: '!', Precision: 2}, 12345.678, 23.4, "(1.2346 ± 0.0023)e+04"},
		{Style{Mode: 'r', Rounding: '!', Precision: 2, Prefix: true, Parentheses: true}, 12345.678, 23.4, "12.346(23) k"},
		{Style{Mode: 'f', Rounding: '!', Precision: 1}, 1.234, 0.096, "1.2 ± 0.1"},
		{Style{Mode: 'f', Rounding: '!', Precision: 2}, 1.234, math.NaN(), "1.2 ± nan"},
		{Style{Mode: 'e'}, 1, 200, "(0 ± 2)e+02"},
	} {
		c.style.Point = '.'
		if got := c.style.AppendMeasurement([]byte("="), c.x, c.u); string(got) != "="+c.want {
			t.Errorf("%+v of %v ± %v = %q, want %q", c.style, c.x, c.u, got, "="+c.want)
		}
	}
}

func TestUnroundedNumbersAgreeWithStrconv(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		x := math.Ldexp(r.NormFloat64(), r.IntN(400)-200)
		style := Style{Mode: "efE"[r.IntN(3)], Point: '.'}
		if got, want := style.Append(nil, x), strconv.FormatFloat(x, style.Mode, -1, 64); string(got) != want {
			t.Fatalf("mode %c gives %q, want %q", style.Mode, got, want)
		}
	}
}

// A small multiple of 1/64 equals its shortest text, so strconv rounds the same number, ties included.
func TestRoundingIsHalfToEven(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 2000 {
		x := float64(r.IntN(64_000)) / 64
		style := Style{Mode: "ef"[r.IntN(2)], Point: '.', Rounding: '.', Precision: r.IntN(8)}
		if got, want := style.Append(nil, x), strconv.FormatFloat(x, style.Mode, style.Precision, 64); string(got) != want {
			t.Fatalf("%v to %d places = %q, want %q", x, style.Precision, got, want)
		}
	}
}
