// Package tcl is the language of Tcl 8.6's format command.
package tcl

import (
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/text"
)

// The conversions, by what they show.
const (
	integerConversions = "diuoxXb"
	floatConversions   = "feEgG"
	conversions        = integerConversions + floatConversions + "cs"
)

// A spec is %[n$][flags][width][.precision][size]conversion.
type spec struct {
	source                 string
	left, zero, alternate  bool
	plus                   byte // what precedes a number that is not negative
	width, precision       lang.Count
	size                   string
	conversion             byte
	widthEnd, precisionEnd int // in source
}

// Parse takes a format apart.
func Parse(format string) lang.Parsed {
	var p parser
	return lang.Split(format, "%", p.field)
}

// A parser keeps the numbering from field to field.
type parser struct {
	next                   int
	positional, sequential bool
}

func (p *parser) field(s *lang.Scanner) (f lang.Field) {
	start := s.Pos
	s.Pos++
	f.Fault = p.position(s)
	sp := new(spec)
	flags := s.TakeAll("-+ 0#")
	sp.left, sp.zero, sp.alternate = lang.In('-', flags), lang.In('0', flags), lang.In('#', flags)
	if lang.In('+', flags) {
		sp.plus = '+'
	} else if lang.In(' ', flags) {
		sp.plus = ' '
	}
	sp.width = p.count(s, &f)
	sp.widthEnd = s.Pos - start
	if s.Take(".") {
		sp.precision = p.count(s, &f)
		sp.precision.Given = true
	}
	sp.precisionEnd = s.Pos - start
	for _, size := range []string{"ll", "l", "h"} {
		if sp.size == "" && s.Take(size) {
			sp.size = size
		}
	}
	f.Arg = p.take()
	sp.conversion = s.TakeOne(conversions)
	sp.source = s.Text[start:s.Pos]
	if sp.conversion == 0 {
		f.Fault = lang.First(unknownConversion(s, sp.source), f.Fault)
	}
	if f.Fault = lang.First(f.Fault, sp.width.CheckLimit("width"), sp.precision.CheckLimit("precision")); f.Fault == nil {
		f.Spec = sp
	}
	return f
}

// position reads n$, if that comes next.
func (p *parser) position(s *lang.Scanner) *lang.Fault {
	start := s.Pos
	position := s.Number()
	explicit := position.Given && s.Take("$")
	if !explicit {
		s.Pos = start
	} else if p.next = max(position.Value-1, 0); position.Value == 0 {
		return lang.Faultf(lang.Syntax, "has position 0, but positions count from 1")
	}
	if explicit && p.sequential || !explicit && p.positional {
		return lang.Faultf(lang.Syntax, "mixes automatic and manual numbering").Advise("give every field a position, or none")
	}
	p.positional, p.sequential = explicit, !explicit
	return nil
}

func (p *parser) take() lang.Ref {
	p.next++
	return lang.Ref{Index: p.next - 1}
}

func (p *parser) count(s *lang.Scanner, f *lang.Field) lang.Count {
	if !s.Take("*") {
		return s.Number()
	}
	f.Nested = append(f.Nested, p.take())
	return lang.Count{Given: true, Nested: len(f.Nested)}
}

// unknownConversion reads and explains what follows head in place of a conversion.
func unknownConversion(s *lang.Scanner, head string) *lang.Fault {
	const literalPercent = "write %% for a literal percent sign"
	if s.Done() {
		return lang.Faultf(lang.Syntax, "is not finished").Advise(literalPercent)
	}
	next := text.First(s.Rest())
	s.Pos += len(next)
	goVerb := lang.Faultf(lang.Option, "has %%%s, which is Go's, not Tcl's", next)
	switch next {
	case "v", "t", "w":
		return goVerb.Advise("Tcl's is %s", strings.NewReplacer("+", "", "#", "").Replace(head)+"s")
	case "F":
		return goVerb.Advise("Tcl's is %f", head+"f")
	case "q", "T", "p", "U", "O":
		return goVerb.Advise("Tcl has no equal")
	case "[":
		return lang.Faultf(lang.Option, "has an index in brackets, which is Go's, not Tcl's").Advise("Tcl's is %1$s")
	case "<", ">", "^", "=":
		return lang.Faultf(lang.Option, "has the alignment %s, which is the brace dialects', not Tcl's", next).
			Advise("Tcl aligns right, or left with the flag -")
	case ",", "'":
		return lang.Faultf(lang.Option, "has %s, which groups digits in other languages, not in Tcl", next)
	case "h", "l", "L", "z", "j":
		return lang.Faultf(lang.Option, "has a size that is C's, not Tcl's").Advise("Tcl's are h, l and ll")
	}
	if lang.IsLetter(next[0]) {
		return lang.Faultf(lang.Option, "has the unknown conversion %s", next).Advise(literalPercent)
	}
	return lang.Faultf(lang.Syntax, "has %q in place of a conversion", next).Advise(literalPercent)
}
