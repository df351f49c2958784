package gettext

import (
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/fmtx/fmtx/internal/languagetag"
)

// A Language is that of a catalogue, or one that a user asks for.
type Language struct {
	// Tag keeps a POSIX modifier as a script, as a variant, or else for private use: "en@quot" is "en-x-quot".
	Tag language.Tag
	// LocaleName is the name by which package locale knows how the language writes numbers and dates.
	LocaleName string
}

// ParseLanguage reads a BCP 47 tag or a POSIX name such as "pt_BR" or "sr@latin". "C" is no language.
func ParseLanguage(name string) (Language, bool) {
	plain, modifier := languagetag.SplitPOSIX(name)
	tag, err := language.Parse(plain)
	if err == nil {
		tag, err = languagetag.WithModifier(tag, modifier)
	}
	if base, _, _ := tag.Raw(); err != nil || base == (language.Base{}) {
		return Language{}, false
	}
	loc := name
	switch modifier {
	case "", "euro", "latin", "iqtelif", "cyrillic", "devanagari", "valencia":
		// These are in the tag already, except for euro, which says nothing of the language.
		return Language{tag, loc}, true
	case "latn":
		return ParseLanguage(plain + "@latin")
	}
	if dialect, ok := strings.CutSuffix(modifier, "latin"); ok { // as in sr@ijekavianlatin
		if latin, ok := ParseLanguage(plain + "@latin"); ok {
			tag, loc, modifier = latin.Tag, latin.LocaleName, dialect
		}
	}
	tag, err = withModifier(tag, modifier)
	return Language{tag, loc}, err == nil
}

// withModifier adds a modifier that package locale ignores.
func withModifier(tag language.Tag, modifier string) (language.Tag, error) {
	if script, err := language.ParseScript(modifier); err == nil { // as in en@shaw
		return language.Compose(tag, script)
	}
	const maxSubtag = 8
	private := []string{"x"}
	for word := range strings.FieldsFuncSeq(modifier, func(r rune) bool { return r == '-' || r == '_' }) {
		for subtag := range slices.Chunk([]byte(word), maxSubtag) {
			private = append(private, string(subtag))
		}
	}
	extension, err := language.ParseExtension(strings.Join(private, "-"))
	if err != nil {
		return tag, err
	}
	return language.Compose(tag, extension)
}

// Variants returns the subtags that set l apart from the ordinary language, those for private use among them.
func (l Language) Variants() []string {
	var variants []string
	for _, variant := range l.Tag.Variants() {
		variants = append(variants, variant.String())
	}
	if private, ok := l.Tag.Extension('x'); ok {
		variants = append(variants, private.String())
	}
	return variants
}
