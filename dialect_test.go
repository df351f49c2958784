package fmtx_test

import (
	"io"
	"math"
	"math/big"
	"strings"
	"testing"
	"time"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/kinds"
)

func TestGoValuesInTcl(t *testing.T) {
	runExamples(t, fmtx.Tcl, []example{
		{"%d %s %.1f %d", of(kinds.ID(1), kinds.Name("a"), kinds.Ratio(2), kinds.Name("0x10")), "1 a 2.0 16"},
		{"%1$s %1$d", of(kinds.Color(1)), "green 1"},
		{"%-5s|%s|%s", of(io.EOF, kinds.Echo{}, kinds.Verbose{}), "EOF  |< in C>|%v"},
		{"%d", of(io.EOF), "!arg-type"},
		{"%1$s %1$d", of(true), "true 1"},
		{"%s", of([]byte("a")), "a"},
		{"%x", of([]byte("a")), "!arg-type"},
		{"%1$s %1$.9f", of(float32(0.1)), "0.1 0.100000001"},
		{"%1$s %1$c %1$d", of(fmtx.Char('a')), "a a 97"},
		{"%1$s %1$d", of(time.Microsecond), "1µs 1000"},
		{"%s %s %s %s", of(nil, []int{1, 2}, kinds.Point{}, fmtx.Sci(2)), "<nil> [1 2] {0 0} 2.0"},
		{"%d", of((*big.Int)(nil)), "!arg-value"},
		{"%d", of(fmtx.Named("n", 1)), "1"},
	})
}

func TestGoValuesInMtFmt(t *testing.T) {
	runExamples(t, fmtx.MtFmt, []example{
		{"{0:u8} {1:s} {2:q1}", of(kinds.ID(1), kinds.Name("a"), big.NewInt(3)), "1 a 1.5"},
		{"{0:s} {1:u8}", of(kinds.Color(1), kinds.Color(1)), "green 1"},
		{"{0:s:4} {1:s} {2:u8}", of(io.EOF, []byte("a"), fmtx.Char('a')), " EOF a 97"},
		{"{[0:u8|:-:H]} {[1:s]}", of([2]byte{10, 11}, []any{"a", io.EOF}), "A-B a, EOF"},
		{"{[0:u8]}", of([]any{1, "a"}), "!arg-type"},
		{"{0:u8}", of(true), "!arg-type"},
		{"{0:q8}", of(float32(1)), "!arg-type"},
		{"{0:u32}", of(time.Second), "!arg-type"},
		{"{0:c}", of((*big.Int)(nil)), "!arg-value"},
	})
}

func TestSciInCollections(t *testing.T) {
	runExamples(t, fmtx.Brace, []example{
		{"{0} {0::!2rp}", of([]fmtx.Sci{1234, 1e23}), "[1234, 100000000000000000000000] [1.2 k, 100 Z]"},
		{"{0} {0::e}", of(map[string]fmtx.Sci{"a": 12}), `{"a": 12} {"a": 1.2e+01}`},
		{"{:::!1}", of(map[int][]fmtx.Sci{1: {12}}), "{1: [10]}"},
		{"{::e}", of([]any{fmtx.Sci(1), 1.0}), "[1e+00, 1.000000e+00]"},
		{"{:0={}!{}ex{}}", of(fmtx.Sci(1234), 2, 2, 2), "012e+02"},
		{"{:!{}}", of(fmtx.Sci(1), 0), "!arg-value"},
		{"{:!2bx-1100}", of(fmtx.Sci(1)), "14" + strings.Repeat("0", 330) + "b-1100"},
	})
}

