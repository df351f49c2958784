package wrapper

import (
	"go/types"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/base"
)

// wellKnown returns the reading of a function whose body would not tell it. The function may be nil.
func wellKnown(fn *types.Func) (Reading, bool) {
	if fn == nil {
		return Reading{}, false
	}
	if fn.Exported() && describe.IsIn(fn, base.LibraryPath, base.CatalogPath) {
		return libraryReading(fn), true
	}
	entry := known.Lookup(fn)
	if entry.Language == language.Unknown || !describe.EndsInList(fn.Signature()) {
		return Reading{}, false
	}
	r := plainReading(fn.Signature(), entry.Language).with(Traits(entry.Manner))
	if singular, plural := known.MessageOf(fn); entry.Manner&known.Translates != 0 {
		r.Format = translated(singular)
		if plural > 0 {
			r.Plural = translated(plural)
		}
	}
	if heading := known.HeadingOf(fn); heading > 0 {
		r.Heading = value.TextValue(formatOf(heading))
	}
	return r, true
}

func translated(param int) value.Value {
	return value.Value{{Kind: value.String, Marks: value.Translated, Text: []value.Part{formatOf(param)}}}
}

// libraryReading reads off its signature how a function of package fmtx or of package
// catalog formats, so that there is no list to keep.
func libraryReading(fn *types.Func) Reading {
	sig := fn.Signature()
	r := Reading{State: Formats, Language: value.DialectValue(language.Of(formatcore.Brace))}
	for i := range sig.Params().Len() {
		switch sig.Params().At(i).Name() {
		case "format", "message", "singular":
			r.Format = value.TextValue(formatOf(i + 1))
		case "plural":
			r.Plural = value.TextValue(formatOf(i + 1))
		case "n":
			r.Count = value.ListValue(value.Item{Param: value.Param{Number: i + 1}})
		}
	}
	switch receiver := value.ParamValue(value.Receiver); {
	case sig.Recv() == nil:
	case describe.Is(sig.Recv().Type(), base.LibraryPath, "Dialect"):
		r.Language = receiver
	case describe.IsTemplate(sig.Recv().Type()) && sig.Variadic():
		r.Language, r.Format = receiver, value.TextValue(formatOf(value.Receiver))
	case describe.IsPrinter(sig.Recv().Type()):
		r.Context = receiver
		r.Traits |= IsMessage
	}
	results := sig.Results()
	writes := results.Len() == 2 && results.At(0).Type() == types.Typ[types.Int]
	switch {
	case r.Format == nil || !sig.Variadic() && describe.IsIn(fn, base.CatalogPath):
		return opaque
	case !sig.Variadic():
		r.Traits |= Compiles | Wraps // A template's {:w} is at fault where it is used.
	case !writes:
		r.Traits |= OnlyReturns
	}
	if sig.Variadic() {
		r.Args = value.ListValue(restOf(sig.Params().Len()))
	}
	if results.Len() == 2 && !writes {
		r.Traits |= ReturnsFault
	}
	if results.Len() == 1 && describe.Name(results.At(0).Type()) == "error" {
		r.Traits |= Wraps
	}
	return r
}

// plainReading is that of a function which formats its operands as they are. Its
// format, if the language has one, is the last string before its arguments.
func plainReading(sig *types.Signature, l language.Language) Reading {
	r := Reading{State: Formats, Language: value.DialectValue(l), Args: value.ListValue(restOf(sig.Params().Len()))}
	if l.Properties().TakesFormat {
		r.Format = value.TextValue(formatOf(describe.LastString(sig) + 1))
	}
	return r
}
