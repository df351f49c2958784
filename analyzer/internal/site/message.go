package site

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/value"
)

// IsProse reports whether a text has a space or a field, which the id of a message has not.
func IsProse(text string) bool { return strings.ContainsAny(text, " {") }

// PassesMessageOn reports whether a call only hands on the message of a wrapper's callers. A function without a list of
// arguments that joins prose to a parameter, as in "Hi "+name, counts only if it is called, and always with a constant:
//
//	func T(message string, args ...any) string { return printer.Format(message, args...) }
func (s *Site) PassesMessageOn() bool {
	r := s.resolver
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

func (r *resolver) isCalledWithConstant(function inspector.Cursor) bool {
	if function.ParentEdgeKind() != edge.CallExpr_Fun {
		return false
	}
	caller, ok := r.site(function.Parent())
	return ok && (caller.IsForwarding || caller.KnowsFormats())
}

// KnowsOperand reports whether all the values of an operand are known.
func (s *Site) KnowsOperand(i int) bool { return s.resolver.Of(flow.Operand(s.At, i)).IsComplete() }

// BuildsProse reports whether an operand is prose that is joined or formatted at run time:
//
//	p.Format("Hello, " + name)
//	p.Format(fmt.Sprintf("%d files", n))
//
// One that is like "error."+code is an id.
func (s *Site) BuildsProse(i int) bool { return s.resolver.isBuilt(flow.Operand(s.At, i), true) }

func (r *resolver) isBuilt(at inspector.Cursor, followsVariable bool) bool {
	at = flow.Unparen(at)
	switch e := at.Node().(type) {
	case *ast.BinaryExpr:
		return e.Op == token.ADD && r.hasProse(at)
	case *ast.CallExpr:
		_, formats := r.Use(at)
		return formats && r.hasProse(at)
	case *ast.Ident:
		if v := r.Variable(e); v != nil && v.Kind() == types.LocalVar && followsVariable {
			return slices.ContainsFunc(r.Usage(v, at).Writes, func(w flow.Write) bool {
				return w.Kind == flow.Assigned && r.isBuilt(w.Value, false) || w.Kind == flow.Extended && (r.hasProse(w.Value) || r.hasProseValue(at))
			})
		}
	}
	return false
}

// hasProse looks at the operands of a sum and of a call that formats, and not into any other call.
func (r *resolver) hasProse(at inspector.Cursor) bool {
	at = flow.Unparen(at)
	if text, ok := literal.Value(r.Info, at.Node().(ast.Expr)); ok {
		return IsProse(text)
	}
	_, isSum := at.Node().(*ast.BinaryExpr)
	_, formats := r.Use(at)
	return (isSum || formats) && slices.ContainsFunc(slices.Collect(at.Children()), r.hasProse)
}

func (r *resolver) hasProseValue(at inspector.Cursor) bool {
	return slices.ContainsFunc(r.Of(at), func(o value.Option) bool { return IsProse(o.String()) })
}
