package fmtx_test

import (
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"reflect"
	"testing"
	"time"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/locale"
	"github.com/fmtx/fmtx/testdata/src/kinds"
)

var noon = time.Date(2026, 3, 4, 12, 5, 6, 789_000_000, time.UTC)

func TestMethods(t *testing.T) {
	runExamples(t, fmtx.Brace, []example{
		{"{} {0:>6s} {0:?} {0:d} {0:#04x} {0:.2}", of(kinds.Color(1)), "!syntax"},
		{"{0} {0:>6s} {0:?} {0:d} {0:#04x} {0:.2}", of(kinds.Color(1)), `green  green "green" 1 0x01 gr`},
		{"{:03}", of(kinds.Color(1)), "!arg-type"},
		{"{0} {0:d}", of(kinds.Code(7)), "failure 7 7"},
		{"{0} {0:n} {0::02}", of(kinds.Path{1, 2}), "2 steps 1, 2 [01, 02]"},
		{"{} {}", of(&kinds.User{Name: "a"}, kinds.User{Name: "a"}), "user a {a}"},
		{"{:d}", of(&kinds.User{}), "!arg-type"},
		{"{}", of((*kinds.User)(nil)), "<nil>"},
		{"{}", of(kinds.Odd(3)), "3"},
		{"{} {}", of([]kinds.Color{0, 1}, []kinds.Name{"a"}), `[red, green] ["a"]`},
		{"{0}|{0:+#.3x}|{0:*<6d}", of(kinds.Verbose{}), "%v|%+#.3x|%d****"},
		{"{0:.2f} {0:011,.1f} {0:>9.3g}", of(big.NewFloat(-1234.5)), "-1234.50 -0001,234.5 -1.23e+03"},
		{"{:any text} {:{}.{}}", of(kinds.Echo{}, kinds.Echo{}, 5, "{}"), "<any text in C> <5.{} in C>"},
		{"{0:v} {0:+v} {0:T} {0:>3v} {0:q}", of(kinds.Echo{N: 1}), "{1} {N:1} kinds.Echo <>3v in C> <q in C>"},
		{"{::x}", of([]kinds.Echo{{}}), "[<x in C>]"},
		{"{:refuse}", of(kinds.Echo{}), "!option"},
	})
	if got, want := locale.MustParse("de").Format("{}", kinds.Echo{}), "< in de>"; got != want {
		t.Errorf("a Formatter in a locale gives %q, want %q", got, want)
	}
	if _, err := fmtx.TryFormat("{:refuse}", kinds.Echo{}); !errors.Is(err, kinds.ErrRefused) {
		t.Errorf("%v does not wrap the Formatter's error", err)
	}
}

func TestGoValues(t *testing.T) {
	n := 5
	sealed := reflect.ValueOf(struct{ c []kinds.Color }{[]kinds.Color{1}}).Field(0)
	runExamples(t, fmtx.Brace, []example{
		{"{:03} {:>3} {:.1f}", of(kinds.ID(7), kinds.Name("a"), kinds.Ratio(0.25)), "007   a 0.2"},
		{"{} {} {:c}", of('a', fmtx.Char('a'), 0x1F600), "97 a 😀"},
		{"{}", of(fmtx.Char(-1)), "!arg-value"},
		{"{:#x} {}", of(big.NewInt(-255), (*big.Int)(nil)), "-0xff <nil>"},
		{"{:03} {} {}", of(reflect.ValueOf(7), reflect.Value{}, sealed), "007 <nil> [1]"},
		{"{0} {0:.3%T}", of(noon), "2026-03-04 12:05:06 12:05:06.789"},
		{"{0:>8}|{0:%Q%q}|{0:v}", of(90 * time.Second), "   1m30s|90s|1m30s"},
		{"{:d}", of(time.Second), "!arg-type"},
		{"{0} {0:s} {0:>4.1s} {0:?s} {0:x} {0:#X}", of([]byte("J\n")), "[74, 10] J\n    J \"J\\n\" 4a0a 0X4A0A"},
		{"{:x} {:s} {:x}", of([2]byte{1, 2}, kinds.Blob("a"), []byte{}), "0102 a "},
		{"{0} {0:s} {0:?s}", of([]rune("é")), `[233] é "é"`},
		{"{}", of([]any{1, "a", nil, []int{2}}), `[1, "a", <nil>, [2]]`},
		{"{::d}", of([]any{1, "a"}), "!arg-type"},
		{"{}", of(kinds.Tree{{}, {{}}}), "[[], [[]]]"},
		{"{}", of(map[any]int{"b": 1, 2: 2, "a": 3, 1: 4}), `{1: 4, 2: 2, "a": 3, "b": 1}`},
		{"{:n}", of(map[kinds.Point]bool{{X: 2}: true, {X: 1, Y: 9}: false}), "{1 9}: false, {2 0}: true"},
		{"{0} {0:p}", of(&n), fmt.Sprintf("%p %[1]p", &n)},
		{"{:5}|{}", of((*int)(nil), (chan int)(nil)), "  0x0|0x0"},
		{"{:7}|{:>8}|{:6}|", of(kinds.Point{X: 1}, 1+2i, nil), "{1 0}  |  (1+2i)|<nil> |"},
		{"{:s}", of(kinds.Point{}), "!arg-type"},
		{"{:,} {:,L}", of(1000, 1), "!option"},
		{"{:06}", of(big.NewFloat(math.Inf(1))), "  +Inf"},
		{"{:w}", of(io.EOF), "!option"},
		{"{:4v}|{:4v}|{:4q}|", of(1, "a", "a"), `   1|a   |"a" |`},
	})
}

func TestGoLettersGiveFmtText(t *testing.T) {
	for _, v := range of(
		nil, 1, 1e21, math.Inf(1), "é\n", []byte("a"), []string{"a"}, map[string]int{"a": 1}, &kinds.Point{},
		kinds.Color(1), kinds.Code(1), kinds.Verbose{}, noon, time.Second, big.NewInt(1), fmtx.Char('a'), reflect.ValueOf(1),
	) {
		for _, verb := range []string{"v", "+v", "#v", "T", "q", "+q", "#q"} {
			got, err := fmtx.TryFormat("{:"+verb+"}", v)
			if want := fmt.Sprintf("%"+verb, v); got != want {
				t.Errorf("{:%s} of %T gives %q, %v; want %q", verb, v, got, err, want)
			}
		}
	}
}
