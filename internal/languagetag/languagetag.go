// Package languagetag reads the POSIX names of languages, such as "sr_RS.UTF-8@latin", for package locale and for catalogues.
// It is apart from both, so that neither carries the tables of the other.
package languagetag

import (
	"strings"

	"golang.org/x/text/language"
)

// SplitPOSIX takes name[.codeset][@modifier] apart, and drops the codeset. If
// a suffix is malformed, the whole is the name, which then fails to parse.
func SplitPOSIX(s string) (name, modifier string) {
	name, modifier, hasModifier := strings.Cut(s, "@")
	name, codeset, hasCodeset := strings.Cut(name, ".")
	if hasModifier && !isWord(modifier) || hasCodeset && !isWord(codeset) {
		return s, ""
	}
	return name, strings.ToLower(modifier)
}

func isWord(s string) bool {
	return s != "" && strings.Trim(s, "-_0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ") == ""
}

// WithModifier adds a POSIX modifier to a tag. It ignores one that says nothing of the language, such as euro.
func WithModifier(tag language.Tag, modifier string) (language.Tag, error) {
	switch modifier {
	case "latin", "iqtelif":
		return language.Compose(tag, language.MustParseScript("Latn"))
	case "cyrillic":
		return language.Compose(tag, language.MustParseScript("Cyrl"))
	case "devanagari":
		return language.Compose(tag, language.MustParseScript("Deva"))
	case "valencia":
		variant, err := language.ParseVariant(modifier)
		if err != nil {
			return tag, err
		}
		return language.Compose(tag, []language.Variant{variant})
	}
	return tag, nil
}
