package brace

import (
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// letterRepairs returns specs like s, but for the type t that its letter does
// not fit. A letter that asks for more than a plain number or text, such as x,
// shows an intent that no other letter would keep.
func (s *spec) letterRepairs(t *value.Type) []string {
	std := &s.std
	if !syntax.In(std.letter, "dsfFeEgG") {
		return nil
	}
	options := s.text[:len(s.text)-1]
	padding := s.text[:std.alignEnd] + s.text[std.flagsEnd:std.widthEnd]
	switch {
	case t.Methods&value.Text != 0 || t.Class == value.String:
		return []string{padding + "s"}
	case t.Name == "rune" && std.letter == 's':
		return []string{padding + "c"}
	case t.IsInteger():
		withoutPrecision, _, _ := strings.Cut(options[std.alignEnd:], ".")
		if std.loc && std.precision.Given {
			withoutPrecision += "L"
		}
		return []string{options[:std.alignEnd] + withoutPrecision + "d", padding + "d"}
	case t.Class == value.Float && std.precision.Given:
		return []string{options + "f"}
	case t.Class == value.List:
		return []string{":" + s.text, ""}
	}
	return []string{options, padding}
}
