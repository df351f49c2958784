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
	for i := range min(max(s.FormatAt, s.ArgsAt), len(s.Call.Args)) {
		writer := r.TypeOf(flow.Operand(s.At, i))
		if method, _, _ := types.LookupFieldOrMethod(writer, true, nil, "Write"); method != nil && !describe.Is(writer, "os", "File") {
			return true
		}
	}
	results := r.Info.TypeOf(s.Call.Fun).Underlying().(*types.Signature).Results()
	use := flow.Outer(s.At)
	isText := results.Len() > 0 && !slices.Contains([]string{"int", "error"}, describe.Name(results.At(0).Type()))
	if kind := use.ParentEdgeKind(); kind == edge.ExprStmt_X || !isText && kind != edge.SelectorExpr_X {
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
	if i := slices.IndexFunc(terms, s.isOutsideText); i >= 0 && len(terms) > 1 {
		return terms[i].Node().(ast.Expr), true
	}
	return nil, false
}

func (s *Site) isOutsideText(at inspector.Cursor) bool {
	if element, ok := at.Node().(*ast.IndexExpr); ok {
		return s.isOutsideText(at.Child(element.X))
	}
	r := s.resolver
	v := r.Variable(at.Node().(ast.Expr))
	if v == nil || known.HasNoBraces(v) || slices.ContainsFunc(slices.Collect(at.Preorder((*ast.Ident)(nil))), s.isUsedEarlier) {
		return false
	}
	switch write, isSole := r.Usage(v, at).Sole(); {
	case !flow.IsLocal(v):
		return v.Exported() && len(r.Usage(v, at).Writes) == 0
	case isSole && write.Kind == flow.Param:
		// The callers in this package may all pass text that is fit for a format.
		decl, ok := flow.Function(write.Name).Node().(*ast.FuncDecl)
		return ok && (decl.Recv == nil && decl.Name.IsExported() || len(r.Usage(r.Info.Defs[decl.Name], at).Reads) == 0)
	default:
		return isSole && write.Value.Valid() && write.Value.Index() < at.Index() && s.isOutsideText(write.Value)
	}
}

// isUsedEarlier reports whether the variable with a name has another use in the function before the call, which may be a test.
// Selecting one of its fields is none, and neither is passing it to a package that takes any text.
func (s *Site) isUsedEarlier(name inspector.Cursor) bool {
	r := s.resolver
	v := r.Variable(name.Node().(ast.Expr))
	return v != nil && slices.ContainsFunc(r.Usage(v, name).Reads, func(read inspector.Cursor) bool {
		if read == name || read.Index() > s.At.Index() || !flow.Declaration(name).Contains(read) {
			return false
		}
		use := flow.Outer(read).Parent()
		for _, isSum := use.Node().(*ast.BinaryExpr); isSum && describe.IsString(r.TypeOf(use)); _, isSum = use.Node().(*ast.BinaryExpr) {
			use = use.Parent()
		}
		call, isOperand := use.Node().(*ast.CallExpr)
		selection := r.SelectionAt(use)
		return (selection == nil || selection.Kind() != types.FieldVal) && (!isOperand || !known.TakesAnyText(typeutil.Callee(r.Info, call)))
	})
}
