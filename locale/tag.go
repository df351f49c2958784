package locale

import (
	"strings"

	"golang.org/x/text/language"

	"github.com/fmtx/fmtx/internal/languagetag"
)

// An identity is a canonical tag, and the parts of it that choose the data.
// A part that the tag lacks is empty.
type identity struct{ tag, language, script, region, variant string }

// identify parses a tag, and adds what a POSIX modifier says to it.
func identify(name, modifier string) (identity, error) {
	tag, err := language.Parse(name)
	if err != nil {
		return identifyNewLanguage(name, modifier, err)
	}
	tag, err = languagetag.WithModifier(tag, modifier)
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
