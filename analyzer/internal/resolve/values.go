package resolve

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/formatcore"
)

// maxOptions bounds the values of one variable and the entries of one table, and so the size of a fact.
const maxOptions = 4096

// Values are all that a variable, a field, an entry of a table or a result may
// hold. They refer to no syntax, so they can travel in a fact. A nil function or
// template and an empty string are not among them, because a program does not
// mean to format with one. The zero values hold nothing so far.
type values struct {
	Options   []option // nil if IsUnknown
	IsUnknown bool
	// MayBeEmpty means that it may hold an empty string too, which counts as a part of a longer format.
	MayBeEmpty bool
	// isEachUsed means that a loop gives every option to the expression at hand.
	isEachUsed bool
}

// An option is one value. Its static type says which of the fields have a meaning.
type option struct {
	Text    string             // of a string or a template
	Place   Place              // where Text is written
	Dialect formatcore.Dialect // of a dialect or a template
	Wrapper *wrapperFact       // of a function that formats
	Result  *resultFact        // of a function that returns something of interest
	// These are of a catalog.Printer.
	Context          string
	ContextIsUnknown bool
	Entries          []entry // of a table, or of a struct by the names of its fields
}

// An entry is an element of a table or a field of a struct.
type entry struct {
	Key    string // empty if it is not constant
	Values values
}

var unknownValues = values{IsUnknown: true}

func only(o option) values { return values{Options: []option{o}} }

func (v *values) isKnown() bool { return len(v.Options) > 0 }

// add makes v hold more too. The options of v must not be shared.
func (v *values) add(more values) {
	if v.IsUnknown || more.IsUnknown || len(v.Options)+len(more.Options) > maxOptions {
		*v = unknownValues
		return
	}
	v.Options = append(v.Options, more.Options...)
	v.MayBeEmpty = v.MayBeEmpty || more.MayBeEmpty
}

// formats returns the texts of strings or templates, as the expression at shows them.
func (v values) formats(at inspector.Cursor) (fs Formats) {
	seen := map[string]bool{}
	for _, o := range v.Options {
		if len(seen) > maxChoices {
			return unknownFormats
		}
		if !seen[o.Text] {
			seen[o.Text] = true
			text := literal.Text{{Value: o.Text, Expr: at.Node().(ast.Expr), Shared: true}}
			fs.Choices = append(fs.Choices, Format{text: text, WrittenAt: o.Place})
		}
	}
	if len(fs.Choices) == 0 {
		return unknownFormats
	}
	if v.MayBeEmpty && isJoined(at) {
		fs.Choices = append(fs.Choices, Format{})
	}
	for i := range fs.Choices {
		fs.Choices[i].MayNotReachCall = len(fs.Choices) > 1 && !v.isEachUsed
		fs.Choices[i].isOneOfLoop = len(fs.Choices) > 1 && v.isEachUsed
	}
	return fs
}

// isJoined reports whether a string expression is an operand of + or +=.
func isJoined(at inspector.Cursor) bool {
	switch parent := flow.Outer(at).Parent().Node().(type) {
	case *ast.BinaryExpr:
		return parent.Op == token.ADD
	case *ast.AssignStmt:
		return parent.Tok == token.ADD_ASSIGN
	}
	return false
}

// dialect returns the one dialect of all the options.
func (v values) dialect() (formatcore.Dialect, bool) {
	if !v.isKnown() || slices.ContainsFunc(v.Options, func(o option) bool { return o.Dialect != v.Options[0].Dialect }) {
		return 0, false
	}
	return v.Options[0].Dialect, true
}

// A class is what a type can hold that bears on formatting.
type class uint8

const (
	holdsNothing class = iota
	holdsString
	holdsDialect
	holdsTemplate
	holdsPrinter
	holdsFunc
	holdsTable
	holdsStruct // or a pointer to one
)

// maxNesting is how many tables and structs deep a format is looked for.
const maxNesting = 4

func classOf(t types.Type) class { return classWithin(t, maxNesting) }

func classWithin(t types.Type, nesting int) class {
	switch {
	case t == nil:
		return holdsNothing
	case isString(t):
		return holdsString
	case isTemplate(t):
		return holdsTemplate
	case isPrinter(t):
		return holdsPrinter
	}
	switch under := t.Underlying().(type) {
	case *types.Basic:
		if under.Kind() == types.Uint8 && describe.Name(t) == dialectType {
			return holdsDialect
		}
	case *types.Signature:
		hasResult := nesting > 0 && under.Results().Len() > 0
		if mayBeWrapper(under) || hasResult && classWithin(under.Results().At(0).Type(), nesting-1) != holdsNothing {
			return holdsFunc
		}
	case *types.Map, *types.Slice, *types.Array:
		if nesting > 0 && classWithin(elementOf(t), nesting-1) != holdsNothing {
			return holdsTable
		}
	case *types.Struct, *types.Pointer:
		if nesting > 0 && structOf(t) != nil {
			return holdsStruct
		}
	}
	return holdsNothing
}

