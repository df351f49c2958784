package lang

import "strings"

// Split takes a format apart. Each byte of special stands for itself when
// doubled, and otherwise starts a field: parseField reads that from s, and
// must read at least one byte.
func Split(format, special string, parseField func(s *Scanner) Field) Parsed {
	var (
		parsed  Parsed
		escaped []byte // the literal text so far, if it has an escape
	)
	// The estimate is capped because escapes count too.
	parsed.Fields = make([]Field, 0, min(strings.Count(format, special[:1]), 1<<16))
	s := &Scanner{Text: format}
	for {
		literal := s.Rest()
		if i := strings.IndexAny(literal, special); i >= 0 {
			literal = literal[:i]
		}
		s.Pos += len(literal)
		if !s.Done() && s.Peek(0) == s.Peek(1) {
			escaped = append(append(escaped, literal...), s.Peek(0))
			s.Pos += 2
			continue
		}
		if len(escaped) > 0 {
			literal = string(append(escaped, literal...))
			escaped = escaped[:0]
		}
		if s.Done() {
			parsed.Tail = literal
			return parsed
		}
		start := s.Pos
		field := parseField(s)
		field.Before, field.Start, field.End = literal, start, s.Pos
		parsed.Fields = append(parsed.Fields, field)
	}
}

// StrayBrace reads a closing brace that closes nothing.
func StrayBrace(s *Scanner) Field {
	s.Pos++
	return Field{Fault: &Fault{
		Rule: Syntax, Reason: "has a closing brace that closes no field", InLiteral: true,
		Advice: "write }} for a literal brace",
	}}
}
