// Package report writes findings for people and for other programs.
package report

import (
	"bytes"
	"fmt"
	"path/filepath"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fmtx/fmtx/formatcore"
)

// A Span is a piece of a file. Lines and columns count from 1, and a column
// counts bytes. If EndLine is 0, the span is the rest of its line.
type Span struct {
	File               string
	Line, Column       int
	EndLine, EndColumn int
}

// A Finding is a diagnostic with its positions worked out.
type Finding struct {
	Span
	Rule    formatcore.Rule
	Message string // without the rule in front
	Related []Label
	Fix     *Fix
}

// A Label says what a place has to do with a finding.
type Label struct {
	Span
	Text string
}

// A Fix is the edits that mend a finding.
type Fix struct {
	Message string
	Edits   []Edit
}

// An Edit puts Text in place of the bytes of a file from Start to End.
type Edit struct {
	File       string
	Start, End int
	Text       string
}

// Sources gives the files that findings lie in.
type Sources struct {
	Dir      string // paths are shown relative to it
	ReadFile func(name string) ([]byte, error)

	lines map[string][]string
}

// Relative returns a path as a report shows it.
func (s *Sources) Relative(file string) string {
	if relative, err := filepath.Rel(s.Dir, file); err == nil {
		file = relative
	}
	return filepath.ToSlash(file)
}

// line returns a line without its end, and whether the file has it.
func (s *Sources) line(file string, number int) (string, bool) {
	lines, ok := s.lines[file]
	if !ok {
		data, _ := s.ReadFile(file) // A finding is still worth showing without its source.
		for line := range bytes.Lines(data) {
			lines = append(lines, strings.TrimRight(string(line), "\r\n"))
		}
		if s.lines == nil {
			s.lines = map[string][]string{}
		}
		s.lines[file] = lines
	}
	if number < 1 || number > len(lines) {
		return "", false
	}
	return lines[number-1], true
}

// characterColumn turns a column in bytes into one in code points.
func (s *Sources) characterColumn(file string, number, column int) int {
	line, ok := s.line(file, number)
	if !ok || column < 1 {
		return max(column, 1)
	}
	return 1 + utf8.RuneCountInString(line[:min(column-1, len(line))])
}

// Printable spells out each character that could control a terminal or turn its
// text around. Tabs stay, and so do newlines if keepsLines is set.
func Printable(s string, keepsLines bool) string {
	var b strings.Builder
	for len(s) > 0 {
		c, size := utf8.DecodeRuneInString(s)
		switch {
		case c == '\t' || c == '\n' && keepsLines:
			b.WriteRune(c)
		case c == utf8.RuneError && size == 1, c < utf8.RuneSelf && unicode.IsControl(c):
			fmt.Fprintf(&b, `\x%02x`, s[0])
		case unicode.In(c, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp):
			fmt.Fprintf(&b, `\u%04x`, c)
		default:
			b.WriteString(s[:size])
		}
		s = s[size:]
	}
	return b.String()
}
