// Package brace is the format language of {fmt}, today's and that of version 5.
package brace

import (
	"math"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// Parse takes apart a format of today's {fmt}.
func Parse(format string) lang.Parsed { return parse(format, false) }

// ParseV5 takes apart a format of {fmt} 5.
func ParseV5(format string) lang.Parsed { return parse(format, true) }

func parse(format string, v5 bool) lang.Parsed {
	p := parser{v5: v5}
	return lang.Split(format, "{}", p.field)
}

// A parser keeps the numbering from field to field.
type parser struct {
	v5             bool
	next           int // the next automatic index
	indexed, named bool
}

// field finds where a field ends and which arguments it uses. What its spec
// means depends on the argument's type, and is decided later.
func (p *parser) field(s *lang.Scanner) lang.Field {
	start := s.Pos
	if !s.Take("{") {
		return lang.StrayBrace(s)
	}
	var f lang.Field
	f.Arg, f.Fault = p.ref(s, ":}")
	head, specStart := s.Text[start:s.Pos], s.Pos
	if s.Take(":") {
		specStart++
		if fault := p.nestedFields(s, &f); f.Fault == nil {
			f.Fault = fault
		}
	}
	spec := s.Text[specStart:s.Pos]
	if !s.Take("}") {
		f.Fault = malformed(s, f.Fault)
	}
	if f.Fault == nil {
		f.Spec = &field{head: head, spec: newSpec(spec, p.v5, 0)}
	}
	return f
}

// maxNested limits the nested fields of one spec. Only a Formatter can use more than three.
const maxNested = 100

// nestedFields reads a spec up to the brace that ends it. If there is none,
// the fields inside were not meant as nested, and it stops before them.
func (p *parser) nestedFields(s *lang.Scanner, f *lang.Field) (first *lang.Fault) {
	nextBrace(s)
	numbering, firstBrace := *p, s.Pos
	for s.Take("{") {
		ref, fault := p.ref(s, "}")
		if len(f.Nested) < maxNested {
			f.Nested = append(f.Nested, ref)
		} else if first == nil {
			first = lang.Faultf(lang.Syntax, "is past the limit of %d nested fields", maxNested)
		}
		if !s.Take("}") {
			first = lang.First(first, lang.Faultf(lang.Syntax, "has a nested field that is not {}, {index} or {name}"))
			if nextBrace(s); s.Take("}") {
				nextBrace(s)
			}
			break
		}
		first = lang.First(first, fault)
		nextBrace(s)
	}
	if s.Peek(0) != '}' {
		*p, s.Pos = numbering, firstBrace
	}
	return first
}

// nextBrace moves to the next brace, or to the end.
func nextBrace(s *lang.Scanner) {
	if i := strings.IndexAny(s.Rest(), "{}"); i >= 0 {
		s.Pos += i
	} else {
		s.Pos = len(s.Text)
	}
}

// malformed skips what is left of a field that does not end where it should.
func malformed(s *lang.Scanner, fault *lang.Fault) *lang.Fault {
	const literalBrace = "write {{ for a literal brace"
	i := strings.IndexAny(s.Rest(), "{}")
	if i < 0 || s.Peek(i) == '{' {
		return lang.Faultf(lang.Syntax, "is not closed").Advise(literalBrace)
	}
	s.Pos += i + 1
	if fault != nil {
		return fault
	}
	return lang.Faultf(lang.Syntax, "does not start with an index, a name or a colon").Advise(literalBrace)
}

const nameBytes = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789"

// ref reads an argument id. It affects the numbering only if one of ends follows.
func (p *parser) ref(s *lang.Scanner, ends string) (lang.Ref, *lang.Fault) {
	id := lang.Scanner{Text: s.TakeAll(nameBytes)}
	mixed := false
	var ref lang.Ref
	switch {
	case !lang.In(s.Peek(0), ends):
		return ref, nil
	case id.Done():
		ref.Index = p.next
		if mixed = p.indexed || p.named; !mixed {
			p.next++
		}
	case !lang.IsDigit(id.Peek(0)):
		ref.Name = id.Text
		p.named = !p.v5
	default:
		ref.Index = id.Number().Value
		if !id.Done() || id.Text[0] == '0' && len(id.Text) > 1 || ref.Index == math.MaxInt32 {
			return ref, lang.Faultf(lang.Syntax, "has the malformed index %s", excerpt.Clip(id.Text))
		}
		mixed = p.next > 0
		p.indexed = p.indexed || !mixed
	}
	if mixed {
		return ref, lang.Faultf(lang.Syntax, "mixes automatic and manual numbering").
			Advise("give every field an index or a name, or none")
	}
	return ref, nil
}
