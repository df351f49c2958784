package syntax

import (
	"math"
	"strings"

	"github.com/fmtx/fmtx/internal/text"
)

// A Scanner reads a format or a spec from left to right.
type Scanner struct {
	Text   string
	Pos    int
	nested int // how many nested fields have been read
}

// Rest returns what is left to read.
func (s *Scanner) Rest() string { return s.Text[s.Pos:] }

// Done reports whether all is read.
func (s *Scanner) Done() bool { return s.Pos >= len(s.Text) }

// Peek returns the byte ahead bytes on, or 0 past the end.
func (s *Scanner) Peek(ahead int) byte {
	if s.Pos+ahead < len(s.Text) {
		return s.Text[s.Pos+ahead]
	}
	return 0
}

// Take reads prefix if it comes next.
func (s *Scanner) Take(prefix string) bool {
	if !strings.HasPrefix(s.Rest(), prefix) {
		return false
	}
	s.Pos += len(prefix)
	return true
}

// TakeOne reads and returns the next byte if it is in set, and is 0 otherwise.
func (s *Scanner) TakeOne(set string) byte {
	c := s.Peek(0)
	if !In(c, set) {
		return 0
	}
	s.Pos++
	return c
}

// TakeAll reads and returns a run of the bytes in set.
func (s *Scanner) TakeAll(set string) string {
	start := s.Pos
	for In(s.Peek(0), set) {
		s.Pos++
	}
	return s.Text[start:s.Pos]
}

// SkipTo moves to the next a or b, or to the end.
func (s *Scanner) SkipTo(a, b byte) {
	at := s.Pos
	for at < len(s.Text) && s.Text[at] != a && s.Text[at] != b {
		at++
	}
	s.Pos = at
}

// Number reads decimal digits. A number too large for an int32 becomes the largest.
func (s *Scanner) Number() Number {
	var n int64
	start := s.Pos
	for ; IsDigit(s.Peek(0)); s.Pos++ {
		n = min(n*10+int64(s.Peek(0)-'0'), math.MaxInt32)
	}
	return Number{Given: s.Pos > start, Value: int(n)}
}

// NumberOrField reads a number or, in a brace spec, a nested field.
func (s *Scanner) NumberOrField() Number {
	if s.Peek(0) != '{' {
		return s.Number()
	}
	s.Pos += strings.IndexByte(s.Rest(), '}') + 1
	s.nested++
	return Number{Given: true, Nested: s.nested}
}

// FillAlign reads [[fill]align], where align is one of aligns.
func (s *Scanner) FillAlign(aligns string) (fill string, align byte) {
	if first := text.First(s.Rest()); In(s.Peek(len(first)), aligns) {
		fill = first
		s.Pos += len(first)
	}
	return fill, s.TakeOne(aligns)
}

// In reports whether c is in set.
func In(c byte, set string) bool {
	for i := range len(set) {
		if set[i] == c {
			return true
		}
	}
	return false
}

// IsDigit reports whether c is an ASCII digit.
func IsDigit(c byte) bool { return '0' <= c && c <= '9' }

// IsLetter reports whether c is an ASCII letter.
func IsLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }
