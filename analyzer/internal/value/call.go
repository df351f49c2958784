package value

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/printf"
)

// called returns the first result of a call.
func (e *Evaluator) called(at inspector.Cursor, c class) Value {
	call := at.Node().(*ast.CallExpr)
	switch {
	case e.IsConversion(call):
		if t := e.TypeOf(flow.Operand(at, 0)); classOf(t) == c || t == types.Typ[types.UntypedNil] {
			return e.evaluate(flow.Operand(at, 0), c)
		}
		return unknown
	case c == holdsList:
		return e.listBuiltBy(at)
	case e.EffectOf(call) == known.MakesDigits:
		return tameText(allSigns)
	case e.EffectOf(call) == known.Builds:
		return e.builtText(at)
	case len(call.Args) > 0 && e.Tuple(call) == nil:
		if v, ok := e.wellKnown(at, c); ok {
			return v
		}
	}
	var alternatives []Value
	for _, function := range e.Of(at.ChildAt(edge.CallExpr_Fun, -1)) {
		if e.isRecursive(function) && c == holdsString && len(call.Args) > 0 {
			// A catalogue may ask its parent for the same key.
			return filedUnder(unknown, e.Of(flow.Operand(at, len(call.Args)-1)))
		}
		alternatives = append(alternatives, e.apply(e.Bind(e.result(function), function), at, c))
	}
	all := unknown
	if len(alternatives) == 1 {
		all = alternatives[0]
	} else if len(alternatives) > 1 {
		all = oneOf(alternatives...)
	}
	// What the callee spells is shown at the call. What an operand spells stays there, unless it is only text by now.
	return all.withParts(func(p *Part) {
		p.source.Shared = p.source.Shared || c != holdsTemplate
		if p.source.Expr == nil {
			p.source.Expr = call
		}
	})
}

// wellKnown evaluates the calls of built-ins and of standard functions whose bodies would not tell enough.
func (e *Evaluator) wellKnown(at inspector.Cursor, c class) (Value, bool) {
	call, first := at.Node().(*ast.CallExpr), flow.Operand(at, 0)
	last := len(call.Args) - 1
	switch effect := e.EffectOf(call); {
	case e.Callee(call) == "make":
		return e.zero(e.TypeOf(at), c), true
	case e.Callee(call) == "append":
		return e.afterUse(e.evaluate(first, c), &tableUse{additions: []inspector.Cursor{at}}, e.TypeOf(at)), true
	case effect == known.ChoosesFirst:
		return e.firstSet(at, c), !call.Ellipsis.IsValid()
	case effect == known.Sprintf:
		return e.printed(at), true
	case effect == known.Trims:
		cut, isConstant := literal.Value(e.Info, call.Args[last])
		return e.evaluate(first, c).altered(Trimmed), last == 0 || isConstant && strings.TrimSpace(cut) == ""
	case effect == known.Replaces:
		return e.replaced(e.evaluate(first, c), call.Args[1:min(3, last+1)], last == 2 || e.keyOf(call.Args[last]) == "-1"), true
	case effect == known.ReplacesPairs:
		replacer := call.Fun
		if method, ok := call.Fun.(*ast.SelectorExpr); ok {
			replacer = method.X
		}
		if v := e.Variable(replacer); v != nil {
			if write, ok := e.Usage(v, at).Sole(); ok && write.Value.Valid() {
				replacer = write.Value.Node().(ast.Expr)
			}
		}
		if maker, ok := replacer.(*ast.CallExpr); ok && e.Callee(maker) == "strings.NewReplacer" && !maker.Ellipsis.IsValid() {
			return e.replaced(e.evaluate(first, c), maker.Args, true), true
		}
	case effect == known.Joins:
		return e.joinedText(at), true
	case effect == known.LooksUp && c == holdsString:
		return e.lookedUp(at), true
	case effect == known.Repeats:
		return e.repeated(at), true
	case effect == known.ChangesCase:
		return tameText(e.evaluate(first, c).tame()), true
	case effect == known.Sprint && last == 0:
		return e.shown(first), true
	case effect == known.Memoizes: // Unless its result is copied, one caller could change what the next gets.
		return e.evaluate(first, c), isCopied(resultOf(e.TypeOf(first)))
	case effect == known.Descends:
		return textAs(Directory, e.Of(flow.Operand(at, last)), e.evaluate(first, c)), true
	}
	return nil, false
}

