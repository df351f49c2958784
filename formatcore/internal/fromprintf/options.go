package fromprintf

import (
	"math"
	"reflect"
	"strconv"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/printf"
	"github.com/fmtx/fmtx/internal/text"
)

// This file spells the flags, width and precision of a directive, once its type has chosen the letter.

// char translates %c. For an invalid code point %c shows U+FFFD but {:c} fails, so
// {:c} is used only if the value is known, or trusted, to be valid.
func (t translator) char() Spec {
	valid := t.arg.Type.Kind == reflect.Uint8 || t.tolerance == Intent
	if t.arg.IsValid() {
		_, valid = t.arg.Integer().Rune()
	}
	switch {
	case valid:
		return t.text("c")
	case t.arg.Type.Kind == reflect.Int32:
		return converted(t.text(""), "string")
	}
	return refuse("has an argument that may not be a valid code point")
}

func (t translator) text(letter string) Spec {
	switch {
	case strings.Trim(t.Flags, "-") != "" || t.Has('-') && !t.Width.Given:
		return noEqual
	case !t.isBare() && t.Verb != 'T' && t.arg.Type.Kind == reflect.Pointer && t.tolerance < Intent:
		return refuse("does not pad or cut the <nil> of a nil pointer, but a brace field would")
	case !t.isBare() && t.tolerance < Edges && !t.isNarrow():
		return refuse("counts a double-width character once, where a brace field counts it twice")
	case t.Width.Given && !t.Has('-'):
		return Spec{Text: ">" + t.layout() + letter}
	case t.Width.Given && letter == "v": // which would align a number right
		return Spec{Text: "<" + t.layout() + letter}
	}
	return Spec{Text: t.layout() + letter}
}

// isNarrow reports whether the text is sure to take one column for each code point.
func (t translator) isNarrow() bool {
	if t.Verb == 'T' || t.arg.Type.Methods != 0 {
		return false
	}
	if t.arg.Type.Class == value.String && t.arg.IsValid() {
		// The totals alone would let a wide character and a combining mark cancel out.
		s := t.arg.String()
		return text.Measure(text.Columns, s) == text.Measure(text.CodePoints, s) &&
			!strings.ContainsFunc(s, func(c rune) bool { return text.Measure(text.Columns, string(c)) != 1 })
	}
	return t.arg.Type.Class == value.Duration || t.arg.Type.Kind == reflect.Uint8
}

func (t translator) integer(letter string, signed bool) Spec {
	if t.Precision.Given && !t.Width.Given && t.Precision.Value > 0 && t.Flags == "" && t.arg.NonNegative {
		t.Flags, t.Width, t.Precision = "0", t.Precision, printf.Count{}
	}
	if t.Verb == 'd' {
		t.Flags = strings.ReplaceAll(t.Flags, "#", "")
	}
	zeros := t.Has('0') && !t.Has('-')
	switch {
	case t.Precision.Given || !signed && t.sign() != "":
		return noEqual
	case t.arg.Type.Class == value.BigInt && (t.Width.Given || t.Has('#')): // a nil one is not padded
		return noEqual
	case zeros && t.Has('#') && (t.Verb == 'o' || t.Width.Star > 0):
		return noEqual
	case zeros && t.Has('#'): // fmt pads the digits to the width, and then adds the prefix
		t.Width.Value += len("0x")
	}
	return Spec{Text: t.numberFlags() + t.layout() + letter}
}

func (t translator) float() Spec {
	shortest := syntax.In(t.Verb, "gG") && !t.Precision.Given
	switch finite := t.arg.IsValid() && !math.IsInf(t.arg.Float(), 0); {
	case t.Has('#') || shortest && (t.Verb == 'G' || t.sign() != "" || t.Has('0') || t.arg.Type.Methods != 0):
		return noEqual
	case shortest:
		return Spec{Text: t.numberFlags() + t.layout() + "v"}
	case !finite && t.tolerance < Edges:
		return refuse("would spell infinity and NaN as inf and nan in Brace, where package fmt prints +Inf and NaN")
	}
	return Spec{Text: t.numberFlags() + t.layout() + strings.Replace(string(t.Verb), "F", "f", 1)}
}

func (t translator) flag(flag byte) string {
	if t.Has(flag) {
		return string(flag)
	}
	return ""
}

func (t translator) sign() string {
	if t.Has('+') {
		return "+"
	}
	return t.flag(' ')
}

func (t translator) numberFlags() string {
	if t.Has('-') {
		return "<" + t.sign() + t.flag('#')
	}
	return t.sign() + t.flag('#') + t.flag('0')
}

func (t translator) layout() string { return spell(t.Width) + t.precision() }

func (t translator) precision() string {
	if !t.Precision.Given {
		return ""
	}
	return "." + spell(t.Precision)
}

func spell(n printf.Count) string {
	switch {
	case n.Star > 0:
		return "{" + strconv.Itoa(n.Star-1) + "}"
	case n.Given:
		return strconv.Itoa(n.Value)
	}
	return ""
}
