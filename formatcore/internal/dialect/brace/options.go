package brace

import (
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// options is the set of options that a way of showing a value takes, beyond
// fill, alignment and width.
type options uint8

const (
	takesSign options = 1 << iota
	takesAlternate
	takesZero     // 0, and the alignment = of version 5
	takesIdleZero // 0 that an alignment cancels
	takesGrouping
	takesPrecision

	plainOptions   options = 0
	textOptions            = takesPrecision
	charOptions            = takesIdleZero | takesGrouping
	integerOptions         = takesAlternate | takesZero | takesGrouping
	floatOptions           = takesSign | integerOptions | takesPrecision
)

// optionsFor returns the options that go with a type and a letter, and whether
// those two go together at all.
func optionsFor(class value.Class, letter byte, v5 bool) (options, bool) {
	asInteger := syntax.In(letter, integerLetters)
	asText := letter == 0 || letter == 's' || letter == '?'
	switch class {
	case value.Int, value.BigInt, value.Uint:
		if letter == 'c' {
			return charOptions, !v5
		}
		if class == value.Uint {
			return integerOptions, letter == 0 || asInteger
		}
		return integerOptions | takesSign, letter == 0 || asInteger
	case value.Bool:
		return integerOptions, letter == 0 || asInteger || letter == 's' && !v5
	case value.Char:
		switch {
		case asInteger && v5:
			return integerOptions | takesSign, true
		case asInteger:
			return integerOptions, true
		}
		return charOptions, letter == 0 || letter == 'c' || letter == '?'
	case value.Float:
		return floatOptions, letter == 0 || syntax.In(letter, floatLetters)
	case value.String, value.Nil:
		return textOptions, asText
	case value.Pointer, value.Func:
		return plainOptions, letter == 0 || letter == 'p'
	}
	return plainOptions, letter == 0
}

// fits reports whether the spec suits a plain value of a class.
func (std *standard) fits(class value.Class) bool {
	allowed, ok := optionsFor(class, std.letter, std.v5)
	option, _ := std.refusedOption(allowed)
	return ok && option == ""
}

// refusedOption returns the first option that is not allowed, if any, and the
// types that take it.
func (std *standard) refusedOption(allowed options) (option, needs string) {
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

// checkOptions reports an option that is not allowed.
func (std *standard) checkOptions(allowed options) *fault.Fault {
	option, needs := std.refusedOption(allowed)
	if option == "" {
		return nil
	}
	// The argument is at fault only if another type would take this option with the same
	// letter. Otherwise the spec is.
	if std.letter == 0 || std.sign != 0 && allowed&takesSign == 0 && syntax.In(std.letter, integerLetters) {
		return fault.New(fault.ArgType, "has %s, which needs %s", option, needs)
	}
	return fault.New(fault.Option, "has %s, which does not go with %c", option, std.letter)
}

// letterMisfit is the fault of a type letter that does not show the type t.
func (s *spec) letterMisfit(t *value.Type) *fault.Fault {
	var needs string
	switch letter := s.std.letter; {
	case syntax.In(letter, integerLetters):
		needs = "an integer"
	case syntax.In(letter, floatLetters):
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
	repairs, guesses := s.letterRepairs(t)
	return fault.Needs(needs).Advise("", repairs...).WithGuesses(guesses...)
}
