package site

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/known"
)

// MayMakeFormat reports whether the output of a call may become another format, in which a %% would be right.
// That is ruled out only where the text is seen to be final:
//
//	fmtx.Printfln("{}%%", n)               // also a logger, and a call that makes an error
//	fmtx.Fprintf(os.Stderr, "{}%%", n)
//	fmt.Println(fmtx.Format("{}%%", n))
func (s *Site) MayMakeFormat() bool {
	r := s.resolver
	for i := range min(s.FormatAt, len(s.Call.Args)) {
		writer := r.TypeOf(flow.Operand(s.At, i))
		if method, _, _ := types.LookupFieldOrMethod(writer, true, nil, "Write"); method != nil && !describe.Is(writer, "os", "File") {
			return true
		}
	}
	results := r.Info.TypeOf(s.Call.Fun).Underlying().(*types.Signature).Results()
	use := flow.Outer(s.At)
	if results.Len() == 0 || slices.Contains([]string{"int", "error"}, describe.Name(results.At(0).Type())) || use.ParentEdgeKind() == edge.ExprStmt_X {
		return false
	}
	outer, isPrinted := r.site(use.Parent())
	return !isPrinted || !slices.Contains(outer.Operands, use.Node().(ast.Expr)) || outer.MayMakeFormat()
}

// JoinedOutsideText returns a term of the call's format that is text from outside the package, and that the function has not looked at:
//
//	func Fail(route string) error { return fmtx.Errorf("at "+route+": {:w}", io.EOF) }
func (s *Site) JoinedOutsideText() (ast.Expr, bool) {
	terms := flow.Terms(flow.Operand(s.At, s.FormatAt))
	if i := slices.IndexFunc(terms, s.resolver.isOutsideText); i >= 0 && len(terms) > 1 {
		return terms[i].Node().(ast.Expr), true
	}
	return nil, false
}

func (r *resolver) isOutsideText(at inspector.Cursor) bool {
	if element, ok := at.Node().(*ast.IndexExpr); ok {
		return r.isOutsideText(at.Child(element.X))
	}
	v := r.Variable(at.Node().(ast.Expr))
	if v == nil || known.HasNoBraces(v) {
		return false
	}
	usage := r.Usage(v, at)
	isLookedAt := func(read inspector.Cursor) bool {
		call, isOperand := flow.Outer(read).Parent().Node().(*ast.CallExpr)
		isEarlier := read.Index() < at.Index() && flow.Declaration(at).Contains(read) && !flow.Outer(read).Contains(at)
		return isEarlier && (!isOperand || !known.TakesAnyText(typeutil.Callee(r.Info, call)))
	}
	switch write, isSole := usage.Sole(); {
	case usage.Aliased || slices.ContainsFunc(usage.Reads, isLookedAt):
		return false
	case !flow.IsLocal(v):
		return v.Exported() && len(usage.Writes) == 0
	case isSole && write.Kind == flow.Param:
		// The callers in this package may all pass text that is fit for a format.
		decl, ok := flow.Function(write.Name).Node().(*ast.FuncDecl)
		return ok && (decl.Name.IsExported() || len(r.Usage(r.Info.Defs[decl.Name], at).Reads) == 0)
	default:
		return isSole && write.Value.Valid() && write.Value.Index() < at.Index() && r.isOutsideText(write.Value)
	}
}
