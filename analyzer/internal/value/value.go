// Package value has the evaluator, which answers "what can this expression hold?"
// for all that bears on formatting: strings, dialects, templates, functions,
// printers, file systems, lists of arguments, and tables and structs of those.
//
// The answer is always a [Value]: a set of options that covers everything the
// expression can hold. What the evaluator cannot tell is an option too, of the kind
// [Unknown] or with a gap in its text, and a set without such options is complete.
// An option is sure unless it is marked [Doubtful]: some path brings it to the
// expression. Its other marks say which assumptions it rests on.
//
// The evaluator works on demand. It remembers the value of each assignment, variable,
// field and function. There is one way to combine alternatives, [join], and one way
// with cycles: a value that depends on itself is unknown there.
//
// The value of a parameter stays a hole, a [Param]; only the graph of wrappers asks what the callers
// pass for one, and only if it is a function (see [Evaluator.SourcesOf]).
// [Evaluator.Summarize] turns a value inside a function into one that numbers
// those holes and refers to no syntax, and [Evaluator.Apply] fills them in from a call.
// The result of a function, and what a wrapper does to its format, are such summaries.
// They look the same whether they come from this package or from a fact, which is why
// a finding does not depend on where a function is declared.
package value

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/internal/tool/finding"
)

// maxOptions bounds a value, and so the work on a format that is put together in many steps.
const maxOptions = 256

// A Value is all that an expression can hold. A nil function, template or table is no
// option, because nothing is formatted with one. A Value is never changed once it is made.
type Value []Option

// A Kind says which fields of an [Option] have a meaning.
type Kind uint8

// The kinds, each with its fields.
const (
	Unknown    Kind = iota
	Parameter       // Param
	String          // Text
	Dialect         // Language
	Template        // Text, and Base for its dialect
	Printer         // Text, which is its context
	Embedded        // Text, which has the path of a package, and then the patterns of an embed.FS on a line each
	Directory       // Text, which is a directory in the file system Base
	Function        // see [Option.Function]; in a fact, Base is its result
	List            // Items
	Composite       // Entries
	expression      // at, which is an argument's expression with its dynamic type
)

// An Option is one thing that an expression can hold. Its exported fields can travel in a fact.
type Option struct {
	Kind     Kind
	Marks    Marks
	Text     []Part
	Place    finding.Place // where Text is written, if that is away from the expression
	Language language.Language
	Param    Param
	Base     Value
	Items    []Item
	Entries  []Entry
	// Number tells apart the functions in the fact of one object, counting from 1.
	Number int

	object   types.Object
	at       inspector.Cursor
	filedAs  *types.Var // the parameter that it was looked up by
	lendings []*Lending // of the variables that a list has been in
}

// Marks say how far an option can be trusted.
type Marks uint16

// The marks.
const (
	// Doubtful means that the expression may never get this option.
	Doubtful Marks = 1 << iota
	// Mixed means that it is made of two choices, which may never be made together.
	Mixed
	// Kept means that it is read from a field, a table, a result or a variable of a package.
	Kept
	// Trimmed means that white space is cut from the text, or replaced, before it is used.
	Trimmed
	// MayBeID means that a translation gets one word, such as "user.greeting",
	// which does not tell what fields the message has.
	MayBeID
	// Translated assumes that a translation of the text takes the same arguments.
	Translated
	// Exported assumes that no package out of sight stores anything else.
	Exported

	// Assumptions are the marks that nothing proves, so that no fix may rest on them.
	Assumptions = Translated | Exported
)

// A Param is a parameter whose value the caller gives. In a summary it has a number, and in the
// code of its function a variable. The zero Param is none.
type Param struct {
	Number   int // counted from 1, or [Receiver]
	variable *types.Var
}

// Receiver is the number of a method's receiver.
const Receiver = -1

// Var returns the variable of a parameter, or nil in a summary.
func (p Param) Var() *types.Var { return p.variable }

// An Entry is an element of a table or a field of a struct.
type Entry struct {
	Key   string // the field's name, or the exact string of a constant; empty if it is not constant
	Value Value
}

var unknown = Value{{}}

