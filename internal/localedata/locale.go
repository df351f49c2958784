// Package localedata is the representation of a locale. Package locale fills it
// in, package fmtx hands it around, and the core reads it.
package localedata

import "unique"

// Punctuation is how a locale writes numbers.
type Punctuation struct {
	Tag       string
	Point     string
	Separator string
	// LastGroup is the size of the group beside the point, or 0 for no
	// grouping. OtherGroups is the size of those before it.
	LastGroup, OtherGroups int
}

// Locale is a comparable, word-sized [Punctuation]. The zero value is "C".
type Locale struct{ handle unique.Handle[Punctuation] }

// NewLocale returns the locale that writes numbers with p.
func NewLocale(p Punctuation) Locale { return Locale{unique.Make(p)} }

// PunctuationOf returns how l writes numbers. As a method, it would show through every alias.
func PunctuationOf(l Locale) Punctuation {
	if l == (Locale{}) {
		return Punctuation{Tag: "C", Point: "."}
	}
	return l.handle.Value()
}