// lookedUp evaluates a translation that gets no arguments, and so keeps the verbs of its message:
//
//	gotext.Get("%s is busy")
func (e *Evaluator) lookedUp(at inspector.Cursor) Value {
	call := at.Node().(*ast.CallExpr)
	fn, ok := typeutil.Callee(e.Info, call).(*types.Func)
	if !ok || len(call.Args) != fn.Signature().Params().Len()-1 {
		return unknown
	}
	singular, plural := known.MessageOf(fn)
	all := e.Of(flow.Operand(at, singular-1))
	if plural > 0 {
		all = oneOf(all, e.Of(flow.Operand(at, plural-1)))
	}
	return all.altered(Translated)
}

// textAs returns an option of another kind for each of some strings.
func textAs(kind Kind, texts, base Value) Value {
	return texts.with(func(o *Option) {
		o.Text, o.Kind = o.parts(), kind
		o.Base, o.Param = base, Param{}
	})
}

// firstSet evaluates cmp.Or:
//
//	cmp.Or(os.Getenv("LAYOUT"), "{:d}") // The default must fit.
//	cmp.Or(style.layout, "{:d}")        // Either may be meant for this call.
func (e *Evaluator) firstSet(call inspector.Cursor, c class) Value {
	var alternatives []Value
	for i := range call.Node().(*ast.CallExpr).Args {
		v := e.evaluate(flow.Operand(call, i), c)
		alternatives = append(alternatives, slices.DeleteFunc(slices.Clone(v), Option.isEmpty))
		if c == holdsString && v.IsComplete() && !slices.ContainsFunc(v, Option.isEmpty) {
			break
		}
		if i == len(call.Node().(*ast.CallExpr).Args)-1 {
			alternatives[i] = v
		}
	}
	// Beside something of which nothing is known, such as os.Getenv, a default is meant to work.
	if all := join(alternatives...); !slices.ContainsFunc(alternatives[:len(alternatives)-1], Value.hasKnown) {
		return all
	}
	return oneOf(alternatives...)
}

func (v Value) hasKnown() bool { return slices.ContainsFunc(v, Option.IsKnown) }

// printed evaluates fmt.Sprintf. Only a plain string under a bare %s or %v is known to stay as it is:
//
//	fmt.Sprintf("[%d] %s", id, format) // "[", digits, "] " and format
func (e *Evaluator) printed(at inspector.Cursor) Value {
	call := at.Node().(*ast.CallExpr)
	layout, isConstant := literal.Value(e.Info, call.Args[0])
	directives, used := printf.ScanAll(layout)
	if !isConstant || call.Ellipsis.IsValid() || used != len(call.Args)-1 {
		return unknown
	}
	all, end := TextValue(), 0
	for _, d := range directives {
		shown := unknown
		switch written := layout[d.Start:d.End]; {
		case written == "%%":
			shown = TextValue(Part{Text: "%"})
		case d.Verb == 0:
			return unknown
		case (written == "%s" || written == "%v") && types.Identical(e.TypeOf(flow.Operand(at, d.Arg+1)), types.Typ[types.String]):
			shown = e.Of(flow.Operand(at, d.Arg+1))
		case !strings.ContainsRune("cqU", d.Letter): // Those show a number as any character.
			shown = e.shown(flow.Operand(at, d.Arg+1))
		}
		all = concat(concat(all, TextValue(Part{Text: layout[end:d.Start]})), shown)
		end = d.End
	}
	return concat(all, TextValue(Part{Text: layout[end:]})).shownAt(at, true)
}

func (e *Evaluator) isRecursive(function Option) bool {
	result, isAsked := e.memo[memoKey{object: function.object}]
	return isAsked && result == nil && function.object != nil
}

