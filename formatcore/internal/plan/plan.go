// Package plan holds what binding a field to a type decides. A dialect makes a
// [Plan] once for each field and type. The renderer, its kernels and the rules
// all read that plan, and none of them decides again what fits what.
package plan

import (
	"github.com/fmtx/fmtx/formatcore/internal/clock"
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/number/scientific"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/text"
)

// A Form is a way to show a value.
type Form uint8

// The forms. The comments name the parts of a [Plan] that each one reads,
// besides its padding.
const (
	// Refused shows nothing, because Fault says why the type does not fit.
	Refused Form = iota

	String       // a string: Quoting, Cut
	Chars        // the text that a list of bytes or runes spells: Quoting, Cut
	HexBytes     // a list of bytes as hex digits: Int
	Bool         // true or false
	Nil          // the text <nil>: Cut
	Character    // the character with a code point: Quoting, Accepts, Cut
	Integer      // Int, Precision as the least number of digits, Grouping, Accepts, Word, FractionBits, Cut
	Float        // Float, Precision, Grouping, Accepts
	Percent      // a hundred times a float, with a percent sign: Float, Precision, Grouping, Accepts
	TclFloat     // the string that Tcl makes of a float: Cut
	Address      // a pointer in hex
	Time         // Time, LocalTime, Precision as the digits of the second's fraction
	Duration     // Time and Precision, or Go's own text if there is no pattern
	Scientific   // Sci, Precision, TopDigit, Exponent
	MethodText   // the result of the Error or String method: Quoting, Cut
	FmtFormatter // what the Format method writes: Verb, Precision, Quoting, Grouping, Cut
	Custom       // what the AppendSpec method writes: CustomSpec, Cut
	GoText       // package fmt's text: Verb, Cut
	List         // Parts
	Map          // Parts
	Joined       // the result of fmtx.Join: Parts, whose ElemSpec is the spec of the field itself

	// Only a static check meets the last two, because every value has a concrete type.

	Dynamic // an interface, which fits if any of the Alternatives does
	Union   // a type parameter, which fits if all of the Alternatives do
)

// A Plan says how one field shows values of one type. It never changes once
// [Bind] has returned it, so goroutines share it freely.
//
// At run time one plan serves all types of the same [value.Shape]. So whatever
// a dialect decides by the name of a type may affect only repairs and advice.
type Plan struct {
	Form Form
	// Method is the formatting method of the value that gets called, or 0.
	Method   value.Methods
	Quoting  Quoting
	Grouping Grouping
	// ByDefault means that the field has no option which chooses the form, so
	// that the type alone did.
	ByDefault bool
	// FractionBits is how many bits of an integer lie after its point.
	FractionBits uint8
	Word         Word
	Verb         Verb

	Sizes
	// Counts are the sizes that nested fields give. They override Sizes.
	Counts  []Count
	Accepts Values

	Int        number.IntStyle   // its MinDigits comes from Precision
	Float      number.FloatStyle // its Precision comes from Precision
	Time       clock.Pattern
	LocalTime  clock.Pattern // replaces Time in a locale; nil if no locale could change the text
	Sci        *scientific.Style
	Parts      *Parts
	CustomSpec *CustomSpec

	// Guard, if not nil, must pass a value before it is shown in room bytes. A typed
	// template has one where the type alone cannot say that nothing hidden would show.
	Guard func(v value.Value, room int) *fault.Fault

	// Fault is set exactly if Form is Refused.
	Fault *fault.Fault
	// OutsideErrorf is set if the field wraps an error. It is the fault of a
	// call that makes no error, and it goes before Fault.
	OutsideErrorf *fault.Fault
	// Idle is the first option that can change nothing, if there is one.
	Idle *IdleOption

	Alternatives []Alternative
}

// New returns a plan of the given form, with no sizes.
func New(form Form) *Plan {
	return &Plan{Form: form, Sizes: Sizes{Precision: -1, Cut: -1}}
}

// Refuse returns the plan of a type that does not fit.
func Refuse(f *fault.Fault) *Plan { return &Plan{Form: Refused, Fault: f} }

// Wraps reports whether the field wraps the error that it shows.
func (p *Plan) Wraps() bool { return p.OutsideErrorf != nil }

// Sizes are the parts of a plan that nested fields can change from call to call.
type Sizes struct {
	Pad text.Pad
	// Zeros pads a finite number with zeros after its sign, in place of Pad's
	// fill and alignment.
	Zeros bool
	// The meaning of Precision depends on the form. Cut is the greatest width of the
	// finished text. Each is negative if there is none.
	Precision, Cut     int
	TopDigit, Exponent int // of scientific notation
}

// NumberPad returns the padding of a number.
func (s *Sizes) NumberPad(isFinite bool) text.Pad {
	pad := s.Pad
	switch {
	case s.Zeros && isFinite:
		pad.Fill, pad.Align = "0", text.AfterSign
	case s.Zeros:
		pad.Fill, pad.Align = " ", text.Right
	}
	return pad
}

// Quoting says whether text goes in quotes.
type Quoting uint8

// The ways of quoting.
const (
	Unquoted   Quoting = iota
	Escaped            // in quotes, with the escapes of {fmt}'s debug format
	QuotesOnly         // in double quotes, and otherwise as it is
)

// Grouping says what separates the digits of a number.
type Grouping uint8

// The groupings.
const (
	Ungrouped Grouping = iota
	Commas
	ByLocale
)

// A Word is the machine word that Tcl cuts an integer to, in two's complement.
// With 0 bits the integer stays whole.
type Word struct {
	Bits   uint8
	Signed bool
	// BareZero leaves the prefix off the number zero.
	BareZero bool
}

// A Verb is a verb of package fmt with its flags.
type Verb struct {
	Letter             byte
	Plus, Space, Sharp bool
}

// Parts says how a list or a map shows what it holds.
//
// All plans of one spec for lists and maps have the same ElemSpec and KeySpec, so
// the plans for the parts can be remembered with the spec.
type Parts struct {
	Open, Separator, Close string
	ElemSpec, KeySpec      Spec
	// Elem is ElemSpec bound to the static type of the elements. It is nil if
	// that spec fits every type, which keeps a recursive type from being bound
	// without end.
	Elem *Plan
	// NestedBefore is how many nested fields come before those of ElemSpec.
	NestedBefore int
	// RepairPrefix goes before a repair of ElemSpec to make one of the whole spec.
	RepairPrefix string
}

// A CustomSpec is the spec that a fmtx.Formatter gets.
type CustomSpec struct {
	// Text may have nested fields, each of which stands for its argument as
	// Filler shows it. Filler is nil if it has none.
	Text   string
	Filler Spec
}

// An IdleOption is an option that can change nothing, the reason, and perhaps what to write instead.
type IdleOption struct{ Option, Because, Advice string }

// Idle returns an idle option.
func Idle(option, because string) *IdleOption { return &IdleOption{Option: option, Because: because} }

// An Alternative is a type that a static type may stand for, and its plan.
type Alternative struct {
	Type *value.Type
	Plan *Plan
}

// OwnText returns the plan that shows what the first formatting method of t gives by default.
func OwnText(t *value.Type) *Plan {
	p := New(MethodText)
	p.Method = t.Methods.First()
	switch p.Method {
	case value.AppendSpec:
		p.Form = Custom
		p.CustomSpec = &CustomSpec{}
	case value.Format:
		p.Form = FmtFormatter
		p.Verb.Letter = 'v'
	}
	return p
}
