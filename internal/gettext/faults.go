package gettext

import (
	"fmt"
	"slices"
	"strings"
)

// A Fault is a mistake in a file that can be read all the same, whatever language its formats are in.
type Fault struct {
	Line    int
	Message string
	Entry   *Entry // nil for a fault of the header
}

// Faults returns what msgfmt -c would refuse in a file, its empty plural forms, and a charset that is declared wrongly.
func (f *File) Faults() (all []Fault) {
	if f.wrongCharset != nil {
		all = append(all, *f.wrongCharset)
	}
	if i := slices.IndexFunc(f.Entries, func(e Entry) bool { return e.PluralID != "" }); i >= 0 && !f.hasPluralRule {
		const message = "the file has plural forms, but its header has no Plural-Forms, so the rule of English chooses among them; add the rule of your language"
		all = append(all, Fault{Line: f.Entries[i].Forms[0].Line, Message: message})
	}
	if fault := f.Plural.fault(); fault != "" {
		all = append(all, Fault{Line: f.pluralLine, Message: "the rule in Plural-Forms " + fault})
	}
	all = append(all, f.emptyForms()...)
	for _, entry := range f.Entries {
		if count := len(entry.Forms); entry.PluralID != "" && f.hasPluralRule && count != f.Plural.Count() {
			message := fmt.Sprintf("the translation of %.60q has the wrong number of plural forms: it has %d, and the header's Plural-Forms has %d", entry.ID, count, f.Plural.Count())
			all = append(all, Fault{entry.Forms[0].Line, message, &entry})
		}
		for _, form := range entry.Forms {
			all = append(all, entry.lineEndFaults(form)...)
		}
	}
	return slices.Compact(all)
}

// emptyForms passes over a form that no whole number has, such as the one for fractions that some editors add.
func (f *File) emptyForms() (all []Fault) {
	for _, entry := range f.lackFirstForm {
		all = append(all, Fault{entry.Forms[0].Line, fmt.Sprintf("form 0 of %.60q is empty, so its other forms are never used", entry.ID), &entry})
	}
	served := map[int][]int{}
	for _, entry := range f.Entries {
		for i, form := range entry.Forms {
			if form.Text != "" {
				continue
			}
			if _, ok := served[i]; !ok {
				served[i] = f.Plural.Served(i, 1)
			}
			if len(served[i]) > 0 {
				all = append(all, Fault{form.Line, fmt.Sprintf("form %d of %.60q is empty, so gettext shows nothing for n = %d", i, entry.ID, served[i][0]), &entry})
			}
		}
	}
	return all
}

func (e *Entry) lineEndFaults(form Form) (all []Fault) {
	for _, end := range []struct {
		verb string
		has  func(text, newline string) bool
	}{{"start", strings.HasPrefix}, {"end", strings.HasSuffix}} {
		inForm := end.has(form.Text, "\n")
		if form.Text == "" || inForm == end.has(e.ID, "\n") || e.PluralID != "" && inForm == end.has(e.PluralID, "\n") {
			continue
		}
		message := `the message %.60q %ss with \n, but its translation does not`
		if inForm {
			message = `the message %.60q does not %s with \n, but its translation does`
		}
		all = append(all, Fault{form.Line, fmt.Sprintf(message, e.ID, end.verb), e})
	}
	return all
}
