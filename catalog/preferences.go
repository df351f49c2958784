package catalog

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/locale"
)

// maxItems bounds the work for one preference, which may come from the network.
const maxItems = 64

// Printer returns a printer for the best match between the preferences, most wanted first, and the
// catalogue's languages, the source language among them. If none matches, it is the source language.
//
// Each preference is a BCP 47 tag, a value of LANG or LANGUAGE, or an Accept-Language header. Whatever
// is empty or malformed is skipped. "C" and "POSIX" ask for the source messages in the zero Locale.
//
// Numbers and dates follow the preference that matched, so "de-AT" with a German catalogue gives
// Austrian separators.
func (c *Catalog) Printer(preferences ...string) *Printer {
	if c == nil || len(c.books) == 0 {
		return &Printer{}
	}
	wanted, endsInC := parsePreferences(preferences)
	b, loc, matched := c.match(wanted)
	if !matched && endsInC {
		return &Printer{}
	}
	return &Printer{catalog: c, book: b, messages: b.contexts[""], locale: loc}
}

// match returns the best book, and the locale of the wanted language that chose it.
func (c *Catalog) match(wanted []lang) (b *book, loc fmtx.Locale, matched bool) {
	tags := make([]language.Tag, len(wanted))
	for i, l := range wanted {
		tags[i] = l.tag
	}
	_, best, confidence := c.matcher.Match(tags...)
	if confidence == language.No {
		return c.books[0], c.books[0].language.locale, false
	}
	// The matcher does not tell which tag it went by, so each is asked alone. One in the book's own
	// language goes before one whose speakers merely understand it.
	b = c.books[best]
	choosers := slices.DeleteFunc(wanted, func(l lang) bool {
		_, index, confidence := c.matcher.Match(l.tag)
		return index != best || confidence == language.No
	})
	if len(choosers) == 0 {
		return b, b.language.locale, true
	}
	native := slices.IndexFunc(choosers, func(l lang) bool { return baseOf(l) == baseOf(b.language) })
	return b, choosers[max(native, 0)].locale, true
}

func baseOf(l lang) language.Base {
	base, _ := l.tag.Base()
	return base
}

// parsePreferences returns the languages in order, up to any "C", which is always available.
func parsePreferences(preferences []string) (wanted []lang, endsInC bool) {
	for _, preference := range preferences {
		for _, name := range namesByWeight(preference) {
			if l, ok := parseLanguage(name); ok {
				wanted = append(wanted, l)
			} else if loc, err := locale.Parse(name); err == nil && loc == (fmtx.Locale{}) {
				return wanted, true
			}
		}
	}
	return wanted, false
}

// namesByWeight splits a list such as "de;q=0.8, fr" or "fr:de", and sorts it by falling q. It drops only
// the items that are bad, where language.ParseAcceptLanguage would refuse the whole list.
func namesByWeight(list string) []string {
	type item struct {
		name   string
		weight float64
	}
	var items []item
	seen := 0
	for text := range strings.FieldsFuncSeq(list, func(r rune) bool { return r == ',' || r == ':' }) {
		seen++
		if seen > maxItems {
			break
		}
		name, parameter, _ := strings.Cut(text, ";")
		it := item{strings.TrimSpace(name), weightOf(parameter)}
		if it.name != "" && it.weight > 0 {
			items = append(items, it)
		}
	}
	slices.SortStableFunc(items, func(a, b item) int { return cmp.Compare(b.weight, a.weight) })
	names := make([]string, len(items))
	for i, it := range items {
		names[i] = it.name
	}
	return names
}

// weightOf reads "q=0.8". It returns 1 if there is no parameter, and 0 if it is malformed.
func weightOf(parameter string) float64 {
	if strings.TrimSpace(parameter) == "" {
		return 1
	}
	key, value, _ := strings.Cut(parameter, "=")
	weight, err := strconv.ParseFloat(strings.TrimSpace(value), 64)
	if err != nil || !strings.EqualFold(strings.TrimSpace(key), "q") {
		return 0
	}
	return min(weight, 1)
}
