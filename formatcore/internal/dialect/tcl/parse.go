// Package tcl is the language of Tcl 8.6's format command.
package tcl

import (
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/internal/text"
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
	width, precision       syntax.Number
	size                   string
	conversion             byte
	widthEnd, precisionEnd int // in source
}

// Parse takes a format apart.
func Parse(format string) syntax.Format {
	var p parser
	s := syntax.Split(format, '%', '%')
	for s.Next() {
		s.Add(p.field(&s.Scanner))
	}
	return s.Format()
}

// A parser keeps the numbering from field to field.
type parser struct {
	next                   int
	positional, sequential bool
}

func (p *parser) field(s *syntax.Scanner) (f syntax.Field) {
	start := s.Pos
	s.Pos++
	f.Fault = p.position(s)
	sp := new(spec)
	flags := s.TakeAll("-+ 0#")
	sp.left, sp.zero, sp.alternate = syntax.In('-', flags), syntax.In('0', flags), syntax.In('#', flags)
	if syntax.In('+', flags) {
		sp.plus = '+'
	} else if syntax.In(' ', flags) {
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
		f.Fault = fault.First(unknownConversion(s, sp.source), f.Fault)
	}
	f.Fault = fault.First(f.Fault, sp.width.CheckLimit("width"), sp.precision.CheckLimit("precision"))
	if f.Fault == nil {
		f.Spec = sp
	}
	return f
}

// position reads n$, if that comes next.
func (p *parser) position(s *syntax.Scanner) *fault.Fault {
	start := s.Pos
	position := s.Number()
	explicit := position.Given && s.Take("$")
	if explicit {
		p.next = max(position.Value-1, 0)
	} else {
		s.Pos = start
	}
	if explicit && position.Value == 0 {
		return fault.New(fault.Syntax, "has position 0, but positions count from 1")
	}
	if explicit && p.sequential || !explicit && p.positional {
		return fault.New(fault.Syntax, "mixes automatic and manual numbering").Advise("give every field a position, or none")
	}
	p.positional, p.sequential = explicit, !explicit
	return nil
}

func (p *parser) take() plan.Ref {
	p.next++
	return plan.Ref{Index: p.next - 1}
}

func (p *parser) count(s *syntax.Scanner, f *syntax.Field) syntax.Number {
	if !s.Take("*") {
		return s.Number()
	}
	f.Nested = append(f.Nested, p.take())
	return syntax.Number{Given: true, Nested: len(f.Nested)}
}

// unknownConversion reads and explains what follows head in place of a conversion.
func unknownConversion(s *syntax.Scanner, head string) *fault.Fault {
	const literalPercent = "write %% for a literal percent sign"
	if s.Done() {
		return fault.New(fault.Syntax, "is not finished").Advise(literalPercent)
	}
	next := text.First(s.Rest())
	s.Pos += len(next)
	goVerb := fault.New(fault.Option, "has %%%s, which belongs to Go's fmt, not to Tcl", next)
	switch next {
	case "v", "t", "w":
		return goVerb.Advise("in Tcl, write %s", strings.NewReplacer("+", "", "#", "").Replace(head)+"s")
	case "F":
		return goVerb.Advise("in Tcl, write %f", head+"f")
	case "q", "T", "p", "U", "O":
		return goVerb.Advise("Tcl has no such conversion")
	case "[":
		return fault.New(fault.Option, "has an index in brackets, which belongs to Go's fmt, not to Tcl").Advise("in Tcl, write %1$s")
	case "<", ">", "^", "=":
		return fault.New(fault.Option, "has the alignment %s, which belongs to the brace dialects, not to Tcl", next).
			Advise("Tcl aligns right, or left with the flag -")
	case ",", "'":
		return fault.New(fault.Option, "has %s, which groups digits in other languages, not in Tcl", next)
	case "h", "l", "L", "z", "j":
		return fault.New(fault.Option, "has a size modifier that belongs to C, not to Tcl").Advise("Tcl's size modifiers are h, l and ll")
	}
	if syntax.IsLetter(next[0]) {
		return fault.New(fault.Option, "has the unknown conversion %s", next).Advise(literalPercent)
	}
	return fault.New(fault.Syntax, "has %q in place of a conversion", next).Advise(literalPercent)
}
