package resolve

import (
	"go/ast"
	"slices"

	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/formatcore"
)

// A Site is a call that formats. It is all that a rule needs to know of the
// code that leads to the call.
type Site struct {
	At   inspector.Cursor
	Call *ast.CallExpr

	Dialect      formatcore.Dialect // it has no meaning unless KnowsDialect is set
	KnowsDialect bool
	// Formats have the text that a wrapper adds. There is at least one.
	Formats Formats
	// FormatOperand is nil if the format comes from a template or from the callee itself.
	FormatOperand ast.Expr
	UsesTemplate  bool

	Args formatcore.Call
	// Origins has an item for each of Args.
	Origins []Origin
	// Listed are the arguments that the call lists one by one. If ArgsAreListed
	// is set they are exactly Args, so that a fix may change them.
	Listed        []ast.Expr
	ArgsAreListed bool
	// ListsArgs is false if the arguments come in a slice, or if the call only compiles.
	ListsArgs bool
	Compiles  bool

	// Messages are those of the formats that a catalog.Printer translates.
	Messages []Message

	// IsTyped means that the call compiles a TemplateFor, whose values have the type For.
	IsTyped bool
	For     *formatcore.Type

	// MayNotFormat means that the callee may take the format as plain text in this call.
	MayNotFormat bool
	// ReturnsFault means that the caller gets the fault of a bad call, as from TryFormat.
	ReturnsFault bool
	// OnlyReturns means that the call has no effect but its result.
	OnlyReturns bool
	// PassesOwnSlice means that a function hands on its format, and its own
	// list of arguments as the only argument.
	PassesOwnSlice bool

	working site
}

// An Origin says where an argument comes from.
type Origin struct {
	Operand    ast.Expr // nil unless it is an operand of the call itself
	IsWrappers bool     // a wrapper offers it, whether the format uses it or not

	value inspector.Cursor // the expression that gives its value, if that is known
}

// Site reports whether a call formats, and how.
func (r *Resolver) Site(at inspector.Cursor) (*Site, bool) {
	s, ok := r.site(at)
	if !ok {
		return nil, false
	}
	result := &Site{
		At: at, Call: s.call, working: s,
		Dialect: s.Dialect, KnowsDialect: s.DialectAt == absent,
		Formats: s.formats, UsesTemplate: s.TemplateAt != absent,
		Listed: s.listed(), ListsArgs: s.ArgsAt >= 0 && !s.slice.Valid(), Compiles: s.Compiles,
		ReturnsFault: s.ReturnsFault, OnlyReturns: s.onlyReturns, PassesOwnSlice: r.passesOwnSlice(s),
	}
	r.describeArguments(result, s)
	if s.Message.IsMessage {
		r.addMessages(result, s)
	}
	if s.Compiles {
		result.For, result.IsTyped = r.valueOfTemplateFor(s.call)
	}
	isEmpty := false
	if s.FormatAt >= 0 {
		result.FormatOperand = s.call.Args[s.FormatAt]
		format, isConstant := literal.Value(r.pass.TypesInfo, result.FormatOperand)
		isEmpty = isConstant && format == ""
	}
	result.MayNotFormat = s.NeedsArgs && (isEmpty || r.givesNoArguments(s))
	return result, true
}

// IsForwarding reports whether the call is how a known wrapper hands on its
// arguments, so that the wrapper's callers are checked in its place.
func (r *Resolver) IsForwarding(s *Site) bool { return r.forwards(s.working) }

func (r *Resolver) givesNoArguments(s site) bool {
	if !s.slice.Valid() {
		return len(s.listed()) == 0
	}
	list := r.listOf(s.slice)
	return len(list.items) == 0 && !list.isOpen
}

func (r *Resolver) passesOwnSlice(s site) bool {
	if len(s.listed()) != 1 || s.FormatAt < 0 || s.formats.AllConstant() {
		return false
	}
	for function := range s.at.Enclosing((*ast.FuncDecl)(nil), (*ast.FuncLit)(nil)) {
		if c, ok := r.candidateOf(function); ok && c.args != nil && c.args == r.localVar(s.operand(s.ArgsAt)) {
			// Constant text with a field of its own may be meant to show the slice.
			return c.givesFormat(s) && slices.ContainsFunc(s.formats.Choices, func(f Format) bool { return isOnlyText(s.Dialect, f.text.String()) })
		}
	}
	return false
}

// UnseenCallee returns the name of an interface method or a function value that
// is called with a format and arguments, and of which nothing else is known.
func (r *Resolver) UnseenCallee(call *ast.CallExpr) (string, bool) {
	function := r.pass.TypesInfo.Types[call.Fun]
	if !function.IsValue() || !takesFormatAndArgs(function.Type) || typeutil.StaticCallee(r.pass.TypesInfo, call) != nil {
		return "", false
	}
	if _, isLiteral := ast.Unparen(call.Fun).(*ast.FuncLit); isLiteral || IsStandardPrinter(r.calledFunc(call)) {
		return "", false
	}
	if callee := typeutil.Callee(r.pass.TypesInfo, call); callee != nil {
		return callee.Name(), true
	}
	return "its type", true
}

// UnseenTranslation returns the name of a function that makes the format of a call from a string.
func (r *Resolver) UnseenTranslation(s *Site) (string, bool) {
	call, ok := ast.Unparen(s.FormatOperand).(*ast.CallExpr)
	if !ok {
		return "", false
	}
	callee := typeutil.Callee(r.pass.TypesInfo, call)
	if callee == nil || translatedParam(callee.Type()) == 0 {
		return "", false
	}
	return callee.Name(), true
}