// elementOf returns the type of the elements of a table.
func elementOf(t types.Type) types.Type {
	if table, ok := t.Underlying().(interface{ Elem() types.Type }); ok {
		return table.Elem()
	}
	return types.Typ[types.Invalid]
}

// structOf returns the struct that t is or points to, or nil.
func structOf(t types.Type) *types.Struct {
	if t == nil {
		return nil
	}
	if pointer, ok := t.Underlying().(*types.Pointer); ok {
		t = pointer.Elem()
	}
	s, _ := t.Underlying().(*types.Struct)
	return s
}

// valuesOf finds the values of an expression that is used as a t.
func (r *Resolver) valuesOf(at inspector.Cursor, t types.Type) values {
	at = flow.Unparen(at)
	if r.pass.TypesInfo.Types[at.Node().(ast.Expr)].IsNil() {
		return values{}
	}
	switch classOf(t) {
	case holdsString:
		return r.portable(r.formatsOf(at), 0, at)
	case holdsDialect:
		if d, _, known := r.dialect(at); known {
			return only(option{Dialect: d})
		}
	case holdsTemplate:
		if template, ok := r.template(at); ok {
			return r.portable(template.formats, template.dialect, at)
		}
	case holdsPrinter:
		c := r.contextOf(at, maxDepth)
		return only(option{Context: c.name, ContextIsUnknown: c.isUnknown})
	case holdsFunc:
		return r.functionValues(at, t)
	case holdsTable, holdsStruct:
		return r.compositeValues(at, t)
	}
	return unknownValues
}

// portable returns the formats of the expression at as values.
func (r *Resolver) portable(fs Formats, d formatcore.Dialect, at inspector.Cursor) (all values) {
	for _, f := range fs.Choices {
		text, isConstant := f.Constant()
		if !isConstant || f.MayNotExist {
			return unknownValues
		}
		if text.String() == "" {
			all.MayBeEmpty = true
			continue
		}
		o := option{Text: text.String(), Place: f.WrittenAt, Dialect: d}
		if o.Place == (Place{}) {
			o.Place = r.PlaceOf(r.spellingOf(text, at))
		}
		all.Options = append(all.Options, o)
	}
	return all
}

// spellingOf returns the literal or the constant that spells a text, or else the expression that gives it.
func (r *Resolver) spellingOf(text literal.Text, at inspector.Cursor) token.Pos {
	if text[0].Lit != nil {
		return text[0].Lit.Pos()
	}
	name, _ := text[0].Expr.(*ast.Ident)
	if constant, ok := r.pass.TypesInfo.Uses[name].(*types.Const); ok && constant.Pkg() == r.pass.Pkg {
		return constant.Pos()
	}
	return at.Node().Pos()
}

func (r *Resolver) functionValues(at inspector.Cursor, t types.Type) values {
	var o option
	if mayBeWrapper(t) {
		if callee, formats := r.callee(at); formats {
			if fact, ok := callee.portable(); ok {
				o.Wrapper = &fact
			}
		}
	}
	if result := r.resultOf(at); result.isKnown() {
		o.Result = &result
	}
	if o.Wrapper == nil && o.Result == nil {
		return unknownValues
	}
	return only(o)
}

// stored finds the values of an expression that reads them from somewhere.
func (r *Resolver) stored(at inspector.Cursor) values {
	at = flow.Unparen(at)
	info := r.pass.TypesInfo
	switch e := at.Node().(type) {
	case *ast.Ident:
		return r.named(info.Uses[e], at)
	case *ast.SelectorExpr:
		if selection := info.Selections[e]; selection != nil {
			return r.selected(selection, at.ChildAt(edge.SelectorExpr_X, -1))
		}
		return r.named(info.Uses[e.Sel], at)
	case *ast.IndexExpr:
		if t := info.TypeOf(e.X); classOf(t) == holdsTable {
			return r.valuesOf(at.ChildAt(edge.IndexExpr_X, -1), t).at(r.keyOf(e.Index))
		}
	case *ast.CallExpr:
		if result := r.resultOf(at.ChildAt(edge.CallExpr_Fun, -1)); result.Values.isKnown() {
			return result.Values
		}
	}
	return unknownValues
}
