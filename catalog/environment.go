package catalog

import (
	"cmp"
	"os"
	"strings"
)

// UserLanguages returns the preferences in the environment, most wanted first, for [Catalog.Printer].
//
// As in gettext, the locale is the first of LC_ALL, LC_MESSAGES and LANG that is not empty. The list in
// LANGUAGE takes its place, unless the locale is "C", "C.UTF-8" or "POSIX". Without a locale, the result is empty.
// The locale need not be installed.
func UserLanguages() []string {
	name := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"))
	if name == "" {
		return nil
	}
	list := strings.FieldsFunc(os.Getenv("LANGUAGE"), func(r rune) bool { return r == ':' })
	if language, _, _ := strings.Cut(name, "."); len(list) == 0 || language == "C" || language == "POSIX" {
		return []string{name}
	}
	return list
}
