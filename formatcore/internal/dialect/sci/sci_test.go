package sci

import (
	"slices"
	"testing"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/number/scientific"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

var measurement = &value.Type{Class: value.Measurement}

func TestOptionsReachThePlan(t *testing.T) {
	for _, c := range []struct {
		spec  string
		style scientific.Style
		sizes plan.Sizes
	}{
		{"", scientific.Style{Point: '.', Mode: 'f'}, plan.Sizes{Precision: -1, Cut: -1}},
		{",.-2%", scientific.Style{Upper: ',', Point: '.', Rounding: '.', Mode: '%'}, plan.Sizes{Precision: -2, Cut: -1}},
		{"0=+#4.,s!3Rx-6p()", scientific.Style{
			Fill: '0', Sign: '+', Alternate: true, Upper: '.', Point: ',', Lower: 's', Rounding: '!', Mode: 'R',
			ForcesExponent: true, Prefix: true, Parentheses: true,
		}, plan.Sizes{TopDigit: 4, Precision: 3, Exponent: -6, Cut: -1}},
	} {
		if p := Parse(c.spec).Bind(measurement); p.Form != plan.Scientific || *p.Sci != c.style || p.Sizes != c.sizes {
			t.Errorf("%q gives %+v and %+v, want %+v and %+v", c.spec, p.Sci, p.Sizes, c.style, c.sizes)
		}
	}
}

func TestEachNumberMayBeANestedField(t *testing.T) {
	want := []plan.Count{
		{Sets: plan.TopDigit, Nested: 1, Role: "top digit", High: 1_000_000},
		{Sets: plan.Precision, Nested: 2, Role: "precision", Low: 1, High: 1_000_000},
		{Sets: plan.Exponent, Nested: 3, Role: "forced exponent", Low: -5000, High: 5000},
	}
	if got := Parse("{}!{n}ex{}").Bind(measurement).Counts; !slices.Equal(got, want) {
		t.Errorf("the counts are %+v, want %+v", got, want)
	}
}

func TestMisfitsAreRefusedByRule(t *testing.T) {
	for rule, specs := range map[string][]string{
		fault.Syntax:  {"!", "!e", "ex", "e+", "pe", "P2", "!2P", "AP", "eA"},
		fault.Option:  {"!0", ",,", ">8", "g", "d", "z", "ex5001", "ex-5001", "1000001", ".-1000001"},
		fault.ArgType: {"()"},
	} {
		for _, spec := range specs {
			if p := Parse(spec).Bind(&value.Type{Class: value.Sci}); p.Form != plan.Refused || p.Fault.Rule != rule {
				t.Errorf("%q has the fault %+v, want the rule %s", spec, p.Fault, rule)
			}
		}
	}
}

func TestOptionsThatChangeNothingAreIdle(t *testing.T) {
	for spec, want := range map[string]string{"0=": "a fill", "#e": "#", "fx3": "a forced exponent", "%p": "p", "0=#3bx10p": ""} {
		p, got := Parse(spec).Bind(measurement), ""
		if p.Idle != nil {
			got = p.Idle.Option
		}
		if got != want || p.Fault != nil {
			t.Errorf("%q has the idle option %q and the fault %+v, want %q and none", spec, got, p.Fault, want)
		}
	}
}
