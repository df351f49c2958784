package catalog

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/internal/gettext"
	"github.com/fmtx/fmtx/locale"
)

// A lang is a language as the matcher knows it, and as it writes numbers and dates.
type lang struct {
	tag    language.Tag
	locale fmtx.Locale
}

func (l lang) name() string { return l.locale.String() }

// parseLanguage reads a BCP 47 tag or a POSIX name such as "pt_BR" or "sr@latin". "C" is no language.
func parseLanguage(name string) (lang, bool) {
	loc, err := locale.Parse(name)
	if err != nil || loc == (fmtx.Locale{}) {
		return lang{}, false
	}
	tag, err := language.Parse(loc.String())
	if err != nil {
		return lang{}, false
	}
	base, _, _ := tag.Raw()
	return lang{tag, loc}, base != language.Base{}
}

// languageOf returns the language that a file's header names, or else its path.
func languageOf(file *gettext.File) (lang, error) {
	if l, ok := parseLanguage(file.Language); ok {
		return l, nil
	}
	folders := strings.Split(path.Dir(file.Name), "/")
	if i := slices.Index(folders, "LC_MESSAGES"); i > 0 {
		if l, ok := parseLanguage(folders[i-1]); ok {
			return l, nil
		}
	}
	stem := strings.TrimSuffix(path.Base(file.Name), path.Ext(file.Name))
	afterDomain := strings.TrimPrefix(path.Ext(stem), ".") // as in app.de.po
	for _, name := range []string{afterDomain, stem, folders[len(folders)-1]} {
		// A folder named mo holds .mo files, although that was once the code of Moldavian.
		if l, ok := parseLanguage(name); ok && name != "mo" && isWidelyKnown(l.tag) {
			return l, nil
		}
	}
	const cause = `neither the header's Language (%.60q) nor the path names a language; add a line such as "Language: de\n" to the header`
	return lang{}, &gettext.Error{File: file.Name, Line: 1, Cause: fmt.Sprintf(cause, file.Language)}
}

// isWidelyKnown reports whether CLDR knows where a language is spoken. Almost any
// three letters are the code of some language, "app" among them.
func isWidelyKnown(tag language.Tag) bool {
	base, _, _ := tag.Raw()
	_, confidence := language.Make(base.String()).Region()
	return confidence != language.No
}
