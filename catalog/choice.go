package catalog

import (
	"cmp"
	"slices"

	"golang.org/x/text/language"

	"github.com/fmtx/fmtx"
)

// Printer returns a printer for the preferences, most wanted first. Each message comes from the first
// preference that has it. Other languages that come after the source language are not used.
//
// Each preference is a BCP 47 tag, a value of LANG or LANGUAGE, or an Accept-Language header, in which
// "q=0" refuses a language. Whatever is empty or malformed is skipped. "C" and "POSIX" end the
// preferences, and if none has matched they ask for the source messages in the zero Locale.
//
// A preference is served by its own catalogue and then by more general ones: "pt_BR" by "pt", and
// "ca@valencia" by "ca". If there are none, that of another region stands in. The catalogue of
// a language, script or variant that was not asked for is never used.
//
// Numbers and dates follow the first preference that matched, so "de-AT" with a German catalogue gives
// Austrian separators. If none matches, the printer has the source language.
func (c *Catalog) Printer(preferences ...string) *Printer {
	if c == nil || len(c.languages) == 0 {
		return &Printer{}
	}
	w := parsePreferences(preferences)
	order, loc := c.choose(w)
	if len(order) == 0 {
		if w.endsInC {
			return &Printer{}
		}
		order, loc = []int{sourceIndex}, c.languages[sourceIndex].Locale
	}
	return &Printer{catalog: c, order: order, messages: c.contexts[""], locale: loc}
}

// choose returns the indexes of the languages to search, in order, and the locale of the first preference that matched.
func (c *Catalog) choose(w wishes) (order []int, loc fmtx.Locale) {
	var offered []int
	for i, l := range c.languages {
		if !w.refuses(l) {
			offered = append(offered, i)
		}
	}
	source := c.languages[sourceIndex]
	sourceIsOffered, reachedSource := slices.Contains(offered, sourceIndex), false
	for _, wanted := range w.wanted {
		isSource := sourceIsOffered && source.suits(wanted)
		if reachedSource && !isSource {
			continue
		}
		found := c.covering(wanted, offered)
		if len(found) == 0 && !isSource {
			found = c.standIn(wanted, w.wanted, offered)
		}
		if len(order) == 0 && !reachedSource {
			loc = wanted.Locale
		}
		for _, i := range found {
			if !slices.Contains(order, i) {
				order = append(order, i)
			}
		}
		reachedSource = reachedSource || isSource
		// The source only approximates "en_AU", so "en_AU:en_GB" goes on to British English.
		if region, _ := source.Tag.Region(); isSource && (!wanted.hasRegion() || wanted.region == region) {
			break
		}
	}
	if reachedSource {
		// The source language goes last, unless it is a region that a more general catalogue follows.
		if !source.hasRegion() {
			order = slices.DeleteFunc(order, func(i int) bool { return i == sourceIndex })
		}
		if !slices.Contains(order, sourceIndex) {
			order = append(order, sourceIndex)
		}
	}
	return order, loc
}

// covering returns those of the offered languages that cover wanted, the closest first.
func (c *Catalog) covering(wanted lang, offered []int) []int {
	var found []int
	for _, i := range offered {
		if c.languages[i].covers(wanted) {
			found = append(found, i)
		}
	}
	slices.SortStableFunc(found, func(i, j int) int {
		return cmp.Compare(c.languages[j].closeness(wanted), c.languages[i].closeness(wanted))
	})
	return found
}

// standIn returns the offered language, if there is one, whose region is nearest to that of wanted.
// It returns none if another preference asks for a suitable region by name.
func (c *Catalog) standIn(wanted lang, all []lang, offered []int) []int {
	var found []int
	var tags []language.Tag
	for _, i := range offered {
		if l := c.languages[i]; l.suits(wanted) {
			if slices.ContainsFunc(all, l.covers) {
				return nil
			}
			found, tags = append(found, i), append(tags, l.Tag)
		}
	}
	if len(found) < 2 {
		return found
	}
	_, nearest, _ := language.NewMatcher(tags).Match(wanted.Tag)
	return found[nearest : nearest+1]
}
