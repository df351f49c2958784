package fmtx_test

import (
	"errors"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/kinds"
)

func nested(depth int) (v any) {
	for range depth {
		v = []any{v}
	}
	return v
}

func TestLimits(t *testing.T) {
	type call struct {
		dialect fmtx.Dialect
		format  string
		args    []any
	}
	number := strconv.Itoa
	for name, c := range map[string]struct {
		limit int
		at    func(n int) call
	}{
		"width":            {1e6, func(n int) call { return call{fmtx.Brace, "{:" + number(n) + "}", of(1)} }},
		"nested width":     {1e6, func(n int) call { return call{fmtx.BraceV5, "{:{}}", of(1, n)} }},
		"time width":       {1e6, func(n int) call { return call{fmtx.Brace, "{:" + number(n) + "%T}", of(noon)} }},
		"precision":        {1e6, func(n int) call { return call{fmtx.Brace, "{:." + number(n) + "f}", of(1.0)} }},
		"nested precision": {1e6, func(n int) call { return call{fmtx.Brace, "{::.{}e}", of([]float64{1}, n)} }},
		"Tcl width":        {1e6, func(n int) call { return call{fmtx.Tcl, "%" + number(n) + "d", of(1)} }},
		"Tcl -*":           {1e6, func(n int) call { return call{fmtx.Tcl, "%*d", of(number(-n), 1)} }},
		"Tcl .*":           {1e6, func(n int) call { return call{fmtx.Tcl, "%.*d", of(n, 1)} }},
		"Tcl numeral":      {1e5, func(n int) call { return call{fmtx.Tcl, "%d", of(strings.Repeat("1", n))} }},
		"MtFmt width":      {1e6, func(n int) call { return call{fmtx.MtFmt, "{0:u8:" + number(n) + "}", of(1)} }},
		"Sci top digit":    {1e6, func(n int) call { return call{fmtx.Brace, "{:0=" + number(n) + "}", of(fmtx.Sci(1))} }},
		"Sci figures":      {1e6, func(n int) call { return call{fmtx.Brace, "{:!{}}", of(fmtx.Sci(1), n)} }},
		"Sci places":       {1e6, func(n int) call { return call{fmtx.Brace, "{:.-" + number(n) + "}", of(fmtx.Sci(1))} }},
		"Sci exponent":     {5000, func(n int) call { return call{fmtx.Brace, "{:bx" + number(n) + "}", of(fmtx.Sci(1))} }},
		"element specs":    {100, func(n int) call { return call{fmtx.Brace, "{:" + strings.Repeat(":", n) + "}", of(kinds.Tree{})} }},
		"nested fields":    {100, func(n int) call { return call{fmtx.Brace, "{0:" + strings.Repeat("{1}", n) + "}", of(kinds.Echo{}, 1)} }},
		"value depth":      {1e4, func(n int) call { return call{fmtx.Brace, "{}", of(nested(n))} }},
		"value depth in v": {1e4, func(n int) call { return call{fmtx.Brace, "{:v}", of(nested(n))} }},
		"fields":           {5e5, func(n int) call { return call{fmtx.Brace, strings.Repeat("{0}", n), of(1)} }},
		"bytes in fields":  {2 << 20, func(n int) call { return call{fmtx.Brace, "{:" + strings.Repeat("x", n-3) + "}", of(kinds.Echo{})} }},
	} {
		at, past := c.at(c.limit), c.at(c.limit+1)
		if _, err := at.dialect.TryFormat(at.format, at.args...); err != nil {
			t.Errorf("%s at its limit: %v", name, err)
		}
		if _, err := past.dialect.TryFormat(past.format, past.args...); err == nil || len(err.Error()) > 300 {
			t.Errorf("%s past its limit: %.400v", name, err)
		}
	}
	runExamples(t, fmtx.Brace, []example{
		{"{:99999999999999999999}", of(1), "!option"},
		{"{:{}}", of(1, uint64(math.MaxUint64)), "!arg-value"},
	})
}

