package fmtx_test

import (
	"math"
	"testing"

	"github.com/fmtx/fmtx"
)

type labelledRatio float64

func (labelledRatio) String() string { return "a ratio" }

func TestPercentages(t *testing.T) {
	for _, c := range []struct {
		format string
		arg    any
		want   string
	}{
		// These results are those of Python's str.format.
		{"{:.1%}", 0.438, "43.8%"},
		{"{:%}", 0.5, "50.000000%"},
		{"{:.0%}", 0.285, "28%"},
		{"{:.0%}", 0.125, "12%"},
		{"{:.0%}", 0.375, "38%"},
		{"{:#.0%}", 0.5, "50.%"},
		{"{:.16%}", 0.07, "7.0000000000000009%"},
		{"{:+.1%}", 0.438, "+43.8%"},
		{"{: .1%}", 0.438, " 43.8%"},
		{"{:-.1%}", 0.438, "43.8%"},
		{"{:.1%}", -1e-05, "-0.0%"},
		{"{:%}", 0.0, "0.000000%"},
		{"{:8.1%}", 0.438, "   43.8%"},
		{"{:<8.1%}", 0.438, "43.8%   "},
		{"{:*^8.1%}", 0.438, "*43.8%**"},
		{"{:%>8.1%}", 0.438, "%%%43.8%"},
		{"{:08.1%}", -0.438, "-0043.8%"},
		{"{:,.1%}", 12345.678, "1,234,567.8%"},
		{"{:+14,.0%}", -12345.678, "   -1,234,568%"},
		{"{:,.0%}", 9.999, "1,000%"},
		{"{:.0%}", 1e+20, "10000000000000000000000%"},
		{"{:%}", 5e-324, "0.000000%"},
		{"{:%}", 1e+308, "inf%"},
		{"{:6%}", math.Inf(1), "  inf%"},
		{"{:+%}", math.Inf(-1), "-inf%"},
		{"{:,%}", math.NaN(), "nan%"},

		// These are Go's own types, and the options in which Brace differs.
		{"{:.1%}", float32(0.438), "43.8%"},
		{"{:.1%}", labelledRatio(0.438), "43.8%"},
		{"{::.0%}", []float64{0.25, 1}, "[25%, 100%]"},
		{"{:.0%}", fmtx.Join([]float64{0.25, 1}, "/"), "25%/100%"},
		{"{:06%}", 1e308, "  inf%"},
		{"{:09,.0%}", 12.34, "0001,234%"},
	} {
		// The later calls find the plan remembered, and may try a kernel.
		for range 3 {
			if got := fmtx.Format(c.format, c.arg); got != c.want {
				t.Errorf("%s of %v gives %q, want %q", c.format, c.arg, got, c.want)
			}
		}
	}
}

func TestPercentageTakesNestedSizes(t *testing.T) {
	if got, want := fmtx.Format("{:{}.{}%}", 0.438, 8, 2), "  43.80%"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
