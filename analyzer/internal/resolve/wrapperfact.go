package resolve

import (
	"fmt"
	"go/types"
	"slices"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/importpath"
)

// An operand is the index of a parameter, or one of these.
type operand int

const (
	receiver operand = -1 - iota
	absent
	unknown
)

// A wrapperFact says how a function formats. It is the fact that carries a
// wrapper to other packages.
type wrapperFact struct {
	Dialect        formatcore.Dialect // if DialectAt is absent
	DialectAt      operand
	TemplateAt     operand // gives dialect and format
	FormatAt       operand // if absent and there is no template, the format is Prefix
	ArgsAt         operand // absent if the caller gives no list of arguments
	Prefix, Suffix string  // constant text around the format
	Wraps          bool    // {:w} is allowed
	NeedsArgs      bool    // it may not format at all without arguments, or with an empty format
	ReturnsFault   bool    // it returns the fault of a bad call, which may be what its caller wants
	Compiles       bool    // it makes a template, and has no arguments yet
	Trims          bool    // it trims white space from its format
	Translates     bool    // it looks its format up first
	// PlainTextAt are further parameters that it joins to the format.
	PlainTextAt []operand
	// Before and After are the arguments that it puts around the caller's list.
	Before, After []ownArg
	Adds          addition
	Message       messageFact
}

// An ownArg is an argument that a wrapper adds.
type ownArg struct {
	Param   paramNumber     // the parameter that it is, if any
	Kind    types.BasicKind // its type, if that is predeclared
	Name    string
	AnyName bool
}

// An addition says which further arguments a wrapper may add, of which nothing is known.
type addition uint8

const (
	addsNothing addition = iota
	addsNames            // named ones, after the caller's
	addsAtEnd
	addsAnywhere
)

func newWrapperFact() wrapperFact {
	return wrapperFact{DialectAt: absent, TemplateAt: absent, FormatAt: absent, ArgsAt: absent}
}

// AFact implements [analysis.Fact].
func (*wrapperFact) AFact() {}

func (f *wrapperFact) String() string {
	dialect := f.Dialect.String()
	if f.DialectAt != absent {
		dialect = "any dialect"
	}
	if f.Prefix+f.Suffix != "" {
		return fmt.Sprintf("formats in %s with %q %q", dialect, f.Prefix, f.Suffix)
	}
	return "formats in " + dialect
}

// asMethodExpr returns f for the form T.Method, where the receiver comes first.
func (f wrapperFact) asMethodExpr() wrapperFact {
	for _, at := range []*operand{&f.DialectAt, &f.TemplateAt, &f.FormatAt, &f.ArgsAt} {
		if *at >= receiver {
			*at++
		}
	}
	for _, number := range []*paramNumber{&f.Message.ContextParam, &f.Message.PluralParam, &f.Message.CountParam} {
		if *number != 0 {
			*number++
		}
	}
	f.PlainTextAt, f.Before, f.After = slices.Clone(f.PlainTextAt), slices.Clone(f.Before), slices.Clone(f.After)
	for i := range f.PlainTextAt {
		f.PlainTextAt[i]++
	}
	for _, own := range [][]ownArg{f.Before, f.After} {
		for i := range own {
			if own[i].Param != 0 {
				own[i].Param++
			}
		}
	}
	return f
}

const (
	dialectType  = importpath.Library + ".Dialect"
	templateType = "*" + importpath.Library + ".Template"
)

// libraryFact reads off its signature how a function of package fmtx
// formats, so that there is no list to keep.
func libraryFact(fn *types.Func) (wrapperFact, bool) {
	f, sig := newWrapperFact(), fn.Signature()
	for i := range sig.Params().Len() {
		if sig.Params().At(i).Name() == "format" {
			f.FormatAt = operand(i)
		}
	}
	if sig.Variadic() {
		f.ArgsAt = operand(sig.Params().Len() - 1)
	}
	if sig.Recv() != nil {
		switch describe.Name(sig.Recv().Type()) {
		case dialectType:
			f.DialectAt = receiver
		case templateType:
			f.TemplateAt = receiver
		}
	}
	f.Compiles = f.ArgsAt == absent
	f.ReturnsFault = sig.Results().Len() == 2 && !writes(sig)
	// A template's {:w} is at fault where it is used.
	f.Wraps = sig.Results().Len() == 1 && describe.Name(sig.Results().At(0).Type()) == "error" || f.ArgsAt == absent
	return f, f.FormatAt != absent || f.TemplateAt != absent && f.ArgsAt != absent
}

// writes reports whether a function of the library has the results of a Write.
func writes(sig *types.Signature) bool {
	return sig.Results().Len() == 2 && sig.Results().At(0).Type() == types.Typ[types.Int]
}

// declaredFact returns the fact of a function that is said to format.
// Its format is the last string before its arguments.
func declaredFact(t types.Type, d formatcore.Dialect) (wrapperFact, bool) {
	sig := takingArgs(t)
	if sig == nil {
		return wrapperFact{}, false
	}
	// What it does with a {:w} is not known, so that passes.
	f := newWrapperFact()
	f.Dialect = d
	f.ArgsAt = operand(sig.Params().Len() - 1)
	f.Wraps = true
	f.Adds = addsNames
	for i := range sig.Params().Len() {
		if isString(sig.Params().At(i).Type()) {
			f.FormatAt = operand(i)
		}
	}
	return f, f.FormatAt != absent
}

// takingArgs returns t as a signature, if its last parameter is ...any or []any.
func takingArgs(t types.Type) *types.Signature {
	if t == nil {
		return nil
	}
	sig, ok := t.Underlying().(*types.Signature)
	if !ok || sig.Params().Len() == 0 {
		return nil
	}
	if isList(sig.Params().At(sig.Params().Len() - 1).Type()) {
		return sig
	}
	return nil
}

// isList reports whether t is []any.
func isList(t types.Type) bool {
	if t == nil {
		return false
	}
	slice, ok := t.Underlying().(*types.Slice)
	if !ok {
		return false
	}
	elem, ok := types.Unalias(slice.Elem()).(*types.Interface)
	return ok && elem.Empty()
}

// mayBeWrapper reports whether t is a function that takes a string or a list of arguments.
func mayBeWrapper(t types.Type) bool {
	if t == nil {
		return false
	}
	sig, ok := t.Underlying().(*types.Signature)
	for i := 0; ok && i < sig.Params().Len(); i++ {
		if isString(sig.Params().At(i).Type()) {
			return true
		}
	}
	return takingArgs(t) != nil
}

func isTemplate(t types.Type) bool { return pointsTo(t, importpath.Library, "Template") }

// pointsTo reports whether t is a pointer to the type that a package declares under a name.
func pointsTo(t types.Type, path, name string) bool {
	pointer, ok := types.Unalias(t).(*types.Pointer)
	if !ok {
		return false
	}
	named, ok := types.Unalias(pointer.Elem()).(*types.Named)
	return ok && named.Obj().Name() == name && named.Obj().Pkg() != nil && named.Obj().Pkg().Path() == path
}

func inLibrary(obj types.Object) bool {
	return obj.Pkg() != nil && obj.Pkg().Path() == importpath.Library
}

func isString(t types.Type) bool {
	if t == nil {
		return false
	}
	basic, ok := t.Underlying().(*types.Basic)
	return ok && basic.Info()&types.IsString != 0
}
