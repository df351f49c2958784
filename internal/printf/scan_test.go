package printf

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
)

func TestScanAllFindsPlacesAndArguments(t *testing.T) {
	got, args := ScanAll("a%-05.f%%%[3]*.[2]*[1]d%s%日")
	want := []Directive{
		{Start: 1, End: 7, Flags: "-0", Width: Count{Given: true, Value: 5}, Precision: Count{Given: true}, Letter: 'f', Verb: 'f'},
		{Start: 7, End: 9, Letter: '%', Verb: '%', Arg: 1},
		{Start: 9, End: 23, Width: Count{Given: true, Star: 3}, Precision: Count{Given: true, Star: 2}, Letter: 'd', Verb: 'd', Indexed: true},
		{Start: 23, End: 25, Letter: 's', Verb: 's', Arg: 1},
		{Start: 25, End: 29, Letter: '日', Arg: 2},
	}
	if !reflect.DeepEqual(got, want) || args != 3 {
		t.Errorf("got %+v and %d arguments,\nwant %+v and 3", got, args, want)
	}
}

func TestScanTakesAnIndexBeforeThePrecision(t *testing.T) {
	got, next := Scan("%.[2]3d", 0, 0)
	want := Directive{End: 7, Precision: Count{Given: true, Value: 3}, Letter: 'd', Verb: 'd', Arg: 1, Indexed: true}
	if got != want || next != 2 {
		t.Errorf("got %+v and then argument %d, want %+v and 2", got, next, want)
	}
}

func TestPercentSignWithOptionsTakesNoArgument(t *testing.T) {
	for format, want := range map[string]int{"%5%|%d": 1, "%-.2%|%d": 1, "%*%|%d": 2} {
		directives, args := ScanAll(format)
		if args != want || directives[1].Arg != want-1 {
			t.Errorf("%s has %+v and %d arguments, want %d", format, directives, args, want)
		}
	}
}

func TestScanAgreesWithFmtOnWhatIsMalformed(t *testing.T) {
	parts := []string{"-", "0", "5", ".", "*", "[1]", "[2]", "[0]", "[", "]"}
	r := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		var b strings.Builder
		for range r.IntN(5) {
			b.WriteString(parts[r.IntN(len(parts))])
		}
		format := "%" + b.String() + "d"
		directives, count := ScanAll(format)
		if count > 4 {
			continue
		}
		out, _, _ := strings.Cut(fmt.Sprintf(format, 1, 1, 1, 1), "%!(EXTRA")
		if malformed := directives[0].Verb == 0; malformed != strings.Contains(out, "%!") {
			t.Fatalf("%q counts as malformed: %t, but fmt writes %q", format, malformed, out)
		}
	}
}
