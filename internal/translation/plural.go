package translation

import (
	"fmt"
	"slices"
	"strings"
)

// dropped returns the message that a form translates, and those of its fields
// that the form lacks and may not lack.
func (c *checker) dropped(form int, translated *text) (*text, []field) {
	missing := c.plural.missingFrom(translated)
	if c.entry.PluralID == "" || len(missing) == 0 {
		return c.plural, missing
	}
	served := c.served(form)
	if !served.impliesCount() {
		return c.plural, missing
	}
	missing = c.withoutCount(missing)
	if !slices.Contains(served, 1) {
		return c.plural, missing
	}
	// The form for 1 may follow either message.
	ofSingular := c.singular.missingFrom(translated)
	if len(c.plural.missingFrom(c.singular)) == 0 || c.knowsCount() {
		ofSingular = c.withoutCount(ofSingular)
	}
	if len(ofSingular) <= len(missing) {
		return c.singular, ofSingular
	}
	return c.plural, missing
}

func (c *checker) knowsCount() bool { return c.call != nil && c.isCount != nil }

// withoutCount removes the count from fields. If it has to guess, it removes at most one.
func (c *checker) withoutCount(fields []field) []field {
	if c.knowsCount() {
		return slices.DeleteFunc(fields, c.mayBeCount)
	}
	if i := slices.IndexFunc(fields, c.mayBeCount); i >= 0 {
		return slices.Delete(fields, i, i+1)
	}
	return fields
}

// mayBeCount reports whether a field of the message may show the number that chooses the form.
func (c *checker) mayBeCount(f field) bool {
	if c.knowsCount() {
		return f.arg.name == "" && f.arg.index < len(c.call.Args) && c.isCount(f.arg.index)
	}
	if len(c.plural.missingFrom(c.singular)) > 0 {
		return !c.singular.uses(f.arg)
	}
	return c.plural.uses(f.arg) && !c.followsNoun(c.plural.byArg[f.arg][0])
}

// followsNoun reports whether a field comes after all that tells the plural from
// the singular, while another comes before: the {dir} of "{n} files in {dir}".
// A field after a colon or a parenthesis does not count, as in "files: {n}".
func (c *checker) followsNoun(f field) bool {
	singular, plural := c.entry.ID, c.entry.PluralID
	if !strings.HasSuffix(singular, plural[f.Start:]) {
		return false
	}
	lead := strings.TrimRight(plural[:f.Start], " ")
	if strings.HasSuffix(lead, ":") || strings.HasSuffix(lead, "(") {
		return false
	}
	return !strings.HasSuffix(singular, plural[c.plural.fields[0].Start:])
}

// numbers are the first few numbers that a form serves.
type numbers []int

// served tries the numbers up to 1,000 and some round ones, for which several languages have a form.
func (c *checker) served(form int) numbers {
	const enough = 3
	var served numbers
	for n := 0; n <= 1e9 && len(served) < enough; n = nextSample(n) {
		if chosen, ok := c.file.Plural.Form(n); ok && chosen == form {
			served = append(served, n)
		}
	}
	return served
}

func nextSample(n int) int {
	if n < 1000 {
		return n + 1
	}
	return min(n, 2e8) * 10
}

// impliesCount reports whether a form can do without the count: it serves one number, or only 0 and 1.
func (served numbers) impliesCount() bool {
	return len(served) <= 1 || slices.Equal(served, numbers{0, 1})
}

func (served numbers) String() string {
	if len(served) == 2 {
		return fmt.Sprintf("both %d and %d", served[0], served[1])
	}
	return strings.ReplaceAll(strings.Trim(fmt.Sprint([]int(served)), "[]"), " ", ", ") + " and so on"
}
