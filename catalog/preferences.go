package catalog

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/locale"
)

// maxItems bounds the work for one preference, which may come from the network.
const maxItems = 64

// wishes are a user's preferences, parsed.
type wishes struct {
	// wanted is in order, and stops at any "C", which is always available.
	wanted, refused []lang
	endsInC         bool
}

func parsePreferences(preferences []string) wishes {
	var w wishes
	for _, preference := range preferences {
		for _, it := range itemsByWeight(preference) {
			l, ok := parseLanguage(it.name)
			switch {
			case ok && it.weight == 0:
				w.refused = append(w.refused, l)
			case ok && !w.endsInC:
				w.wanted = append(w.wanted, l)
			case !ok && it.weight > 0 && isC(it.name):
				w.endsInC = true
			}
		}
	}
	return w
}

func isC(name string) bool {
	loc, err := locale.Parse(name)
	return err == nil && loc == fmtx.Locale{}
}

// refuses reports whether l is ruled out. The most specific item decides, so "fr-CA, fr;q=0"
// refuses "fr" and "fr-FR", but not "fr-CA".
func (w wishes) refuses(l lang) bool {
	return slices.ContainsFunc(w.refused, func(refused lang) bool {
		excepts := func(wanted lang) bool { return refused.covers(wanted) && wanted.covers(l) }
		return refused.covers(l) && !slices.ContainsFunc(w.wanted, excepts)
	})
}

// An item is one language of a list. A weight of 0 refuses it.
type item struct {
	name   string
	weight float64
}

// itemsByWeight splits a list such as "de;q=0.8, fr" or "fr:de", and sorts it by falling q. It drops only
// the items that are bad, where language.ParseAcceptLanguage would refuse the whole list.
func itemsByWeight(list string) []item {
	var items []item
	seen := 0
	for text := range strings.FieldsFuncSeq(list, func(r rune) bool { return r == ',' || r == ':' }) {
		seen++
		if seen > maxItems {
			break
		}
		name, parameter, _ := strings.Cut(text, ";")
		name = strings.TrimSpace(name)
		if weight, ok := weightOf(parameter); ok && name != "" {
			items = append(items, item{name, weight})
		}
	}
	slices.SortStableFunc(items, func(a, b item) int { return cmp.Compare(b.weight, a.weight) })
	return items
}

// weightOf reads "q=0.8". It returns 1 if there is no parameter, and false if it is malformed.
func weightOf(parameter string) (float64, bool) {
	if strings.TrimSpace(parameter) == "" {
		return 1, true
	}
	key, value, _ := strings.Cut(parameter, "=")
	weight, err := strconv.ParseFloat(strings.TrimSpace(value), 64)
	return min(weight, 1), err == nil && weight >= 0 && strings.EqualFold(strings.TrimSpace(key), "q")
}
