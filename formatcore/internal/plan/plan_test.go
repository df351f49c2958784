package plan

import (
	"math"
	"math/big"
	"reflect"
	"strconv"
	"testing"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/text"
)

// only is a spec that fits one class.
type only value.Class

func (o only) BindConcrete(t *value.Type) *Plan {
	if t.Class != value.Class(o) {
		return Refuse(fault.Needs("another class"))
	}
	return New(GoText)
}

func ruleOf(f *fault.Fault) string {
	if f == nil {
		return ""
	}
	return f.Rule
}

func TestAnInterfaceNeedsOneFitAndAUnionNeedsAll(t *testing.T) {
	union := func(a, b any) *value.Type {
		return &value.Type{Class: value.Union, Terms: []*value.Type{value.Of(a).Type, value.Of(b).Type}}
	}
	for i, c := range []struct {
		spec only
		typ  *value.Type
		fits bool
	}{
		{only(value.Time), value.TypeFor(reflect.TypeFor[any]()), true},
		{only(value.Time), value.TypeFor(reflect.TypeFor[error]()), false},
		{only(value.Int), union(1, int8(1)), true},
		{only(value.Int), union(1, "a"), false},
	} {
		if p := Bind(c.spec, c.typ); p.Fits() != c.fits || (p.Check(&Context{}) == nil) != c.fits {
			t.Errorf("case %d: Fits = %t and Check = %+v, want a fit: %t", i, p.Fits(), p.Check(&Context{}), c.fits)
		}
	}
}

func TestANestedFieldGivesTheWidth(t *testing.T) {
	for _, c := range []struct {
		arg  any
		tcl  bool
		rule string
		want text.Pad
	}{
		{uint8(7), false, "", text.Pad{Width: 7}}, {10, false, fault.ArgValue, text.Pad{}},
		{"7", false, fault.ArgType, text.Pad{}}, {7.0, true, fault.ArgType, text.Pad{}},
		{"-7", true, "", text.Pad{Width: 7, Align: text.Left}}, {"x", true, fault.ArgValue, text.Pad{}},
	} {
		p, call := New(String), &Context{Nested: []value.Value{value.Of(c.arg)}}
		p.Counts = []Count{{Sets: Width, Nested: 1, Low: -9, High: 9, AsInTcl: c.tcl}}
		if f := p.Check(call); ruleOf(f) != c.rule || f != nil && f.Nested != 1 {
			t.Errorf("the width %#v has the fault %+v, want the rule %q", c.arg, f, c.rule)
		} else if f == nil && p.SizesIn(call).Pad != c.want {
			t.Errorf("the width %#v gives %+v, want %+v", c.arg, p.SizesIn(call).Pad, c.want)
		}
	}
}

func TestValuesAcceptOnlyTheirDomain(t *testing.T) {
	for _, c := range []struct {
		values    Values
		good, bad []any
	}{
		{Values{Domain: InRange, Low: -128, High: 127}, []any{-128, 127}, []any{-129, 128, uint64(math.MaxUint64)}},
		{Values{Domain: CodePoints}, []any{0, 0x10ffff}, []any{-1, 0xd800, 0x110000}},
		{Values{Domain: NonNegative}, []any{0, big.NewInt(1)}, []any{-1, (*big.Int)(nil)}},
		{Values{Domain: Within32Bits, AsInTcl: true}, []any{"-0xffffffff"}, []any{int64(1 << 32), "1.0"}},
	} {
		for rule, args := range map[string][]any{"": c.good, fault.ArgValue: c.bad} {
			for _, arg := range args {
				if _, f := c.values.Integer(value.Of(arg)); ruleOf(f) != rule {
					t.Errorf("%+v gives %v the fault %+v, want the rule %q", c.values, arg, f, rule)
				}
			}
		}
	}
}

func TestResolverFindsTheFirstArgumentOfAName(t *testing.T) {
	nameOf := func(i int) string { return "n" + strconv.Itoa(i%5) }
	for _, count := range []int{MostToSearch, MostToSearch + 1} {
		var r Resolver
		for ref, want := range map[Ref]int{{Name: "n3"}: 3, {Name: "n5"}: -1, {Index: count - 1}: count - 1, {Index: count}: -1} {
			if got, ok := r.Find(ref, count, nameOf); ok != (want >= 0) || ok && got != want {
				t.Errorf("Find(%+v) among %d = %d, %t, want %d", ref, count, got, ok, want)
			}
		}
	}
}

func TestNearestNameSuggestsOnlyAClearMisspelling(t *testing.T) {
	names := []string{"", "count", "user", "arg1", "cat", "car", "x"}
	for name, want := range map[string]string{"cuont": "count", "USER": "user", "usr": "user", "arg2": "", "cab": "", "y": "", "total": ""} {
		if got := NearestName(name, names); got != want {
			t.Errorf("NearestName(%q) = %q, want %q", name, got, want)
		}
	}
}
