package brace

import (
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/formatcore/internal/value"
)

func TestGoLayoutsAreRespelt(t *testing.T) {
	for layout, want := range map[string][]string{
		"2006-01-02": {"%F"}, "15:04": {"%R"}, "20060102": {"%Y%m%d"}, "15:04:05.000": {".3%T"},
		"Mon, Jan 2 3:04PM": {"%a, %b %-d %-I:%M%p"}, "2006-01-02T15:04:05Z07:00": nil, "at 15:04": nil,
	} {
		got := newSpec(layout, false, 0).BindConcrete(&value.Type{Class: value.Time}).Fault
		if got == nil || !strings.Contains(got.Reason, "layout") || !slices.Equal(got.Repairs, want) {
			t.Errorf("%q has the fault %+v, want that of a layout with the repairs %q", layout, got, want)
		}
	}
}

func TestPythonConversionsAreNamed(t *testing.T) {
	for format, want := range map[string]string{"{!r}": "{:?}", "{x!a:>9}": "{x:?}", "{0!s}": "leave it out", "{!rule}": "{{"} {
		if got := Parse(format).Fields[0].Fault; got == nil || !strings.Contains(got.Advice, want) {
			t.Errorf("%q has the fault %+v, want the advice %q", format, got, want)
		}
	}
}

func TestLateCommaIsMoved(t *testing.T) {
	got := parseStandard(">9.2f,", false).fault
	if !strings.Contains(got.Advice, "width, comma, precision") || !slices.Equal(got.Repairs, []string{">9,.2f"}) {
		t.Errorf("the fault is %+v, want the comma's place and the repair >9,.2f", got)
	}
}
