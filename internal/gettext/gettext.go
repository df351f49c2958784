// Package gettext reads gettext's .po and .mo files. The runtime and the tools share it, so that
// a translation is checked exactly as it will be loaded.
package gettext

import (
	"fmt"
	"path"
	"strings"
)

// MaxFileSize is the size in bytes of the largest file that Read accepts.
const MaxFileSize = 64 << 20

// A File is one catalogue.
type File struct {
	Name string
	// Language is as the header spells it, such as "pt_BR" or "sr@latin". It may be empty.
	Language string
	// Plural is never nil. A file without Plural-Forms has the rule of English, as in gettext.
	Plural *PluralRule
	// Entries leaves out the header, and whatever is fuzzy, obsolete or untranslated.
	Entries []Entry

	hasPluralRule bool
	// pluralLine is that of Plural-Forms.
	pluralLine   int
	wrongCharset *Fault
	// lackFirstForm has the entries that count as untranslated, although they have a later form.
	lackFirstForm []Entry
}

// An Entry is a message and its translation.
type Entry struct {
	Context, ID, PluralID string
	// Flags are those of the "#," comments, such as "tcl-format". A .mo file has none.
	Flags []string
	// Forms has one element, or one for each msgstr[i]. That need not be as many as the rule has.
	Forms []Form
}

// A Form is one msgstr.
type Form struct {
	// Text is UTF-8. It may be empty in any form but the first.
	Text string
	// Line is that of the msgstr keyword, and 1 in a .mo file.
	Line int
}

// An Error tells why a file cannot be read.
type Error struct {
	File  string
	Line  int
	Cause string
}

func (e *Error) Error() string { return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Cause) }

// errorAt returns an Error that Read has yet to give its file.
func errorAt(line int, format string, args ...any) *Error {
	return &Error{Line: line, Cause: fmt.Sprintf(format, args...)}
}

// Read reads a .po or .mo file. Any error is an *Error.
func Read(name string, data []byte) (*File, error) {
	file, err := read(name, data)
	if err != nil {
		err.File = name
		return nil, err
	}
	file.Name = name
	return file, nil
}

func read(name string, data []byte) (*File, *Error) {
	if len(data) > MaxFileSize {
		return nil, errorAt(1, "the file is larger than the limit of %d MiB", MaxFileSize>>20)
	}
	if order := byteOrderOf(data); order != nil {
		return readMO(data, order)
	}
	if extension := strings.ToLower(path.Ext(name)); extension == ".mo" || extension == ".gmo" {
		return nil, errorAt(1, "the file does not start with the magic number of a .mo file")
	}
	// The ASCII at the start of a .po file has a zero beside each byte in UTF-16.
	if len(data) >= 4 && (data[0] == 0 && data[2] == 0) != (data[1] == 0 && data[3] == 0) {
		return nil, errorAt(1, "the file seems to be UTF-16, and has no byte order mark; save it as UTF-8")
	}
	return readPO(data)
}
