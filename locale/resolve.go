package locale

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/internal/localedata"
)

// An entry is a row of a table that is sorted by key. Unlike a map, such a
// table costs nothing at start-up.
type entry[V any] struct {
	key   string
	value V
}

// find returns the value of key, or the zero value.
func find[V any](table []entry[V], key string) (value V) {
	i, found := slices.BinarySearchFunc(table, key, func(e entry[V], key string) int { return strings.Compare(e.key, key) })
	if found {
		return table[i].value
	}
	return value
}

// conventions are the data of one locale, with all that it inherits.
type conventions struct {
	punctuation *localedata.Punctuation
	calendar    *localedata.Calendar
}

// An alias is the replacement of a language code. Its script and region apply
// only where the tag has none.
type alias struct{ language, script, region string }

// resolve returns the data of the nearest locale that CLDR has. It never
// crosses into another script. Without one, numbers are as in CLDR's root and
// times as in "C", because the root calls its months M01 to M12.
func (id identity) resolve() (*localedata.Punctuation, *localedata.Calendar) {
	replacement := find(aliases[:], id.language)
	language := cmp.Or(replacement.language, id.language)
	region := cmp.Or(id.region, replacement.region)
	script := cmp.Or(id.script, replacement.script, find(likelyScripts[:], language+"-"+region), find(likelyScripts[:], language))
	for _, subtags := range [...][2]string{{region, id.variant}, {region, ""}, {"", id.variant}, {"", ""}} {
		key := language + "-" + script + "-" + subtags[0] + "-" + subtags[1]
		if found := find(locales[:], strings.TrimRight(key, "-")); found.punctuation != nil {
			return found.punctuation, found.calendar
		}
	}
	return &rootPunctuation, nil
}
