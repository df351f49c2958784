// Package fromprintf translates the directives of package fmt to Brace.
package fromprintf

import (
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/printf"
)

// A Tolerance says how far a field may differ from the directive that it replaces.
type Tolerance uint8

// The tolerances.
const (
	Exact Tolerance = iota
	// Edges accepts another spelling of infinity and NaN, and that a
	// double-width character counts twice.
	Edges
	// Intent also trusts an argument to be what its directive expects. It is
	// for a format that never worked, so that there is no output to keep.
	Intent
)

// An Operand is what is known of an argument.
type Operand struct {
	value.Value
	NonNegative bool
}

// A Spec is a directive in Brace.
type Spec struct {
	Text string
	// Convert, if not empty, is the type that the argument must be converted to.
	Convert string
	// Refusal, if not empty, says why there is no such spec.
	Refusal string
	// BlamedStar, if not 0, is the number of the argument that the refusal is about, counted from 1.
	BlamedStar int
}

type translator struct {
	printf.Directive
	arg       Operand
	tolerance Tolerance
}

// Translate returns a spec that gives the bytes of d. It keeps the verb as the
// type letter where it can, because a field without one fits any argument and so
// checks nothing. Its nested fields have indexes. Every argument that d reaches
// must be in operands.
func Translate(d printf.Directive, operands []Operand, tolerance Tolerance) Spec {
	t := translator{d, operands[d.Arg], tolerance}
	// Without a width these flags do nothing, unless a fmt.Formatter sees them.
	if !d.Width.Given && (tolerance == Intent || t.arg.Type.IsBasic() && t.arg.Type.Methods&value.Format == 0) {
		t.Flags = strings.NewReplacer("-", "", "0", "").Replace(d.Flags)
	}
	for _, n := range []printf.Count{d.Width, d.Precision} {
		if n.Star > 0 && !operands[n.Star-1].NonNegative && tolerance < Intent {
			return Spec{Refusal: "takes a width or precision that may be negative", BlamedStar: n.Star}
		}
	}
	if spec, ok := t.goLetter(); ok {
		return spec
	}
	switch typ := t.arg.Type; {
	case typ.Methods&value.AppendSpec != 0:
		return t.onlyBare("v", t.Verb == 'v')
	case typ.Class == value.Dynamic || typ.Class == value.Union:
		return t.dynamic()
	case t.Verb == 'p':
		return t.onlyBare("p", (typ.Class == value.Pointer || typ.Class == value.Func) && typ.Methods&value.Format == 0)
	case typ.Methods&value.Format != 0:
		return t.formatter()
	case t.Verb == 'v' || t.Verb == 's':
		return t.general()
	case typ.Methods&value.Text != 0 && syntax.In(t.Verb, "xX"), typ.Class == value.Duration && syntax.In(t.Verb, "xX"):
		return refuse("shows the text of a String or Error method in hex, which a brace field does not")
	}
	return t.byClass()
}

func refuse(reason string) Spec { return Spec{Refusal: reason} }

var noEqual = refuse("has no equivalent in Brace for this type")

func (t translator) isBare() bool { return t.Flags == "" && !t.Width.Given && !t.Precision.Given }

func (t translator) onlyBare(spec string, fits bool) Spec {
	if !fits || !t.isBare() {
		return noEqual
	}
	return Spec{Text: spec}
}

// goLetter translates the verbs that Brace takes over from package fmt.
func (t translator) goLetter() (Spec, bool) {
	typ, letter := t.arg.Type, string(t.Verb)
	if t.Verb != 'T' && t.Verb != 'w' && t.Verb != 'q' && (t.Verb != 'v' || !t.Has('+') && !t.Has('#')) {
		return Spec{}, false
	}
	if t.Verb == 'v' || t.Verb == 'q' {
		for _, flag := range []string{"#", "+"} {
			if strings.Contains(t.Flags, flag) {
				letter, t.Flags = flag+letter, strings.ReplaceAll(t.Flags, flag, "")
			}
		}
	}
	switch {
	case t.Verb == 'w' && typ.Methods&value.Error == 0 && t.tolerance < Intent:
		return refuse("needs an argument that is sure to be an error"), true
	case typ.Methods&value.AppendSpec != 0 && (!t.isBare() || t.Verb == 'q' || letter == "+#v"):
		return noEqual, true
	case t.isBare():
		return Spec{Text: letter}, true
	case len(letter) > 1 || t.Precision.Given:
		return noEqual, true
	case t.Verb == 'T' || typ.Class == value.String && typ.Methods == 0 || t.tolerance == Intent && t.Verb == 'w':
		return t.text(letter), true
	}
	return noEqual, true
}

