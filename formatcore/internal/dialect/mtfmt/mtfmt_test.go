package mtfmt

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/text"
)

func bind(format string, arg any) *plan.Plan {
	return plan.Bind(Parse(format).Fields[0].Spec, value.Of(arg).Type)
}

func TestParseFindsPlacesAndChecksIDs(t *testing.T) {
	for format, want := range map[string][]string{
		"{{{0:s} {[1:u8]}{0:s}": {"2-7 0", "8-16 1", "16-21 0"},
		"{0:q8}{0:q4}":          {"0-6 0", "6-12 0"},
		"{1:s}{0:s}":            {"0-5 arg-order", "5-10 0"},
		"{0:i8}{0:u8}{[0:i8]}":  {"0-6 0", "6-12 arg-type", "12-20 arg-type"},
		"}{0:s":                 {"0-1 syntax", "1-5 syntax"},
	} {
		var got []string
		for _, f := range Parse(format).Fields {
			var what any = f.Arg.Index
			if f.Fault != nil {
				what = f.Fault.Rule
			}
			got = append(got, fmt.Sprintf("%d-%d %v", f.Start, f.End, what))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q has the fields %q, want %q", format, got, want)
		}
	}
}

func TestMalformedFieldsAreRefusedByRule(t *testing.T) {
	for rule, formats := range map[string][]string{
		fault.Syntax: {"{}", "{0}", "{[0:s}", "{0:s|:,}", "{0:s:|<5}", "{0:i8:++}", "{0:t:%H%}"},
		fault.Option: {"{0:i64}", "{0:q}", "{0:q32}", "{0:F30.3}", "{0:s:^5}", "{0:q8:x}", "{0:i8:.2}", "{0:s:%H}", "{0:t:%Y}", "{0:t:%g }", "{0:s:1000001}"},
	} {
		for _, format := range formats {
			if f := Parse(format).Fields[0].Fault; f == nil || f.Rule != rule {
				t.Errorf("%s has the fault %+v, want the rule %s", format, f, rule)
			}
		}
	}
}

func TestDeclaredTypeChoosesTheForm(t *testing.T) {
	for _, c := range []struct {
		format string
		arg    any
		form   plan.Form
		idle   string
	}{
		{"{0:u8}", big.NewInt(1), plan.Integer, ""}, {"{0:i8}", time.March, plan.Integer, ""}, {"{0:s}", time.March, plan.MethodText, ""},
		{"{0:s}", []byte{}, plan.Chars, ""}, {"{[0:u8]}", []byte{}, plan.List, ""}, {"{0:t}", time.Time{}, plan.Time, ""},
		{"{0:q8}", 1.5, plan.Refused, ""}, {"{0:u8}", true, plan.Refused, ""}, {"{0:i32}", time.Second, plan.Refused, ""},
		{"{0:s}", time.Time{}, plan.Refused, ""}, {"{[0:s]}", "", plan.Refused, ""},
		{"{0:s:<}", "", plan.String, "an alignment"}, {"{0:c:+}", 1, plan.Character, "a sign"},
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
	at := time.Date(2026, 3, 4, 15, 6, 7, 890e6, time.UTC)
	show := func(format string) string { return string(bind(format, at).Time.AppendTime(nil, at, 0)) }
	array := bind("{[0:u8|:-:*=8H]}", []byte{})
	for _, c := range []struct {
		what      string
		got, want any
	}{
		{"the range of i8", bind("{0:i8}", 1).Accepts, plan.Values{Domain: plan.InRange, Low: -128, High: 127}},
		{"the range of F12.4u", bind("{0:F12.4u}", 1).Accepts, plan.Values{Domain: plan.InRange, High: math.MaxUint32}},
		{"the fraction of F12.4u", bind("{0:F12.4u}", 1).FractionBits, uint8(4)},
		{"the style of x", bind("{0:i8:+x}", 1).Int, number.IntStyle{Base: 16, Prefix: "0x", Plus: '+'}},
		{"the separator of an array", array.Parts.Separator, "-"},
		{"the padding of an array", array.Pad, text.Pad{Fill: "*", Width: 8, Align: text.Center, Ruler: text.CodePoints}},
		{"the padding of its elements", array.Parts.Elem.Pad, text.Pad{}},
		{"the style of its elements", array.Parts.Elem.Int, number.IntStyle{Base: 16, Upper: true}},
		{"the repair for a string", fmt.Sprint(bind("{0:i8:>5}", "").Fault.Repairs), "[{0:s:>5}]"},
		{"the full pattern", show("{0:t:%f}"), "2026-03-04 15:06:07.8900 3"},
		{"a pattern of items", show("{0:t:%d/%M/%yy %hh:%mm %xx%%}"), "4/3/26 03:06 89%"},
	} {
		if c.got != c.want {
			t.Errorf("%s: got %+v, want %+v", c.what, c.got, c.want)
		}
	}
}
