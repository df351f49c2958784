package main

import (
	"slices"
	"strings"
	"testing"
)

func TestReportCountsEachSeedAndAllTogether(t *testing.T) {
	toBool := slices.Index(wrongTypes, "bool")
	outcomes := []outcome{
		{"m", 1, toBool, "a.go:1", true, true},
		{"m", 1, toBool, "a.go:2", true, false},
		{"m", 2, toBool, "a.go:1", false, true},
	}
	var got []string
	for line := range strings.Lines(tables(outcomes)) {
		if strings.HasPrefix(line, "bool") {
			got = append(got, strings.Join(strings.Fields(line), " "))
		}
	}
	if want := []string{"bool 2 2 1 1", "bool 1 0 1 0", "bool 3 2 2 1"}; !slices.Equal(got, want) {
		t.Errorf("got the rows %q, want %q", got, want)
	}
	if got, want := losses(outcomes), "seed 1: bool in m/a.go:2\n"; got != want {
		t.Errorf("got the losses %q, want %q", got, want)
	}
}
