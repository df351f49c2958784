package resolve

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/formatcore"
)

// A site is the working form of a [Site], with all found as far as it can be.
type site struct {
	callee
	at      inspector.Cursor
	call    *ast.CallExpr
	formats Formats // with the text that the callee adds
	args    argList // with those that the callee adds
	// slice is the operand that holds the arguments, if they are not listed.
	slice inspector.Cursor
}

// site finds out whether a call formats, and how.
func (r *Resolver) site(at inspector.Cursor) (site, bool) {
	s := site{at: at, call: at.Node().(*ast.CallExpr)}
	function := r.pass.TypesInfo.Types[s.call.Fun]
	if !function.IsValue() || !mayBeWrapper(function.Type) {
		return s, false
	}
	var ok bool
	s.callee, ok = r.callee(at.ChildAt(edge.CallExpr_Fun, -1))
	if !ok {
		return s, false
	}
	sig := function.Type.Underlying().(*types.Signature)
	required := sig.Params().Len()
	if sig.Variadic() {
		required--
	}
	if len(s.call.Args) < required || r.tuple(s.call) != nil && s.ArgsAt != 0 {
		// The operands are the results of one call, or some are missing.
		s.formats, s.args = unknownFormats, unknownList
		s.FormatAt, s.ArgsAt = absent, unknown
		return s, true
	}
	for _, position := range []operand{s.DialectAt, s.TemplateAt} {
		if position >= 0 {
			r.bind(&s.callee, position, s.operand(position))
		}
	}
	if s.ArgsAt >= 0 && int(s.ArgsAt) < len(s.call.Args) && (s.call.Ellipsis.IsValid() || !sig.Variadic()) {
		s.slice = s.operand(s.ArgsAt)
	}
	if at := s.Message.ContextParam.index(); at >= 0 {
		r.bindContext(&s.callee, s.operand(at))
	}
	s.formats = r.formatsAt(s)
	s.args = r.argumentsAt(s, sig)
	return s, true
}

func (r *Resolver) formatsAt(s site) Formats {
	switch {
	case s.template != nil:
		return s.template.formats
	case s.TemplateAt != absent:
		return unknownFormats
	case s.FormatAt == absent:
		return textOnly(s.Prefix)
	}
	formats := r.formatsOf(s.operand(s.FormatAt))
	if s.Trims {
		formats = formats.trimmed()
	}
	if s.Translates {
		formats = formats.translated()
	}
	for _, at := range s.PlainTextAt {
		if !r.isPlainText(s, at, formats) {
			return unknownFormats
		}
	}
	if s.Prefix == "" && s.Suffix == "" {
		return formats
	}
	return textOnly(s.Prefix).plus(formats).plus(textOnly(s.Suffix))
}

// isPlainText reports whether an operand that a wrapper joins to its format can
// be taken to have no fields. One that is not known may be the real format, if
// the supposed format has none.
func (r *Resolver) isPlainText(s site, at operand, formats Formats) bool {
	hasFields := func(f Format) bool { return !isOnlyText(s.Dialect, f.text.String()) }
	others := r.formatsOf(s.operand(at))
	isForwarded := !formats.AllConstant()
	return !slices.ContainsFunc(others.Choices, hasFields) &&
		(others.AllConstant() || isForwarded || slices.ContainsFunc(formats.Choices, hasFields))
}

func isOnlyText(d formatcore.Dialect, format string) bool {
	return formatcore.Parse(d, format).Check(formatcore.Call{}) == nil
}

func (r *Resolver) argumentsAt(s site, sig *types.Signature) argList {
	if s.Compiles || s.Adds == addsAnywhere {
		return unknownList
	}
	var callers argList
	switch {
	case s.slice.Valid():
		callers = r.listOf(s.slice)
	case s.ArgsAt >= 0 && r.tuple(s.call) != nil:
		callers = unknownList
	case s.ArgsAt >= 0:
		callers = listedFrom(s.at, int(s.ArgsAt))
	}
	if s.addsNoArguments() {
		return callers
	}
	rest := argList{isOpen: s.Adds == addsAtEnd, hasOpenNames: s.Adds == addsNames}
	return s.passed(s.Before, sig).then(callers).then(s.passed(s.After, sig)).then(rest)
}

// passed returns a wrapper's own arguments, with the operands of this call for its parameters.
func (s site) passed(own []ownArg, sig *types.Signature) (l argList) {
	for _, arg := range own {
		item := argument{own: arg}
		if index := arg.Param.index(); index >= 0 && int(index) < len(s.call.Args) {
			item.expr, item.as = s.operand(index), sig.Params().At(int(index)).Type()
		}
		l.items = append(l.items, item)
	}
	return l
}

func (s site) operand(at operand) inspector.Cursor { return s.at.ChildAt(edge.CallExpr_Args, int(at)) }

// listed returns the arguments that the call lists one by one.
func (s site) listed() []ast.Expr {
	if s.ArgsAt < 0 || s.slice.Valid() {
		return nil
	}
	return s.call.Args[s.ArgsAt:]
}

// tuple returns the results of g in a call f(g()), or nil.
func (r *Resolver) tuple(call *ast.CallExpr) *types.Tuple {
	if len(call.Args) != 1 {
		return nil
	}
	tuple, _ := r.pass.TypesInfo.TypeOf(call.Args[0]).(*types.Tuple)
	return tuple
}
