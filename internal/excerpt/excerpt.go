// Package excerpt shortens text that a message quotes, so that no message holds
// a huge format or argument whole.
package excerpt

import (
	"strconv"
	"strings"
)

// Clip returns s or, if s is long, its first 60 characters and an ellipsis.
func Clip(s string) string {
	const most = 60
	chars := 0
	for i := range s {
		chars++
		if chars > most {
			return s[:i] + "…"
		}
	}
	return s
}

// OneLine quotes a field that would break the line of a message.
func OneLine(field string) string {
	if strings.ContainsFunc(field, func(c rune) bool { return c < ' ' }) {
		return strconv.Quote(field)
	}
	return field
}

// Article puts "a" or "an" before the name of a type.
func Article(typeName string) string {
	switch {
	case typeName == "nil" || typeName == "":
		return typeName
	case strings.IndexByte("aeioAEIO", typeName[0]) >= 0:
		return "an " + typeName
	}
	return "a " + typeName
}

// Count returns a number with a noun, in the plural unless the number is 1.
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
