// Package report writes findings for people and for other programs.
package report

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/tool/driver"
	"github.com/fmtx/fmtx/internal/tool/rule"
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
	Chain   string
	Fix     *driver.Fix
}

// A Label says what a place has to do with a finding.
type Label struct {
	Span
	Text string
}

// Findings returns the driver's findings as the drawn forms need them.
func Findings(found []driver.Finding) (all []Finding) {
	for _, f := range found {
		converted := Finding{Span: spanOf(f.Span), Message: strings.TrimPrefix(f.Message, f.Rule+": "), Chain: f.Chain}
		converted.Rule, _ = rule.Lookup(f.Rule)
		for _, note := range f.Notes {
			converted.Related = append(converted.Related, Label{spanOf(note.Span), note.Message})
		}
		if f.Fix != nil && !f.Fix.IsInGeneratedFile {
			converted.Fix = f.Fix
		}
		all = append(all, converted)
	}
	return all
}

func spanOf(s driver.Span) Span {
	return Span{File: s.Start.Filename, Line: max(s.Start.Line, 1), Column: max(s.Start.Column, 1), EndLine: s.End.Line, EndColumn: s.End.Column}
}

// Sources gives the files that findings lie in.
type Sources struct {
	Dir      string // paths are shown relative to it
	ReadFile func(name string) ([]byte, error)

	resolvesLinks bool
	lines         map[string][]string
}

// FromRepository returns sources whose paths start at the root of the repository, as GitHub reads them.
// Outside a repository they start at GITHUB_WORKSPACE, if that is around the directory.
func (s *Sources) FromRepository() *Sources {
	root, ok := repositoryOf(s.Dir)
	if resolved, err := filepath.EvalSymlinks(s.Dir); err == nil && resolved != s.Dir {
		// The working directory is reached through a link, which may lead into the repository from outside.
		if resolvedRoot, isFound := repositoryOf(resolved); isFound {
			return &Sources{Dir: resolvedRoot, ReadFile: s.ReadFile, resolvesLinks: true}
		}
	}
	if !ok {
		root = s.Dir
	}
	return &Sources{Dir: root, ReadFile: s.ReadFile}
}

func repositoryOf(dir string) (root string, ok bool) {
	for ; ; dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, ".git")); err == nil || dir == os.Getenv("GITHUB_WORKSPACE") {
			return dir, true
		}
		if dir == filepath.Dir(dir) {
			return "", false
		}
	}
}

// Relative returns a path as a report shows it.
func (s *Sources) Relative(file string) string {
	if s.resolvesLinks {
		if dir, err := filepath.EvalSymlinks(filepath.Dir(file)); err == nil {
			file = filepath.Join(dir, filepath.Base(file))
		}
	}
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
