package fix

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/fmtx/fmtx/formatcore/internal/dialect"
	"github.com/fmtx/fmtx/formatcore/internal/fromprintf"
	"github.com/fmtx/fmtx/formatcore/internal/rules"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// variables returns arguments that have the types of the examples, and no values.
func variables(examples ...any) []rules.Arg {
	args := make([]rules.Arg, len(examples))
	for i, example := range examples {
		args[i].Value.Type = value.Of(example).Type
	}
	return args
}

// describe returns the fixed format and what happens to the arguments.
func describe(fix *Fix, format string) string {
	result := fix.edited(format)
	if fix.Order != nil {
		result += fmt.Sprint(" in the order ", fix.Order)
	}
	for _, c := range fix.Conversions {
		result += fmt.Sprintf(" with %s(%d)", c.To, c.Arg)
	}
	return result
}

func TestFor(t *testing.T) {
	named := variables(1)
	named[0].Name = "count"
	for _, c := range []struct {
		dialect dialect.Dialect
		format  string
		args    []rules.Arg
		want    []string // for each finding that has a fix
	}{
		{dialect.Brace, "{0:>5d} {1:f}", variables("", ""), []string{"{0:>5s} {1:f}", "{0:>5d} {1:s}"}},
		{dialect.Brace, "{0:>5d} {1:s}", variables("", 1), nil},
		{dialect.Brace, "{:x}", variables(""), nil},
		{dialect.Brace, "{:d}", variables([]int{}), []string{"{::d}"}},
		{dialect.Brace, "{:d}", variables(new(int)), nil}, // The repair {} would be surprising.
		{dialect.Brace, "{cuont:3}", named, []string{"{count:3}"}},
		{dialect.Brace, "%5s is 100%% %x", variables("", ""), []string{"{:>5s} is 100% {:x} with []byte(1)"}},
		{dialect.Brace, "5% off %s", variables(""), nil},
		{dialect.Brace, `{"n": %d}`, variables(1), []string{`{{"n": {:d}}}`}},
		{dialect.Tcl, "%5d", variables(1.5), []string{"%5g"}},
		{dialect.MtFmt, "{1:s} {[0:u8]}", variables([]byte{}, ""), []string{"{0:s} {[1:u8]} in the order [1 0]"}},
		{dialect.Brace, strings.Repeat("{0:d}", rules.MaxRepairable+1), variables(""), nil},
	} {
		format := c.dialect.Parse(c.format)
		call := &rules.Call{Format: &format, Dialect: c.dialect, Args: c.args}
		findings := rules.Check(call)
		var got []string
		for _, fix := range For(call, findings) {
			if fix != nil {
				got = append(got, describe(fix, c.format))
			}
		}
		if len(findings) == 0 || !slices.Equal(got, c.want) {
			t.Errorf("%s has %d findings and the fixes %q, want %q", c.format, len(findings), got, c.want)
		}
	}
}

func TestFromPrintf(t *testing.T) {
	err := errors.New("")
	for _, c := range []struct {
		format string
		args   []rules.Arg
		want   string
	}{
		{"{%s} %d%%", variables("", time.Second), "{{{:s}}} {:d}% with int64(1)"},
		{"%[2]w: %[1]w", variables(err, err), "{1:w}: {0:w}"},
		{"%d", variables(1, 2), "there may be more arguments than verbs"},
		{"%d %d", variables(1), "%d has no argument"},
		{"%*s", variables(1, ""), "%*s takes a width or precision that may be negative (argument 0 is an int)"},
		{"%z", variables(1), "%z is malformed"},
		{"%f", variables(1.5), "%f would spell infinity and NaN as inf and nan in Brace, where package fmt prints +Inf and NaN (argument 0 is a float64)"},
		{"%s %[1]x", variables(""), "several verbs share an argument, and only one of them needs it converted"},
		{"%[2]d", variables(1, 2), "the new call would have a finding: unused-arg: has no field for argument 0 (an int)"},
	} {
		fix, err := FromPrintf(c.format, rules.Call{Args: c.args, MakesError: true}, fromprintf.Exact)
		got := fmt.Sprint(err)
		if err == nil {
			got = describe(fix, c.format)
		}
		if got != c.want {
			t.Errorf("%s: got %q, want %q", c.format, got, c.want)
		}
	}
}

func TestLeastEditKeepsWholeCharacters(t *testing.T) {
	if got, want := leastEdit("a{:é<5}", 1, 8, "{:è<5}"), (Edit{3, 5, "è"}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}
