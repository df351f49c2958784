// Package known has all that the analyzer knows of other people's libraries without reading their code.
//
// A function is listed by its full import path, never by its name alone. It is here because its body
// would not tell enough, as with package fmt itself, or because reading that would need a search.
package known

import (
	"cmp"
	"go/token"
	"go/types"
	"slices"
	"strings"
	"sync"

	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/internal/base"
)

// A Function is what is known of one. The zero Function is nothing.
type Function struct {
	// Language, if it is not unknown, is what the function reads its last string and its list in.
	Language language.Language
	Manner   Manner
	Effect   Effect
}

// A Manner says how a function that formats does so.
type Manner uint16

// The manners.
const (
	// Wraps means that it takes %w.
	Wraps Manner = 1 << iota
	// Vetted means that go vet's printf check knows it too.
	Vetted
	// EndsLine means that it prints a newline after its arguments.
	EndsLine
	// Redacts means that it formats with cockroachdb's redact.
	Redacts
	// MayBePlain means that it takes a format without arguments as plain text.
	MayBePlain
	// Translates means that it looks its format up in a catalogue. See [MessageOf].
	Translates
	// Localizes means that it formats with golang.org/x/text/message.
	Localizes

	// These say whose rules hold for keys and values. See [LoggerOf].
	Slog
	Zap
	Logr
	Klog
	Hclog
	HclogWith
	GoKit
	Log15

	Loggers = Slog | Zap | Logr | Klog | Hclog | HclogWith | GoKit | Log15
)

// An Effect is what a function does with its operands.
type Effect uint8

// The effects.
const (
	// OnlyReads means that it changes nothing that its operands lead to, and keeps none of it.
	OnlyReads Effect = iota + 1
	// CopiesElements means that it does no more with a table than to copy its elements.
	CopiesElements
	// CopiesInto means that it copies the elements of its second operand into its first.
	CopiesInto
	// Resizes means that its result is its first operand with another capacity.
	Resizes
	// Clones means that its result has the elements of its first operand, Concatenates those of all
	// its operands, and Inserts those of the first with the others at the index that the second gives.
	Clones
	Concatenates
	Inserts
	// Sprint and Sprintf are the effects of those functions of package fmt.
	Sprint
	Sprintf
	// Trims means that it cuts white space, or what its second operand lists, from the ends of a string.
	Trims
	// Replaces is like strings.ReplaceAll or strings.Replace, and ReplacesPairs like the method of a strings.Replacer.
	Replaces
	ReplacesPairs
	Repeats
	// Joins is the effect of strings.Join. Writes adds its operand to a Builder, and Builds returns the text of that.
	Joins
	Writes
	Builds
	// LooksUp means that without arguments it returns the translation of its message.
	LooksUp
	ChangesCase
	// MakesDigits means that its result has only letters, digits, signs and points.
	MakesDigits
	// LooksAtEnds means that it tests how a string starts or ends, and Searches that it looks for a part anywhere.
	LooksAtEnds
	Searches
	// ChoosesFirst is the effect of cmp.Or, Memoizes that of sync.OnceValue, and Descends that of fs.Sub.
	ChoosesFirst
	Memoizes
	Descends
	// Inspects means that it tells the dynamic type of its operand.
	Inspects
	// Annotates means that it wraps its first operand, and returns nil if that is nil.
	Annotates
	// Exits means that it never returns, although its body does not show that.
	Exits
)

// Lookup returns what is known of a function, which may be nil.
func Lookup(obj types.Object) Function {
	fn, ok := obj.(*types.Func)
	if !ok || fn.Pkg() == nil {
		return Function{}
	}
	if byParameters := families[fn.Pkg().Path()]; byParameters != nil && fn.Signature().Variadic() {
		return byParameters(fn)
	}
	name := key{path: fn.Pkg().Path(), name: fn.Name()}
	if receiver := fn.Signature().Recv(); receiver != nil {
		name.receiver = cmp.Or(TypeName(receiver.Type()).Name(), "an unnamed interface")
	}
	return table()[name]
}

// A key names a function. Its receiver is empty unless it is a method.
type key struct{ path, receiver, name string }

// unnamed stands for the name of a type that has none.
var unnamed = types.NewTypeName(token.NoPos, nil, "", nil)

// TypeName returns the declared type that t is or points to, by which its methods are listed. For any other type it has no name and no package.
func TypeName(t types.Type) *types.TypeName {
	if pointer, ok := types.Unalias(t).(*types.Pointer); ok {
		t = pointer.Elem()
	}
	if named, ok := types.Unalias(t).(*types.Named); ok {
		return named.Obj()
	}
	return unnamed
}

var table = sync.OnceValue(func() map[key]Function {
	all := map[key]Function{}
	for _, row := range rows {
		for name := range strings.FieldsSeq(row.names) {
			for receiver := range strings.SplitSeq(row.receivers, ",") {
				for path := range strings.SplitSeq(row.paths, ",") {
					all[key{path, receiver, name}] = row.Function
				}
			}
		}
	}
	return all
})

// IsStandardPrinter reports whether obj is a function of the standard library that formats.
func IsStandardPrinter(obj types.Object) bool { return Lookup(obj).Manner&Vetted != 0 }

// TakesAnyText reports whether obj is of a package that is often given text, and has nothing against braces.
func TakesAnyText(obj types.Object) bool {
	return obj != nil && obj.Pkg() != nil && slices.Contains([]string{"fmt", "log", "os", base.LibraryPath}, obj.Pkg().Path())
}

// HasNoBraces reports whether v is a field of the standard library that holds an identifier, a token or an address.
func HasNoBraces(v *types.Var) bool {
	fields := []string{"net/http.Method", "net/http.Proto", "net/http.RemoteAddr", "net/url.Scheme", "go/ast.Name", "reflect.Name"}
	return v.IsField() && v.Pkg() != nil && slices.Contains(fields, v.Pkg().Path()+"."+v.Name())
}
