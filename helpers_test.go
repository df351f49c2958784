package fmtx_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/fmtx/fmtx"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// tryAll is TryFormat, after checking that every other entry point agrees with it.
func tryAll(t testing.TB, d fmtx.Dialect, format string, args ...any) (string, error) {
	t.Helper()
	strict, err := d.TryFormat(format, args...)
	lenient := d.Format(format, args...)
	if err == nil && lenient != strict || err != nil && !strings.Contains(lenient, "{!") {
		t.Errorf("%s %q: Format gives %q, and TryFormat %q, %v", d, format, lenient, strict, err)
	}
	if got := string(d.Appendf([]byte("~"), format, args...)); got != "~"+lenient {
		t.Errorf("%s %q: Appendf gives %q, and Format %q", d, format, got, lenient)
	}
	var written strings.Builder
	n, writeErr := d.Fprintf(&written, format, args...)
	if written.String() != lenient || n != len(lenient) || (writeErr == nil) != (err == nil) {
		t.Errorf("%s %q: Fprintf gives %q, %d, %v, and Format %q", d, format, &written, n, writeErr, lenient)
	}
	template, compileErr := d.Compile(format)
	if compileErr != nil && err == nil {
		t.Errorf("%s %q: only Compile fails: %v", d, format, compileErr)
	}
	if compileErr == nil && (template.Format(args...) != lenient || string(template.Append(nil, args...)) != lenient) {
		t.Errorf("%s %q: the Template gives %q, and Format %q", d, format, template.Format(args...), lenient)
	}
	return strict, err
}

// An example is a call, and its text or "!" and the rule that it breaks.
type example struct {
	format string
	args   []any
	want   string
}

func of(args ...any) []any { return args }

func runExamples(t *testing.T, d fmtx.Dialect, examples []example) {
	t.Helper()
	for _, e := range examples {
		got, err := tryAll(t, d, e.format, e.args...)
		if fault, ok := errors.AsType[*fmtx.Error](err); ok {
			got = "!" + fault.Rule
		}
		if got != e.want {
			t.Errorf("%s %q gives %q (%v), want %q", d, e.format, got, err, e.want)
		}
	}
}
