package gettext

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A scanner splits a .po file into keywords and their strings. As in gettext, line breaks
// matter only to comments. After its first error it behaves as if the file had ended.
type scanner struct {
	rest    string
	line    int
	charset charset // of the bytes that numeric escapes stand for
	// undecoded tells that a backslash may be half of a character, so that neither
	// a bad escape nor a closing quote that seems to be escaped is an error.
	undecoded bool
	err       *Error

	keyword string   // the one whose value comes next, or "" at the end
	flags   []string // seen since the last entry began
	text    []byte   // the last value
	pieces  []piece  // of the last value
}

// A piece tells where in a value one of its quoted strings starts.
type piece struct{ offset, line int }

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

func newScanner(text string, c charset) *scanner {
	if strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	s := &scanner{rest: text, line: 1, charset: c}
	s.skipSpace()
	s.scanKeyword()
	return s
}

func (s *scanner) fail(line int, format string, args ...any) {
	if s.err == nil {
		s.err = errorAt(line, format, args...)
	}
	s.rest, s.keyword = "", ""
}

// findKeyword reports whether another entry follows. It passes over "domain" directives,
// as msgfmt does when it writes one file.
func (s *scanner) findKeyword() bool {
	for s.keyword == "domain" {
		s.value()
	}
	return s.keyword != ""
}

// skipSpace skips white space and comments, and collects the flags among them.
func (s *scanner) skipSpace() {
	for s.rest != "" {
		r, size := utf8.DecodeRuneInString(s.rest)
		switch {
		case r == '#':
			comment, _, _ := strings.Cut(s.rest, "\n")
			s.noteComment(comment)
			size = len(comment)
		case r == '\n':
			s.line++
		case unicode.IsSpace(r), r == '\uFEFF', r == '\x1a': // The last is the end-of-file mark of DOS.
		default:
			return
		}
		s.rest = s.rest[size:]
	}
}

func (s *scanner) noteComment(comment string) {
	switch {
	case strings.HasPrefix(comment, "#,"), strings.HasPrefix(comment, "#="):
		isSeparator := func(r rune) bool { return r == ',' || unicode.IsSpace(r) }
		s.flags = append(s.flags, strings.FieldsFunc(comment[2:], isSeparator)...)
	case strings.HasPrefix(comment, "#~") && strings.HasPrefix(strings.TrimSpace(comment[2:]), "msg"):
		// The flags so far belong to an obsolete entry, and must not reach the next live one.
		s.flags = nil
	}
}

var formIndex = regexp.MustCompile(`^[ \t]*\[[ \t]*([0-9]{1,9})[ \t]*\]`)

func (s *scanner) scanKeyword() {
	s.keyword = ""
	if s.rest == "" {
		return
	}
	after := strings.TrimLeftFunc(s.rest, func(r rune) bool { return r == '_' || unicode.IsLetter(r) })
	word := s.rest[:len(s.rest)-len(after)]
	switch word {
	case "msgctxt", "msgid", "msgid_plural", "msgstr", "domain":
	default:
		found, _, _ := strings.Cut(s.rest, "\n")
		s.fail(s.line, "expected a keyword such as msgid or msgstr, but found %.30q", found)
		return
	}
	if word == "msgstr" && strings.HasPrefix(strings.TrimLeft(after, " \t"), "[") {
		if match := formIndex.FindStringSubmatch(after); match != nil {
			word = "msgstr[" + match[1] + "]"
			after = after[len(match[0]):]
		}
	}
	s.keyword, s.rest = word, after
}

// value returns the joined strings that follow the keyword, and moves on to the next keyword.
func (s *scanner) value() string {
	line := s.line
	s.text, s.pieces = s.text[:0], s.pieces[:0]
	s.skipSpace()
	if !strings.HasPrefix(s.rest, `"`) {
		s.fail(line, "expected a quoted string after %s", s.keyword)
	}
	for strings.HasPrefix(s.rest, `"`) {
		s.pieces = append(s.pieces, piece{len(s.text), s.line})
		s.scanString()
		s.skipSpace()
	}
	s.scanKeyword()
	return string(s.text)
}

func (s *scanner) scanString() {
	s.rest = s.rest[1:]
	for {
		i := strings.IndexAny(s.rest, "\"\\\n")
		if i >= 0 && s.rest[i] == '\n' && s.undecoded {
			s.rest = s.rest[i:]
			return
		}
		if i < 0 || s.rest[i] == '\n' {
			s.fail(s.line, "the string is unterminated: it has no closing quote")
			return
		}
		s.text = append(s.text, s.rest[:i]...)
		s.rest = s.rest[i:]
		if s.rest[0] == '"' {
			s.rest = s.rest[1:]
			return
		}
		s.scanEscape()
	}
}

// The letters of C's escapes, and at the same offsets what they stand for.
const (
	escapeLetters = `abfnrtv\"'?`
	escapedBytes  = "\a\b\f\n\r\t\v\\\"'?"
)

func (s *scanner) scanEscape() {
	if encoded := s.scanNumericEscapes(); len(encoded) > 0 {
		s.text = append(s.text, s.charset.decode(string(encoded))...)
		return
	}
	s.rest = s.rest[1:]
	r, size := utf8.DecodeRuneInString(s.rest)
	switch i := strings.IndexRune(escapeLetters, r); {
	case i >= 0:
		s.text = append(s.text, escapedBytes[i])
	case r == '\n':
		s.line++
	case size > 0 && !s.undecoded:
		s.fail(s.line, `invalid escape \%c; write \\ for a backslash`, r)
		return
	}
	s.rest = s.rest[size:]
}

var numericEscape = regexp.MustCompile(`^\\(?:([0-7]{1,3})|x([0-9a-fA-F]{1,2}))`)

// scanNumericEscapes reads a whole run of octal and hexadecimal escapes, since a character may take several.
func (s *scanner) scanNumericEscapes() []byte {
	var encoded []byte
	for len(s.rest) > 1 && strings.IndexByte("01234567x", s.rest[1]) >= 0 {
		match := numericEscape.FindStringSubmatch(s.rest[:min(len(s.rest), len(`\377`))])
		if match == nil {
			break
		}
		digits, base := match[1], 8
		if digits == "" {
			digits, base = match[2], 16
		}
		value, err := strconv.ParseUint(digits, base, 8)
		if err != nil {
			break
		}
		encoded = append(encoded, byte(value))
		s.rest = s.rest[len(match[0]):]
	}
	return encoded
}