func TestMeasurement(t *testing.T) {
	m := func(v, u float64) []any { return of(fmtx.Measurement{Value: v, Uncertainty: u}) }
	runExamples(t, fmtx.Brace, []example{
		{"{0:!2} {0:!2()}", m(123.456, 0.789), "123.46 ± 0.79 123.46(79)"},
		{"{0:!2e} {0:!2e()}", m(12345.678, 23.4), "(1.2346 ± 0.0023)e+04 1.2346(23)e+04"},
		{"{:!2%}", m(0.12345, 0.0021), "(12.34 ± 0.21)%"},
		{"{:!2rp()}", m(0.00012345, 2.3e-7), "123.45(23) μ"},
		{"{:!1}", m(123.456, 0.0999), "123.5 ± 0.1"},
		{"{:!3()}", m(123.456, 2.345), "123.46(2.34)"},
		{"{:!2e}", m(1.2, 345), "(0.0 ± 3.4)e+02"},
		{"{:!2()}", m(0.012, 0.34), "0.01(0.34)"},
		{"{:!3}", m(123.456, math.NaN()), "123 ± nan"},
		{"{:!3()}", m(123.456, 0), "123(0)"},
		{"{0} {0:+.1}", m(1.2345, -0.25), "1.23 ± 0.25 +1.2 ± 0.2"},
		{"{:!1r}", m(999.7, 3), "(1.000 ± 0.003)e+03"},
		{"{:.1e}", m(9.96, 2.54), "(1.0 ± 0.3)e+01"},
		{"{:!1rp}", m(5, 0.1), "5.0 ± 0.1"},
		{"{:#!1bp}", m(2048, 512), "(2.0 ± 0.5) Ki"},
		{"{:e}", m(math.Inf(-1), math.NaN()), "-inf ± nan"},
		{"{:()}", of(fmtx.Sci(1)), "!arg-type"},
	})
}

func TestOptionsOfOtherDialects(t *testing.T) {
	for _, e := range []struct {
		dialect fmtx.Dialect
		format  string
		arg     any
		want    string
	}{
		{fmtx.MtFmt, "{0:i32:*^8}", 1, "MtFmt's spelling is ="},
		{fmtx.MtFmt, "{0:i32:#x}", 1, "x and X have the prefix"},
		{fmtx.MtFmt, "{0:t:%Y}", noon, "MtFmt's spelling is %yyyy"},
		{fmtx.Brace, "{:0=8}", 1, "belongs to BraceV5, not to Brace (argument 0 is an int); Brace's spelling is the flag 0"},
		{fmtx.Brace, "{:n}", 1, "belongs to BraceV5, not to Brace (argument 0 is an int); Brace's spelling is L"},
		{fmtx.Brace, "{:!3}", 1.5, "needs a fmtx.Sci"},
		{fmtx.Brace, "{:>10}", fmtx.Sci(1), "not to sciform"},
		{fmtx.BraceV5, "{:L}", 1, "BraceV5's spelling is n"},
		{fmtx.BraceV5, "{:?}", "a", "which Brace has but BraceV5 lacks"},
		{fmtx.BraceV5, "{:c}", 65, "which Brace has but BraceV5 lacks"},
		{fmtx.BraceV5, "{:s}", true, "which Brace has but BraceV5 lacks"},
		{fmtx.BraceV5, "{:T}", 1, "which Brace has but BraceV5 lacks"},
		{fmtx.BraceV5, "{:L}", 1.5, "groups only decimal integers"},
		{fmtx.BraceV5, "{:L%T}", noon, "which Brace has but BraceV5 lacks"},
		{fmtx.Brace, "{0:i32}", 1, "belongs to MtFmt"},
		{fmtx.MtFmt, "{0:i32:!3}", 1, "belongs to sciform"},
		{fmtx.Tcl, "%v", 1, "belongs to Go's fmt, not to Tcl; in Tcl, write %s"},
		{fmtx.Tcl, "%[1]d", 1, "in Tcl, write %1$s"},
	} {
		_, err := e.dialect.TryFormat(e.format, e.arg)
		if err == nil || !strings.HasPrefix(err.Error(), "fmtx: option: ") || !strings.Contains(err.Error(), e.want) {
			t.Errorf("%s %q gives %v, want an option error with %q", e.dialect, e.format, err, e.want)
		}
	}
}
