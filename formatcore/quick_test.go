package formatcore

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/fmtx/fmtx/formatcore/internal/quick"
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
	switch d.IntN(12) {
	case 0, 1, 2:
		return d.integer()
	case 3, 4, 5, 6:
		return d.float()
	case 7, 8:
		return strings.Repeat(d.one("a", "xyz", "ab\"", "\n"), d.IntN(1<<d.IntN(8))) + d.one("", "", "é", "日本", "\xff") + d.one("", "b")
	case 9:
		return time.Unix(d.Int64N(4e11)-8e10, d.Int64N(1e9)).In(time.FixedZone("", (d.IntN(96)-48)*900))
	case 10:
		list := make([]int, d.IntN(1<<d.IntN(9)))
		for i := range list {
			list[i] = int(d.Uint64()) >> d.IntN(64)
		}
		return list
	}
	return []any{true, false, time.Duration(d.Int64() >> d.IntN(63))}[d.IntN(3)]
}

func (d drawer) field(dialect Dialect, index int) string {
	width := d.one("", "", "1", "7", "12", "30", "60", "100")
	precision := d.one("", "", fmt.Sprint(".", d.IntN(17)))
	switch dialect {
	case Tcl:
		return "%" + d.one("", "", "-", "0", "+", " ", "-0", "#") + d.one(width, width, "*") + precision + d.one("", "", "ll", "h") +
			d.one("d", "d", "u", "x", "X", "o", "b", "s", "s", "f", "e", "G")
	case MtFmt:
		return fmt.Sprintf("{%d:%s:%s}", index, d.one("i8", "i32", "u16", "u32", "s", "t"),
			d.one("", "<", "*=", "0>")+d.one("", "+")+width+d.one("", "", "x", "H", "b", "%yy/%MM %xx", "%d"))
	}
	if d.IntN(6) == 0 {
		return "{:" + d.one("", "v", "q", "?", "%F %T", "^30.3%D %R:%S", "40%Y%m%d", "%-d %b", "%c %Z%Ez", "30%A") + "}"
	}
	return "{:" + d.one("", "", "", "<", "*^", ">", "0>", "=") + d.one("", "", "", "+", " ") + d.one("", "", "", "#", "0") +
		d.one(width, width, width, "{}") + precision + d.one("", "", "", "d", "x", "X", "b", "o", "s", "f", "e", "E", "g") + "}"
}

// Only a prepared format has steps, so Parse gives the general path.
func TestQuickPathAgreesWithTheGeneralOne(t *testing.T) {
	d := drawer{rand.New(rand.NewPCG(2026, 2))}
	const formats, callsEach = 10_000, 20
	taken := 0
	for range formats {
		dialect, format := Dialect(d.IntN(len(languages))), ""
		for i := range 1 + d.IntN(3)/2 {
			format += strings.Repeat("-", d.IntN(1<<d.IntN(8))) + d.field(dialect, i)
		}
		prepared, plain := Prepare(dialect, format+"."), Parse(dialect, format+".")
		for range callsEach {
			args := []any{d.value(), d.value(), d.value()}
			if len(plain.fields[0].Nested) > 0 {
				args[plain.fields[0].Nested[0].Index] = d.IntN(120) - 5
			}
			got, _ := prepared.Text(args, Locale{})
			if want, _ := plain.Text(args, Locale{}); got != want {
				t.Fatalf("%s %q of %#v:\n%q, want\n%q", dialect, format, args, got, want)
			}
			if _, done := quick.Run(make([]byte, 1024), 0, prepared.steps, args); done > 0 {
				taken++
			}
		}
	}
	if taken < formats*callsEach/10 {
		t.Errorf("only %d calls took the quick path", taken)
	}
}

func quickFloatsAgree(t *testing.T, x float64, precision int) {
	for _, format := range []string{"{}", "{:v}", fmt.Sprintf("{0:.%df} {0:.%[1]de} {0:.%[1]dg}", precision)} {
		got, _ := Prepare(Brace, format).Text([]any{x}, Locale{})
		if want, _ := Parse(Brace, format).Text([]any{x}, Locale{}); got != want {
			t.Fatalf("%q of %b: %q, want %q", format, x, got, want)
		}
	}
}

func TestQuickFloats(t *testing.T) {
	d := drawer{rand.New(rand.NewPCG(2026, 3))}
	for range 100_000 {
		quickFloatsAgree(t, d.float(), d.IntN(16))
	}
}

func FuzzQuickFloats(f *testing.F) {
	f.Add(math.Float64bits(0.125), uint8(2))
	f.Add(math.Float64bits(999999.5), uint8(6))
	f.Fuzz(func(t *testing.T, bits uint64, precision uint8) {
		quickFloatsAgree(t, math.Float64frombits(bits), int(precision%16))
	})
}
