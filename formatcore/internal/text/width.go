// Package text measures, pads and quotes text for every language.
package text

import (
	"math"
	"unicode/utf8"
)

// A Ruler is a way to measure text. An invalid byte counts as one by either.
type Ruler uint8

// The rulers.
const (
	Columns Ruler = iota // East Asian wide characters and emoji count as two
	CodePoints
)

// Measure returns the width of s.
func Measure[S string | []byte](r Ruler, s S) int {
	_, width := prefix(r, s, math.MaxInt)
	return width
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

func prefix[S string | []byte](r Ruler, s S, limit int) (size, width int) {
	for size < len(s) {
		step, columns := 1, 1
		if s[size] >= utf8.RuneSelf {
			var c rune
			c, step = utf8.DecodeRuneInString(string(s[size:min(size+utf8.UTFMax, len(s))]))
			if r == Columns && isWide(c) {
				columns = 2
			}
		}
		if columns > limit-width {
			break
		}
		size += step
		width += columns
	}
	return size, width
}

// wideRanges are {fmt}'s own, which are coarser than Unicode's.
var wideRanges = [...][2]rune{
	{0x1100, 0x115F}, {0x2329, 0x232A}, {0x2E80, 0x303E}, {0x3040, 0xA4CF},
	{0xAC00, 0xD7A3}, {0xF900, 0xFAFF}, {0xFE10, 0xFE19}, {0xFE30, 0xFE6F},
	{0xFF00, 0xFF60}, {0xFFE0, 0xFFE6}, {0x1F300, 0x1F64F}, {0x1F900, 0x1F9FF},
	{0x20000, 0x2FFFD}, {0x30000, 0x3FFFD},
}

func isWide(c rune) bool {
	for _, r := range &wideRanges {
		if c <= r[1] {
			return c >= r[0]
		}
	}
	return false
}

// First returns the first character of s, or its first byte if that is invalid.
func First(s string) string {
	_, size := utf8.DecodeRuneInString(s)
	return s[:size]
}
