// Package localedata is the representation of a locale. Package locale fills it
// in, package fmtx hands it around, and the core reads it. It holds no tables.
package localedata

import "unique"

// Punctuation is how a locale writes numbers.
type Punctuation struct {
	Point     string
	Separator string
	// LastGroup is the size of the group beside the point, or 0 for no
	// grouping. OtherGroups is the size of those before it.
	LastGroup, OtherGroups int
	// MinGrouping is how many digits must come before the last group for a
	// number to be grouped at all. Zero is the same as one.
	MinGrouping int
	Percent     Percent
}

// Percent is how a locale writes a percentage.
type Percent struct {
	// These hold the percent sign and any space beside it, by where they stand.
	BeforeSign, BeforeDigits, AfterDigits string
	// A few locales group a percentage in other sizes than a plain number.
	LastGroup, OtherGroups int
}

// Locale is a comparable, word-sized handle. The zero value is "C".
type Locale struct{ handle unique.Handle[definition] }

type definition struct {
	tag         string
	punctuation *Punctuation
	calendar    *Calendar
}

// NewLocale returns the locale of a tag. A nil calendar is that of "C". Locales
// are equal if their tags and pointers are, so p and c must never change.
func NewLocale(tag string, p *Punctuation, c *Calendar) Locale {
	return Locale{unique.Make(definition{tag, p, c})}
}

// TagOf returns the language tag of l. As a method, it would show through
// every alias, and so would the functions below.
func TagOf(l Locale) string {
	if l == (Locale{}) {
		return "C"
	}
	return l.handle.Value().tag
}

// PunctuationOf returns how l writes numbers.
func PunctuationOf(l Locale) Punctuation {
	if l == (Locale{}) {
		return Punctuation{Point: ".", Percent: Percent{AfterDigits: "%"}}
	}
	return *l.handle.Value().punctuation
}

// CalendarOf returns how l writes times, or nil if it writes them as "C" does.
func CalendarOf(l Locale) *Calendar {
	if l == (Locale{}) {
		return nil
	}
	return l.handle.Value().calendar
}
