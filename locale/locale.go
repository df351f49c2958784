// Package locale makes a [fmtx.Locale] from a language tag, with the
// separators, names and patterns that CLDR 48 gives it. It is apart from
// package fmtx so that programs without it do not carry the tables.
//
// Digits and the minus sign are always ASCII, and the calendar is Gregorian.
//
// The data is from the Unicode Common Locale Data Repository, copyright
// Unicode, Inc., under the Unicode License v3 in the file LICENSE-UNICODE.
package locale

//go:generate go run ./internal/generate

import (
	"fmt"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/internal/languagetag"
	"github.com/fmtx/fmtx/internal/localedata"
)

// Parse returns the locale of a BCP 47 tag such as "de-DE", or of a value of
// LANG such as "de_DE.UTF-8" or "sr_RS@latin". "C", "POSIX", "C.UTF-8" and the
// empty string give the zero Locale. It is cheap enough to call per request.
func Parse(tag string) (fmtx.Locale, error) {
	name, modifier := languagetag.SplitPOSIX(tag)
	if tag == "" || name == "C" || name == "POSIX" {
		return fmtx.Locale{}, nil
	}
	id, err := identify(name, modifier)
	if err != nil {
		return fmtx.Locale{}, fmt.Errorf("locale: %.60q is no BCP 47 tag: %w", tag, err)
	}
	punctuation, calendar := id.resolve()
	return fmtx.Locale(localedata.NewLocale(id.tag, punctuation, calendar)), nil
}

// MustParse is like [Parse], but panics with the error.
func MustParse(tag string) fmtx.Locale {
	loc, err := Parse(tag)
	if err != nil {
		panic(err)
	}
	return loc
}
