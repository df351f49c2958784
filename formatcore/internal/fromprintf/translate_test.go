package fromprintf

import (
	"io"
	"math"
	"testing"
	"time"

	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/printf"
)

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
		d, _ := printf.Scan(c.format, 0, 0)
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
