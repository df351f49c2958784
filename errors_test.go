package fmtx_test

import (
	"errors"
	"io"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/kinds"
)

func TestErrorfWraps(t *testing.T) {
	one := fmtx.Errorf("{}: {:w}", fs.ErrClosed, io.EOF)
	if one.Error() != "file already closed: EOF" || !errors.Is(errors.Unwrap(one), io.EOF) || errors.Is(one, fs.ErrClosed) {
		t.Errorf("one {:w} gives %#v", one)
	}
	two := fmtx.Errorf("{:w}, {e:w}", io.EOF, fmtx.Named("e", kinds.Code(3)))
	if code, _ := errors.AsType[kinds.Code](two); code != 3 || !errors.Is(two, io.EOF) {
		t.Errorf("two {:w} give %#v", two)
	}
	if none := fmtx.Errorf("{:w}", error(nil)); none.Error() != "<nil>" || errors.Unwrap(none) != nil {
		t.Errorf("{:w} of nil gives %#v", none)
	}
	if bad := fmtx.Errorf("{:w} {:w}", any("text"), io.EOF); !errors.Is(bad, io.EOF) || !strings.Contains(bad.Error(), "}text EOF") {
		t.Errorf("a bad call gives %#v", bad)
	}
}

func TestErrorNamesItsPlace(t *testing.T) {
	for _, e := range []struct {
		format string
		args   []any
		want   fmtx.Error
	}{
		{"é {:d}.", of("x"), fmtx.Error{Rule: "arg-type", Start: 3, End: 7, Field: "{:d}"}},
		{"{} {x}", of(1), fmtx.Error{Rule: "arg-missing", Start: 3, End: 6, Field: "{x}"}},
		{"a}", nil, fmtx.Error{Rule: "syntax", Start: 1, End: 2, Field: "}"}},
		{"{:z}", of(1), fmtx.Error{Rule: "option", End: 4, Field: "{:z}"}},
		{"{:{}}", of(1, -1), fmtx.Error{Rule: "arg-value", End: 5, Field: "{:{}}"}},
	} {
		_, err := fmtx.TryFormat(e.format, e.args...) //fmtx:ignore syntax the formats are wrong on purpose
		got, ok := errors.AsType[*fmtx.Error](err)
		if !ok || got.Rule != e.want.Rule || got.Start != e.want.Start || got.End != e.want.End || got.Field != e.want.Field {
			t.Errorf("%q gives %#v, want %#v", e.format, err, e.want)
		}
	}
}

type explosive struct{ with any }

func (e explosive) String() string { panic(e.with) }

func TestMarkersLoseNothing(t *testing.T) {
	for _, e := range []example{
		{"a {:d} b {}", of("x", 2), "a {!arg-type: needs an integer, but argument 0 is a string}x b 2"},
		{"a {} {} b", of(1), "a 1 {!arg-missing: needs 2 arguments, but the call has 1} b"},
		{"{nam}.", of(fmtx.Named("name", 1)), "{!arg-missing: needs an argument named nam, but the call has none; unused: 1}."},
		{"{} {:d and", of(1, 2), "1 {!syntax: is not closed; unused: 2}{:d and"},
		{"{:{}}", of(8, "al"), "{!arg-type: needs an integer as its width, but argument 1 is a string: al}8"},
		{"{0} {} {1}", of(1, 2), "1 {!syntax: mixes automatic and manual numbering}{} 2"},
		{"{:>5 a, {} b, {:d} c", of(1, 2, 3), "{!syntax: is not closed; unused: 1}{:>5 a, 2 b, 3 c"},
		{"{:{:d}} {}", of(1, 2), "{!syntax: has a nested field that is not (), (index) or (name); unused: 1}{:{:d}} 2"},
		{"{ {}", of(1), "{!syntax: is not closed}{ 1"},
		{"<{}>", of(explosive{"boom"}), "<{!arg-value: met a panic in String: boom (argument 0 is a fmtx_test.explosive)}>"},
		{"{:refuse}", of(kinds.Echo{}), "{!option: is refused by AppendSpec: refused (argument 0 is a kinds.Echo)}< in C>"},
		{"{}", of("{:d}", "surplus"), "{:d}"},
	} {
		if got := fmtx.Format(e.format, e.args...); got != e.want { //fmtx:ignore syntax the formats are wrong on purpose
			t.Errorf("%q gives\n%s, want\n%s", e.format, got, e.want)
		}
	}
}

func TestMisuseIsAnError(t *testing.T) {
	var none *fmtx.Template
	for name, try := range map[string]func() error{
		"nil template":    func() error { _, err := none.In(fmtx.Locale{}).TryFormat(1); return err },
		"zero template":   func() error { _, err := new(fmtx.Template).TryFormat(1); return err },
		"unknown dialect": func() error { _, err := fmtx.Dialect(len(t.Name())).TryFormat(""); return err },
		"nil writer":      func() error { _, err := fmtx.Fprintf(nil, ""); return err },
		"nested panic":    func() error { _, err := fmtx.TryFormat("{:v}", explosive{explosive{1}}); return err },
	} {
		if try() == nil {
			t.Errorf("%s: no error", name)
		}
	}
}

type limitedWriter struct {
	room, calls int
	err         error
}

func (w *limitedWriter) Write(b []byte) (int, error) {
	w.calls++
	return min(len(b), w.room), w.err
}

func TestWrites(t *testing.T) {
	for w, want := range map[*limitedWriter]error{
		{room: 5}:                        nil,
		{room: 2}:                        io.ErrShortWrite,
		{room: 1, err: io.ErrClosedPipe}: io.ErrClosedPipe,
	} {
		if n, err := fmtx.Fprintf(w, "{} {}", 1, []int{2}); n != w.room || !errors.Is(err, want) || w.calls != 1 {
			t.Errorf("%+v: got %d, %v; want the error %v", w, n, err, want)
		}
	}
	_, err := fmtx.Fprintf(&limitedWriter{}, "{:d}", any("x"))
	if _, bad := errors.AsType[*fmtx.Error](err); !bad || !errors.Is(err, io.ErrShortWrite) {
		t.Errorf("a bad call and a short write give %v, want both", err)
	}
}

func TestErrorfUnwrapsAsPackageFmt(t *testing.T) {
	a, b := errors.New("a"), errors.New("b")
	for format, want := range map[string][]error{
		"{1:w} {0:w}":       {a, b},
		"{0:w} {0:w}":       {a},
		"{1:w} {0:w} {1:w}": {a, b},
		"{2::w} {0:w}":      {a, b, a},
	} {
		several, ok := fmtx.Errorf(format, a, b, []error{b, a}).(interface{ Unwrap() []error })
		if !ok || !slices.Equal(several.Unwrap(), want) {
			t.Errorf("%q gives %#v, want one that wraps %v", format, several, want)
		}
	}
}
