// Package locale makes a [fmtx.Locale] from a BCP 47 language tag, with the
// separators and grouping that CLDR gives it. It is apart from package fmtx so
// that programs without it do not carry the tables.
//
// Digits are always 0 to 9, whatever script the language is written in.
package locale

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
	"golang.org/x/text/number"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/internal/localedata"
)

// Parse returns the locale of a tag such as "de-DE". "C" and "POSIX" give the
// zero Locale.
func Parse(tag string) (fmtx.Locale, error) {
	if tag == "C" || tag == "POSIX" {
		return fmtx.Locale{}, nil
	}
	parsed, err := language.Parse(tag)
	if err != nil {
		return fmtx.Locale{}, fmt.Errorf("locale: %.60q is no BCP 47 tag: %w", tag, err)
	}
	return fmtx.Locale(localedata.NewLocale(punctuation(parsed))), nil
}

// MustParse is like [Parse], but panics with the error.
func MustParse(tag string) fmtx.Locale {
	loc, err := Parse(tag)
	if err != nil {
		panic(err)
	}
	return loc
}

// punctuation reads the marks off a sample, since x/text does not export its tables.
func punctuation(tag language.Tag) localedata.Punctuation {
	p := localedata.Punctuation{Tag: tag.String(), Point: "."}
	if latin, err := tag.SetTypeForKey("nu", "latn"); err == nil {
		tag = latin
	}
	sample := message.NewPrinter(tag).Sprint(number.Decimal(1234567890123.5))
	groups := strings.FieldsFunc(sample, func(c rune) bool { return !unicode.IsDigit(c) })
	marks := strings.FieldsFunc(sample, unicode.IsDigit)
	if len(marks) > 0 {
		p.Point = marks[len(marks)-1]
	}
	// The last of the groups is the fraction, and the first may be short.
	if n := len(groups); n >= 4 {
		p.Separator = marks[0]
		p.LastGroup, p.OtherGroups = len([]rune(groups[n-2])), len([]rune(groups[n-3]))
	}
	return p
}
