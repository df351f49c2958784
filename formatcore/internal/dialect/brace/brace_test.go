package brace

import (
	"fmt"
	"io"
	"math/big"
	"reflect"
	"slices"
	"testing"
	"time"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/text"
)

// These stand in for fmtx.Char, fmtx.Sci and a fmtx.Formatter.
var (
	charType   = &value.Type{Class: value.Char, Kind: reflect.Int32}
	sciType    = &value.Type{Class: value.Sci, Kind: reflect.Float64}
	customType = value.NewType(reflect.Struct, "", value.AppendSpec)
)

// bind binds the first field to arg, which is a type or a value of one.
func bind(format string, v5 bool, arg any) *plan.Plan {
	typ, ok := arg.(*value.Type)
	if !ok {
		typ = value.Of(arg).Type
	}
	return plan.Bind(parse(format, parser{v5: v5}).Fields[0].Spec, typ)
}

func TestParseFindsPlacesArgumentsAndFaults(t *testing.T) {
	for format, want := range map[string][]string{
		"a{}{{{:{}.{}f}": {"1-3 {0 } []", "5-14 {1 } [{2 } {3 }]"},
		"{1:{w}}{who}":   {"0-7 {1 } [{0 w}]", "7-12 {0 who} []"},
		"{}{0}":          {"0-2 {0 } []", "2-5 syntax"},
		"{a}{}":          {"0-3 {0 a} []", "3-5 syntax"},
		"{01}{-}}":       {"0-4 syntax", "4-7 syntax", "7-8 syntax"},
		"{:d {}":         {"0-4 syntax", "4-6 {1 } []"},
		"{:{:d}}":        {"0-7 syntax"},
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
	if f := ParseV5("{a}{}").Fields[1]; f.Fault != nil || f.Arg != (plan.Ref{}) {
		t.Errorf("in version 5 the field after a name is %+v, want argument 0", f)
	}
}

func TestSpecAndTypeChooseTheForm(t *testing.T) {
	for _, c := range []struct {
		format string
		arg    any
		form   plan.Form
		idle   string
	}{
		{"{}", 'a', plan.Integer, ""}, {"{}", charType, plan.Character, ""}, {"{:x}", charType, plan.Integer, ""},
		{"{}", true, plan.Bool, ""}, {"{:d}", true, plan.Integer, ""}, {"{}", nil, plan.Nil, ""}, {"{:?}", "", plan.String, ""},
		{"{}", new(int), plan.Address, ""}, {"{:>7}", struct{}{}, plan.GoText, ""}, {"{:w}", io.EOF, plan.MethodText, ""},
		{"{}", time.March, plan.MethodText, ""}, {"{:02d}", time.March, plan.Integer, ""}, {"{:x}", big.NewInt(1), plan.Integer, ""},
		{"{:,.2f}", big.NewFloat(1), plan.FmtFormatter, ""}, {"{:on/off}", customType, plan.Custom, ""}, {"{:T}", customType, plan.GoText, ""},
		{"{}", []byte{}, plan.List, ""}, {"{:s}", []rune{}, plan.Chars, ""}, {"{:x}", []byte{}, plan.HexBytes, ""},
		{"{:n}", map[int]int{}, plan.Map, ""}, {"{:!3r}", sciType, plan.Scientific, ""}, {"{:%Q%q}", time.Second, plan.Duration, ""},
		{"{:.1%}", 1.5, plan.Percent, ""}, {"{:0%}", float32(1), plan.Percent, "0"}, {"{:.1%}", sciType, plan.Scientific, ""},
		{"{:.1%}", customType, plan.Custom, ""}, {"{:%%}", time.Second, plan.Duration, ""}, {"{:.1L%T}", time.Time{}, plan.Time, ""},
		{"{:<}", "", plan.String, "an alignment"}, {"{:<05}", 1, plan.Integer, "0"}, {"{:0}", 1.5, plan.Float, "0"},
		{"{::#d}", []int{}, plan.List, "#"}, {"{:.3%F}", time.Time{}, plan.Time, "a precision"},
	} {
		p, idle := bind(c.format, false, c.arg), ""
		if p.Idle != nil {
			idle = p.Idle.Option
		}
		if p.Form != c.form || idle != c.idle || !p.Fits() {
			t.Errorf("%s of %T has form %d and the idle option %q, want %d and %q", c.format, c.arg, p.Form, idle, c.form, c.idle)
		}
	}
}

func TestMisfitsAreRefusedByRule(t *testing.T) {
	for _, c := range []struct {
		format string
		v5     bool
		arg    any
		rule   string
	}{
		{"{:d}", false, "", fault.ArgType}, {"{:f}", false, 1, fault.ArgType}, {"{:+}", false, uint(1), fault.ArgType},
		{"{:%H}", false, 1, fault.ArgType}, {"{:%Y}", false, time.Second, fault.ArgType}, {"{:%Q}", false, time.Time{}, fault.ArgType},
		{"{::d}", false, []string{}, fault.ArgType}, {"{::d}", false, map[int]int{}, fault.ArgType},
		{"{:.2d}", false, 1, fault.Option}, {"{:z}", false, 1, fault.Option}, {"{:1000001}", false, 1, fault.Option},
		{"{:=5}", false, 1, fault.Option}, {"{:n}", false, 1, fault.Option}, {"{:w}", false, io.EOF, fault.Option},
		{"{:.10%S}", false, time.Time{}, fault.Option}, {"{:%K}", false, time.Time{}, fault.Option},
		{"{:.f}", false, 1.5, fault.Syntax}, {"{:5+}", false, 1, fault.Syntax}, {"{:%H%}", false, time.Time{}, fault.Syntax},
		{"{:.1%}", false, 1, fault.ArgType}, {"{:%}", false, "", fault.ArgType}, {"{:.1%}", false, big.NewFloat(1), fault.ArgType},
		{"{:%}", false, []float64{}, fault.ArgType}, {"{:%%}", false, 1.5, fault.ArgType}, {"{:,L%}", false, 1.5, fault.Option},
		{"{:.1f%}", false, 1.5, fault.Syntax}, {"{:%.1f}", false, 1.5, fault.Syntax}, {"{:.1%}", true, 1.5, fault.Option},
		{"{:%}", false, time.Time{}, fault.Syntax}, {"{:.1%}", false, time.Second, fault.Syntax}, {"{:%}", true, time.Second, fault.Syntax},
		{"{:L}", true, 1, fault.Option}, {"{:?}", true, "", fault.Option}, {"{:c}", true, 1, fault.Option}, {"{:s}", true, true, fault.Option},
	} {
		if f := bind(c.format, c.v5, c.arg).Check(&plan.Context{}); f == nil || f.Rule != c.rule {
			t.Errorf("%s of %T has the fault %+v, want the rule %s", c.format, c.arg, f, c.rule)
		}
	}
}

func TestOptionsReachThePlan(t *testing.T) {
	at := time.Date(2026, 3, 4, 15, 6, 7, 890e6, time.UTC)
	times := bind("{:.2%-d %B %T%Ez, %r}", false, at)
	for _, c := range []struct {
		what      string
		got, want any
	}{
		{"the sizes of text", bind("{:*^9.2}", false, "").Sizes, plan.Sizes{Pad: text.Pad{Fill: "*", Width: 9, Align: text.Center}, Precision: -1, Cut: 2}},
		{"the zeros under an alignment", bind("{:<05}", false, 1).Zeros, false},
		{"the zeros under an alignment in version 5", bind("{:<05}", true, 1).Zeros, true},
		{"the ruler of version 5", bind("{:5}", true, "").Pad.Ruler, text.CodePoints},
		{"the float letter of version 5", bind("{}", true, 1.5).Float.Letter, byte('g')},
		{"the grouping of n", bind("{:n}", true, 1).Grouping, plan.ByLocale},
		{"the domain of c", bind("{:c}", false, 1).Accepts, plan.Values{Domain: plan.CodePoints}},
		{"the nested precision", bind("{:{}.{}f}", false, 1.5).Counts[1], plan.Count{Sets: plan.Precision, Nested: 2, Role: "precision", High: plan.MaxCount}},
		{"the time", string(times.Time.AppendTime(nil, at, times.Precision)), "4 March 15:06:07.89+00:00, 03:06:07 PM"},
	} {
		if c.got != c.want {
			t.Errorf("%s: got %+v, want %+v", c.what, c.got, c.want)
		}
	}
}
