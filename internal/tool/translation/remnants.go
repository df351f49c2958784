package translation

import "regexp"

// remnant matches what is left of a verb that has lost its percent sign. Its one group that matches has the rest of the verb.
var remnant = regexp.MustCompile(`` +
	`((?:\(\w+\)|\[\d+\]|\d+\$)[.\d]*[a-zA-Z])|` + // (n)d, [1]d or 1$d
	`％(l*[a-zA-Z])|` + // a full-width sign
	`(?:^|[^\p{Nd}\s]\s)(d) \pL`) // Other letters are words in some languages, and a d after a number counts days.

// hasLostItsSign reports whether a translation has a field of the message as text, as in "(n)d files".
func (c *checker) hasLostItsSign(f field, translated *text) bool {
	rest := f.source[1:]
	return c.language.isPrintf() && translated.hasRemnant(rest) && !c.singular.hasRemnant(rest) && !c.plural.hasRemnant(rest)
}

func (t *text) hasRemnant(rest string) bool {
	if t.remnants == nil {
		t.remnants = map[string]bool{}
		for _, groups := range remnant.FindAllStringSubmatch(t.literal(), -1) {
			t.remnants[groups[1]+groups[2]+groups[3]] = true
		}
	}
	return t.remnants[rest]
}
