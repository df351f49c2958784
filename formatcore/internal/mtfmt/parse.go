// Package mtfmt is the language of MtFmt, whose fields declare their types.
package mtfmt

import (
	"math"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
)

// Parse takes a format apart.
func Parse(format string) lang.Parsed {
	p := parser{declared: map[int]*spec{}}
	return lang.Split(format, "{}", p.field)
}

// A parser keeps the ids from field to field.
type parser struct {
	next     int           // one above the highest id so far
	declared map[int]*spec // the first field of each id
}

func (p *parser) field(s *lang.Scanner) lang.Field {
	if s.Peek(0) == '}' {
		return lang.StrayBrace(s)
	}
	end := strings.IndexByte(s.Rest(), '}') + 1
	if end == 0 {
		s.Pos = len(s.Text)
		return lang.Field{Fault: lang.Faultf(lang.Syntax, "is not closed").Advise("write {{ for a literal brace")}
	}
	sp := &spec{source: s.Rest()[:end], style: styleOf(0, 0), pattern: defaultPattern}
	s.Pos += end
	options := &lang.Scanner{Text: sp.source[:end-1], Pos: 1}
	id, fault := sp.parseHead(options)
	f := lang.Field{Arg: lang.Ref{Index: id.Value}, Fault: fault}
	if !id.Given {
		return f
	}
	due := p.next
	p.next = max(p.next, id.Value+1)
	if fault != nil {
		return f
	}
	f.Spec = sp
	// With faulty options a field still has a type, which its argument must fit.
	plain := *sp
	if f.Fault = sp.parseOptions(options); f.Fault != nil {
		*sp = plain
	}
	switch first := p.declared[id.Value]; {
	case f.Fault != nil:
	case first == nil:
		if p.declared[id.Value] = sp; id.Value > due {
			f.Fault = lang.Faultf(lang.ArgOrder, "uses id %d before id %d", id.Value, due).
				Advise("ids must first appear in the order 0, 1, 2")
		}
	case first.isArray != sp.isArray || first.typ.family() != sp.typ.family():
		f.Fault = lang.Faultf(lang.ArgType, "declares id %d as %s, but an earlier field as %s", id.Value, sp.declaration(), first.declaration())
	}
	return f
}

// parseHead reads the field up to its options, and returns its id if it gets that far.
func (sp *spec) parseHead(s *lang.Scanner) (id lang.Count, fault *lang.Fault) {
	var closesArray bool
	s.Text, closesArray = strings.CutSuffix(s.Text, "]")
	sp.isArray = s.Take("[")
	if id = s.Number(); !id.Given || id.Value == math.MaxInt32 {
		return lang.Count{}, untyped()
	}
	if !s.Take(":") {
		return id, untyped()
	}
	if sp.isArray != closesArray {
		return id, lang.Faultf(lang.Syntax, "has only one of the brackets of an array field")
	}
	if sp.typ, fault = parseType(s); fault != nil {
		return id, fault
	}
	sp.typeEnd, sp.separator = s.Pos, ", "
	if sp.isArray && s.Take("|:") {
		sp.separator, _, _ = strings.Cut(s.Rest(), ":")
		s.Pos += len(sp.separator)
	}
	if !s.Done() && !s.Take(":") {
		return id, lang.Faultf(lang.Syntax, "has a separator, which needs the form {[0:type|:separator]}")
	}
	return id, nil
}

func untyped() *lang.Fault {
	return lang.Faultf(lang.Syntax, "does not start with an id and a type").Advise("MtFmt's fields are like {0:i32} and {1:s}")
}