func TestOutputIsLimited(t *testing.T) {
	text := fmtx.Format("{::1000000} end", make([]int, 10_000))
	if len(text) > 130<<20 || !strings.Contains(text[len(text)-200:], "past its limit of 128 MiB") {
		t.Errorf("got %d bytes that end in %q", len(text), text[len(text)-200:])
	}
	if _, err := fmtx.TryFormat("{} {}", text, 1); err != nil {
		t.Errorf("a large argument is refused: %v", err)
	}
	if _, err := fmtx.Tcl.TryFormat(text+"%d", 1); err != nil {
		t.Errorf("long literal text is refused: %v", err)
	}
}

func TestSharedPartsCannotFillTheMemory(t *testing.T) {
	texts := slices.Repeat([]string{strings.Repeat("x", 1<<20)}, 4000)
	var doubled any
	for range 60 {
		doubled = []any{doubled, doubled}
	}
	for _, v := range of(texts, struct{ list []string }{texts}, doubled, slices.Repeat([][]int{make([]int, 1e5)}, 1e5)) {
		if _, err := fmtx.TryFormat("{:v}", v); err == nil || !strings.Contains(err.Error(), "too large") {
			t.Errorf("{:v} of %T gives %v", v, err)
		}
	}
	if marked := fmtx.Format("{:d}", any(texts)); len(marked) > 130<<20 {
		t.Errorf("a marker takes %d bytes", len(marked))
	}
}

func TestValuesThatHoldThemselves(t *testing.T) {
	once, often, table, held := make([]any, 1), make([]any, 8), map[int]any{}, make([]reflect.Value, 1)
	once[0], held[0] = once, reflect.ValueOf(held)
	for i := range often {
		often[i], table[i] = often, table
	}
	type hidden struct{ list []any }
	for _, v := range of(once, often, table, hidden{often}, []hidden{{once}}, reflect.ValueOf(table)) {
		for _, format := range []string{"{}", "{:v}", "{:#v}", "{:q}"} {
			_, err := tryAll(t, fmtx.Brace, format, v)
			if fault, _ := errors.AsType[*fmtx.Error](err); fault == nil || !strings.Contains(fault.Message, "holds itself") {
				t.Errorf("%s of %T gives %v", format, v, err)
			}
		}
		if _, err := fmtx.Tcl.TryFormat("%s", v); err == nil {
			t.Errorf("%%s of %T succeeds", v)
		}
	}

	type node struct{ Next *node }
	ring, shared := &node{}, []any{1}
	ring.Next = ring
	for _, c := range []struct {
		format string
		arg    any
		fails  bool
	}{
		{"{:+v}", &hidden{once}, true}, {"{:q}", []*hidden{{once}}, true}, {"{}", held, true}, {"{:d}", once, true},
		{"{}", explosive{once}, true}, {"{:v}", ring, false}, {"{0} {0:v}", []any{shared, shared}, false}, {"{:T}", once, false},
	} {
		if _, err := tryAll(t, fmtx.Brace, c.format, c.arg); (err != nil) != c.fails {
			t.Errorf("%s of %T gives %v", c.format, c.arg, err)
		}
	}
}

func TestInvalidUTF8PassesThrough(t *testing.T) {
	runExamples(t, fmtx.Brace, []example{{"\xff{:\xfe>4}{:.2}{:s}\xc3", of("\xc0a", "\x80\x80\x80", []byte{0xf5}), "\xff\xfe\xfe\xc0a\x80\x80\xf5\xc3"}})
	runExamples(t, fmtx.Tcl, []example{{"\xff%3.1s", of("\xc0a"), "\xff  \xc0"}})
	runExamples(t, fmtx.MtFmt, []example{{"\xff{[0:s|:\xfe]}", of([]string{"\xc0", "a"}), "\xff\xc0\xfea"}})
}

func TestManyNamedFields(t *testing.T) {
	var format, want strings.Builder
	var args []any
	for i := range 50_000 {
		name := "n" + strconv.Itoa(i)
		format.WriteString("{" + name + "}")
		want.WriteString(name)
		args = append(args, fmtx.Named(name, name))
	}
	if got, err := fmtx.TryFormat(format.String(), args...); got != want.String() {
		t.Errorf("got %.40q, %v", got, err)
	}
}
