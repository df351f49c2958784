package tcl

import (
	"fmt"
	"io"
	"slices"
	"testing"
	"time"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/text"
)

func bind(format string, arg any) *plan.Plan {
	return plan.Bind(Parse(format).Fields[0].Spec, value.Of(arg).Type)
}

func TestParseFindsPlacesArgumentsAndFaults(t *testing.T) {
	for format, want := range map[string][]string{
		"a%%%d %-*.*f": {"3-5 {0 } []", "6-12 {3 } [{1 } {2 }]"},
		"%2$*s%1$lld":  {"0-5 {2 } [{1 }]", "5-11 {0 } []"},
		"%d%1$d":       {"0-2 {0 } []", "2-6 syntax"},
		"%1$d%d":       {"0-4 {0 } []", "4-6 syntax"},
		"%0$d":         {"0-4 syntax"},
		"%5*d %":       {"0-3 syntax", "5-6 syntax"},
		"%v%hhd%y":     {"0-2 option", "2-5 option", "6-8 option"},
		"%1000001d":    {"0-9 option"},
	} {
		var got []string
		for _, f := range Parse(format).Fields {
			what := fmt.Sprint(f.Arg, f.Nested)
			if f.Fault != nil {
				what = f.Fault.Rule
			}
			got = append(got, fmt.Sprintf("%d-%d %s", f.Start, f.End, what))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q has the fields %q, want %q", format, got, want)
		}
	}
}

func TestConversionAndTypeChooseTheForm(t *testing.T) {
	for _, c := range []struct {
		format string
		arg    any
		form   plan.Form
		idle   string
	}{
		{"%s", "", plan.String, ""}, {"%s", 1, plan.Integer, ""}, {"%s", 1.5, plan.TclFloat, ""}, {"%s", []byte{}, plan.Chars, ""},
		{"%s", io.EOF, plan.MethodText, ""}, {"%s", []int{}, plan.GoText, ""}, {"%d", time.March, plan.Integer, ""},
		{"%d", "", plan.Integer, ""}, {"%x", true, plan.Integer, ""}, {"%lf", time.Second, plan.Float, ""}, {"%c", 1, plan.Character, ""},
		{"%d", 3.0, plan.Refused, ""}, {"%f", []byte{}, plan.Refused, ""}, {"%c", nil, plan.Refused, ""},
		{"%-d", 1, plan.Integer, "-"}, {"%05.2d", 1, plan.Integer, "0"}, {"%-05d", 1, plan.Integer, "-"}, {"%-05f", 1, plan.Float, "0"},
		{"%+x", 1, plan.Integer, "a sign"}, {"%+llx", 1, plan.Integer, ""}, {"%#s", "", plan.String, "#"},
		{"%.2c", 1, plan.Character, "a precision"}, {"%hf", 1, plan.Float, "a size"},
	} {
		p, idle := bind(c.format, c.arg), ""
		if p.Idle != nil {
			idle = p.Idle.Option
		}
		if p.Form != c.form || idle != c.idle || p.Fault != nil && p.Fault.Rule != fault.ArgType {
			t.Errorf("%s of %T has form %d, the idle option %q and the fault %+v, want %d and %q", c.format, c.arg, p.Form, idle, p.Fault, c.form, c.idle)
		}
	}
}

func TestOptionsReachThePlan(t *testing.T) {
	for _, c := range []struct {
		what      string
		got, want any
	}{
		{"the word of %hd", bind("%hd", 1).Word, plan.Word{Bits: 16, Signed: true, BareZero: true}},
		{"the word of %x", bind("%x", int8(1)).Word, plan.Word{Bits: 64, BareZero: true}},
		{"the word of %llx", bind("%llx", 1).Word, plan.Word{Signed: true, BareZero: true}},
		{"the domain of %llu", bind("%llu", 1).Accepts, plan.Values{Domain: plan.NonNegative, AsInTcl: true}},
		{"the domain of %c", bind("%c", 1).Accepts, plan.Values{Domain: plan.Within32Bits, AsInTcl: true}},
		{"the sign under both flags", bind("% +d", 1).Int.Plus, byte('+')},
		{"the sizes of text", bind("%-05.s", "").Sizes, plan.Sizes{Pad: text.Pad{Fill: "0", Width: 5, Align: text.Left, Ruler: text.CodePoints}, Precision: -1}},
		{"the repair for a float", fmt.Sprint(bind("%5.2ld", 1.5).Fault.Repairs), "[%5.2f]"},
	} {
		if c.got != c.want {
			t.Errorf("%s: got %+v, want %+v", c.what, c.got, c.want)
		}
	}
}
