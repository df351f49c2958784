package catalog

import (
	"slices"

	"golang.org/x/text/language"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/internal/gettext"
	"github.com/fmtx/fmtx/locale"
)

// A lang is a language, taken apart for comparison.
type lang struct {
	gettext.Language
	// Locale is how the language writes numbers and dates.
	Locale fmtx.Locale
	// base is the same for two codes of one language, such as "no" and "nb".
	base language.Base
	// script is the likely one if the tag names none, so "zh-TW" and "zh-CN" differ in it.
	script language.Script
	// region is zero if the tag names none.
	region   language.Region
	variants []string
}

func newLang(l gettext.Language) lang {
	canonical, _ := language.Macro.Canonicalize(l.Tag) // Only the parts of a valid tag are replaced, so it cannot fail.
	base, _, region := canonical.Raw()
	script, _ := l.Tag.Script()
	loc, _ := locale.Parse(l.LocaleName) // It accepts every name of a language.
	return lang{l, loc, base, script, region, l.Variants()}
}

func parseLanguage(name string) (lang, bool) {
	l, ok := gettext.ParseLanguage(name)
	if !ok {
		return lang{}, false
	}
	return newLang(l), true
}

func (l lang) name() string { return l.Tag.String() }

// isWrittenLike reports whether l and other are one language in one script.
func (l lang) isWrittenLike(other lang) bool { return l.base == other.base && l.script == other.script }

// suits reports whether a user who wants other can be shown l, if regions are set aside.
func (l lang) suits(other lang) bool {
	unwanted := func(variant string) bool { return !slices.Contains(other.variants, variant) }
	return l.isWrittenLike(other) && !slices.ContainsFunc(l.variants, unwanted)
}

// covers reports whether l is other or a more general form of it, as "es" and "es-419" are of "es-MX".
func (l lang) covers(other lang) bool {
	return l.suits(other) && (!l.hasRegion() || other.hasRegion() && l.region.Contains(other.region))
}

func (l lang) hasRegion() bool { return l.region != language.Region{} }

// closeness ranks the languages that cover wanted. As in gettext, a variant counts for more than a region.
func (l lang) closeness(wanted lang) int {
	base, script, _ := l.Tag.Raw()
	wantedBase, wantedScript, _ := wanted.Tag.Raw()
	rank := len(l.variants)
	for _, holds := range [...]bool{l.hasRegion(), l.region == wanted.region, base == wantedBase, script == wantedScript} {
		rank *= 2
		if holds {
			rank++
		}
	}
	return rank
}
