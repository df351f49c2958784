package locale

import (
	"strings"

	"golang.org/x/text/language"
)

// An identity is a canonical tag, and the parts of it that choose the data.
// A part that the tag lacks is empty.
type identity struct{ tag, language, script, region, variant string }

// splitPOSIX takes name[.codeset][@modifier] apart, and drops the codeset. If
// a suffix is malformed, the whole is the name, which then fails to parse.
func splitPOSIX(s string) (name, modifier string) {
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

// identify parses a tag, and adds what a POSIX modifier says to it.
func identify(name, modifier string) (identity, error) {
	tag, err := language.Parse(name)
	if err != nil {
		return identifyNewLanguage(name, modifier, err)
	}
	tag, err = withModifier(tag, modifier)
	if err != nil {
		return identity{}, err
	}
	base, script, region := tag.Raw()
	id := identity{tag: tag.String(), language: base.String()}
	if script != (language.Script{}) {
		id.script = script.String()
	}
	if region != (language.Region{}) {
		id.region = region.String()
	}
	if variants := tag.Variants(); len(variants) > 0 {
		id.variant = variants[0].String()
	}
	return id, nil
}

// identifyNewLanguage accepts a language that CLDR has but that is newer than
// the registry in x/text. For any other name it returns refusal.
func identifyNewLanguage(name, modifier string, refusal error) (identity, error) {
	const undetermined = "und"
	first, _, _ := strings.Cut(strings.ReplaceAll(name, "_", "-"), "-")
	code := strings.ToLower(first)
	if code == undetermined || find(likelyScripts[:], code) == "" {
		return identity{}, refusal
	}
	id, err := identify(undetermined+name[len(first):], modifier)
	id.tag = code + strings.TrimPrefix(id.tag, undetermined)
	id.language = code
	return id, err
}

// withModifier ignores a modifier that says nothing of the language, such as euro.
func withModifier(tag language.Tag, modifier string) (language.Tag, error) {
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
