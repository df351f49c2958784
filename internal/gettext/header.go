package gettext

import (
	"regexp"
	"slices"
	"strings"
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

// charset returns the charset that Content-Type declares.
func (h header) charset() (charset, *Error) {
	match := charsetSetting.FindStringSubmatchIndex(h.text)
	if match == nil {
		return charset{}, nil
	}
	name, line := strings.ToLower(h.text[match[2]:match[3]]), h.lineAt(match[0])
	found, ok := charsetNamed(name)
	if !ok {
		return charset{}, errorAt(line, "the charset %.40q is not known; save the file as UTF-8, and declare that", name)
	}
	return found, nil
}

// newFile returns a file with the header's language and plural rule.
func (h header) newFile(entries []Entry) (*File, *Error) {
	language, _ := h.field("Language")
	file := &File{Language: language, Plural: englishRule, Entries: entries}
	forms, line := h.field("Plural-Forms")
	// A header that was never filled in still has the placeholders of the template.
	if forms == "" || strings.Contains(forms, "INTEGER") && strings.Contains(forms, "EXPRESSION") {
		return file, nil
	}
	rule, err := parsePluralForms(forms)
	if err == nil {
		file.Plural = rule
	} else if slices.ContainsFunc(entries, func(e Entry) bool { return e.PluralID != "" }) {
		// Released catalogues have broken rules that no entry needs, and gettext accepts those.
		return nil, errorAt(line, "Plural-Forms: %v", err)
	}
	return file, nil
}
