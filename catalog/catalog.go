// Package catalog prints messages in the user's language, from gettext .po and .mo files.
//
// A message is a Brace format, and is its own key. Where its translation is missing, or fails for
// the arguments, the message itself is printed, so a translator's mistake never shows as a marker.
// [Catalog.OnFallback] tells the program when that happens.
package catalog

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/fmtx/fmtx/internal/gettext"
)

// A Catalog holds a program's translations in every language. It is safe for concurrent use.
// A nil or zero Catalog has none.
type Catalog struct {
	languages []lang
	contexts  map[string]table
	hook      atomic.Pointer[func(Fallback)]
}

// sourceIndex is the index of the source language in Catalog.languages.
const sourceIndex = 0

// Load reads the gettext .po and .mo files that match pattern, which is as for [fs.Glob]. A .gmo
// file counts as a .mo file. It passes over files with other extensions, and fails if that leaves none.
// source is the language of the program's own messages.
//
// A file's language is that of the directory above LC_MESSAGES, as in "de/LC_MESSAGES/app.mo". Elsewhere
// it is that of its header, or else that of its path, such as "de.po". If both name the same language,
// the path gives the region, script and variant. Files of one language merge; if two translate the same
// message, the one whose path sorts first wins. Fuzzy, obsolete and empty entries count as untranslated.
//
// The error for a file that cannot be read gives the file, the line and the cause. A translation
// that is a bad format is no error here: it falls back when it is used.
func Load(fsys fs.FS, pattern, source string) (*Catalog, error) {
	c, err := load(fsys, pattern, source)
	if err != nil {
		return nil, fmt.Errorf("catalog: %w", err)
	}
	return c, nil
}

// MustLoad is like [Load], but panics with the error.
func MustLoad(fsys fs.FS, pattern, source string) *Catalog {
	c, err := Load(fsys, pattern, source)
	if err != nil {
		panic(err)
	}
	return c
}

// Languages returns the languages of c as BCP 47 tags: the source language, and then the others in
// alphabetical order. A modifier that BCP 47 lacks is kept for private use, so "en@quot" is "en-x-quot".
// [Catalog.Printer] accepts each of them.
func (c *Catalog) Languages() []string {
	if c == nil || len(c.languages) == 0 {
		return nil
	}
	tags := make([]string, len(c.languages))
	for i, l := range c.languages {
		tags[i] = l.name()
	}
	slices.Sort(tags[sourceIndex+1:])
	return tags
}

func load(fsys fs.FS, pattern, source string) (*Catalog, error) {
	sourceLanguage, ok := parseLanguage(source)
	if !ok {
		return nil, fmt.Errorf(`the source language %.60q is not a language tag such as "en"`, source)
	}
	names, err := findFiles(fsys, pattern)
	if err != nil {
		return nil, err
	}
	c := &Catalog{languages: []lang{sourceLanguage}, contexts: map[string]table{}}
	for _, name := range names {
		file, err := readFile(fsys, name)
		if err != nil {
			return nil, err
		}
		fileLanguage, err := gettext.LanguageOfFile(file.Name, file.Language)
		if err != nil {
			return nil, &gettext.Error{File: file.Name, Line: 1, Cause: err.Error()}
		}
		c.add(file, c.indexFor(newLang(fileLanguage)))
	}
	return c, nil
}

func findFiles(fsys fs.FS, pattern string) ([]string, error) {
	if fsys == nil {
		return nil, errors.New("the file system is nil")
	}
	names, err := fs.Glob(fsys, pattern)
	if err != nil {
		return nil, fmt.Errorf("%q: %w", pattern, err)
	}
	names = slices.DeleteFunc(names, func(name string) bool {
		return !slices.Contains([]string{".po", ".mo", ".gmo"}, strings.ToLower(path.Ext(name)))
	})
	if len(names) == 0 {
		return nil, fmt.Errorf("the pattern %q matches no .po or .mo file", pattern)
	}
	slices.Sort(names)
	return names, nil
}

func readFile(fsys fs.FS, name string) (*gettext.File, error) {
	f, err := fsys.Open(name)
	if err != nil {
		return nil, err
	}
	defer f.Close() //nolint:errcheck // The file is only read.
	// One byte past the limit is enough for Read to refuse the file.
	data, err := io.ReadAll(io.LimitReader(f, gettext.MaxFileSize+1))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return gettext.Read(name, data)
}

// indexFor returns the index of a language, which it adds if it is new.
func (c *Catalog) indexFor(l lang) int {
	name := l.name()
	if i := slices.IndexFunc(c.languages, func(known lang) bool { return known.name() == name }); i >= 0 {
		return i
	}
	c.languages = append(c.languages, l)
	return len(c.languages) - 1
}
