package gettext

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/language"
)

// LanguageOfFile returns the language of a catalogue, given its slash-separated path and the Language of its header.
//
// The directory above LC_MESSAGES decides, since gettext looks at nothing else. Otherwise the header
// names the language, and a path that agrees with it gives the region, script and variant, as it
// would once the file is installed. Without a header, the path decides alone.
//
// The error does not name the file.
func LanguageOfFile(name, header string) (Language, error) {
	declared, isDeclared := ParseLanguage(header)
	folders := strings.Split(path.Dir(name), "/")
	if i := slices.Index(folders, "LC_MESSAGES"); i > 0 {
		if l, ok := ParseLanguage(folders[i-1]); ok && (!isDeclared || isWidelyKnown(l) || baseOf(l) == baseOf(declared)) {
			return l, nil
		}
	}
	for _, l := range namedBy(name, isDeclared) {
		if !isDeclared && isWidelyKnown(l) || isDeclared && baseOf(l) == baseOf(declared) && !saysMore(declared, l) {
			return l, nil
		}
	}
	if isDeclared {
		return declared, nil
	}
	const cause = `neither the header's Language (%.60q) nor the path names a language; add a line such as "Language: de\n" to the header`
	return Language{}, fmt.Errorf(cause, header)
}

// namedBy returns the languages that parts of a path may name, the likeliest first. Beside a header, which
// must agree, it also tries the ends of the file's name, as in app-sr@latin.po, and the directories further up.
func namedBy(name string, isDeclared bool) []Language {
	folders := strings.Split(path.Dir(name), "/")
	slices.Reverse(folders)
	stem := strings.TrimSuffix(path.Base(name), path.Ext(name))
	afterDomain := strings.TrimPrefix(path.Ext(stem), ".") // as in app.de.po
	parts := []string{afterDomain, stem, folders[0]}
	if isDeclared {
		for i, r := range stem {
			if r == '-' || r == '_' {
				parts = append(parts, stem[i+1:])
			}
		}
		parts = append(parts, folders[1:]...)
	}
	// Many words of three letters are the code of some language, as in de/man.po.
	var short, long []Language
	for _, part := range parts {
		// A folder named mo holds .mo files, although that was once the code of Moldavian.
		switch l, ok := ParseLanguage(part); {
		case !ok || part == "mo":
		case hasTwoLetters(part):
			short = append(short, l)
		case isDeclared || !isAlias(part):
			long = append(long, l)
		}
	}
	return append(short, long...)
}

// isAlias reports whether a name of three letters is only another code of a language that has two, as "src" is of Sardinian.
func isAlias(name string) bool {
	tag, _ := language.All.Parse(name)
	base, _, _ := tag.Raw()
	return len(name) == 3 && len(base.String()) == 2
}

func hasTwoLetters(name string) bool { return len(name) == 2 || strings.IndexAny(name, "-_@.") == 2 }

// NameContradictsHeader reports whether a file is named for one language, as de.po is, while its header gives it another.
func NameContradictsHeader(name, header string) bool {
	stem := strings.TrimSuffix(path.Base(name), path.Ext(name))
	named, isNamed := ParseLanguage(stem)
	chosen, err := LanguageOfFile(name, header)
	agrees := func(l Language) bool {
		return language.Comprehends(l.Tag, chosen.Tag) == language.Exact || baseOf(l) == baseOf(chosen)
	}
	// If a directory agrees, the name is that of a domain.
	return err == nil && isNamed && hasTwoLetters(stem) && isWidelyKnown(named) && !slices.ContainsFunc(namedBy(name, true), agrees) &&
		(stem != "no" || baseOf(chosen).String() != "nb") && (stem != "nb" || baseOf(chosen).String() != "no")
}

// saysMore reports whether the header has a script or a variant where the path is silent, as "zh_TW" has in zh.po.
func saysMore(declared, named Language) bool {
	_, script, region := named.Tag.Raw()
	if script != (language.Script{}) || len(named.Variants()) > 0 {
		return false
	}
	if len(declared.Variants()) > 0 {
		return true
	}
	declaredScript, confidence := declared.Tag.Script()
	likelyScript, _ := named.Tag.Script()
	return declaredScript != likelyScript && (confidence == language.Exact || region == language.Region{})
}

func baseOf(l Language) language.Base {
	base, _, _ := l.Tag.Raw()
	return base
}

// isWidelyKnown reports whether CLDR knows where a language is spoken. Almost any
// three letters are the code of some language, "app" among them.
func isWidelyKnown(l Language) bool {
	_, confidence := language.Make(baseOf(l).String()).Region()
	return confidence != language.No
}
