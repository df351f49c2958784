package syntax

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
)

// split parses a tiny language, in which a field runs from { to the next }.
func split(format string) Format {
	s := Split(format, '{', '}')
	for s.Next() {
		if s.Peek(0) == '}' {
			s.Add(StrayBrace(&s.Scanner))
			continue
		}
		s.SkipTo('}', '}')
		s.Take("}")
		s.Add(Field{})
	}
	return s.Format()
}

func TestSplitterUndoesEscapesAroundFields(t *testing.T) {
	for format, want := range map[string][]string{
		"": {""}, "a{{b}}c": {"a{b}c"}, "{{{x}}}": {"{", "{x}", "}"}, "日{}{y}\xff": {"日", "{}", "", "{y}", "\xff"}, "a}b": {"a", "}", "b"},
	} {
		f := split(format)
		var got []string
		for _, field := range f.Fields {
			got = append(got, field.Before, format[field.Start:field.End])
		}
		if got = append(got, f.Tail); !slices.Equal(got, want) {
			t.Errorf("%q splits into %q, want %q", format, got, want)
		}
	}
}

func TestFirstFaultReportsStrayBracesAndTheSizeLimit(t *testing.T) {
	largest := "{" + strings.Repeat("x", maxFieldBytes-2) + "}"
	for _, c := range []struct {
		format     string
		start, end int
	}{{"{}a}}}b}", 5, 6}, {largest + "{}", 0, maxFieldBytes + 2}} {
		f := split(c.format)
		if r := f.FirstFault(); r == nil || r.Rule != fault.Syntax || r.Start != c.start || r.End != c.end {
			t.Errorf("%.20q has the fault %+v, want one of syntax from %d to %d", c.format, r, c.start, c.end)
		}
	}
	if f := split(largest); f.FirstFault() != nil {
		t.Errorf("a format at the limit has the fault %+v", f.FirstFault())
	}
}

func TestScannerReadsFillAlignmentAndNumber(t *testing.T) {
	for _, c := range []struct {
		spec, fill string
		align      byte
		number     Number
		rest       string
	}{
		{"", "", 0, Number{}, ""},
		{"x5", "", 0, Number{}, "x5"},
		{"<0d", "", '<', Number{Given: true}, "d"},
		{"<>12", "<", '>', Number{Given: true, Value: 12}, ""},
		{"日<{w}s", "日", '<', Number{Given: true, Nested: 1}, "s"},
		{"99999999999999999999.", "", 0, Number{Given: true, Value: math.MaxInt32}, "."},
	} {
		s := Scanner{Text: c.spec}
		fill, align := s.FillAlign("<>")
		if n := s.NumberOrField(); fill != c.fill || align != c.align || n != c.number || s.Rest() != c.rest {
			t.Errorf("got %q, %q, %+v and the rest %q, want %+v", fill, align, n, s.Rest(), c)
		}
	}
}

func TestCheckLimitAllowsTheLimitItself(t *testing.T) {
	for n, ok := range map[int]bool{plan.MaxCount: true, -plan.MaxCount: true, plan.MaxCount + 1: false, -plan.MaxCount - 1: false} {
		if f := (Number{Given: true, Value: n}).CheckLimit("width"); (f == nil) != ok {
			t.Errorf("%d has the fault %+v, want it allowed: %t", n, f, ok)
		}
	}
}

func TestRepairedKeepsTheHeadOfABraceField(t *testing.T) {
	f := Format{Source: "a{id:d}"}
	for _, c := range []struct {
		head         int32
		repair, want string
	}{{3, "s", "{id:s}"}, {3, "", "{id}"}, {0, "%s", "%s"}} {
		if got := f.Repaired(&Field{Start: 1, End: 7, HeadSize: c.head}, c.repair); got != c.want {
			t.Errorf("the repair %q gives %q, want %q", c.repair, got, c.want)
		}
	}
}
