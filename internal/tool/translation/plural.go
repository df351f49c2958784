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
	isPrinted := len(served) > 0 // Some editors add a form for fractions, which gettext never picks.
	if isPrinted && slices.ContainsFunc(missing, func(f field) bool { return c.hasLostItsSign(f, translated) }) {
		return c.plural, missing
	}
	mayOmit := func(f field) bool { return c.mayBeCount(f) && (!isPrinted || c.harmOfOmitting(f, translated) == "") }
	missing = slices.DeleteFunc(missing, mayOmit)
	if !slices.Contains(served, 1) {
		return c.plural, missing
	}
	// The form for 1 may follow either message.
	ofSingular := slices.DeleteFunc(c.singular.missingFrom(translated), mayOmit)
	if len(ofSingular) <= len(missing) {
		return c.singular, ofSingular
	}
	return c.plural, missing
}

// harmOfOmitting says what goes wrong if a form does without a field, even if the form implies its count. It is empty if nothing does.
func (c *checker) harmOfOmitting(f field, translated *text) string {
	// If the singular lacks the field too, the program has some way to cope with that.
	isPassed := f.Name == "" && c.singular.uses(f.arg)
	switch {
	case c.language == PythonPercent && isPassed:
		return "Python fails unless all arguments are used"
	case c.language == Go && isPassed && !translated.hasNumberedField:
		return "package fmt then appends %!(EXTRA …), so keep it, or give another verb an index"
	case c.language == C && translated.lastIndex > f.Index:
		return "C may not skip an argument before a numbered one"
	}
	return ""
}

// mayBeCount reports whether a field of the message may show the number that chooses the form.
// Unless the call tells, it goes by how the plural differs from the singular.
func (c *checker) mayBeCount(f field) bool {
	if c.call != nil && c.isCount != nil {
		return f.arg.name == "" && f.arg.index < len(c.call.Args) && c.isCount(f.arg.index)
	}
	if c.pluralAddsField {
		return !c.singular.uses(f.arg)
	}
	return slices.ContainsFunc(c.plural.byArg[f.arg], func(f field) bool { return !c.precedesCount(f) && !c.followsNoun(f) })
}

// joiners are what may stand between two fields that belong to one noun, as in "{n} of {total} files".
var joiners = []string{"", "of", "out of", "/"}

// precedesCount reports whether another field, apart from f, stands between f and
// the first word that the plural changes: the {user} of "{user} sent {n} files".
func (c *checker) precedesCount(f field) bool {
	singular, plural := c.entry.ID, c.entry.PluralID
	if singular == plural {
		return false
	}
	end := f.End
	for _, next := range c.plural.fields {
		if next.Start < end {
			continue
		}
		if !strings.HasPrefix(singular, plural[:next.End]) {
			break
		}
		if !slices.Contains(joiners, strings.TrimSpace(plural[end:next.Start])) {
			return true
		}
		end = next.End
	}
	return false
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

func (c *checker) served(form int) numbers {
	const enough = 3
	return c.file.Plural.Served(form, enough)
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
