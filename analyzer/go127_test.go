//go:build go1.27

package analyzer_test

import (
	"slices"
	"strings"
	"testing"
)

// The source is a string because an older gofmt cannot read it.
const newSyntax = `//go:build go1.27

package p

import "github.com/fmtx/fmtx"

type style struct{ format string }

type column struct {
	style
	width int
}

var size = column{format: "{:d}"}

func promoted(c column) {
	fmtx.Printf(size.format, "x")       // wrong
	fmtx.Printf(size.style.format, "x") // wrong
	fmtx.Printf(c.format, "x")          // wrong
	fmtx.Printf(c.format, 1)
}

type Log struct{}

func (Log) With[T any](value T, format string, args ...any) T {
	fmtx.Printf(format, args...)
	return value
}

func (Log) Show[T any](format string, value T) { fmtx.Printf(format, value) }

func genericMethods(l Log) {
	l.With(1, "{:d}", "x")           // wrong
	l.With[int](1, "{:d}", "x")      // wrong
	Log.With[int](l, 1, "{:d}", "x") // wrong
	l.Show("{:d}", "x")              // wrong
	l.Show("{:d}", 1)
}
`

func TestSyntaxOfGo127(t *testing.T) {
	t.Parallel()
	var got, want []int
	for i, line := range strings.Split(newSyntax, "\n") {
		if strings.HasSuffix(line, "// wrong") {
			want = append(want, i+1)
		}
	}
	diagnostics := analyze(t, map[string]string{"p.go": newSyntax})
	for _, d := range diagnostics {
		got = append(got, d.Start.Line)
	}
	if !slices.Equal(got, want) {
		t.Errorf("the findings are on the lines %v, want %v", got, want)
	}
}
