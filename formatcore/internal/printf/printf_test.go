package printf

import (
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

func TestScanAllFindsPlacesAndArguments(t *testing.T) {
	got, args := ScanAll("a%-05.f%%%[3]*.[2]*[1]d%s%日")
	want := []Directive{
		{Start: 1, End: 7, Flags: "-0", Width: syntax.Number{Given: true, Value: 5}, Precision: syntax.Number{Given: true}, Verb: 'f'},
		{Start: 7, End: 9, Verb: '%'},
		{Start: 9, End: 23, Width: syntax.Number{Given: true, Nested: 3}, Precision: syntax.Number{Given: true, Nested: 2}, Verb: 'd', Indexed: true},
		{Start: 23, End: 25, Verb: 's', Arg: 1},
		{Start: 25, End: 29, Arg: 2},
	}
	if !reflect.DeepEqual(got, want) || args != 3 {
		t.Errorf("got %+v and %d arguments,\nwant %+v and 3", got, args, want)
	}
}

func TestScanTakesAnIndexBeforeThePrecision(t *testing.T) {
	got, next := Scan("%.[2]3d", 0, 0)
	want := Directive{End: 7, Precision: syntax.Number{Given: true, Value: 3}, Verb: 'd', Arg: 1, Indexed: true}
	if got != want || next != 2 {
		t.Errorf("got %+v and then argument %d, want %+v and 2", got, next, want)
	}
}

func TestPercentSignWithOptionsTakesNoArgument(t *testing.T) {
	for format, want := range map[string]int{"%5%|%d": 1, "%-.2%|%d": 1, "%*%|%d": 2} {
		directives, args := ScanAll(format)
		if args != want || directives[1].Arg != want-1 {
			t.Errorf("%s has %+v and %d arguments, want %d", format, directives, args, want)
		}
	}
}

func TestScanAgreesWithFmtOnWhatIsMalformed(t *testing.T) {
	parts := []string{"-", "0", "5", ".", "*", "[1]", "[2]", "[0]", "[", "]"}
	r := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		var b strings.Builder
		for range r.IntN(5) {
			b.WriteString(parts[r.IntN(len(parts))])
		}
		format := "%" + b.String() + "d"
		directives, count := ScanAll(format)
		if count > 4 {
			continue
		}
		out, _, _ := strings.Cut(fmt.Sprintf(format, 1, 1, 1, 1), "%!(EXTRA")
		if malformed := directives[0].Verb == 0; malformed != strings.Contains(out, "%!") {
			t.Fatalf("%q counts as malformed: %t, but fmt writes %q", format, malformed, out)
		}
	}
}

func TestTranslateGivesAnEqualSpec(t *testing.T) {
	const refused = "a refusal"
	typeOnly := func(arg any) value.Value { return value.Value{Type: value.Of(arg).Type} }
	unknown := value.Value{Type: value.Unknown}
	for _, c := range []struct {
		format    string
		arg       value.Value
		tolerance Tolerance
		want      string
	}{
		{"%d", typeOnly(1), Exact, "d"}, {"%d", typeOnly(time.March), Exact, "d"}, {"%-5d", typeOnly(1), Exact, "<5d"},
		{"%#04x", typeOnly(1), Exact, "#06x"}, {"%+d", typeOnly(uint(1)), Exact, refused}, {"%.3d", typeOnly(1), Exact, refused},
		{"%[1]*[1]d", typeOnly(1), Edges, refused}, {"%[1]*[1]d", typeOnly(1), Intent, "{0}d"},
		{"%v", typeOnly(1.5), Exact, "v"}, {"%.2f", value.Of(1.5), Exact, ".2f"}, {"%.2f", value.Of(math.Inf(1)), Exact, refused},
		{"%.2f", typeOnly(1.5), Exact, refused}, {"%+08.2F", typeOnly(1.5), Edges, "+08.2f"},
		{"%5s", value.Of("a"), Exact, ">5s"}, {"%5s", value.Of("日"), Exact, refused}, {"%-5.2s", typeOnly(""), Edges, "5.2s"},
		{"%s", typeOnly([]byte{}), Exact, "s"}, {"%x", typeOnly(""), Exact, "x of []byte"}, {"%x", typeOnly(time.March), Exact, refused},
		{"%c", value.Of('a'), Exact, "c"}, {"%c", typeOnly('a'), Exact, " of string"}, {"%d", typeOnly(time.Second), Exact, "d of int64"},
		{"%t", typeOnly(true), Exact, ""}, {"%v", typeOnly(time.Time{}), Exact, "v"}, {"%d", typeOnly([]int{}), Exact, "v"},
		{"%w", typeOnly(io.EOF), Exact, "w"}, {"%w", unknown, Edges, refused}, {"%#v", unknown, Exact, "#v"},
		{"%s", typeOnly(""), Exact, "s"}, {"%s", typeOnly(io.EOF), Exact, "s"}, {"%s", typeOnly(time.Second), Exact, ""},
		{"%v", typeOnly(""), Exact, ""}, {"%v", typeOnly(1), Exact, ""}, {"%s", unknown, Intent, ""},
		{"%d", unknown, Edges, refused}, {"%d", unknown, Intent, "d"},
	} {
		d, _ := Scan(c.format, 0, 0)
		spec := Translate(d, []Operand{{Value: c.arg}}, c.tolerance)
		got := spec.Text
		if spec.Refusal != "" {
			got = refused
		} else if spec.Convert != "" {
			got += " of " + spec.Convert
		}
		if got != c.want {
			t.Errorf("%s of %s at tolerance %d = %+v, want %q", c.format, c.arg.Type.Kind, c.tolerance, spec, c.want)
		}
	}
}
