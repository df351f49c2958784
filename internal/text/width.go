// Package text measures, pads and quotes text for every language.
//
// Widths come from package displaywidth, which is quicker on mixed text than package uniseg, and adds less to a binary.
package text

import (
	"math"
	"unicode/utf8"
)

// A Ruler is a way to measure text. Both rulers count an invalid byte as one.
type Ruler uint8

// The rulers.
const (
	Columns Ruler = iota // of a terminal, by grapheme cluster; a control character is one
	CodePoints
)

// Measure returns the width of s.
func Measure[S string | []byte](r Ruler, s S) int {
	_, width := prefix(r, s, math.MaxInt)
	return width
}

// Shortfall returns how much narrower than width s is, or 0 if it is not.
func Shortfall[S string | []byte](r Ruler, s S, width int) int {
	size, measured := prefix(r, s, width)
	if size < len(s) {
		return 0
	}
	return width - measured
}

// Truncate returns the longest prefix of s that is at most limit wide. A
// negative limit keeps all of s.
func Truncate[S string | []byte](r Ruler, s S, limit int) S {
	if limit < 0 {
		return s
	}
	size, _ := prefix(r, s, limit)
	return s[:size]
}

// prefix returns the size and the width of the longest prefix of s that is at
// most limit wide. It reads little more of s than that prefix.
func prefix[S string | []byte](r Ruler, s S, limit int) (size, width int) {
	for end := min(len(s), limit); size < end && s[size] < utf8.RuneSelf; {
		size++
	}
	// A character that is not ASCII may belong to the same cluster as the one before it.
	switch {
	case size == len(s) || s[size] < utf8.RuneSelf:
		return size, size
	case r == Columns:
		return columnPrefix(s, size, limit)
	}
	for width = size; size < len(s) && width < limit; width++ {
		_, step := decode(s[size:])
		size += step
	}
	return size, width
}

func decode[S string | []byte](s S) (c rune, size int) {
	return utf8.DecodeRuneInString(string(s[:min(utf8.UTFMax, len(s))]))
}

// First returns the first character of s, or its first byte if that is invalid.
func First(s string) string {
	_, size := utf8.DecodeRuneInString(s)
	return s[:size]
}
