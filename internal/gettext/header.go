package gettext

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// A header is the translation of the empty message: lines of "Name: value".
type header struct {
	text string
	// lineAt returns the line of the file that holds a byte of text.
	lineAt func(offset int) int
}

// field returns the value of a field, or "" if there is none, and its line in the file.
func (h header) field(name string) (value string, line int) {
	offset := 0
	for text := range strings.Lines(h.text) {
		key, value, found := strings.Cut(text, ":")
		if found && strings.EqualFold(strings.TrimSpace(key), name) {
			return strings.TrimSpace(value), h.lineAt(offset)
		}
		offset += len(text)
	}
	return "", 1
}

// charsetSetting is sought anywhere in the header, as in gettext, because the lines
// of a header that is not yet decoded may have run together.
var charsetSetting = regexp.MustCompile(`(?i)charset *= *["']?([^\s;"']*)`)

// charsetName returns, in lower case, the charset that Content-Type declares, and its line in the file.
func (h header) charsetName() (name string, line int) {
	match := charsetSetting.FindStringSubmatchIndex(h.text)
	if match == nil {
		return "", 1
	}
	return strings.ToLower(h.text[match[2]:match[3]]), h.lineAt(match[0])
}

// charsetOf returns the charset of some texts. Whatever the header declares, that is UTF-8
// if they are all valid in it and some need it, since text in another charset next to never is.
func (h header) charsetOf(texts ...string) (charset, *Error) {
	name, line := h.charsetName()
	if strings.HasPrefix(name, "utf-16") {
		return charset{}, errorAt(line, "the header declares UTF-16, which gettext cannot read; save the file as UTF-8, and declare that")
	}
	found, ok := charsetNamed(name)
	if !ok {
		return charset{}, errorAt(line, "the charset %.40q is not known; save the file as UTF-8, and declare that", name)
	}
	if slices.ContainsFunc(texts, needsCharset) && !slices.ContainsFunc(texts, func(text string) bool { return !utf8.ValidString(text) }) {
		return charset{}, nil
	}
	return found, nil
}

// newFile returns a file with the header's language and plural rule.
func (h header) newFile(entries []Entry, isUTF8 bool) (*File, *Error) {
	language, _ := h.field("Language")
	file := &File{Language: language, Plural: englishRule, Entries: entries}
	if name, line := h.charsetName(); isUTF8 && !slices.Contains(namesOfUTF8, name) && slices.ContainsFunc(entries, isBeyondASCII) {
		file.wrongCharset = &Fault{Line: line, Message: fmt.Sprintf("the text is UTF-8, but the header declares %.40s, so gettext garbles it; write charset=UTF-8", strings.ToUpper(name))}
	}
	forms, line := h.field("Plural-Forms")
	// A header that was never filled in still has the placeholders of the template.
	if forms == "" || strings.Contains(forms, "INTEGER") && strings.Contains(forms, "EXPRESSION") {
		return file, nil
	}
	rule, err := parsePluralForms(forms)
	if err == nil {
		file.Plural, file.hasPluralRule, file.pluralLine = rule, true, line
	} else if slices.ContainsFunc(entries, func(e Entry) bool { return e.PluralID != "" }) {
		// Released catalogues have broken rules that no entry needs, and gettext accepts those.
		return nil, errorAt(line, "Plural-Forms: %v", err)
	}
	return file, nil
}
