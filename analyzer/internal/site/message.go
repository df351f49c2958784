package site

import (
	"go/ast"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/value"
)

// IsProse reports whether a text has a space or a field, which the id of a message has not.
func IsProse(text string) bool { return strings.ContainsAny(text, " {") }

// PassesMessageOn reports whether a call only hands on the message of a wrapper's callers. A function without a list of
// arguments that joins prose to a parameter, as in "Hi "+name, counts only if it is called, and always with a constant.
func (r *Result) PassesMessageOn(s *Site) bool {
	if !s.IsForwarding || !slices.ContainsFunc(slices.Concat(s.Format, s.Plural), func(o value.Option) bool { return IsProse(o.String()) }) {
		return s.IsForwarding
	}
	for function := range s.At.Enclosing((*ast.FuncDecl)(nil), (*ast.FuncLit)(nil)) {
		if sig := r.Signature(function); sig != nil && describe.TakesList(sig) {
			return true
		}
		if decl, ok := function.Node().(*ast.FuncDecl); ok {
			uses := r.Usage(r.Info.Defs[decl.Name], function).Reads
			return len(uses) > 0 && !slices.ContainsFunc(uses, func(use inspector.Cursor) bool { return !r.isCalledWithConstant(flow.Outer(use)) })
		}
	}
	return false
}

func (r *Result) isCalledWithConstant(function inspector.Cursor) bool {
	if function.ParentEdgeKind() != edge.CallExpr_Fun {
		return false
	}
	caller, ok := r.Site(function.Parent())
	return ok && (caller.IsForwarding || caller.KnowsFormats())
}
