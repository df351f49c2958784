package fmtx_test

import (
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"reflect"
	"strconv"
	"testing"
	"time"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/testdata/src/kinds"
)

// fuzzDialect holds a dialect to what every call promises. Each byte of picks
// chooses the type of an argument.
func fuzzDialect(f *testing.F, d fmtx.Dialect, seeds ...string) {
	for i, seed := range seeds {
		f.Add(seed, uint32(0x03020100+i), int64(i-2), 1.5, "é")
	}
	f.Fuzz(func(t *testing.T, format string, picks uint32, n int64, x float64, s string) {
		values := of(
			int(n), x, s, time.Unix(n, n).UTC(), time.Duration(n), uint8(n), float32(x), n > 0, nil, fmtx.Char(n), fmtx.Sci(x),
			fmtx.Measurement{Value: x, Uncertainty: float64(n)}, new(big.Int).Lsh(big.NewInt(n), 70), []int{int(n), 1}, []byte(s),
			[]any{s, []float64{x}}, map[string]int64{s: n}, fmtx.Named("a", n), io.EOF, kinds.Echo{}, kinds.Verbose{}, kinds.Point{},
		)
		var args []any
		for ; len(args) < 4; picks >>= 8 {
			args = append(args, values[int(picks&0xFF)%len(values)])
		}
		_, err := tryAll(t, d, format, args...)
		if fault, ok := errors.AsType[*fmtx.Error](err); ok {
			checkRange(t, format, fault.Start, fault.End)
		} else if err != nil {
			t.Errorf("%T is no *fmtx.Error", err)
		}
		parsed := formatcore.Parse(formatcore.Dialect(d), format)
		if general, _ := parsed.Text(args, formatcore.Locale{}); general != d.Format(format, args...) {
			t.Errorf("the general path gives %q, and the quick one %q", general, d.Format(format, args...))
		}
		checkStatically(t, parsed, n, s)
	})
}

func checkStatically(t *testing.T, parsed *formatcore.Format, n int64, s string) {
	call := formatcore.Call{Args: []formatcore.Arg{
		{Type: &formatcore.Type{Kind: reflect.Int64}, Constant: n},
		{Type: &formatcore.Type{Kind: reflect.String}, Constant: s, Name: "name"},
	}}
	fails := false
	for _, finding := range parsed.Check(call) {
		checkRange(t, parsed.String(), finding.Start, finding.End)
		fails = fails || finding.Rule == "syntax" || finding.Rule == "option" || finding.Rule[:4] == "arg-"
		if finding.Fix != nil {
			for _, edit := range finding.Fix.Edits {
				checkRange(t, parsed.String(), edit.Start, edit.End)
			}
		}
	}
	if _, err := parsed.Text(of(n, fmtx.Named("name", s)), formatcore.Locale{}); fails != (err != nil) {
		t.Errorf("the check finds an error: %t; the runtime: %v", fails, err)
	}
}

func checkRange(t *testing.T, format string, start, end int) {
	if start < 0 || start > end || end > len(format) {
		t.Errorf("the range %d to %d is not within %q", start, end, format)
	}
}

var braceSeeds = []string{
	"{} {:+#010.3e} {:é^9.2?}", "{1:{0}.{0}f} {a:,}", "{{{:_>9.3%-d %b %T%Ez}}}", "{:n::#x} {:?s}", "{:=+8n} {:L}", "{:#v} %5d", "{:{", "{nam}",
}

func FuzzBrace(f *testing.F)   { fuzzDialect(f, fmtx.Brace, braceSeeds...) }
func FuzzBraceV5(f *testing.F) { fuzzDialect(f, fmtx.BraceV5, braceSeeds...) }

func FuzzTcl(f *testing.F) {
	fuzzDialect(f, fmtx.Tcl, "%-+5d %#.3g %s", "%2$*.*llx%%", "%hu %c %v {}", "%0")
}

func FuzzMtFmt(f *testing.F) {
	fuzzDialect(f, fmtx.MtFmt, "{0:i32:*=+9X} {1:F12.4u}", "{[0:u8|:-:9h]} {1:s:^4}", "{1:t:%yy%%%xxx} {0:q31}", "{0:c")
}

func FuzzSci(f *testing.F) {
	for _, spec := range []string{"", "0=+#4,.s!3rx-3p", "#.-1bp", "!2%()"} {
		f.Add(spec, 999.6, 0.04)
	}
	f.Fuzz(func(t *testing.T, spec string, x, u float64) {
		_, _ = tryAll(t, fmtx.Brace, "{0:"+spec+"}", fmtx.Measurement{Value: x, Uncertainty: u}, 2)
		text, err := tryAll(t, fmtx.Brace, "{0:"+spec+"}", fmtx.Sci(x), 2)
		if lossless := spec == "" || spec == "e" || spec == "r" || spec == "#R"; lossless && err == nil {
			if back, _ := strconv.ParseFloat(text, 64); back != x && !math.IsNaN(x) {
				t.Errorf("%q reads back as %v, not %v", text, back, x)
			}
		}
	})
}

func FuzzOverlapWithFmt(f *testing.F) {
	f.Add(int64(-42), 2.675, "é\n", uint8(9), uint8(2))
	f.Add(int64(math.MinInt64), 1e21, "", uint8(0), uint8(17))
	f.Fuzz(func(t *testing.T, n int64, x float64, s string, width, precision uint8) {
		same := func(d fmtx.Dialect, format, printf string, args ...any) {
			sized := func(format string) string { return fmt.Sprintf(format, int(width)+1, precision) }
			if got, want := d.Format(sized(format), args...), fmt.Sprintf(sized(printf), args...); got != want {
				t.Errorf("%s %q gives %q, and package fmt %q", d, sized(format), got, want)
			}
		}
		same(fmtx.Brace, "{0:+0%[1]d} {0:<#%[1]dx} {0:%[1]db} {0:v}", "%%+0%[1]d[1]d %%-#%[1]d[1]x %%%[1]d[1]b %%[1]v", n)
		same(fmtx.Tcl, "%%1$%[1]dd %%1$-%[1]dllo", "%%%[1]d[1]d %%-%[1]d[1]o", n)
		same(fmtx.MtFmt, "{0:i32:+%[1]dH}", "%%+%[1]dX", int32(n))
		same(fmtx.BraceV5, "{:>%d.%d}", "%%%d.%ds", s)
		same(fmtx.Brace, "{0:q} {1:x} {2:v} %[1]d", "%%q %%x %%v %[1]d", s, []byte(s), x)
		if math.IsInf(x, 0) || math.IsNaN(x) {
			return
		}
		same(fmtx.Brace, "{0:0%[1]d.%[2]df} {0:.%[2]dE} {0: .%[2]dg}", "%%0%[1]d.%[2]d[1]f %%.%[2]d[1]E %% .%[2]d[1]g", x)
		same(fmtx.Tcl, "%%1$+%[1]d.%[2]de", "%%+%[1]d.%[2]de", x)
		for _, format := range []string{"{}", "{:a}"} {
			if back, err := strconv.ParseFloat(fmtx.Format(format, x), 64); back != x {
				t.Errorf("%s of %v reads back as %v, %v", format, x, back, err)
			}
		}
	})
}
