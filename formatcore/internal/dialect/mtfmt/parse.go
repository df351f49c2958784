// Package mtfmt is the language of MtFmt, whose fields declare their types.
package mtfmt

import (
	"math"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
)

// Parse takes a format apart.
func Parse(format string) syntax.Format {
	p := parser{declared: map[int]*spec{}}
	s := syntax.Split(format, '{', '}')
	for s.Next() {
		s.Add(p.field(&s.Scanner))
	}
	return s.Format()
}

// A parser keeps the ids from field to field.
type parser struct {
	next     int           // one above the highest id so far
	declared map[int]*spec // the first field of each id
}

func (p *parser) field(s *syntax.Scanner) syntax.Field {
	if s.Peek(0) == '}' {
		return syntax.StrayBrace(s)
	}
	end := strings.IndexByte(s.Rest(), '}') + 1
	if end == 0 {
		s.Pos = len(s.Text)
		return syntax.Field{Fault: fault.New(fault.Syntax, "is not closed").Advise("write {{ for a literal brace")}
	}
	sp := &spec{source: s.Rest()[:end], style: styleOf(0, 0), pattern: defaultPattern}
	s.Pos += end
	options := &syntax.Scanner{Text: sp.source[:end-1], Pos: 1}
	id, problem := sp.parseHead(options)
	f := syntax.Field{Arg: plan.Ref{Index: id.Value}, Fault: problem}
	if !id.Given {
		return f
	}
	due := p.next
	p.next = max(p.next, id.Value+1)
	if problem != nil {
		return f
	}
	f.Spec = sp
	// With faulty options a field still has a type, which its argument must fit.
	plain := *sp
	f.Fault = sp.parseOptions(options)
	if f.Fault != nil {
		*sp = plain
	}
	switch first := p.declared[id.Value]; {
	case f.Fault != nil:
	case first == nil:
		p.declared[id.Value] = sp
		if id.Value > due {
			f.Fault = fault.New(fault.ArgOrder, "uses id %d before id %d", id.Value, due).
				Advise("ids must first appear in the order 0, 1, 2")
		}
	case first.isArray != sp.isArray || first.typ.family() != sp.typ.family():
		f.Fault = fault.New(fault.ArgType, "declares id %d as %s, but an earlier field as %s", id.Value, sp.declaration(), first.declaration())
	}
	return f
}

// parseHead reads the field up to its options, and returns its id if it gets that far.
func (sp *spec) parseHead(s *syntax.Scanner) (id syntax.Number, problem *fault.Fault) {
	var closesArray bool
	s.Text, closesArray = strings.CutSuffix(s.Text, "]")
	sp.isArray = s.Take("[")
	id = s.Number()
	if !id.Given || id.Value == math.MaxInt32 {
		return syntax.Number{}, untyped()
	}
	if !s.Take(":") {
		return id, untyped()
	}
	if sp.isArray != closesArray {
		return id, fault.New(fault.Syntax, "has only one of the brackets of an array field")
	}
	sp.typ, problem = parseType(s)
	if problem != nil {
		return id, problem
	}
	sp.typeEnd, sp.separator = s.Pos, ", "
	if sp.isArray && s.Take("|:") {
		sp.separator, _, _ = strings.Cut(s.Rest(), ":")
		s.Pos += len(sp.separator)
	}
	if !s.Done() && !s.Take(":") {
		return id, fault.New(fault.Syntax, "has a separator, which needs the form {[0:type|:separator]}")
	}
	return id, nil
}

func untyped() *fault.Fault {
	return fault.New(fault.Syntax, "does not start with an id and a type").Advise("MtFmt's fields are like {0:i32} and {1:s}")
}
