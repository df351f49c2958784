package main

import (
	"cmp"
	"fmt"
	"slices"
)

// A finding is what a tool says about a line.
type finding struct {
	file    string
	line    int
	message string
}

func (f finding) String() string { return fmt.Sprintf("%s:%d: %s", f.file, f.line, f.message) }

// distinct sorts findings by their places, and removes repeats.
func distinct(findings []finding) []finding {
	slices.SortFunc(findings, func(a, b finding) int {
		return cmp.Or(cmp.Compare(a.file, b.file), cmp.Compare(a.line, b.line), cmp.Compare(a.message, b.message))
	})
	return slices.Compact(findings)
}

// countLines counts the lines that have a finding, so that a tool gains
// nothing by saying several things about one of them.
func countLines(findings []finding) int {
	lines := map[finding]bool{}
	for _, f := range findings {
		lines[finding{file: f.file, line: f.line}] = true
	}
	return len(lines)
}
