package wrapper

import (
	"go/types"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/importpath"
)

// wellKnown returns the reading of a function whose body would not tell it.
func wellKnown(fn *types.Func) (Reading, bool) {
	if fn == nil {
		return Reading{}, false
	}
	if fn.Exported() && describe.IsIn(fn, importpath.Library, importpath.Catalog) {
		return libraryReading(fn), true
	}
	sig := fn.Signature()
	if !sig.Variadic() || !describe.EndsInList(sig) || fn.Pkg() == nil {
		return Reading{}, false
	}
	switch fn.Pkg().Path() {
	case "fmt", "log", "testing":
		return standardReading(fn)
	case "github.com/stretchr/testify/assert", "github.com/stretchr/testify/require":
		return testifyReading(fn)
	case "github.com/sirupsen/logrus":
		// Its interfaces describe its own loggers, but only its tests convert those to them.
		if describe.LastString(sig) < 0 {
			return plainReading(sig, language.Print), describe.IsAbstract(fn)
		}
		return plainReading(sig, language.Printf), describe.IsAbstract(fn)
	}
	known, ok := cockroach[strings.Replace(fn.FullName(), "github.com/cockroachdb/", "", 1)]
	return plainReading(sig, known.language).with(known.traits), ok && strings.HasPrefix(fn.Pkg().Path(), "github.com/cockroachdb/")
}

// standardReading knows the printing functions of the standard library, as go vet does.
func standardReading(fn *types.Func) (Reading, bool) {
	var stems []string
	switch fn.Pkg().Path() {
	case "fmt":
		stems = []string{"Append", "Error", "Fprint", "Print", "Sprint"}
	case "log":
		stems = []string{"Fatal", "Panic", "Print"}
	default:
		stems = []string{"Error", "Fatal", "Log", "Skip"}
	}
	for _, stem := range stems {
		switch fn.Name() {
		case stem:
			return plainReading(fn.Signature(), language.Print).with(Vetted), true
		case stem + "ln":
			return plainReading(fn.Signature(), language.Print).with(Vetted | EndsLine), true
		case stem + "f":
			r := plainReading(fn.Signature(), language.Printf).with(Vetted)
			if fn.FullName() == "fmt.Errorf" {
				r.Traits |= Wraps
			}
			return r, true
		}
	}
	return Reading{}, false
}

// testifyReading knows the assertions of testify by their parameters. Each hands its message to one function,
// which takes a lone item as plain text, and otherwise the first item as a format for the others.
func testifyReading(fn *types.Func) (Reading, bool) {
	sig := fn.Signature()
	named := func(name string) int {
		return 1 + slices.IndexFunc(slices.Collect(sig.Params().Variables()), func(v *types.Var) bool { return v.Name() == name })
	}
	var r Reading
	switch last := sig.Params().Len(); {
	case !fn.Exported():
	case named("msgAndArgs") == last:
		r = plainReading(sig, language.Message)
	case last > 1 && named("msg") == last-1:
		r = plainReading(sig, language.Printf).with(MayBePlain)
	}
	if heading := named("failureMessage"); heading > 0 {
		r.Heading = value.TextValue(formatOf(heading))
	}
	return r, r.State == Formats
}

// cockroach has the functions of cockroachdb's redact, which has a copy of package fmt, and those of its errors whose
// tests for an empty format would look as if they printed plain text. All others of the two lead to these.
var cockroach = map[string]struct {
	language language.Language
	traits   Traits
}{
	"redact.Sprintf":                         {language.Printf, Redacts},
	"redact.Fprintf":                         {language.Printf, Redacts},
	"redact.HelperForErrorf":                 {language.Printf, Redacts | Wraps},
	"redact.Sprint":                          {language.Print, Redacts},
	"redact.Fprint":                          {language.Print, Redacts},
	"(redact/interfaces.SafeWriter).Printf":  {language.Printf, Redacts},
	"(redact/interfaces.SafeWriter).Print":   {language.Print, Redacts},
	"(*redact/builder.StringBuilder).Printf": {language.Printf, Redacts},
	"(*redact/builder.StringBuilder).Print":  {language.Print, Redacts},
	"errors/errutil.WrapWithDepthf":          {language.Printf, Redacts},
	"errors/safedetails.WithSafeDetails":     {language.Printf, Redacts},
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
	case describe.Is(sig.Recv().Type(), importpath.Library, "Dialect"):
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
	case r.Format == nil || !sig.Variadic() && describe.IsIn(fn, importpath.Catalog):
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
	if l != language.Print && l != language.Message {
		r.Format = value.TextValue(formatOf(describe.LastString(sig) + 1))
	}
	return r
}
