package lang

import "strings"

// A parsed field takes a few hundred bytes, and so may one byte of a spec.
const (
	maxFields     = 500_000
	maxFieldBytes = 2 << 20
)

// Split takes a format apart. Each byte of special stands for itself when
// doubled, and otherwise starts a field: parseField reads that from s, and
// must read at least one byte.
func Split(format, special string, parseField func(s *Scanner) Field) Parsed {
	var (
		parsed     Parsed
		fieldBytes int
		escaped    []byte // the literal text so far, if it has an escape
	)
	opening := special[:1]
	parsed.Fields = make([]Field, 0, min(strings.Count(format, opening)-strings.Count(format, opening+opening), maxFields))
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
		if fieldBytes += s.Pos - start; fieldBytes > maxFieldBytes || len(parsed.Fields) == maxFields {
			fault := Faultf(Syntax, "is past the limit of %d fields and %d MiB in them", maxFields, maxFieldBytes>>20)
			fault.InLiteral = true
			return Parsed{Fields: []Field{{End: len(format), Fault: fault}}}
		}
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
