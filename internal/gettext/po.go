package gettext

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
)

// A poEntry is an entry as it is written, whether or not gettext would use it.
type poEntry struct {
	Entry
	line       int // of the msgid
	hasContext bool
}

func (e *poEntry) isHeader() bool { return e.ID == "" && !e.hasContext }

// isTranslated follows msgfmt, which looks only at the first form.
func (e *poEntry) isTranslated() bool {
	return e.Forms[0].Text != "" && !slices.Contains(e.Flags, "fuzzy")
}

// lacksFirstForm reports whether a translator has filled in only later forms.
func (e *poEntry) lacksFirstForm() bool {
	return e.Forms[0].Text == "" && !slices.Contains(e.Flags, "fuzzy") && slices.ContainsFunc(e.Forms, func(f Form) bool { return f.Text != "" })
}

func readPO(data []byte) (*File, *Error) {
	text, declared, err := decodePO(string(data))
	if err != nil {
		return nil, err
	}
	type key struct {
		context, id string
		hasContext  bool
	}
	var (
		head                   header
		entries, lackFirstForm []Entry
		definedAt              = map[key]int{}
	)
	s := newScanner(text, declared)
	for s.findKeyword() {
		entry := s.entry()
		if s.err != nil {
			break
		}
		if entry.lacksFirstForm() {
			lackFirstForm = append(lackFirstForm, entry.Entry)
		}
		if !entry.isHeader() && !entry.isTranslated() {
			continue
		}
		k := key{entry.Context, entry.ID, entry.hasContext}
		if first, ok := definedAt[k]; ok {
			return nil, errorAt(entry.line, "duplicate message: it is already translated at line %d", first)
		}
		definedAt[k] = entry.line
		if entry.isHeader() {
			head = s.asHeader(entry.Forms[0].Text)
			continue
		}
		if err := declared.check(&entry.Entry, entry.line); err != nil {
			return nil, err
		}
		entries = append(entries, entry.Entry)
	}
	if s.err != nil {
		return nil, s.err
	}
	file, err := head.newFile(entries, declared.legacy == nil && utf8.Valid(data))
	if err == nil {
		file.lackFirstForm = lackFirstForm
	}
	return file, err
}

// decodePO converts a whole file to UTF-8. That must come before scanning, because in Shift JIS,
// Big5 and GBK the second byte of a character may be a backslash.
func decodePO(raw string) (string, charset, *Error) {
	// An editor that writes a byte-order mark does not update the header, so the mark wins.
	if text, ok := strings.CutPrefix(raw, "\uFEFF"); ok {
		return text, charset{}, nil
	}
	if strings.HasPrefix(raw, "\xff\xfe") || strings.HasPrefix(raw, "\xfe\xff") {
		utf16 := charset{"utf-16", unicode.UTF16(unicode.LittleEndian, unicode.ExpectBOM)}
		return utf16.decode(raw), charset{}, nil
	}
	declared, err := findHeader(raw).charsetOf(raw)
	return declared.decode(raw), declared, err
}

// findHeader finds the header of a file that is not yet decoded. It leaves errors to the real reading.
func findHeader(raw string) header {
	s := newScanner(raw, charset{})
	s.undecoded = true
	for s.findKeyword() {
		entry := s.entry()
		if entry.isHeader() && len(entry.Forms) > 0 {
			return s.asHeader(entry.Forms[0].Text)
		}
	}
	return header{}
}

// entry reads the entry that starts at the scanner's keyword. Unless the scanner fails, it has a form.
func (s *scanner) entry() poEntry {
	var entry poEntry
	entry.Flags, s.flags = s.flags, nil
	if s.keyword == "msgctxt" {
		entry.hasContext = true
		entry.Context = s.value()
	}
	if s.keyword != "msgid" {
		s.failExpecting("msgid", s.line)
		return entry
	}
	entry.line = s.line
	entry.ID = s.value()
	if s.keyword != "msgid_plural" {
		if s.keyword != "msgstr" {
			s.failExpecting("msgstr", entry.line)
			return entry
		}
		entry.Forms = []Form{s.form()}
		return entry
	}
	entry.PluralID = s.value()
	for len(entry.Forms) == 0 || strings.HasPrefix(s.keyword, "msgstr") {
		if want := "msgstr[" + strconv.Itoa(len(entry.Forms)) + "]"; s.keyword != want {
			s.failExpecting(want, entry.line)
			break
		}
		if len(entry.Forms) == maxForms {
			s.fail(s.line, "the entry has more than the limit of %d forms", maxForms)
			break
		}
		entry.Forms = append(entry.Forms, s.form())
	}
	return entry
}

func (s *scanner) form() Form {
	line := s.line
	return Form{Text: s.value(), Line: line}
}

// failExpecting reports a missing keyword. If another entry or the end of the file follows, the
// fault lies with the unfinished entry at entryLine.
func (s *scanner) failExpecting(want string, entryLine int) {
	switch s.keyword {
	case "", "msgid", "msgctxt":
		s.fail(entryLine, "the entry has no %s", want)
	default:
		s.fail(s.line, "expected %s, but found %s", want, s.keyword)
	}
}

// asHeader makes a header of text, which is the value that was read last.
func (s *scanner) asHeader(text string) header {
	pieces := slices.Clone(s.pieces)
	return header{text, func(offset int) int {
		line := 1
		for _, p := range pieces {
			if p.offset <= offset {
				line = p.line
			}
		}
		return line
	}}
}
