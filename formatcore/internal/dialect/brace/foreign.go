package brace

import (
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// explainMisreading explains a spec that the grammar of the type t rejects with
// problem. Most often the spec is right for another type, or in a similar dialect.
func (s *spec) explainMisreading(problem *fault.Fault, t *value.Type) *fault.Fault {
	isChrono := t.Class == value.Time || t.Class == value.Duration
	switch {
	case s.std.fault == nil:
		return s.letterMisfit(t)
	case t.Class == value.Time && isGoLayout(s.text):
		return explainGoLayout(s.text)
	case !t.IsCollection() && s.collection().fault == nil && s.collection().hasElement:
		return fault.Needs("a slice or an array")
	case !isChrono && strings.Contains(s.text, "%") && s.chrono().fault == nil:
		return fault.Needs("a time.Time or a time.Duration")
	}
	switch twin := parseStandard(s.text, !s.v5); {
	case twin.fault == nil && s.v5:
		return s.explainOptionAfterV5(&twin, t)
	case twin.fault == nil && !twin.fits(t.Class):
		return s.explainOptionOnlyInV5(&twin).Advise("even in BraceV5 it would need an argument of another type")
	case twin.fault == nil:
		return s.explainOptionOnlyInV5(&twin)
	case s.v5 && s.text == "?s":
		return notInV5("?s")
	case s.v5 && isChrono && parseChrono(&spec{text: s.text}).fault == nil:
		return notInV5("L")
	case !isChrono && s.sci().Fault == nil:
		return fault.New(fault.Option, "has a spec in sciform's language, which needs a fmtx.Sci")
	}
	switch mtfmtType, _, _ := strings.Cut(s.text, ":"); mtfmtType {
	case "i8", "i16", "i32", "u8", "u16", "u32":
		return fault.New(fault.Option, "has the type %s, which belongs to MtFmt", mtfmtType).Advise("the brace dialects declare no types")
	case "h":
		return fault.New(fault.Option, "has h, which belongs to MtFmt").Advise("the brace dialects' spelling is x", "x")
	case "H":
		return fault.New(fault.Option, "has H, which belongs to MtFmt").Advise("the brace dialects' spelling is X", "X")
	}
	return problem
}

// isPercentage reports whether Brace would read the spec as that of a percentage.
func (s *spec) isPercentage() bool {
	std := parseStandard(s.text, false)
	return std.fault == nil && std.letter == '%'
}

// explainPythonConversion explains Python's !r, !a or !s at the start of rest,
// in a field that starts with head. It returns nil if there is none.
func explainPythonConversion(head, rest string, v5 bool) *fault.Fault {
	s := syntax.Scanner{Text: rest}
	if !s.Take("!") || s.TakeOne("ras") == 0 || !syntax.In(s.Peek(0), ":}") {
		return nil
	}
	problem := fault.New(fault.Syntax, "has the conversion %s, which belongs to Python", rest[:2])
	switch {
	case rest[1] == 's':
		return problem.Advise("leave it out")
	case v5:
		return problem.Advise("BraceV5 cannot quote text, but Brace can, with {:?}")
	}
	return problem.Advise("write " + excerpt.Clip(head) + ":?} to quote and escape text")
}

// explainOptionOnlyInV5 explains a spec that only version 5 accepts. old is the spec
// as version 5 parses it.
func (s *spec) explainOptionOnlyInV5(old *standard) *fault.Fault {
	respelt := s.text
	if old.letter == 'n' {
		respelt = strings.TrimSuffix(respelt, "n") + "L"
	}
	if old.align != '=' {
		return fault.New(fault.Option, "has n, which belongs to BraceV5, not to Brace").Advise("Brace's spelling is L", respelt)
	}
	problem := fault.New(fault.Option, "has the alignment =, which belongs to BraceV5, not to Brace")
	if old.fill != "0" && !old.zero {
		return problem.Advise("Brace pads after the sign only with the flag 0, as in {:08}, and centres with ^")
	}
	flags := strings.TrimSuffix(respelt[old.alignEnd:old.flagsEnd], "0")
	return problem.Advise("Brace's spelling is the flag 0", flags+"0"+respelt[old.flagsEnd:])
}

func notInV5(option string) *fault.Fault {
	return fault.New(fault.Option, "has %s, which Brace has but BraceV5 lacks", option)
}

// explainOptionAfterV5 explains a spec that version 5 rejects. modern is the spec as
// Brace parses it.
func (s *spec) explainOptionAfterV5(modern *standard, t *value.Type) *fault.Fault {
	switch {
	case modern.letter == '%':
		return notInV5("%").Advise("BraceV5 shows only a fmtx.Sci as a percentage")
	case modern.loc && t.Class != value.Float && t.Class != value.String && (modern.letter == 0 || modern.letter == 'd'):
		return notInV5("L").Advise("BraceV5's spelling is n", s.text[:strings.LastIndexByte(s.text, 'L')]+"n")
	case modern.loc:
		return notInV5("L").Advise("BraceV5 groups only decimal integers, with n")
	case modern.comma:
		return notInV5("a comma").Advise("BraceV5 groups integers with n, in a locale")
	case modern.letter == 'v':
		return notInV5("v").Advise("the nearest that BraceV5 has is a field with no type letter", strings.TrimSuffix(s.text, "v"))
	}
	return notInV5(string(modern.letter))
}
