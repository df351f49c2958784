package cataloglanguage

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/language"
)

// OfFile returns the language of a catalogue, given its slash-separated path and the Language of its header.
//
// The directory above LC_MESSAGES decides, since gettext looks at nothing else. Otherwise the header
// names the language, and a path that agrees with it gives the region, script and variant, as it
// would once the file is installed. Without a header, the path decides alone.
//
// The error does not name the file.
func OfFile(name, header string) (Language, error) {
	declared, isDeclared := Parse(header)
	folders := strings.Split(path.Dir(name), "/")
	if i := slices.Index(folders, "LC_MESSAGES"); i > 0 {
		if l, ok := Parse(folders[i-1]); ok && (!isDeclared || isWidelyKnown(l) || baseOf(l) == baseOf(declared)) {
			return l, nil
		}
	}
	stem := strings.TrimSuffix(path.Base(name), path.Ext(name))
	afterDomain := strings.TrimPrefix(path.Ext(stem), ".") // as in app.de.po
	for _, part := range []string{afterDomain, stem, folders[len(folders)-1]} {
		l, ok := Parse(part)
		// A folder named mo holds .mo files, although that was once the code of Moldavian.
		if !ok || part == "mo" {
			continue
		}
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
