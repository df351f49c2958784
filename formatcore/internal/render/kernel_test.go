package render

import (
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/fmtx/fmtx/formatcore/internal/dialect"
	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/host"
	"github.com/fmtx/fmtx/internal/localedata"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

type drawer struct{ *rand.Rand }

func (d drawer) one(choices ...string) string { return choices[d.IntN(len(choices))] }

func (d drawer) float() float64 {
	var x float64
	switch d.IntN(7) {
	case 0:
		x = math.Float64frombits(d.Uint64())
	case 1: // short decimals
		x = float64(d.IntN(100_000)) / math.Pow10(d.IntN(9))
	case 2: // exact ties
		x = math.Ldexp(float64(d.IntN(4096)), -d.IntN(14))
	case 3: // powers of ten and of two, and their neighbours
		x = []float64{math.Pow10(d.IntN(28) - 6), math.Ldexp(1, d.IntN(90)-20)}[d.IntN(2)]
		x = math.Float64frombits(math.Float64bits(x) + d.Uint64N(5) - 2)
	case 4: // few bits after the point
		x = math.Ldexp(float64(d.Uint64()>>11), -d.IntN(12))
	default:
		x = d.Float64() * math.Pow10(d.IntN(26)-5)
	}
	return math.Copysign(x, float64(d.IntN(4))-0.5)
}

func (d drawer) integer() any {
	n := d.Uint64() >> d.IntN(65)
	if d.IntN(4) == 0 {
		n = uint64(math.Pow10(d.IntN(20))) - d.Uint64N(2)
	}
	if d.IntN(3) == 0 {
		n = -n
	}
	return []any{int(n), int(n), int64(n), int32(n), int16(n), int8(n), uint(n), n, uint32(n), uint16(n), uint8(n)}[d.IntN(11)]
}

func (d drawer) value() any {
	switch d.IntN(15) {
	case 0, 1, 2:
		return d.integer()
	case 3, 4, 5, 6:
		return d.float()
	case 7, 8:
		return strings.Repeat(d.one("a", "xyz", "ab\"", "\n"), d.IntN(1<<d.IntN(8))) + d.one("", "", "é", "日本", "\xff") + d.one("", "b")
	case 9:
		return time.Unix(d.Int64N(4e11)-8e10, d.Int64N(1e9)).In(time.FixedZone("", (d.IntN(96)-48)*900))
	case 11, 12, 13:
		return d.declared()
	case 10:
		list := make([]int, d.IntN(1<<d.IntN(9)))
		for i := range list {
			list[i] = int(d.Uint64()) >> d.IntN(64)
		}
		return list
	}
	return []any{true, false, time.Duration(d.Int64() >> d.IntN(63))}[d.IntN(3)]
}

func (d drawer) field(language dialect.Dialect, index int) string {
	width := d.one("", "", "1", "7", "12", "30", "60", "100")
	precision := d.one("", "", fmt.Sprint(".", d.IntN(17)))
	switch language {
	case dialect.Tcl:
		return "%" + d.one("", "", "-", "0", "+", " ", "-0", "#") + d.one(width, width, "*") + precision + d.one("", "", "ll", "h") +
			d.one("d", "d", "u", "x", "X", "o", "b", "s", "s", "f", "e", "G")
	case dialect.MtFmt:
		return fmt.Sprintf("{%d:%s:%s}", index, d.one("i8", "i32", "u16", "u32", "s", "t"),
			d.one("", "<", "*=", "0>")+d.one("", "+")+width+d.one("", "", "x", "H", "b", "%yy/%MM %xx", "%d"))
	}
	if d.IntN(6) == 0 {
		return "{:" + d.one("", "v", "v", "+v", "9v", "q", "T", "?", "n", ":x", ":>3", "s", "%F %T", "^30.3%D %R:%S", "40%Y%m%d", "%-d %b", "%c %Z%Ez", "30%A") + "}"
	}
	return "{:" + d.one("", "", "", "<", "*^", ">", "0>", "=") + d.one("", "", "", "+", " ") + d.one("", "", "", "#", "0") +
		d.one(width, width, width, "{}") + d.one("", "", "", ",") + precision + d.one("", "", "", "d", "x", "X", "b", "o", "s", "f", "e", "E", "g") + "}"
}

type (
	id     uint16
	label  string
	level  int8
	hidden struct {
		wait time.Duration
		err  error
	}
	record struct {
		Name   label
		Size   float32
		Wait   time.Duration
		Next   *record
		Held   any
		Counts map[string]id
		hidden
	}
)

func (l level) String() string { return strings.Repeat("é\"", max(int(l), 0)) + "level" }

func (d drawer) declared() any {
	r := record{Name: "n", Size: float32(d.float()), Wait: time.Duration(d.IntN(1e10)), hidden: hidden{1, io.EOF}}
	if d.IntN(2) == 0 {
		r.Next, r.Held, r.Counts = &record{}, d.value(), map[string]id{"b": 2, "a": 1, d.one("", "c"): 3}
	}
	choices := []any{
		id(d.IntN(1 << 16)), label(d.one("", "a", "日本")), level(d.IntN(128) - 64), io.EOF, r, &r, (*record)(nil), nil,
		[]byte(d.one("", "ab", "\xff")), []string{"a", d.one("b", "\n")}, [2]id{1, 2}, []float64{d.float()}, []any{1, nil, "a"},
		map[int]bool{-1: true, 5: false}, []level{1}, uintptr(7), 1i,
	}
	return choices[d.IntN(len(choices))]
}

// byKernels returns the text of a call, and whether the kernels wrote all of it.
func byKernels(f *Format, args ...any) (string, bool) {
	buf := make([]byte, 1024)
	r := run{makesError: true}
	finished := r.takeSteps(buf, f.steps, args)
	return string(buf[:r.size]), finished
}

// Only a prepared format has steps, so Parse gives the general printer.
func TestKernelsAgreeWithThePrinter(t *testing.T) {
	d := drawer{rand.New(rand.NewPCG(2026, 2))}
	formats, callsEach := scratch.Size(2000, 10_000), 20
	taken := 0
	for range formats {
		language, format := dialect.Dialect(d.IntN(4)), ""
		for i := range 1 + d.IntN(3)/2 {
			format += strings.Repeat("-", d.IntN(1<<d.IntN(8))) + d.field(language, i)
		}
		prepared, plain := Prepare(language, format+"."), Parse(language, format+".")
		for range callsEach {
			args := []any{d.value(), d.value(), d.value()}
			if nested := plain.parsed.Fields[0].Nested; len(nested) > 0 {
				args[nested[0].Index] = d.IntN(120) - 5
			}
			got, _ := prepared.Text(args, localedata.Locale{})
			if want, _ := plain.Text(args, localedata.Locale{}); got != want {
				t.Fatalf("%s %q of %#v:\n%q, want\n%q", language.Traits().Name, format, args, got, want)
			}
			if _, finished := byKernels(prepared, args...); finished {
				taken++
			}
		}
	}
	if taken < formats*callsEach/10 {
		t.Errorf("the kernels wrote only %d calls", taken)
	}
}

func TestEachKernelRuns(t *testing.T) {
	for _, c := range []struct {
		format string
		args   []any
		want   string
	}{
		{"{:s}|{:^5}|{:q}|{:?}", []any{"a", label("é"), "b", "c"}, `a|  é  |"b"|"c"`},
		{"{:s}|{:q}", []any{[]byte("a"), []byte("b")}, `a|"b"`},
		{"{:d}|{:+05}|{:#x}|{:v}", []any{-1, int8(2), id(255), uint64(4)}, "-1|+0002|0xff|4"},
		{"{:.2f}|{:e}|{}|{:v}", []any{0.125, 1.5, 0.1, 2.5}, "0.12|1.500000e+00|0.1|2.5"},
		{"{}|{:v}|{:v}", []any{true, false, time.Second}, "true|false|1s"},
		{"{:%F %T}", []any{time.Unix(0, 0).UTC()}, "1970-01-01 00:00:00"},
		{"{:w}|{:v}|{:s}|{:q}", []any{io.EOF, io.EOF, level(0), level(0)}, `EOF|EOF|level|"level"`},
		{"{:T}", []any{id(1)}, "render.id"},
		{"{}|{}|{::x}|{:v}", []any{[]int{1, -2}, []string{"a"}, [1]id{255}, []string{"a", "b"}}, `[1, -2]|["a"]|[ff]|[a b]`},
		{"{:+v}|{:v}", []any{&struct{ A, b int }{1, 2}, map[string]int{"b": 2, "a": 1}}, "&{A:1 b:2}|map[a:1 b:2]"},
		{"{:>{}}", []any{"a", 3}, "  a"},
		{"{b}{a}", []any{host.Named(base.NewNamed("a", 1)), host.Named(base.NewNamed("b", "x"))}, "x1"},
	} {
		if got, finished := byKernels(Prepare(dialect.Brace, c.format), c.args...); got != c.want || !finished {
			t.Errorf("the kernels of %q wrote %q (finished: %t), want %q", c.format, got, finished, c.want)
		}
	}
}

// A countedError counts the calls of its method, which panics if it has no text.
type countedError struct {
	calls *int
	text  string
}

func (e countedError) Error() string {
	*e.calls++
	if e.text == "" {
		panic("no text")
	}
	return e.text
}

func TestMethodIsCalledOnceWhenKernelDeclines(t *testing.T) {
	for _, format := range []string{"{}", "{:w}", "{:v}", "{:q}", "{:?}"} {
		for _, text := range []string{"", "\n", strings.Repeat("long", 5000)} {
			calls := 0
			args := []any{countedError{&calls, text}}
			got, _ := Prepare(dialect.Brace, format).NewError(args, localedata.Locale{})
			if calls != 1 {
				t.Errorf("%q of %.9q calls the method %d times", format, text, calls)
			}
			want, _ := Parse(dialect.Brace, format).NewError(args, localedata.Locale{})
			if got.Error() != want.Error() || (errors.Unwrap(got) == nil) != (format != "{:w}") {
				t.Errorf("%q of %.9q gives %.99q, want %.99q", format, text, got, want)
			}
		}
	}
}

// checkFloatKernel compares the kernel with the printer. The kernel may decline
// only outside the range that it is written for.
func checkFloatKernel(t *testing.T, x float64, precision int) {
	t.Helper()
	mustRun := precision <= 14 && math.Abs(x) >= 1e-3 && math.Abs(x) < 1e6
	for _, format := range []string{"{}", "{:v}", fmt.Sprintf("{0:.%df} {0:.%[1]de} {0:.%[1]dg}", precision)} {
		got, finished := byKernels(Prepare(dialect.Brace, format), x)
		want, _ := Parse(dialect.Brace, format).Text([]any{x}, localedata.Locale{})
		if finished && got != want || !finished && mustRun {
			t.Fatalf("%q of %b: %q (finished: %t), want %q", format, x, got, finished, want)
		}
	}
}

func TestFloatKernel(t *testing.T) {
	d := drawer{rand.New(rand.NewPCG(2026, 3))}
	for range scratch.Size(20_000, 100_000) {
		checkFloatKernel(t, d.float(), d.IntN(16))
	}
}

func FuzzFloatKernel(f *testing.F) {
	f.Add(math.Float64bits(0.125), uint8(2))
	f.Add(math.Float64bits(999999.5), uint8(6))
	f.Fuzz(func(t *testing.T, bits uint64, precision uint8) {
		checkFloatKernel(t, math.Float64frombits(bits), int(precision%16))
	})
}
