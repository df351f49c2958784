package wrapper

import (
	"go/types"
	"reflect"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/tool/printfcheck"
)

// A State says whether a node formats. The states are in the order in which [Reading.join] rises.
type State uint8

// The states.
const (
	Silent  State = iota // nothing that it does, as far as is known, depends on a language
	Formats              // the rest of its Reading says how
	Opaque               // it does something else with its arguments, or different things
)

// A Reading says how a node formats. Its values are summaries, with holes for the operands of a call.
type Reading struct {
	State  State
	Traits Traits
	Ground Ground
	// Format has one option, and Args one list unless the node only compiles.
	Language, Format, Args value.Value
	// These are of a message: its context, its plural form, and a list of the number that chooses the form.
	Context, Plural, Count value.Value
	// Heading is a text that is printed as it is, although it stands where a format could.
	Heading value.Value
}

// Traits are what a [Reading] says besides its values.
type Traits uint64

// The traits that the table of well-known functions gives too.
const (
	Wraps      = Traits(known.Wraps)
	Vetted     = Traits(known.Vetted)
	EndsLine   = Traits(known.EndsLine)
	Redacts    = Traits(known.Redacts)
	MayBePlain = Traits(known.MayBePlain)
	Translates = Traits(known.Translates)
	Localizes  = Traits(known.Localizes)
	Loggers    = Traits(known.Loggers)
)

// The other traits. A trait holds for a node if it holds for anything that the node may lead to, apart from those in [needsAll].
const (
	// MayBeEmpty means that it may not format at all with an empty format.
	MayBeEmpty Traits = 1 << (16 + iota)
	// ReturnsFault means that its caller gets the fault of a bad call, and may want it.
	ReturnsFault
	// Compiles means that it makes a template, and has no arguments yet.
	Compiles
	// AddsNames means that it may add named arguments after its caller's.
	AddsNames
	// IsMessage means that a catalog.Printer translates the format.
	IsMessage
	// Assumed means that something out of sight is taken to behave like what is in sight.
	Assumed
	// LeadsOutOfSight means that it may pass its format to a function of which nothing is known.
	LeadsOutOfSight
	// UsesText means that it has some use for the format's text besides formatting.
	UsesText
	// LooksAtEnds means that it tests how its format starts or ends, as in order to add a newline.
	LooksAtEnds
	// WritesNewline means that it may end the line by some code after the call that formats.
	WritesNewline
	// ChangesArgs means that it may replace arguments, so that only their number is known.
	ChangesArgs
	// ChangesLength means that it may add or drop arguments, so that not even their number is known.
	ChangesLength
	// Indirect means that the format or the arguments reach the function that formats them by way of another list or a struct.
	Indirect
	// PrintsIfNoFormat means that it is like fmt.Print if the first item of its list is no string.
	PrintsIfNoFormat
	// PrintsIfEmpty means that it is like fmt.Print if its format is empty.
	PrintsIfEmpty
	// Contradicted means that it is declared to read another language.
	Contradicted
	// Unproven means that nothing shows that a call leads here. Such a reading can only contradict another.
	Unproven
	// OnlyReturns means that it has no effect but its result.
	OnlyReturns
)

// needsAll are the traits that hold for a node only if they hold for all that it may lead to.
const needsAll = Unproven | OnlyReturns | EndsLine

var opaque = Reading{State: Opaque}

// Has reports whether the reading has one of the traits.
func (r Reading) Has(traits Traits) bool { return r.Traits&traits != 0 }

func (r Reading) with(traits Traits) Reading {
	if r.State != Opaque {
		r.Traits |= traits
	}
	return r
}

// mapped returns r with each of its values changed.
func (r Reading) mapped(change func(value.Value) value.Value) Reading {
	for _, v := range []*value.Value{&r.Language, &r.Format, &r.Args, &r.Context, &r.Plural, &r.Count, &r.Heading} {
		if *v != nil {
			*v = change(*v)
		}
	}
	return r
}

func equal[T Reading | value.Value](a, b T) bool { return reflect.DeepEqual(a, b) }

// isProven reports whether the function is known to format, so that its calls are checked.
func (r Reading) isProven() bool { return r.State == Formats && !r.Has(Unproven) }

// language returns the one language that r is known to read, if there is one.
func (r Reading) language() language.Language {
	if all := r.Language.Languages(); len(all) == 1 {
		return all[0]
	}
	return language.Unknown
}

// A shape is a reading's format and arguments, split at those of the caller.
type shape struct {
	formatAt, argsAt int // the numbers of the parameters, or 0
	prefix, suffix   string
	beside           []value.Part
	before, after    []value.Item
}

func (r Reading) shape() (s shape) {
	for i := 0; len(r.Format) > 0 && i < len(r.Format[0].Text); i++ {
		switch part := r.Format[0].Text[i]; {
		case part.Role == value.Format:
			s.formatAt = part.Param.Number
		case part.IsGap():
			s.beside = append(s.beside, part)
		case s.formatAt == 0:
			s.prefix += part.Text
		default:
			s.suffix += part.Text
		}
	}
	for i := 0; len(r.Args) > 0 && i < len(r.Args[0].Items); i++ {
		switch item := r.Args[0].Items[i]; {
		case item.IsRest && item.Param.Number != 0:
			s.argsAt = item.Param.Number
		case s.argsAt == 0:
			s.before = append(s.before, item)
		default:
			s.after = append(s.after, item)
		}
	}
	return s
}

