package catalog

import (
	"fmt"
	"sync/atomic"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/gettext"
)

// A book holds the translations into one language, by context and then by message.
type book struct {
	language lang
	contexts map[string]map[string]*translation
}

// A translation keeps the plural rule of its own file, since the files of a language may disagree.
type translation struct {
	file  string
	rule  *gettext.PluralRule // nil unless the entry has plural forms
	forms []form
}

// A form is parsed on its first use, because most messages of a program are never printed.
type form struct {
	gettext.Form
	parsed atomic.Pointer[formatcore.Format]
}

func newBook(l lang) *book {
	return &book{language: l, contexts: map[string]map[string]*translation{}}
}

// add takes the entries of file that the book does not have yet.
func (b *book) add(file *gettext.File) {
	for _, entry := range file.Entries {
		messages := b.contexts[entry.Context]
		if messages == nil {
			messages = map[string]*translation{}
			b.contexts[entry.Context] = messages
		}
		if messages[entry.ID] != nil {
			continue
		}
		t := &translation{file: file.Name, forms: make([]form, len(entry.Forms))}
		if entry.PluralID != "" {
			t.rule = file.Plural
		}
		for i, f := range entry.Forms {
			t.forms[i].Form = f
		}
		messages[entry.ID] = t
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
