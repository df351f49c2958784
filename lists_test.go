package fmtx_test

import (
	"errors"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/fmtx/fmtx"
)

func TestJoinAndPaddedLists(t *testing.T) {
	for _, c := range []struct {
		dialect fmtx.Dialect
		format  string
		args    []any
		want    string
	}{
		{fmtx.Brace, "{}", of(fmtx.Join([]string{"a", "b"}, ", ")), "a, b"},
		{fmtx.Brace, "<{:d}>", of(fmtx.Join([]int(nil), ", ")), "<>"},
		{fmtx.Brace, "{:>{}.1f}", of(fmtx.Join([]float64{1, 2.25}, "|"), 4), " 1.0| 2.2"},
		{fmtx.Brace, "{:q} {}", of(fmtx.Join([]string{"a"}, ""), fmtx.Join([]any{1, nil, io.EOF}, "{}")), `"a" 1{}<nil>{}EOF`},
		{fmtx.Brace, "{:%M}", of(fmtx.Join([]time.Duration{time.Minute, 0}, "/")), "01/00"},
		{fmtx.Brace, "{0::x} {1::x}", of(fmtx.Join([][]int{{10}, {11}}, ";"), []int{12}), "[a];[b] [c]"},
		{fmtx.Brace, "{:x}", of(fmtx.Join([]fmtx.Joined[int]{fmtx.Join([]int{10, 11}, "-"), {}}, ";")), "a-b;"},
		{fmtx.Tcl, "%03d", of(fmtx.Join([]int{1, 2}, " ")), "001 002"},
		{fmtx.Brace, "{:*^{}:>{}}", of([]int{1, 2}, 12, 2), "**[ 1,  2]**"},
		{fmtx.Brace, "{::{}:{}}", of([][]int{{1}}, 6, 2), "[[ 1]  ]"},
		{fmtx.Brace, "{:>8n}", of(map[int]int{1: 2}), "    1: 2"},
	} {
		if got, err := c.dialect.TryFormat(c.format, c.args...); got != c.want || err != nil {
			t.Errorf("%q gives %q, %v; want %q", c.format, got, err, c.want)
		}
	}
}

func TestFaultsOfJoinAndPaddedLists(t *testing.T) {
	cycle := []any{nil}
	cycle[0] = fmtx.Join(cycle, "")
	for _, c := range []struct {
		format string
		args   []any
		want   string
	}{
		{"{:d}", of(fmtx.Join([]string{}, "")), "needs an integer in each element"},
		{"{:d}", of(fmtx.Join([]any{1, "a"}, "")), "holds a string"},
		{"{}", cycle, "holds itself"},
		{"{:{}:{}}", of([]int{1}, 5, "x"), "argument 2 is a string"},
		{"{:{}:{}}", of([]any{1}, 5, -1), "argument 2 (int) is -1"},
		{"{:08}", of([]int{1}), "second colon"},
		{"{:1000001}", of([]int{1}), "past the limit"},
	} {
		if _, err := fmtx.TryFormat(c.format, c.args...); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q gives %v, want %q", c.format, err, c.want)
		}
	}
}

func TestJoinWrapsEachError(t *testing.T) {
	err := fmtx.Errorf("{:w}", fmtx.Join([]error{io.EOF, io.ErrClosedPipe}, "; "))
	if !errors.Is(err, io.EOF) || !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("%q does not wrap both", err)
	}
}
