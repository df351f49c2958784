package resolve

import (
	"go/ast"
	"slices"

	"golang.org/x/tools/go/ast/inspector"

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
	// Listed are the arguments that the call lists one by one, and so the start of Args.
	Listed []ast.Expr
	// ListsArgs is false if the arguments come in a slice, or if the call only compiles.
	ListsArgs bool
	Compiles  bool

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
		Args: r.arguments(s), Listed: s.listed(), ListsArgs: s.ArgsAt >= 0 && !s.slice.Valid(), Compiles: s.ArgsAt == absent,
		ReturnsFault: s.ReturnsFault, OnlyReturns: s.onlyReturns, PassesOwnSlice: r.passesOwnSlice(s),
	}
	isEmpty := false
	if s.FormatAt >= 0 {
		result.FormatOperand = s.call.Args[s.FormatAt]
		format, isConstant := literal.Value(r.pass.TypesInfo, result.FormatOperand)
		isEmpty = isConstant && format == ""
	}
	result.MayNotFormat = s.NeedsArgs && (isEmpty || len(result.Args.Args) == 0 && (result.ListsArgs || !result.Args.Open))
	return result, true
}

// IsForwarding reports whether the call is how a known wrapper hands on its
// arguments, so that the wrapper's callers are checked in its place.
func (r *Resolver) IsForwarding(s *Site) bool { return r.forwards(s.working) }

func (r *Resolver) passesOwnSlice(s site) bool {
	if len(s.listed()) != 1 || s.FormatAt < 0 || s.formats.AllConstant() {
		return false
	}
	_, sig := r.enclosingArgs(r.localVar(s.operand(s.ArgsAt)), s.at)
	return sig != nil && slices.ContainsFunc(s.formats.Choices, func(f Format) bool {
		// Constant text with a field of its own may be meant to show the slice.
		around := wrapperFact{Dialect: s.Dialect, Prefix: f.before.String(), Suffix: f.after.String()}
		return slices.Contains(slices.Collect(sig.Params().Variables()), f.param) && around.addsOnlyText()
	})
}