// ParamValue returns the summary of a value that is a parameter.
func ParamValue(number int) Value { return Value{{Kind: Parameter, Param: Param{Number: number}}} }

// Function returns the function, the variable, the field or the type that an option of that
// kind names, and where it does so. For a literal the object is nil. For a function in a fact,
// the object is that of the fact.
func (o Option) Function() (types.Object, inspector.Cursor) { return o.object, o.at }

// Lendings returns what code does with a list. Its items hold only if none of those calls changes it.
func (o Option) Lendings() []*Lending { return o.lendings }

// IsKnown reports whether an option leaves nothing open.
func (o Option) IsKnown() bool {
	return o.Kind != Unknown && o.Kind != Parameter && !slices.ContainsFunc(o.Text, Part.IsGap)
}

// IsComplete reports whether every option is known.
func (v Value) IsComplete() bool {
	return !slices.ContainsFunc(v, func(o Option) bool { return !o.IsKnown() })
}

// Has reports whether some option has one of the marks.
func (v Value) Has(marks Marks) bool {
	return slices.ContainsFunc(v, func(o Option) bool { return o.Marks&marks != 0 })
}

// Languages returns those of some dialects or templates, each once.
func (v Value) Languages() (all []language.Language) {
	for _, o := range v {
		if o.Kind == Template {
			all = append(all, o.Base.Languages()...)
		} else {
			all = append(all, o.Language)
		}
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// with returns a copy of v in which change has been applied to each option.
func (v Value) with(change func(*Option)) Value {
	v = slices.Clone(v)
	for i := range v {
		change(&v[i])
	}
	return v
}

func (v Value) marked(marks Marks) Value {
	if marks == 0 {
		return v
	}
	return v.with(func(o *Option) { o.Marks |= marks })
}

// oneOf is the join of alternatives of which it is not known which one holds.
func oneOf(alternatives ...Value) Value {
	all := join(alternatives...)
	if len(all) > 1 {
		return all.marked(Doubtful)
	}
	return all
}

// join returns the options of all the alternatives. Equal ones count once.
func join(alternatives ...Value) (all Value) {
	if len(alternatives) == 1 && len(alternatives[0]) <= 1 {
		return alternatives[0]
	}
	alternatives = []Value{slices.Concat(alternatives...)}
	if translated, ok := asTranslation(alternatives[0]); ok {
		return translated
	}
	seen := map[identity]int{}
	for _, o := range alternatives[0] {
		id, isComparable := o.identity()
		if i, ok := seen[id]; ok && isComparable {
			// It is sure if either of the two is.
			all[i].Marks = (all[i].Marks|o.Marks)&^(Doubtful|Mixed) | all[i].Marks&o.Marks
			continue
		}
		if len(all) == maxOptions {
			return unknown
		}
		seen[id] = len(all)
		all = append(all, o)
	}
	return all
}

// An identity is equal for two options that need not both be checked.
type identity struct {
	kind     Kind
	text     string
	language language.Language
	param    Param
	filedAs  *types.Var
}

// identity keeps apart the literals that a fix could edit, since each needs its own.
func (o Option) identity() (id identity, isComparable bool) {
	id = identity{kind: o.Kind, text: o.String(), language: o.Language, param: o.Param, filedAs: o.filedAs}
	switch o.Kind {
	case Unknown, Parameter, Dialect:
		return id, true
	case String, Printer:
		return id, o.IsKnown() && (o.Marks&Kept != 0 || o.Kind == Printer || id.text == "")
	}
	return id, false
}

// asTranslation recognizes a choice between a parameter and what is filed under it:
//
//	if translated, ok := messages[key]; ok {
//		return translated
//	}
//	return key
func asTranslation(v Value) (Value, bool) {
	i := slices.IndexFunc(v, func(o Option) bool { return o.filedAs != nil })
	if i < 0 {
		return nil, false
	}
	var original Value
	for _, o := range v {
		switch key := v[i].filedAs; {
		case o.filedAs == key, o.isEmpty():
		case o.soleParam() == key:
			o.Marks = o.Marks&^Doubtful | Translated
			original = Value{o}
		default:
			return nil, false
		}
	}
	return original, original != nil
}
