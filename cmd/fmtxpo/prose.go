package main

import (
	"regexp"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/gettext"
	"github.com/fmtx/fmtx/internal/tool/foreign"
)

var (
	// otherSyntax matches a shell's ${NAME} and an escape such as \x{HEX}, but not the price in "${total}".
	otherSyntax = regexp.MustCompile(`(?:\$|\\[a-zA-Z])\{[A-Z][A-Z\d_]+\}`)
	// pythonField matches the head of a field with an attribute, an index, a conversion or a spec.
	pythonField = regexp.MustCompile(`^\{(?:[A-Za-z_]\w*|\d*)(?:\.[A-Za-z_]\w*|\[\w+\])*(?:![rsa])?(?::\S*)?\}$`)

	// verb matches the start of a directive, unless its sign follows a number or comes before a space, as in prose.
	verb = regexp.MustCompile(`(?:^|[^\d}])%(?:\([^)]*\)|[-+#'.*$\[\]\d]*[a-zA-Z<])`)
	// sureVerb matches a directive that no language's way to write a percentage looks like, as the Hungarian "%-os" does.
	sureVerb = regexp.MustCompile(`%(?:\[\d+\])?[sdvqw]`)
	// runOn matches a directive that may be the start of a word such as "%define", or an escape in a URL.
	runOn = regexp.MustCompile(`^%(?:-?[a-zA-Z]{3}|[a-z][A-Z]|q[a-z]|[2-9A-F][\dA-F]|\d[a-f]\w)`)
	// dateDirective matches those of strftime, except %s, which is rare in a date.
	dateDirective = regexp.MustCompile(`%[-_0^#]?[EO]?[aAbBcCdDeFgGhHIjklmMpPrRSTuUVwWxXyYzZ]`)
	// dateLetter matches those that are rare in printf.
	dateLetter = regexp.MustCompile(`%[-_0^#]?[EO]?[aAbBCDeFhHIjklmMPrRSTUVWyYzZ](?:$|[^a-zA-Z])`)
	word       = regexp.MustCompile(`\pL\pL`)
)

// hasFields reports whether a text has braces that show it to be a format.
func hasFields(text string) bool {
	if !strings.Contains(text, "{") {
		return false
	}
	text = otherSyntax.ReplaceAllString(text, "")
	if len(formatcore.Parse(formatcore.Brace, text).Fields()) > 0 {
		return true
	}
	fields := foreign.PythonBrace(text).Fields
	return len(fields) > 0 && !slices.ContainsFunc(fields, func(f foreign.Field) bool {
		return f.Accepts == foreign.Other || !pythonField.MatchString(text[f.Start:f.End])
	})
}

// hasVerbs reports whether a text has a percent sign that looks like the start of a directive.
func hasVerbs(text string) bool {
	return strings.Contains(text, "%") && verb.MatchString(strings.ReplaceAll(text, "%%", ""))
}

// hasGoVerbs reports whether a text is a valid format of Go, with a verb that cannot be prose and none that looks like it.
func hasGoVerbs(text string) bool {
	if !hasVerbs(text) {
		return false
	}
	format := foreign.Go(text)
	isSpaced := func(f foreign.Field) bool { return text[f.Start+1] == ' ' }
	isSure := func(f foreign.Field) bool { return !runOn.MatchString(text[f.Start:]) }
	return format.Fault == "" && slices.ContainsFunc(format.Fields, isSure) && !slices.ContainsFunc(format.Fields, isSpaced)
}

// isProse reports whether the percent signs of an entry's message start no directive.
func isProse(entry *gettext.Entry) bool {
	return !hasVerbs(entry.ID) && !hasVerbs(entry.PluralID) &&
		(strings.Contains(strings.ReplaceAll(entry.ID+entry.PluralID, "%%", ""), "%") || hasFields(entry.ID))
}

// mayBeDate reports whether a message fits strftime, and a translation is a pattern for it.
func mayBeDate(entry *gettext.Entry) bool {
	if entry.PluralID != "" || !fitsStrftime(entry.ID) {
		return false
	}
	// Directives such as %d and %x are in both languages, so the translation may have to tell.
	return slices.ContainsFunc(entry.Forms, func(f gettext.Form) bool {
		isBareDay := strings.Count(entry.ID, "%") == strings.Count(entry.ID, "%d") && word.MatchString(entry.ID)
		return !isBareDay && isDatePattern(f.Text)
	})
}

// isDatePattern reports whether a text is for strftime and unlikely to be for printf.
func isDatePattern(text string) bool {
	if !fitsStrftime(text) {
		return false
	}
	return dateLetter.MatchString(text) || !hasWords(text) && strings.ContainsAny(text, "cxXp")
}

func hasWords(text string) bool { return word.MatchString(dateDirective.ReplaceAllString(text, " ")) }

// fitsStrftime reports whether every percent sign of a text starts a directive of strftime.
func fitsStrftime(text string) bool {
	text = strings.ReplaceAll(text, "%%", "")
	return strings.Contains(text, "%") && !strings.Contains(dateDirective.ReplaceAllString(text, ""), "%")
}
