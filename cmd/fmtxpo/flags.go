package main

import (
	"slices"
	"strings"

	"github.com/fmtx/fmtx/internal/gettext"
	"github.com/fmtx/fmtx/internal/tool/translation"
)

// A reading is the languages that one formatting of an entry may be in, the likeliest first.
type reading = []translation.Language

var (
	flagLanguages = map[string]translation.Language{
		"c++-format": translation.Brace, "python-brace-format": translation.PythonBrace, "tcl-format": translation.Tcl,
		"go-format": translation.Go, "c-format": translation.C, "python-format": translation.PythonPercent,
	}
	// The flag no-c-format is not among these, because it is put on brace formats that have a percent sign.
	noBraceFlags  = []string{"no-c++-format", "no-python-brace-format", "no-tcl-format"}
	noPrintfFlags = []string{"no-c-format", "no-python-format", "no-go-format", "no-tcl-format"}
)

// readingsOf returns the readings that an entry must be right in, and why it is skipped if none applies.
func (p project) readingsOf(entry *gettext.Entry) ([]reading, skipReason) {
	if translation.IsIgnored(entry) {
		return nil, silenced
	}
	var readings []reading
	for _, flag := range entry.Flags {
		language, ok := flagLanguages[strings.TrimPrefix(flag, "possible-")]
		// xgettext guesses these for any text with a percent sign, such as "{n}% done".
		isGuessed := language != translation.Brace && language != translation.PythonBrace
		// A message that looks like a date pattern is no exception, since msgfmt holds its translation to the flag too.
		if ok && (!isGuessed || !isProse(entry)) {
			readings = append(readings, reading{language})
		}
	}
	switch {
	case len(readings) > 0:
		return readings, invalidMessage
	case slices.ContainsFunc(entry.Flags, isOtherLanguage):
		return nil, otherLanguage
	}
	return p.guess(entry)
}

// guess reads an entry whose flags name no language. A message without fields may never be
// formatted, so a stray brace or percent sign in its translation proves nothing. A whole field does.
func (p project) guess(entry *gettext.Entry) ([]reading, skipReason) {
	messages := []string{entry.ID, entry.PluralID}
	gains := func(has func(string) bool) bool {
		return !p.isTcl && slices.ContainsFunc(entry.Forms, func(f gettext.Form) bool { return has(f.Text) })
	}
	hasPercent := strings.Contains(entry.ID+entry.PluralID, "%")
	isBrace := !p.bracesAreProse && slices.ContainsFunc(messages, hasFields)
	isPrintf := slices.ContainsFunc(messages, hasGoVerbs) && !isProse(entry) && (p.isGo || !mayBeDate(entry)) && !p.isDate(entry.ID)
	if !isBrace && !isPrintf {
		isBrace = !p.bracesAreProse && gains(hasFields)
		isPrintf = !isBrace && !hasPercent && gains(func(text string) bool { return hasGoVerbs(text) && sureVerb.MatchString(text) && !isDatePattern(text) })
	}
	var languages reading
	if isBrace && !hasFlag(entry, noBraceFlags...) {
		languages = reading{translation.Brace, translation.PythonBrace}
	}
	if isPrintf = isPrintf && !p.flagsItsVerbs; isPrintf && !hasFlag(entry, noPrintfFlags...) {
		languages = append(languages, p.printf...)
	}
	switch {
	case len(languages) > 0:
		return []reading{languages}, invalidMessage
	case isBrace || isPrintf:
		return nil, silenced
	case hasPercent:
		return nil, unsureMessage
	}
	return nil, plainText
}

// isDate reports whether a message is a pattern for strftime. In Go, %T and %U among words are verbs.
func (p project) isDate(message string) bool {
	return isDatePattern(message) && (!p.isGo || !translation.Go.IsValid(message) || !hasWords(message))
}

func hasFlag(entry *gettext.Entry, flags ...string) bool {
	return slices.ContainsFunc(entry.Flags, func(flag string) bool { return slices.Contains(flags, flag) })
}

func isOtherLanguage(flag string) bool {
	_, isKnown := flagLanguages[strings.TrimPrefix(flag, "possible-")]
	return strings.HasSuffix(flag, "-format") && !strings.HasPrefix(flag, "no-") && !isKnown
}
