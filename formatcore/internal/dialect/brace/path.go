package brace

import (
	"unicode/utf8"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/text"
)

// ParseWithPaths takes apart the format of a typed template, whose names may be
// paths such as Owner.Login.
func ParseWithPaths(format string) syntax.Format { return parse(format, parser{hasPaths: true}) }

// takePath reads names that are joined by dots. Since a name may be a tag or a
// key, it may have hyphens and letters of any script. It reads nothing unless
// the path starts with a name.
func takePath(s *syntax.Scanner) string {
	start := s.Pos
	if c := s.Peek(0); syntax.IsDigit(c) || c == '-' || !isInName(c) {
		return ""
	}
	for isInName(s.Peek(0)) || s.Peek(0) == '.' && isInName(s.Peek(1)) {
		s.Pos++
	}
	return s.Text[start:s.Pos]
}

func isInName(c byte) bool {
	return syntax.IsLetter(c) || syntax.IsDigit(c) || c == '_' || c == '-' || c >= utf8.RuneSelf
}

// pathFault returns the fault of a field whose id goes on with a dot and a name
// at s, as in Python's {0.Name} or text/template's {.Name}, or nil.
func (p *parser) pathFault(s syntax.Scanner) *fault.Fault {
	if !s.Take(".") {
		return nil
	}
	path := takePath(&s)
	switch {
	case path == "" || !syntax.In(s.Peek(0), ":}"):
		return nil
	case p.hasPaths:
		return fault.New(fault.Syntax, "has no name before its dot").Advise("write {" + excerpt.Clip(path) + "}")
	}
	return fault.New(fault.Syntax, "names a part of an argument").Advise("only a template from CompileFor can do that")
}

// PaddingOf returns a plan that has only the padding of a spec of this package.
func PaddingOf(s plan.Spec) *plan.Plan {
	p := plan.New(plan.Nil)
	if std := &s.(*spec).std; std.fault == nil {
		std.addPadding(p, text.Left)
	}
	return p
}
