package resolve

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/internal/importpath"
)

const catalogPath = importpath.Library + "/catalog"

// A messageFact says how a function has its format translated by a catalog.Printer.
type messageFact struct {
	IsMessage bool
	// The context is Context, unless ContextParam gives it as a string or as a Printer.
	Context          string
	ContextParam     paramNumber
	ContextIsUnknown bool
	// These give the plural form of the message and the number that chooses the form.
	PluralParam, CountParam paramNumber
}

// A Message is a constant format that a catalog.Printer translates.
type Message struct {
	Context, Singular, Plural string
	// CountArgs are the arguments that are known to be the number which chooses the form.
	CountArgs []int
}

func isPrinter(t types.Type) bool { return pointsTo(t, catalogPath, "Printer") }

func inCatalog(obj types.Object) bool { return obj.Pkg() != nil && obj.Pkg().Path() == catalogPath }

// printerFact reads off its signature how a method of a Printer formats.
func printerFact(fn *types.Func) (wrapperFact, bool) {
	sig := fn.Signature()
	if sig.Recv() == nil || !isPrinter(sig.Recv().Type()) || !sig.Variadic() {
		return wrapperFact{}, false
	}
	f, _ := libraryFact(fn)
	f.Message.IsMessage = true
	for i := range sig.Params().Len() {
		switch sig.Params().At(i).Name() {
		case "message", "singular":
			f.FormatAt = operand(i)
		case "plural":
			f.Message.PluralParam = paramNumber(i + 1)
		case "n":
			f.Message.CountParam = paramNumber(i + 1)
		}
	}
	return f, f.FormatAt != absent
}

// bindContext puts in f the context that a Printer or a string gives it.
func (r *Resolver) bindContext(f *callee, value inspector.Cursor) {
	c := r.contextOf(value, maxDepth)
	f.Message.Context, f.Message.ContextIsUnknown, f.Message.ContextParam = c.name, c.isUnknown, 0
	f.contextParam = c.param
}

// A context is gettext's msgctxt. A Printer that comes from out of sight is assumed to have none.
type context struct {
	name      string
	param     *types.Var // the parameter that it comes from, if any
	isUnknown bool
}

func (r *Resolver) contextOf(at inspector.Cursor, depth int) context {
	at = flow.Unparen(at)
	if isString(r.pass.TypesInfo.TypeOf(at.Node().(ast.Expr))) {
		choices := r.formatsOf(at).Choices
		if param := soleParam(choices); param != nil {
			return context{param: param, isUnknown: true}
		}
		return context{name: choices[0].text.String(), isUnknown: len(choices) > 1 || len(choices[0].gaps) > 0}
	}
	if call, ok := at.Node().(*ast.CallExpr); ok && r.calledFunc(call) != nil && inCatalog(r.calledFunc(call)) {
		if r.calledFunc(call).Name() == "Context" && len(call.Args) > 0 {
			return r.contextOf(at.ChildAt(edge.CallExpr_Args, len(call.Args)-1), depth)
		}
		return context{}
	}
	var all []context
	if v := r.localVar(at); v != nil && depth > 0 {
		for _, w := range r.flow.Reaching(v, at) {
			switch w.Kind {
			case flow.Param:
				all = append(all, context{param: v})
			case flow.Assigned:
				all = append(all, r.contextOf(w.Value, depth-1))
			}
		}
	} else {
		for _, o := range r.stored(at).Options {
			all = append(all, context{name: o.Context, isUnknown: o.ContextIsUnknown})
		}
	}
	switch all = slices.Compact(all); len(all) {
	case 0:
		return context{}
	case 1:
		return all[0]
	}
	return context{isUnknown: true}
}

// soleParam returns the parameter that a string is, unchanged, or nil.
func soleParam(choices []Format) *types.Var {
	if len(choices) != 1 || len(choices[0].gaps) != 1 || choices[0].text.String() != "" {
		return nil
	}
	return choices[0].gaps[0].param
}

// pluralsAt returns the plural forms that a call gives, if it gives any.
func (r *Resolver) pluralsAt(s site) Formats {
	at := s.Message.PluralParam.index()
	if at < 0 || s.FormatAt < 0 {
		return Formats{}
	}
	return textOnly(s.Prefix).plus(r.formatsOf(s.operand(at))).plus(textOnly(s.Suffix))
}

// messageFactOf describes a wrapper by the call of a Printer in it.
func (r *Resolver) messageFactOf(c candidate, s site) messageFact {
	fact := s.Message
	fact.ContextParam = numberAmong(c.params, s.contextParam)
	fact.PluralParam, fact.CountParam = 0, 0
	if plurals := r.pluralsAt(s).Choices; len(plurals) == 1 && len(plurals[0].gaps) == 1 {
		fact.PluralParam = numberAmong(c.params, plurals[0].gaps[0].param)
	}
	if at := s.Message.CountParam.index(); at >= 0 && s.FormatAt >= 0 {
		fact.CountParam = numberAmong(c.params, r.variableOf(r.unconverted(s.call.Args[at])))
	}
	return fact
}

// absorb makes m stand for other too. A wrapper may fall back on plain formatting.
func (m *messageFact) absorb(other messageFact) {
	switch {
	case !m.IsMessage:
		*m = other
	case other.IsMessage && *m != other:
		m.ContextIsUnknown, m.ContextParam = true, 0
	}
}

func (r *Resolver) unconverted(e ast.Expr) ast.Expr {
	for {
		call, ok := ast.Unparen(e).(*ast.CallExpr)
		if !ok || len(call.Args) != 1 || !r.pass.TypesInfo.Types[call.Fun].IsType() {
			return ast.Unparen(e)
		}
		e = call.Args[0]
	}
}

// addMessages adds to a site its plural forms, which are formats too, and its messages.
func (r *Resolver) addMessages(result *Site, s site) {
	plurals := r.pluralsAt(s).Choices
	result.Formats.Choices = slices.Concat(s.formats.Choices, plurals)
	if s.Message.ContextIsUnknown {
		return
	}
	var counts []int
	if at := s.Message.CountParam.index(); at >= 0 && s.FormatAt >= 0 {
		count := types.ExprString(r.unconverted(s.call.Args[at]))
		for i, origin := range result.Origins {
			if origin.value.Valid() && types.ExprString(r.unconverted(origin.value.Node().(ast.Expr))) == count {
				counts = append(counts, i)
			}
		}
	}
	for i, singular := range s.formats.Choices {
		if len(singular.gaps) > 0 || singular.MayNotExist || singular.isTrimmed || singular.text.String() == "" {
			continue
		}
		message := Message{Context: s.Message.Context, Singular: singular.text.String(), CountArgs: counts}
		// Two tables that are chosen from alike have their entries in the same order.
		if len(plurals) == len(s.formats.Choices) && len(plurals[i].gaps) == 0 {
			message.Plural = plurals[i].text.String()
		}
		result.Messages = append(result.Messages, message)
	}
}