func (s shape) addsOnlyText(l language.Language) bool {
	return l.IsPlain(s.prefix) && l.IsPlain(s.suffix)
}

// usesUpItsOwn reports whether the fields that a wrapper adds take exactly the arguments that it adds:
//
//	log.Printf("[%d] "+format+": %v", append(append([]any{id}, args...), err)...)
func (s shape) usesUpItsOwn(l language.Language) bool {
	takes := func(format string, own []value.Item) bool {
		call := formatcore.Call{Wraps: true}
		for _, item := range own {
			if item.IsRest {
				return false
			}
			call.Args = append(call.Args, formatcore.Arg{Name: item.Name})
		}
		return !slices.ContainsFunc(l.Check(format, call, printfcheck.Options{}), func(finding formatcore.Finding) bool {
			return finding.End > 0 || finding.Arg < 0 || own[finding.Arg].Name == ""
		})
	}
	return l != language.Unknown && s.argsAt != 0 && takes(s.prefix, s.before) && takes(s.suffix, s.after)
}

// join returns a reading that stands for both, if one check of a call can serve for both.
func (r Reading) join(other Reading) Reading {
	switch {
	case r.State == Opaque || other.State == Opaque:
		return opaque
	case other.State == Silent:
		return r.with(other.Traits &^ needsAll)
	case r.State == Silent:
		return other.with(r.Traits &^ needsAll)
	case !slices.Equal(r.Language.Languages(), other.Language.Languages()) || !slices.Equal(r.Language.Params(), other.Language.Params()),
		r.Has(Compiles) != other.Has(Compiles):
		return opaque
	}
	joined := r
	if !r.Has(IsMessage) { // A wrapper may fall back on plain formatting.
		joined.Context, joined.Plural, joined.Count = other.Context, other.Plural, other.Count
	} else if other.Has(IsMessage) && (!equal(r.Context, other.Context) || !equal(r.Plural, other.Plural) || !equal(r.Format, other.Format)) {
		joined.Context = unknownContext
	}
	joined.Traits = (r.Traits|other.Traits)&^needsAll | r.Traits&other.Traits
	joined.Ground = weaker(r.Ground, other.Ground)
	if !equal(r.Heading, other.Heading) {
		joined.Heading = nil
	}
	if equal(r.Format, other.Format) && equal(r.Args, other.Args) {
		return joined
	}
	a, b, l := r.shape(), other.shape(), r.language()
	switch {
	case l == language.Print && a.argsAt == b.argsAt:
		joined.Args = value.ListValue(restOf(a.argsAt))
	case a.formatAt != b.formatAt || a.argsAt != b.argsAt || a.formatAt == 0:
		return opaque
	case equal(r.Args, other.Args) && a.prefix == b.prefix && a.suffix == b.suffix && a.prefix+a.suffix != "":
		joined.Format = bareFormat(r, other, a.prefix, a.suffix)
	case equal(r.Args, other.Args) && a.addsOnlyText(l) && b.addsOnlyText(l):
		joined.Format = bareFormat(r, other, "", "")
	case a.usesUpItsOwn(l) && b.usesUpItsOwn(l):
		// What each adds then makes no difference to a caller, but for names.
		joined.Format, joined.Args = bareFormat(r, other, "", ""), value.ListValue(restOf(a.argsAt))
		if slices.ContainsFunc(slices.Concat(a.before, a.after, b.before, b.after), func(item value.Item) bool { return item.Name != "" }) {
			joined.Traits |= AddsNames
		}
	default:
		return opaque
	}
	return joined
}

// unknownContext is that of a Printer whose context is not known.
var unknownContext = value.Value{{Kind: value.Printer, Text: []value.Part{{Role: value.Gap}}}}

// bareFormat returns the caller's format with the run-time text and the marks of two readings.
func bareFormat(a, b Reading, prefix, suffix string) value.Value {
	parts := slices.Concat(a.shape().beside, b.shape().beside)
	slices.SortFunc(parts, func(p, q value.Part) int { return p.Param.Number - q.Param.Number })
	parts = slices.Compact(parts)
	for _, part := range []value.Part{{Text: prefix}, formatOf(a.shape().formatAt), {Text: suffix}} {
		if part != (value.Part{}) {
			parts = append(parts, part)
		}
	}
	bare := value.TextValue(parts...)
	bare[0].Marks = a.Format[0].Marks | b.Format[0].Marks
	return bare
}

func formatOf(number int) value.Part {
	return value.Part{Role: value.Format, Param: value.Param{Number: number}}
}

func restOf(number int) value.Item {
	return value.Item{IsRest: true, Param: value.Param{Number: number}}
}

// IsPlainPrintf reports whether the body of a function shows that it prints its last two parameters as fmt.Printf would, apart from what it puts around them.
func (r Reading) IsPlainPrintf(sig *types.Signature) bool {
	s := r.shape()
	return r.language() == language.Printf && r.Ground.Kind == ByBody && !r.Has(Contradicted|LeadsOutOfSight|ChangesArgs|ChangesLength|Translates) &&
		s.argsAt == sig.Params().Len() && s.formatAt == s.argsAt-1 && s.usesUpItsOwn(language.Printf)
}

// AddsNewline reports whether a wrapper ends the line of its format, or looks whether it has to.
func (r Reading) AddsNewline() bool {
	return r.Has(LooksAtEnds|WritesNewline) || strings.HasSuffix(r.shape().suffix, "\n")
}
