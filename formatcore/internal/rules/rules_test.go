package rules

import (
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/fmtx/fmtx/formatcore/internal/dialect"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

func variable[T any]() Arg {
	static := *value.TypeFor(reflect.TypeFor[T]())
	static.Shape = 0 // Only a run-time type has one.
	return Arg{Value: value.Value{Type: &static}}
}

func ofType(t *value.Type) Arg { return Arg{Value: value.Value{Type: t}} }

func constant[T any](c any) Arg { return Arg{Value: ValueOf(c, variable[T]().Value.Type)} }

func union(terms ...Arg) Arg {
	t := &value.Type{Class: value.Union, Kind: reflect.Interface}
	for _, term := range terms {
		t.Terms = append(t.Terms, term.Value.Type)
	}
	return ofType(t)
}

// check returns the findings, one to a line.
func check(d dialect.Dialect, source string, call Call) string {
	format := d.Parse(source)
	call.Format = &format
	call.Dialect = d
	call.Describe = func(i int) (string, string) { return "x" + strconv.Itoa(i), "T" }
	var lines []string
	for _, finding := range Check(&call) {
		lines = append(lines, finding.Rule+": "+finding.Message)
	}
	return strings.Join(lines, "\n")
}

func TestRulesOnOneArgument(t *testing.T) {
	const brace, tcl, mtfmt = dialect.Brace, dialect.Tcl, dialect.MtFmt
	number, text, anError := variable[int64](), variable[string](), variable[error]()
	aRune := ofType(value.NewType(reflect.Int32, "rune", 0))
	bytes := ofType(&value.Type{Class: value.List, Kind: reflect.Slice, Elem: value.NewType(reflect.Uint8, "byte", 0)})
	receiver := variable[time.Month]()
	receiver.ReceiverOf = "String"
	within := func(low, high int64) Arg { return Arg{Value: number.Value, Bounds: &[2]int64{low, high}} }

	for _, c := range []struct {
		dialect dialect.Dialect
		format  string
		arg     Arg
		want    string
	}{
		{brace, "{:d}", text, "arg-type: field {:d} needs an integer, but x0 is a T"},
		{brace, "{:d}", union(number, text), "arg-type: field {:d} needs an integer, but x0 is a T"},
		{brace, "{:d}", variable[any](), ""},
		{brace, "{:w}", anError, "option: field {:w} wraps an error, which only Errorf can do (x0 is a T)"},
		{brace, "{} {}", text, "arg-missing: field {} needs 2 arguments, but the call has 1"},
		{brace, "{:c}", constant[int](int64(-1)), "arg-value: field {:c} needs a Unicode code point, but x0 (T) is -1"},
		{mtfmt, "{[0:u8]}", constant[[]int]([]any{int64(1), int64(256)}), "arg-value: field {[0:u8]} needs a value from 0 to 255, but x0 (T) holds 256"},

		{brace, "{:>}", text, "no-effect: field {:>} has an alignment, which has no effect because there is no width (x0 is a T)"},
		{brace, "{:#}", union(number, variable[uint]()), "no-effect: field {:#} has #, which has no effect because only b, o, x and their capitals have a prefix (x0 is a T)"},
		{brace, "{:#}", union(number, variable[float64]()), ""},
		{brace, "{:>}", variable[any](), ""},
		{tcl, "%-d", variable[any](), "no-effect: field %-d has -, which has no effect because there is no width (x0 is a T)"},

		{mtfmt, "{0:u8}", variable[int8](), "narrowing: field {0:u8} fails unless the value is from 0 to 255 (x0 is a T)"},
		{mtfmt, "{[0:i8]}", variable[[]uint8](), "narrowing: field {[0:i8]} fails unless the value is from -128 to 127 (x0 is a T)"},
		{mtfmt, "{0:i16}", union(variable[uint8](), variable[int16]()), ""},
		{mtfmt, "{0:u8}", within(0, 255), ""},
		{mtfmt, "{0:u8}", within(0, 256), "narrowing: field {0:u8} fails unless the value is from 0 to 255 (x0 is a T)"},
		{tcl, "%d", text, "narrowing: field %d fails unless the string is a number (x0 is a T)"},
		{tcl, "%d", constant[string]("12"), ""},
		{tcl, "%llu", union(variable[uint](), number), "narrowing: field %llu fails for a negative value (x0 is a T)"},

		{brace, "{:>4}", aRune, "surprising: field {:>4} shows a number (x0 is a T); write {:c} for the character, or {:d} for the number"},
		{brace, "{:+}", aRune, ""},
		{brace, "{:04}", aRune, ""},
		{brace, "{}", bytes, "surprising: field {} shows a list of numbers (x0 is a T); write {:s} for text, {:x} for hex, or {::d} for the list"},
		{brace, "{}", variable[func()](), "surprising: field {} shows the address of a function (x0 is a T); call it, or write {:p}"},
		{brace, "{}", variable[*int](), "surprising: field {} shows an address (x0 is a T); dereference the pointer, or write {:p}"},
		{brace, "{:p}", variable[*int](), ""},
		{brace, "{:q}", variable[[]bool](), "surprising: field {:q} prints package fmt's %!q error marker (x0 is a T); q suits strings and characters"},
		{brace, "{:zz}", variable[any](), "surprising: field {:zz} has a spec that only a fmtx.Formatter could take (x0 is a T)"},
		{brace, "{:d}", anError, "surprising: field {:d} has a spec for a number, but few errors are numbers (x0 is a T); write {} for the error's text"},
		{tcl, "%d", anError, "surprising: field %d has a spec for a number, but few errors are numbers (x0 is a T); write %s for the error's text"},
		{mtfmt, "{0:i8}", anError, "surprising: field {0:i8} has a spec for a number, but few errors are numbers (x0 is a T); write the type s for the error's text"},

		{brace, "{}", receiver, "recursion: field {} calls the enclosing String method again (x0 is a T); convert the receiver to a type without that method"},
		{brace, "{:d}", receiver, ""},

		{brace, "5% off", text, "unused-arg: has no field for x0 (a T)"},
		{brace, "%5s", text, "foreign-syntax: format has %5s, which is a printf verb, but Brace prints it as plain text, so an argument is left over"},
		{brace, "{} %5s", text, ""},
		{tcl, "{}", text, "foreign-syntax: format has {}, which is a brace field, but Tcl prints it as plain text, so an argument is left over"},
	} {
		if got := check(c.dialect, c.format, Call{Args: []Arg{c.arg}}); got != c.want {
			t.Errorf("%s of %s:\n got %s\nwant %s", c.format, c.arg.Value.Type.Kind, got, c.want)
		}
	}
}

func TestWhatIsNotKnownIsListedOnlyOnRequest(t *testing.T) {
	call := Call{Args: []Arg{variable[any](), {Value: value.Value{Type: value.Unknown}, AnyName: true}}}
	const format = "{0} {0:d} {0:{1}} {name}"
	if got := check(dialect.Brace, format, call); got != "" {
		t.Errorf("unasked, got %s", got)
	}
	call.ListUnchecked = true
	const want = "unchecked: field {0:d} depends on the dynamic type of its argument (x0 is a T)\n" +
		"unchecked: field {0:{1}} depends on the dynamic type of its argument (x1 is a T)\n" +
		"unchecked: field {name} names an argument that is not known until run time"
	if got := check(dialect.Brace, format, call); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestSkippedRuleHidesNothing(t *testing.T) {
	aRune := ofType(value.NewType(reflect.Int32, "rune", 0))
	for _, c := range []struct {
		format, skip string
		arg          Arg
		want         []string
	}{
		{"{:>}", "", aRune, []string{surprising, noEffect}},
		{"{:>}", surprising, aRune, []string{noEffect}},
		{"%d", foreignSyntax, aRune, []string{unusedArg}},
		{"{name}", "arg-missing", aRune, []string{unusedArg}},
		{"{:>c}", "arg-value", constant[int](int64(-1)), []string{noEffect}},
		{"{:f}", "arg-type", aRune, nil},
	} {
		format := dialect.Brace.Parse(c.format)
		var got []string
		for _, finding := range Check(&Call{Format: &format, Args: []Arg{c.arg}, Skip: func(rule string) bool { return rule == c.skip }}) {
			got = append(got, finding.Rule)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s without %q: got %v, want %v", c.format, c.skip, got, c.want)
		}
	}
}

func TestNarrowingUsesTheTargetsInt(t *testing.T) {
	for bits, want := range map[int]bool{32: false, 64: true} {
		got := check(dialect.MtFmt, "{0:i32}", Call{Args: []Arg{variable[int]()}, IntBits: bits})
		if strings.HasPrefix(got, narrowing) != want {
			t.Errorf("with %d bits, got %q", bits, got)
		}
	}
}

func TestCheckPrintfNeedsASpareArgument(t *testing.T) {
	got := CheckPrintf("%5% {} %d", 2)
	if len(got) != 1 || got[0].Start != 4 || got[0].End != 6 || got[0].Arg != NoArg {
		t.Errorf("got %+v, want one finding on bytes 4 to 6", got)
	}
	for _, format := range []string{"%d {} %d", "interface{}", "/{id}", `{"a": 1}`} {
		if got := CheckPrintf(format, 2); got != nil {
			t.Errorf("%s: got %+v", format, got)
		}
	}
}

func TestValueOfKeepsOnlyConstantsOfTheType(t *testing.T) {
	if got := constant[time.Duration](uint64(5)).Value; !got.CanInt() || got.Int() != 5 {
		t.Errorf("a duration of 5 became %v", got)
	}
	for i, arg := range []Arg{
		constant[time.Duration](uint64(1 << 63)), constant[int]("1"), constant[int](1), constant[[]int]([]any{int64(1), nil}),
	} {
		if arg.Value.IsValid() {
			t.Errorf("case %d is the constant %v", i, arg.Value)
		}
	}
}

func TestTableIsConsistent(t *testing.T) {
	for i, rule := range All() {
		earlier := All()[:i]
		if slices.ContainsFunc(earlier, func(r *Rule) bool { return r.Name == rule.Name }) || !strings.HasSuffix(rule.Description, ".") {
			t.Errorf("%s is listed twice or not described", rule.Name)
		}
		if hasCheck := rule.checkField != nil || rule.checkCall != nil; hasCheck == (rule.Severity == Error) {
			t.Errorf("%s has severity %d, and has a check: %t", rule.Name, rule.Severity, hasCheck)
		}
		for _, other := range rule.yieldsTo {
			if !slices.Contains(earlier, other) {
				t.Errorf("%s yields to %s, which does not come before it", rule.Name, other.Name)
			}
		}
	}
}
