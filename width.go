package fmtx

import "github.com/fmtx/fmtx/internal/text"

// Width returns the number of columns that s takes on a terminal, as a width in a Brace format counts them.
// An East Asian wide character or an emoji takes two, and a combining mark none. A control character or an
// invalid byte counts as one, so s should have no tabs, line ends or escape sequences.
//
// The other dialects pad by code points, which [unicode/utf8.RuneCountInString] counts.
func Width(s string) int { return text.Measure(text.Columns, s) }