// result returns a summary of the first result of a function.
func (e *Evaluator) result(function Option) Value {
	obj := function.object
	switch {
	case function.Kind != Function:
		return unknown
	case function.Number > 0:
		return oneOrUnknown(function.Base)
	case obj == nil:
		return e.remember(memoKey{at: function.at}, func() Value { return e.resultOfBody(function.at) })
	case e.Declared.Of(obj).Translates || e.Declared.ByFlag(obj, e.SelectionAt(function.at)).Translates:
		last := describe.LastString(obj.Type().Underlying().(*types.Signature))
		return TextValue(Part{Role: Gap, Param: Param{Number: last + 1}}).marked(Translated)
	}
	fn, ok := obj.(*types.Func)
	if !ok {
		return unknown
	}
	return e.remember(memoKey{object: fn}, func() Value {
		if describe.IsIn(fn, base.LibraryPath, base.CatalogPath) {
			return libraryResult(fn)
		}
		if decl, ok := e.Declarations()[fn]; ok {
			return e.resultOfBody(decl)
		}
		return e.imported(fn)
	})
}

func oneOrUnknown(v Value) Value {
	if len(v) == 0 {
		return unknown
	}
	return v
}

// libraryResult knows the functions that make templates and printers.
func libraryResult(fn *types.Func) Value {
	sig := fn.Signature()
	text := TextValue(Part{Role: Format, Param: Param{Number: describe.LastString(sig) + 1}})
	switch c := classOf(resultOf(sig)); {
	case !fn.Exported():
	case c == holdsPrinter && fn.Name() == "Context":
		return textAs(Printer, text.withParts(func(p *Part) { p.Role = Gap }), nil)
	case c == holdsPrinter:
		return Value{{Kind: Printer}}
	case c == holdsTemplate && sig.Recv() == nil:
		return textAs(Template, text, DialectValue(language.Of(formatcore.Brace)))
	case c == holdsTemplate && describe.IsTemplate(sig.Recv().Type()):
		return ParamValue(Receiver)
	case c == holdsTemplate:
		return textAs(Template, text, ParamValue(Receiver))
	}
	return unknown
}

func (e *Evaluator) resultOfBody(function inspector.Cursor) Value {
	sig := e.Signature(function)
	if sig == nil {
		return unknown
	}
	c := classOf(resultOf(sig))
	if c == holdsNothing || c == holdsList {
		return unknown
	}
	returned, ok := flow.Returned(function)
	if !ok || hasDeferredAccess(function, sig) {
		return unknown
	}
	alternatives := make([]Value, len(returned))
	for i, at := range returned {
		alternatives[i] = e.placed(e.evaluate(at, c), at)
		// Only a translation can make good what is not known.
		if c != holdsPrinter && c != holdsFiles && slices.ContainsFunc(alternatives[i], func(o Option) bool { return !o.tellsOfResult() && o.filedAs == nil }) {
			return unknown
		}
	}
	all := oneOf(alternatives...)
	if c != holdsPrinter && c != holdsFiles && slices.ContainsFunc(all, func(o Option) bool { return !o.tellsOfResult() }) {
		return unknown
	}
	if !all.IsComplete() && len(all.Params()) == 0 && c == holdsString {
		return tameText(all.tame()) // That keeps the fact of a String method small.
	}
	return oneOrUnknown(e.Summarize(all, sig)).with(func(o *Option) {
		if o.IsKnown() {
			o.Marks |= Kept
		}
	})
}

// tellsOfResult reports whether an option is known, or at least holds a parameter or tame text.
func (o Option) tellsOfResult() bool {
	return o.IsKnown() || o.Kind == Parameter || slices.ContainsFunc(o.Text, func(p Part) bool { return p.Param != Param{} || p.isTameGap() })
}

// hasDeferredAccess reports whether a deferred call may change a named result:
//
//	func layout() (format string) {
//		defer func() { format += "\n" }()
func hasDeferredAccess(function inspector.Cursor, sig *types.Signature) bool {
	for range function.Preorder((*ast.DeferStmt)(nil)) {
		return sig.Results().At(0).Name() != ""
	}
	return false
}
