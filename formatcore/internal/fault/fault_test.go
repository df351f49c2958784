package fault

import (
	"errors"
	"io"
	"reflect"
	"strings"
	"testing"
)

func TestFirstPrefersAFaultThatEveryValueHas(t *testing.T) {
	ofValue, ofType := NeedsValue("a digit", "10"), Needs("a float")
	for i, c := range []struct {
		faults []*Fault
		want   *Fault
	}{
		{[]*Fault{nil, nil}, nil},
		{[]*Fault{nil, ofValue, nil, NeedsValue("a bit", "2")}, ofValue},
		{[]*Fault{ofValue, ofType}, ofType},
		{[]*Fault{ofType, ofValue, New(Syntax, "is not closed")}, ofType},
	} {
		if got := First(c.faults...); got != c.want {
			t.Errorf("case %d: First = %+v, want %+v", i, got, c.want)
		}
	}
}

func TestMethodsChangeOnlyACopy(t *testing.T) {
	f := Needs("a float").Advise("use d", "d")
	if got := f.WithRepairsIn("{:", "}").Repairs; len(got) != 1 || got[0] != "{:d}" {
		t.Errorf("the repairs are %q, want only {:d}", got)
	}
	f.Advise("use s", "s")
	f.OfNested(1)
	f.InElement()
	if want := Needs("a float").Advise("use d", "d"); !reflect.DeepEqual(f, want) {
		t.Errorf("the original became %+v, want %+v", f, want)
	}
}

func TestReportNamesTheFieldAndTheArgument(t *testing.T) {
	n := Subject{"n", "int"}
	for _, c := range []struct {
		fault *Fault
		about Subject
		want  string
	}{
		{New(Syntax, "has %d faults", 2).Advise("mend them"), Subject{}, "field {} has 2 faults; mend them"},
		{&Fault{Reason: "is odd", InLiteral: true}, Subject{}, "format is odd"},
		{New(Option, "has z"), Subject{"n", "uint"}, "field {} has z (n is a uint)"},
		{Needs("a float"), n, "field {} needs a float, but n is an int"},
		{Needs("a float"), Subject{"p", "nil"}, "field {} needs a float, but p is nil"},
		{NeedsValue("a digit", "10"), n, "field {} needs a digit, but n (int) is 10"},
		{NeedsValue("a digit", "10"), Subject{"10", "int"}, "field {} needs a digit, not 10 (an int)"},
		{NeedsValue("a digit", "10").InElement(), Subject{"s", "[]int"}, "field {} needs a digit, but s ([]int) holds 10"},
		{Needs("a float").InElement().InElement(), Subject{}, "field {} needs a float in each element"},
		{Needs("a width").OfNested(1).InElement(), Subject{}, "field {} needs a width"},
	} {
		if r := c.fault.Report("a{}b", 1, 3, c.about); r.Message != c.want || r.Field != "{}" || r.Rule != c.fault.Rule {
			t.Errorf("the report is %+v, want the message %q", r, c.want)
		}
	}
}

func TestReportIsOneShortLineAndKeepsTheCause(t *testing.T) {
	format := "{\n" + strings.Repeat("x", 1000) + "}"
	r := (&Fault{Reason: "fails", Cause: io.EOF}).Report(format, 0, len(format), Subject{})
	if len(r.Message) > 100 || strings.Contains(r.Message, "\n") || r.End != len(format) || !errors.Is(r.Cause, io.EOF) {
		t.Errorf("the report is %+v", r)
	}
}
