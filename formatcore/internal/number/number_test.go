package number

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/localedata"
)

func TestIntegersAgreeWithPackageBig(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		n, low := big.NewInt(int64(r.Uint64())>>r.IntN(64)), new(big.Int)
		n.Lsh(n, r.UintN(40))
		letter, minDigits := "bodxX"[r.IntN(5)], 1+r.IntN(30)
		style := StyleOf(letter, letter != 'o')
		style.Plus, style.MinDigits = '+', minDigits
		verb := strings.Replace("%+#.*"+string(letter), "#.*o", ".*o", 1)
		got, digits := style.Append([]byte("="), FromBig(n))
		if want := fmt.Sprintf("="+verb, minDigits, n); string(got) != want || digits != len("=+"+style.Prefix) {
			t.Fatalf("%s of %v = %q with digits at %d, want %q", verb, n, got, digits, want)
		}
		if got, want := FromBig(n).Low64(), low.Mod(n, low.Lsh(big.NewInt(1), 64)).Uint64(); got != want {
			t.Fatalf("Low64 of %v = %d, want %d", n, got, want)
		}
	}
}

func TestOctalHasOneLeadingZero(t *testing.T) {
	for n, want := range map[int64]string{0: "0", 8: "010", -8: "-010", math.MinInt64: "-01000000000000000000000"} {
		if got, _ := StyleOf('o', true).Append(nil, FromInt64(n)); string(got) != want {
			t.Errorf("%d in octal = %q, want %q", n, got, want)
		}
	}
}

func TestFloatsAreWrittenAsInC(t *testing.T) {
	for _, c := range []struct {
		letter    byte
		alternate bool
		precision int
		x         float64
		want      string
	}{
		{0, false, -1, 1e15, "1000000000000000"}, {0, false, -1, 1e16, "1e+16"},
		{0, false, -1, 1e-4, "0.0001"}, {0, false, -1, 1e-5, "1e-05"}, {0, false, -1, math.Copysign(0, -1), "-0"},
		{'f', false, -1, 1.5, "1.500000"}, {'f', true, 0, 2.5, "2."}, {'E', true, 0, 1234, "1.E+03"},
		{'g', false, 0, 26, "3e+01"}, {'g', false, -1, 1e5, "100000"}, {'g', true, -1, 1.5, "1.50000"},
		{'g', true, 3, 999.9, "1.00e+03"}, {'F', true, -1, math.Inf(-1), "-INF"}, {'e', false, 2, math.NaN(), "nan"},
		{'a', false, -1, 0, "0x0p+0"}, {'A', false, -1, 255, "0X1.FEP+7"}, {'a', true, -1, 1, "0x1.p+0"},
		{'a', false, 0, 1.5, "0x2p+0"}, {'a', false, 1, 0x1.28p0, "0x1.2p+0"},
		{'a', false, 14, 1.5, "0x1.80000000000000p+0"}, {'a', false, -1, 5e-324, "0x0.0000000000001p-1022"},
	} {
		style := FloatStyle{Letter: c.letter, Alternate: c.alternate, Precision: c.precision}
		if got, _ := style.Append(nil, c.x, 64); string(got) != c.want {
			t.Errorf("%+v of %v = %q, want %q", style, c.x, got, c.want)
		}
	}
}

func TestFloatsReadBackAsTheSameValue(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 2000 {
		x := math.Ldexp(r.NormFloat64(), (r.IntN(2080)-1070)>>r.IntN(8))
		shortest, _ := FloatStyle{Precision: -1}.Append(nil, x, 64)
		hex, _ := FloatStyle{Letter: 'a', Precision: -1}.Append(nil, x, 64)
		for _, s := range [][]byte{shortest, hex, AppendTclFloat(nil, x, 64)} {
			if got, err := strconv.ParseFloat(string(s), 64); err != nil || got != x {
				t.Fatalf("%v is written as %q, which reads back as %v, %v", x, s, got, err)
			}
		}
	}
}

func TestLocalizeGroupsOnlyTheWholePart(t *testing.T) {
	for _, c := range []struct {
		p        localedata.Punctuation
		in, want string
	}{
		{Thousands(","), "-123", "-123"}, {Thousands(","), "-123456.7891", "-123,456.7891"}, {Thousands(","), "-inf", "-inf"},
		{localedata.Punctuation{Point: ",", Separator: "’", LastGroup: 3, OtherGroups: 2}, "-12345678.5", "-1’23’45’678,5"},
		{localedata.Punctuation{Point: "٫"}, "-1234.5", "-1234٫5"},
	} {
		if got := Localize([]byte(c.in), 1, c.p); string(got) != c.want {
			t.Errorf("Localize(%q) = %q, want %q", c.in, got, c.want)
		}
	}
}

func TestNumeralsAreReadAsInTcl(t *testing.T) {
	integers := map[string]float64{"\t0x1f\n": 31, "010": 8, "-0o17": -15, "+0B11": 3, "0": 0, "18446744073709551616": 0x1p64}
	floats := map[string]float64{"1e3": 1000, "-.5": -0.5, "08.": 8, "-Inf": math.Inf(-1), "1e999": math.Inf(1)}
	for s, want := range integers {
		if n, ok := ParseTclInteger(s); !ok || n.Float() != want {
			t.Errorf("ParseTclInteger(%q) = %v, %t, want %v", s, n, ok, want)
		}
	}
	for s, want := range floats {
		_, isInteger := ParseTclInteger(s)
		if x, ok := ParseTclFloat(s); !ok || x != want || isInteger {
			t.Errorf("ParseTclFloat(%q) = %v, %t (as an integer: %t), want the float %v", s, x, ok, isInteger, want)
		}
	}
	for _, s := range []string{"", "08", "0x", "--1", "- 1", "1_000", "0x1p2", "1e", ".", "nan", strings.Repeat("1", maxNumeral+1)} {
		if x, ok := ParseTclFloat(s); ok {
			t.Errorf("ParseTclFloat(%.20q) = %v, want a refusal", s, x)
		}
	}
}

func TestFloatsBecomeStringsAsInTcl(t *testing.T) {
	for want, x := range map[string]float64{
		"100.0": 100, "0.0001": 1e-4, "1e-5": 1e-5, "10000000000000000.0": 1e16, "1e+17": 1e17, "-Inf": math.Inf(-1), "NaN": math.NaN(),
	} {
		if got := AppendTclFloat(nil, x, 64); string(got) != want {
			t.Errorf("AppendTclFloat(%v) = %q, want %q", x, got, want)
		}
	}
}

func TestWithinReachesBothEndsOfInt64(t *testing.T) {
	for _, want := range []int64{math.MinInt64, -1, 0, math.MaxInt64} {
		if got, ok := FromInt64(want).Within(math.MinInt64, math.MaxInt64); got != want || !ok {
			t.Errorf("Within of %d = %d, %t", want, got, ok)
		}
	}
	for _, beyond := range []Integer{{Abs: 1 << 63}, {Negative: true, Abs: 1<<63 + 1}} {
		if got, ok := beyond.Within(math.MinInt64, math.MaxInt64); ok {
			t.Errorf("%+v counts as the int64 %d", beyond, got)
		}
	}
}
