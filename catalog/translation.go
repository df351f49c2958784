package catalog

import (
	"fmt"
	"sync/atomic"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/gettext"
)

// A table holds the translations of the messages in one context, so that one lookup serves any number
// of preferences. A slice is indexed like Catalog.languages, and may be shorter or have nil elements.
type table map[string][]*translation

// A translation keeps the plural rule of its own file, since the files of a language may disagree.
type translation struct {
	language int // an index of Catalog.languages
	file     string
	rule     *gettext.PluralRule // nil unless the entry has plural forms
	forms    []form
}

// A form is parsed on its first use, because most messages of a program are never printed.
type form struct {
	gettext.Form
	parsed atomic.Pointer[formatcore.Format]
}

// add takes the entries of file that its language does not have yet.
func (c *Catalog) add(file *gettext.File, language int) {
	for _, entry := range file.Entries {
		messages := c.contexts[entry.Context]
		if messages == nil {
			messages = table{}
			c.contexts[entry.Context] = messages
		}
		byLanguage := messages[entry.ID]
		if short := language + 1 - len(byLanguage); short > 0 {
			byLanguage = append(byLanguage, make([]*translation, short)...)
			messages[entry.ID] = byLanguage
		}
		if byLanguage[language] != nil {
			continue
		}
		t := &translation{language: language, file: file.Name, forms: make([]form, len(entry.Forms))}
		if entry.PluralID != "" {
			t.rule = file.Plural
		}
		for i, f := range entry.Forms {
			t.forms[i].Form = f
		}
		byLanguage[language] = t
	}
}

// formFor returns the form for the count n. With an error, it returns the form nearest to the fault.
func (t *translation) formFor(n int) (*form, error) {
	first := &t.forms[0]
	if t.rule == nil {
		if !isOne(n) {
			return first, ErrMissing
		}
		return first, nil
	}
	i, ok := t.rule.Form(n)
	switch {
	case !ok:
		return first, fmt.Errorf("the Plural-Forms rule gives none of its %d forms for n = %d", t.rule.Count(), n)
	case i >= len(t.forms):
		return first, ErrMissing
	case t.forms[i].Text == "":
		return &t.forms[i], ErrMissing
	}
	return &t.forms[i], nil
}

func isOne(n int) bool { return n == 1 || n == -1 }

func (f *form) format() *formatcore.Format {
	parsed := f.parsed.Load()
	if parsed == nil {
		parsed = prepare(f.Text)
		f.parsed.Store(parsed)
	}
	return parsed
}

func prepare(text string) *formatcore.Format { return formatcore.Prepare(formatcore.Brace, text) }
