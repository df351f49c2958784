package main

import (
	"regexp"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/gettext"
)

var (
	braceFlags = []string{"c++-format", "python-brace-format"}
	// The flag no-c-format is not among these, because it is put on brace formats that have a percent sign.
	noBraceFlags = []string{"no-c++-format", "no-python-brace-format", "no-tcl-format"}
	// xgettext guesses these for any text with a percent sign, such as "{n}% done".
	guessedFlags = []string{"c-format", "python-format", "possible-c-format", "possible-python-format"}

	printfVerb       = regexp.MustCompile(`(?:^|[^}\d])%(?:\d+\$|\(\w+\))?[-#\d.]*l*[sdiufrx]`)
	pythonConversion = regexp.MustCompile(`(\{\w*)![rsa]([:}])`)
	// otherSyntax matches a shell's ${NAME} and an escape such as \x{HEX}, but not the price in "${total}".
	otherSyntax = regexp.MustCompile(`(?:\$|\\[a-zA-Z])\{[A-Z][A-Z\d_]+\}`)
)

// dialectOf returns the language of an entry, and false if it is no format that can be checked.
// In a catalogue for Tcl, an entry without a flag is plain text unless it has brace fields.
func dialectOf(entry *gettext.Entry, inTclFile bool) (formatcore.Dialect, bool) {
	has := func(flags ...string) bool {
		return slices.ContainsFunc(entry.Flags, func(flag string) bool { return slices.Contains(flags, flag) })
	}
	switch {
	case has("tcl-format"):
		return formatcore.Tcl, true
	case has(braceFlags...):
		return formatcore.Brace, true
	case has(noBraceFlags...) || slices.ContainsFunc(entry.Flags, isOtherLanguage):
		return 0, false
	}
	isFormat := hasFields(entry.ID) || hasFields(entry.PluralID)
	if has(guessedFlags...) {
		return formatcore.Brace, isFormat && !printfVerb.MatchString(entry.ID)
	}
	// A message without fields may never be formatted, so a stray brace proves nothing. A whole field does.
	gainsField := slices.ContainsFunc(entry.Forms, func(f gettext.Form) bool { return hasFields(f.Text) })
	return formatcore.Brace, isFormat || gainsField && !inTclFile
}

func isOtherLanguage(flag string) bool {
	return strings.HasSuffix(flag, "-format") && !strings.HasPrefix(flag, "no-") && !slices.Contains(guessedFlags, flag)
}

// hasFields reports whether a text has braces that show it to be a format.
func hasFields(text string) bool {
	return len(formatcore.Parse(formatcore.Brace, otherSyntax.ReplaceAllString(text, "")).Fields()) > 0
}

// withoutConversions takes !r, !s and !a out of the translations of an entry
// for Python, where they are right for any argument.
func withoutConversions(entry *gettext.Entry) *gettext.Entry {
	if !slices.Contains(entry.Flags, "python-brace-format") {
		return entry
	}
	plain := *entry
	plain.Forms = slices.Clone(entry.Forms)
	for i, form := range plain.Forms {
		plain.Forms[i].Text = pythonConversion.ReplaceAllString(form.Text, "$1$2")
	}
	return &plain
}
