// Package brace is the format language of {fmt}, today's and that of version 5.
package brace

import (
	"cmp"
	"math"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// Parse takes apart a format of today's {fmt}.
func Parse(format string) syntax.Format { return parse(format, parser{}) }

// ParseV5 takes apart a format of {fmt} 5.
func ParseV5(format string) syntax.Format { return parse(format, parser{v5: true}) }

func parse(format string, p parser) syntax.Format {
	s := syntax.Split(format, '{', '}')
	for s.Next() {
		s.Add(p.field(&s.Scanner))
	}
	return s.Format()
}

// A parser keeps the numbering from field to field.
type parser struct {
	v5, hasPaths   bool
	next           int // the next automatic index
	indexed, named bool
}

// field finds where a field ends and which arguments it uses. What its spec
// means depends on the argument's type, and is decided later.
func (p *parser) field(s *syntax.Scanner) syntax.Field {
	start := s.Pos
	if !s.Take("{") {
		return syntax.StrayBrace(s)
	}
	var f syntax.Field
	f.Arg, f.Fault = p.ref(s, ":}")
	headSize, specStart := s.Pos-start, s.Pos
	if s.Take(":") {
		specStart++
		if problem := p.nestedFields(s, &f); f.Fault == nil {
			f.Fault = problem
		}
	}
	spec := s.Text[specStart:s.Pos]
	if !s.Take("}") {
		conversion := explainPythonConversion(s.Text[start:start+headSize], s.Text[start+headSize:], p.v5)
		path := p.pathFault(*s)
		f.Fault = cmp.Or(conversion, path, malformed(s, f.Fault))
	}
	if f.Fault == nil {
		f.HeadSize = int32(headSize)
		f.Spec, f.CommonSpec = specOf(spec, p.v5)
	}
	return f
}

// maxNested limits the nested fields of one spec. Only a Formatter can use more than three.
const maxNested = 100

// nestedFields reads a spec up to the brace that ends it. If there is none,
// the fields inside were not meant as nested, and it stops before them.
func (p *parser) nestedFields(s *syntax.Scanner, f *syntax.Field) (first *fault.Fault) {
	nextBrace(s)
	numbering, firstBrace := *p, s.Pos
	for s.Take("{") {
		ref, problem := p.ref(s, "}")
		if len(f.Nested) < maxNested {
			f.Nested = append(f.Nested, ref)
		} else if first == nil {
			first = fault.New(fault.Syntax, "is past the limit of %d nested fields", maxNested)
		}
		if !s.Take("}") {
			first = fault.First(first, fault.New(fault.Syntax, "has a nested field that is not {}, {index} or {name}"))
			nextBrace(s)
			if s.Take("}") {
				nextBrace(s)
			}
			break
		}
		first = fault.First(first, problem)
		nextBrace(s)
	}
	if s.Peek(0) != '}' {
		*p, s.Pos = numbering, firstBrace
	}
	return first
}

// nextBrace moves to the next brace, or to the end.
func nextBrace(s *syntax.Scanner) { s.SkipTo('{', '}') }

// malformed skips what is left of a field that does not end where it should.
func malformed(s *syntax.Scanner, problem *fault.Fault) *fault.Fault {
	const literalBrace = "write {{ for a literal brace"
	i := strings.IndexAny(s.Rest(), "{}")
	if i < 0 || s.Peek(i) == '{' {
		return fault.New(fault.Syntax, "is not closed").Advise(literalBrace)
	}
	s.Pos += i + 1
	if problem != nil {
		return problem
	}
	return fault.New(fault.Syntax, "does not start with an index, a name or a colon").Advise(literalBrace)
}

// takeID reads a run of letters, digits and underscores.
func takeID(s *syntax.Scanner) string {
	start := s.Pos
	for c := s.Peek(0); syntax.IsLetter(c) || syntax.IsDigit(c) || c == '_'; c = s.Peek(0) {
		s.Pos++
	}
	return s.Text[start:s.Pos]
}

// ref reads an argument id. It affects the numbering only if one of ends follows.
func (p *parser) ref(s *syntax.Scanner, ends string) (plan.Ref, *fault.Fault) {
	var id syntax.Scanner
	if p.hasPaths {
		id.Text = takePath(s)
	}
	if id.Text == "" {
		id.Text = takeID(s)
	}
	mixed := false
	var ref plan.Ref
	switch {
	case !syntax.In(s.Peek(0), ends):
		return ref, nil
	case id.Done():
		ref.Index = p.next
		mixed = p.indexed || p.named
		if !mixed {
			p.next++
		}
	case !syntax.IsDigit(id.Peek(0)):
		ref.Name = id.Text
		p.named = !p.v5
	default:
		ref.Index = id.Number().Value
		if !id.Done() || id.Text[0] == '0' && len(id.Text) > 1 || ref.Index == math.MaxInt32 {
			return ref, fault.New(fault.Syntax, "has the malformed index %s", excerpt.Clip(id.Text))
		}
		mixed = p.next > 0
		p.indexed = p.indexed || !mixed
	}
	if mixed {
		return ref, fault.New(fault.Syntax, "mixes automatic and manual numbering").
			Advise("give every field an index or a name, or none")
	}
	return ref, nil
}
