package brace

import (
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// letterRepairs returns specs like s, but for the type t that its letter does
// not fit. Those that change more than the letter are only guesses. A letter
// that asks for more than a plain number or text, such as x, shows an intent
// that no other letter would keep.
func (s *spec) letterRepairs(t *value.Type) (repairs, guesses []string) {
	std := &s.std
	if !syntax.In(std.letter, "dsfFeEgG") {
		return nil, nil
	}
	options := s.text[:len(s.text)-1]
	padding := s.text[:std.alignEnd] + s.text[std.flagsEnd:std.widthEnd]
	wantsNumber := std.letter != 's'
	hasText := t.Methods&value.Text != 0
	// withLetter is for a letter whose form takes no option of a number.
	withLetter := func(letter string) (repairs, guesses []string) {
		if options != padding {
			return nil, []string{padding + letter}
		}
		return []string{padding + letter}, nil
	}
	switch {
	case (t.Class == value.Duration || t.Class == value.Time) && wantsNumber:
		// The author wanted a number in some unit, and the default text may use another.
		return nil, []string{padding}
	case hasText && (t.IsInteger() || t.Class == value.Float):
		// Either the number or its name may be meant.
		return nil, []string{padding + "s"}
	case hasText || t.Class == value.String:
		return withLetter("s")
	case t.Name == "rune" && !wantsNumber:
		return withLetter("c")
	case t.Name == "byte" && !wantsNumber:
		return nil, []string{padding + "c", padding + "d"}
	case t.IsInteger() && std.precision.Given:
		return nil, []string{s.text[:std.widthEnd] + "d", padding + "d"}
	case t.IsInteger():
		return []string{options + "d"}, []string{padding + "d"}
	case t.Class == value.Float && std.precision.Given:
		return []string{options + "f"}, nil
	case t.Class == value.List && options != "":
		return nil, []string{""}
	}
	return []string{options}, []string{padding}
}

// isSurelyForElements reports whether the spec, written for a list, can only be
// meant for each element. A width alone may well be meant for the whole list.
func (s *spec) isSurelyForElements() bool {
	std := &s.std
	if std.fault != nil {
		return s.chrono().fault == nil && !s.chrono().width.Given
	}
	return syntax.In(std.letter, integerLetters+floatLetters) || std.letter != 0 && !std.width.Given && !std.precision.Given
}