// dynamic translates for an argument whose type is not known until run time.
func (t translator) dynamic() Spec {
	typ := t.arg.Type
	switch hasText := typ.Methods&value.Text != 0; {
	case typ.Methods&value.Error != 0 && (t.Verb == 's' || t.Verb == 'v' && t.isBare()):
		return t.text(t.textLetter())
	case t.Verb == 'v' && t.isBare(), t.Verb == 's' && hasText && !t.Precision.Given:
		return t.text("v") // not {}, since a time.Time is a Stringer too
	case t.tolerance < Intent:
		return refuse("has an argument whose type is not known until run time")
	case t.Verb == 's':
		return t.text("") // not {:s}, which a time.Duration or a []string inside would fail
	case t.Verb == 'v' && !t.Precision.Given:
		return t.text("v")
	case syntax.In(t.Verb, "bdoxX"):
		return t.integer(string(t.Verb), true)
	case syntax.In(t.Verb, "eEfFgG"):
		return t.float()
	}
	return t.onlyBare(strings.TrimSuffix(string(t.Verb), "t"), syntax.In(t.Verb, "tcp"))
}

// formatter translates for a fmt.Formatter. Brace gives its method the same verb,
// flags and precision as package fmt does, but not the width.
func (t translator) formatter() Spec {
	if t.Width.Given || !syntax.In(t.Verb, "vsbdoxXceEfFgG") || t.Has('-') || t.Has('0') || t.Has('+') && t.Has(' ') {
		return noEqual
	}
	return Spec{Text: t.sign() + t.flag('#') + t.precision() + strings.TrimSuffix(string(t.Verb), "v")}
}

// general translates %v and %s.
func (t translator) general() Spec {
	typ, isV := t.arg.Type, t.Verb == 'v'
	switch {
	case typ.Methods&value.Text != 0, typ.Class == value.String:
		return t.text(t.textLetter())
	case typ.Class == value.Duration && !t.Precision.Given:
		return t.text("")
	case typ.Class == value.Time && !t.Precision.Given:
		return t.text("v")
	case typ.IsBytes() && typ.Elem != value.Unknown && !isV:
		return t.text("s")
	case typ.Class == value.BigInt, isV && (typ.IsInteger() || typ.Class == value.Char):
		if t.Verb = 'd'; typ.IsInteger() && typ.Name != "rune" {
			return t.integer("", typ.Class != value.Uint)
		}
		return t.byClass()
	case isV && typ.Class == value.Bool:
		t.Verb = 't'
		return t.byClass()
	case isV && typ.Class == value.Float:
		t.Verb = 'g'
		return t.float()
	case isV && (typ.Class == value.Struct || typ.Class == value.Complex || typ.Class == value.Nil):
		return t.onlyBare("", true)
	}
	return t.onlyBare("v", isV || leavesAre(typ, isText, 0))
}

// textLetter returns the type letter for %s or %v of an argument that shows as text.
func (t translator) textLetter() string {
	if t.Verb == 's' {
		return "s"
	}
	return ""
}

func isText(t *value.Type) bool {
	return t.Methods&value.Format == 0 && (t.Class == value.String || t.Methods&value.Text != 0)
}

// isPlainInteger leaves out declared types, which may have a String method
// under another build tag, or get one later.
func isPlainInteger(t *value.Type) bool {
	return !strings.Contains(t.Name, ".") && t.Methods == 0 && (t.Class == value.Int || t.Class == value.Uint)
}

// leavesAre reports whether t is made of lists and maps over types that pass the test.
func leavesAre(t *value.Type, test func(*value.Type) bool, depth int) bool {
	const deepEnough = 8
	switch {
	case test(t):
		return true
	case depth > deepEnough || t.Methods != 0 || t.IsBytes() && t.Elem.Methods != 0 || t.Class != value.List && t.Class != value.Map:
		return false
	}
	return leavesAre(t.Elem, test, depth+1) && (t.Class == value.List || leavesAre(t.Key, test, depth+1))
}

// byClass translates a verb that shows the underlying value.
func (t translator) byClass() Spec {
	typ := t.arg.Type
	isInteger := typ.IsInteger() || typ.Class == value.Char
	switch {
	case t.Verb == 't' && typ.Class == value.Bool && typ.Methods == 0 && !t.Precision.Given:
		t.tolerance = Intent // true and false are never wide
		return t.text("")
	case t.Verb == 'c' && isInteger && typ.Class != value.BigInt && !t.Precision.Given:
		return t.char()
	case syntax.In(t.Verb, "bdoxX") && isInteger:
		return t.integer(string(t.Verb), typ.Class == value.Int || typ.Class == value.BigInt)
	case t.Verb == 'd' && typ.Class == value.Duration:
		return converted(t.integer("d", true), "int64")
	case syntax.In(t.Verb, "eEfFgG") && typ.Class == value.Float:
		return t.float()
	case syntax.In(t.Verb, "xX") && (typ.IsBytes() && typ.Elem != value.Unknown || typ.Class == value.String):
		spec := t.flag('#') + string(t.Verb)
		if t.Flags = strings.ReplaceAll(t.Flags, "#", ""); typ.Class == value.String {
			return converted(t.onlyBare(spec, true), "[]byte")
		}
		return t.onlyBare(spec, true)
	}
	return t.onlyBare("v", t.Verb == 'd' && leavesAre(typ, isPlainInteger, 0))
}

func converted(spec Spec, to string) Spec {
	spec.Convert = to
	return spec
}
