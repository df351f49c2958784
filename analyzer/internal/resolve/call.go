package resolve

import (
	"go/ast"
	"go/types"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/literal"
)

// A site is the working form of a [Site], with its dialect and formats found as far as they can be.
type site struct {
	callee
	at      inspector.Cursor
	call    *ast.CallExpr
	formats Formats // with the text that the callee adds
	// slice is the operand that holds the arguments, if they are not listed.
	slice inspector.Cursor
}

// mayFormat is the quick test that nearly all calls fail.
func (r *Resolver) mayFormat(call *ast.CallExpr) bool {
	tv := r.pass.TypesInfo.Types[call.Fun]
	return tv.IsValue() && (takingArgs(tv.Type) != nil || makingTemplate(tv.Type))
}

// site finds out whether a call formats, and how.
func (r *Resolver) site(at inspector.Cursor) (site, bool) {
	s := site{at: at, call: at.Node().(*ast.CallExpr)}
	if !r.mayFormat(s.call) {
		return s, false
	}
	var ok bool
	if s.callee, ok = r.callee(at.ChildAt(edge.CallExpr_Fun, -1)); !ok {
		return s, false
	}
	sig, _ := r.pass.TypesInfo.TypeOf(s.call.Fun).Underlying().(*types.Signature)
	if operands := len(s.call.Args); operands < int(s.ArgsAt) || operands <= int(s.FormatAt) || r.tuple(s.call) != nil && s.ArgsAt != 0 {
		// The operands are the results of one call, or some are missing.
		s.formats = unknownFormats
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
	switch {
	case s.template != nil:
		s.formats = s.template.formats
	case s.TemplateAt != absent:
		s.formats = unknownFormats
	case s.FormatAt == absent:
		s.formats = oneFormat(literal.Text{{Value: s.Prefix}})
	case s.Prefix == "" && s.Suffix == "":
		s.formats = r.formatsOf(s.operand(s.FormatAt))
	default:
		prefix, suffix := oneFormat(literal.Text{{Value: s.Prefix}}), oneFormat(literal.Text{{Value: s.Suffix}})
		s.formats = prefix.plus(r.formatsOf(s.operand(s.FormatAt))).plus(suffix)
	}
	return s, true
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
