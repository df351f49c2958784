package formatcore

import (
	"math"
	"math/rand/v2"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/base"
)

// A drawer makes up calls, also those that no Go program could have.
type drawer struct {
	*rand.Rand
	types []*Type
}

func pick[T any](d *drawer, choices ...T) T { return choices[d.IntN(len(choices))] }

// newDrawer draws a few types that refer to each other at random.
func newDrawer(seed uint64) *drawer {
	d := &drawer{Rand: rand.New(rand.NewPCG(seed, 0)), types: []*Type{nil, {}, {}, {}, {}}}
	const library = base.LibraryPath
	for _, t := range d.types[1:] {
		t.Kind = pick(d, reflect.Kind(d.IntN(30)), reflect.Slice, reflect.Uint8, reflect.Int32, reflect.String)
		if d.IntN(2) == 0 {
			t.Name = pick(d, "rune", "byte", "time.Time", "time.Duration", "*math/big.Int", "reflect.Value",
				library+".Char", library+".Sci", library+".Measurement")
		}
		t.Key = pick(d, d.types...)
		t.Elem = pick(d, d.types...)
		for range pick(d, 0, 0, 0, 0, 1, 2) {
			t.Terms = append(t.Terms, pick(d, d.types...))
		}
		for _, has := range []*bool{&t.Formatter, &t.FmtFormatter, &t.Error, &t.Stringer} {
			*has = d.IntN(6) == 0
		}
		if d.IntN(4) == 0 {
			t.Specs = pick(d, regexp.MustCompile("^d$"), nil)
		}
	}
	return d
}

func (d *drawer) constant() any {
	switch d.IntN(8) {
	case 0:
		return []any{d.constant(), d.constant()}[:d.IntN(3)]
	case 1:
		holdsItself := make([]any, 1)
		holdsItself[0] = holdsItself
		return holdsItself
	}
	return pick[any](d, nil, true, int64(3), int64(-1), int64(math.MinInt64), uint64(3), uint64(math.MaxUint64),
		1.5, math.NaN(), math.MaxFloat64, "12", "\xff", 3, struct{}{})
}

func (d *drawer) call() Call {
	call := Call{Open: d.IntN(8) == 0, Wraps: d.IntN(2) == 0, ListUnchecked: d.IntN(2) == 0}
	for range d.IntN(4) {
		call.Args = append(call.Args, Arg{
			Type:       pick(d, d.types...),
			Constant:   d.constant(),
			Bounds:     pick(d, nil, &[2]int64{0, 9}, &[2]int64{math.MaxInt64, math.MinInt64}),
			Name:       pick(d, "", "name", "namr"),
			AnyName:    d.IntN(8) == 0,
			ReceiverOf: pick(d, "", "String", "Error", "AppendSpec", "Other"),
		})
	}
	return call
}

// FuzzCheck requires that no Call makes a check panic, and that findings and
// edits point into the call.
func FuzzCheck(f *testing.F) {
	for d, formats := range map[Dialect][]string{
		Brace: {
			"{}", "{:s}", "{:?}", "{:x}", "{:c}", "{:q}", "{:#v}", "{:T}", "{:w}", "{:p}", "{:.2f}", "{:%T}", "{:!2e}",
			"{::d}", "{:::s}", "{:{}.{}}", "{name} {other}", "%s %*d %[1]x", "%c %.2f %5v",
		},
		BraceV5: {"{:=+5n} {}"},
		Tcl:     {"%s", "%c", "%f", "%llu", "%*.*d", "{}"},
		MtFmt:   {"{0:s}", "{0:t}", "{0:q8}", "{[0:u8]}", "{[0:s]}", "{1:c} {0:i8}"},
		200:     {"%d"},
	} {
		for _, format := range formats {
			f.Add(uint8(d), format, uint64(0))
		}
	}
	f.Fuzz(func(t *testing.T, dialect uint8, format string, seed uint64) {
		// Binding takes a step for each path through the terms of nested type parameters.
		if strings.Count(format, ":") > 8 {
			t.Skip()
		}
		parsed := Parse(Dialect(dialect), format)
		for i := range uint64(300) {
			call := newDrawer(seed + i).call()
			for _, finding := range parsed.Check(call) {
				if finding.Start > finding.End || finding.End > len(format) || finding.Arg < -1 || finding.Arg >= len(call.Args) {
					t.Fatalf("%+v lies outside the call", finding)
				}
				checkEdits(t, finding.Fix, format)
			}
			translation, _ := FromPrintf(format, call, i%2 == 0)
			checkEdits(t, translation, format)
		}
	})
}

func checkEdits(t *testing.T, fix *Fix, format string) {
	if fix == nil {
		return
	}
	at := 0
	for _, edit := range fix.Edits {
		if edit.Start < at || edit.End < edit.Start || edit.End > len(format) {
			t.Fatalf("the edits %+v overlap or leave the format", fix.Edits)
		}
		at = edit.End
	}
}

func TestCheckTakesAnUnsignedConstantAsADuration(t *testing.T) {
	duration := Arg{Type: &Type{Kind: reflect.Int64, Name: "time.Duration"}, Constant: uint64(300)}
	if got := Parse(Brace, "{0} {0:%S}").Check(Call{Args: []Arg{duration}}); got != nil {
		t.Errorf("got %+v", got)
	}
	got := Parse(Tcl, "%c").Check(Call{Args: []Arg{{Type: duration.Type, Constant: uint64(1 << 40)}}})
	if len(got) != 1 || got[0].Rule != "arg-value" {
		t.Errorf("got %+v, want one arg-value", got)
	}
}
