package brace

import (
	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// rules is the set of options that a way of showing a value takes, beyond
// fill, alignment and width.
type rules uint8

const (
	takesSign rules = 1 << iota
	takesAlternate
	takesZero     // 0, and the alignment = of version 5
	takesIdleZero // 0 that an alignment cancels
	takesGrouping
	takesPrecision

	plainRules   rules = 0
	textRules          = takesPrecision
	charRules          = takesIdleZero | takesGrouping
	integerRules       = takesAlternate | takesZero | takesGrouping
	floatRules         = takesSign | integerRules | takesPrecision
)

// rulesFor returns the options that go with a type and a letter, and whether
// those two go together at all.
func rulesFor(class value.Class, letter byte, v5 bool) (rules, bool) {
	asInteger := lang.In(letter, integerLetters)
	asText := letter == 0 || letter == 's' || letter == '?'
	switch class {
	case value.Int, value.BigInt, value.Uint:
		if letter == 'c' {
			return charRules, !v5
		}
		if class == value.Uint {
			return integerRules, letter == 0 || asInteger
		}
		return integerRules | takesSign, letter == 0 || asInteger
	case value.Bool:
		return integerRules, letter == 0 || asInteger || letter == 's' && !v5
	case value.Char:
		switch {
		case asInteger && v5:
			return integerRules | takesSign, true
		case asInteger:
			return integerRules, true
		}
		return charRules, letter == 0 || letter == 'c' || letter == '?'
	case value.Float:
		return floatRules, letter == 0 || lang.In(letter, floatLetters)
	case value.String, value.Nil:
		return textRules, asText
	case value.Pointer, value.Func:
		return plainRules, letter == 0 || letter == 'p'
	}
	return plainRules, letter == 0
}

func (s *spec) checkScalar(c *lang.Context, t *value.Type) *lang.Fault {
	allowed, ok := rulesFor(t.Class, s.std.letter, s.v5)
	if ok {
		return s.std.checkOptions(c, allowed)
	}
	if _, today := rulesFor(t.Class, s.std.letter, false); today && s.std.letter == 's' {
		return later("s on a bool").Advise("BraceV5's spelling is no type letter", s.text[:len(s.text)-1])
	} else if today {
		return later("c on an integer").Advise("convert the argument with fmtx.Char(…)")
	}
	return s.letterMisfit(t)
}

// refusedOption returns the first option that is not allowed, if any, and the
// types that take it.
func (std *standard) refusedOption(allowed rules) (option, needs string) {
	switch zeroIsIdle := allowed&takesIdleZero != 0 && !std.padsWithZeros(); {
	case std.sign != 0 && allowed&takesSign == 0:
		return "a sign", "a signed integer or a float"
	case std.alternate && allowed&takesAlternate == 0:
		return "#", "a number"
	case std.zero && allowed&takesZero == 0 && !zeroIsIdle:
		return "0", "a number"
	case std.align == '=' && allowed&takesZero == 0:
		return "=", "a number"
	case std.loc && allowed&takesGrouping == 0:
		return "L", "a number"
	case std.comma && allowed&takesGrouping == 0:
		return "a comma", "a number"
	case std.precision.Given && allowed&takesPrecision == 0:
		return "a precision", "a float or a string"
	}
	return "", ""
}

func (std *standard) checkOptions(c *lang.Context, allowed rules) *lang.Fault {
	option, needs := std.refusedOption(allowed)
	if option == "" {
		return std.checkCounts(c)
	}
	// Only here would another type take the option with the same letter.
	if std.letter == 0 || std.sign != 0 && allowed&takesSign == 0 && lang.In(std.letter, integerLetters) {
		return lang.Faultf(lang.ArgType, "has %s, which needs %s", option, needs)
	}
	return lang.Faultf(lang.Option, "has %s, which does not go with %c", option, std.letter)
}

// letterMisfit is the fault of a type letter that does not show the type t.
func (s *spec) letterMisfit(t *value.Type) *lang.Fault {
	var needs string
	switch letter := s.std.letter; {
	case lang.In(letter, integerLetters):
		needs = "an integer"
	case lang.In(letter, floatLetters):
		needs = "a float"
	case letter == 'c' && s.v5:
		needs = "a fmtx.Char"
	case letter == 'c':
		needs = "an integer or a fmtx.Char"
	case letter == 's':
		needs = "a string"
	case letter == '?':
		needs = "a string or a fmtx.Char"
	case letter == 'p':
		needs = "a pointer"
	case letter == 'w':
		needs = "an error"
	default:
		needs = "a single value"
	}
	return lang.Needs(needs).Advise("", s.letterRepairs(t)...)
}
