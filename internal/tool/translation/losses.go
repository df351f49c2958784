package translation

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// losses returns what is wrong with a form that can be formatted.
func (c *checker) losses(form int, translated *text) []Finding {
	message, dropped := c.dropped(form, translated)
	if leftover := c.printfLeftover(translated, dropped); leftover != "" {
		return []Finding{{Rule: lossRule, Message: leftover}}
	}
	var findings []Finding
	for _, f := range dropped {
		findings = append(findings, Finding{Rule: lossRule, Message: c.describeDrop(form, message, translated, f)})
	}
	if c.language == Go {
		if swap := swappedVerbs(message, translated); swap != "" && !c.followsSingular(form, translated) {
			return append(findings, Finding{Rule: lossRule, Message: swap})
		}
	}
	for _, arg := range message.args {
		originals, shown := message.shown(arg), translated.shown(arg)
		lost := cmp.Or(lostBase(originals, shown), lostWrap(originals, shown))
		if len(dropped) == 0 { // A precision from an argument is among those.
			lost = cmp.Or(lost, lostPrecision(originals, shown))
		}
		if lost != "" {
			findings = append(findings, Finding{Rule: lossRule, Message: lost})
		}
	}
	return findings
}

func (c *checker) describeDrop(form int, message, translated *text, f field) string {
	description := fmt.Sprintf("field %s of the message is dropped", f)
	switch {
	case f.Nested:
		description = fmt.Sprintf("the size that field %s of the message takes from an argument is dropped", f)
	case f.Name == "" && len(message.args) > 1:
		description = fmt.Sprintf("field %s of the message, for the %s argument, is dropped", f, ordinal(f.Index+1))
	}
	if c.hasLostItsSign(f, translated) {
		return description + "; its % is lost"
	}
	if c.entry.PluralID == "" || !c.mayBeCount(f) {
		return description
	}
	if served := c.served(form); !served.impliesCount() {
		return description + fmt.Sprintf(", but form %d serves %s", form, served)
	}
	if harm := c.harmOfOmitting(f, translated); harm != "" {
		description += "; " + harm
	}
	return description
}

// followsSingular reports whether a form for 1 has the verbs of the singular, which may have another order than the plural.
func (c *checker) followsSingular(form int, translated *text) bool {
	return slices.Contains(c.served(form), 1) && slices.EqualFunc(c.singular.fields, translated.fields, func(a, b field) bool { return a.source == b.source })
}

// swappedVerbs describes two verbs of Go that have changed places, while their arguments have not:
//
//	msgid  "%s is in %q"
//	msgstr "In %q liegt %s"
func swappedVerbs(message, translated *text) string {
	changes := map[[2]byte]field{}
	for _, f := range translated.fields {
		originals := message.byArg[f.arg]
		if f.Nested || f.isNumbered() || len(originals) != 1 || originals[0].letter() == f.letter() {
			continue
		}
		if first, ok := changes[[2]byte{f.letter(), originals[0].letter()}]; ok {
			return fmt.Sprintf("fields %s and %s have changed places, but their arguments have not; give each an index, as in %%[2]s", first, f)
		}
		changes[[2]byte{originals[0].letter(), f.letter()}] = f
	}
	return ""
}

// lostBase compares the fields of one argument. A number in another base reads as another number.
func lostBase(originals, translated []field) string {
	for _, original := range originals {
		if original.Base == 0 || original.Base == 10 || len(translated) == 0 {
			continue
		}
		if !slices.ContainsFunc(translated, func(f field) bool { return f.Base == original.Base }) {
			return fmt.Sprintf("field %s has lost the base %d of the message's %s", translated[0], original.Base, original)
		}
	}
	return ""
}

// lostPrecision compares the fields of one argument. Without its precision, a sum of money shows as 1234.5.
func lostPrecision(originals, translated []field) string {
	isWhole := !slices.ContainsFunc(originals, func(f field) bool { return !strings.Contains(f.String(), ".0f") })
	rounds := func(f field) bool { return f.Rounds || isWhole && strings.HasSuffix(f.String(), "d") }
	showsWhole := func(f field) bool { return !f.Rounds }
	if len(originals) == 0 || len(translated) == 0 || slices.ContainsFunc(originals, showsWhole) || slices.ContainsFunc(translated, rounds) {
		return ""
	}
	return fmt.Sprintf("field %s has lost the precision of the message's %s", translated[0], originals[0])
}

// lostWrap compares the fields of one argument. Without its w, errors.Is no longer finds the cause.
func lostWrap(originals, translated []field) string {
	wraps := func(f field) bool { return f.Wraps }
	i := slices.IndexFunc(originals, wraps)
	if i < 0 || len(translated) == 0 || slices.ContainsFunc(translated, wraps) {
		return ""
	}
	return fmt.Sprintf("field %s does not wrap its error as the message's %s does", translated[0], originals[i])
}

const printfArgument = `%(?:\d+\$|\(\w+\)|\[\d+\])?`

var (
	// anyVerb matches the directives of C, Python and Go.
	anyVerb = regexp.MustCompile(`(` + printfArgument + `[-+#]?\d*(?:\.\d+)?(?:hh?|ll?|z)?[sdiufgxXvqwr])`)
	// sureVerb matches only those that cannot be prose, as "100%ig" or an escape in a URL are.
	sureVerb = regexp.MustCompile(`(?:^|[^\d%])(` + printfArgument + `[sdv])(?:$|[^\p{Latin}\d])`)
)

// printfLeftover describes a printf verb that remains from an older message, if there is one.
func (c *checker) printfLeftover(translated *text, dropped []field) string {
	if c.language.isPrintf() {
		return ""
	}
	verbs := sureVerb
	if len(dropped) > 0 {
		verbs = anyVerb
	}
	match := verbs.FindStringSubmatch(translated.literal())
	if match == nil {
		return ""
	}
	// A message that itself has such verbs speaks about them.
	original := c.singular.literal() + " " + c.plural.literal()
	if anyVerb.MatchString(original) || len(dropped) == 0 && strings.Contains(original, "%") {
		return ""
	}
	description := match[1] + " is a printf verb, which is printed as it is"
	if len(dropped) == 0 {
		// The verb stands for the count, even in a form that could do without it.
		dropped = c.plural.missingFrom(translated)
	}
	switch len(dropped) {
	case 0:
		return description + "; remove it"
	case 1:
		return fmt.Sprintf("%s; write %s", description, dropped[0])
	}
	return fmt.Sprintf("%s; write the message's fields, such as %s", description, dropped[0])
}
