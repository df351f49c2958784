package syntax

import (
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
)

// A parsed field takes a few hundred bytes, and so may one byte of a spec.
const (
	maxFields     = 500_000
	maxFieldBytes = 2 << 20
)

// A Splitter finds the fields of a format, for a dialect to parse:
//
//	for s.Next() {
//		s.Add(parseField(&s.Scanner))
//	}
//	return s.Format()
//
// The dialect must read at least one byte for each field.
type Splitter struct {
	Scanner
	opening, closing byte
	fields           []Field
	fieldBytes       int
	literal          string // the text before start
	start            int    // where the field at hand starts
}

// Split returns a splitter for a format in which each of two bytes, which may
// be the same, stands for itself when doubled and otherwise starts a field.
func Split(format string, opening, closing byte) Splitter {
	count := strings.Count(format, string(rune(opening)))
	const worthCountingExactly = 8
	if count > worthCountingExactly {
		count -= strings.Count(format, string([]byte{opening, opening}))
	}
	return Splitter{
		Scanner: Scanner{Text: format}, opening: opening, closing: closing, fields: make([]Field, 0, min(count, maxFields)),
	}
}

// Next reads literal text, and reports whether a field follows it.
func (s *Splitter) Next() bool {
	if s.isPastLimit() {
		return false
	}
	var unescaped []byte // the literal text so far, if it has an escape
	for {
		start := s.Pos
		s.SkipTo(s.opening, s.closing)
		s.literal = s.Text[start:s.Pos]
		if s.Done() || s.Peek(0) != s.Peek(1) {
			break
		}
		unescaped = append(unescaped, s.Text[start:s.Pos+1]...)
		s.Pos += 2
	}
	if unescaped != nil {
		s.literal = string(unescaped) + s.literal
	}
	s.start = s.Pos
	return !s.Done()
}

// Add adds the field that has just been read.
func (s *Splitter) Add(field Field) {
	field.Before, field.Start, field.End = s.literal, s.start, s.Pos
	s.fieldBytes += s.Pos - s.start
	s.fields = append(s.fields, field)
}

func (s *Splitter) isPastLimit() bool {
	return s.fieldBytes > maxFieldBytes || len(s.fields) > maxFields
}

// Format returns the result, once Next has returned false.
func (s *Splitter) Format() Format {
	if s.isPastLimit() {
		return Unusable(s.Text, fault.New(fault.Syntax, "is past the limit of %d fields, or of %d MiB of text in fields", maxFields, maxFieldBytes>>20))
	}
	return Format{Source: s.Text, Fields: s.fields, Tail: s.literal}
}

// StrayBrace reads a closing brace that closes nothing.
func StrayBrace(s *Scanner) Field {
	s.Pos++
	return Field{Fault: &fault.Fault{
		Rule: fault.Syntax, Reason: "has a closing brace that closes no field", InLiteral: true,
		Advice: "write }} for a literal brace",
	}}
}
