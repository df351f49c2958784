package group

import (
	"go/ast"
	"go/token"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/internal/printf"
)

// A Kind says where a [Forward] sends the format.
type Kind uint8

// The kinds.
const (
	ToVariable Kind = iota // an assignment, which a later forward reads
	ToMember
	ToFmt         // a function of package fmt
	ToStandard    // one of package log or testing
	ToOtherModule // any other that reads printf's verbs
)

// A Forward is where a member hands on its format and its arguments, perhaps with text and arguments of its own.
type Forward struct {
	*File
	Kind Kind
	// At is the call or the assignment.
	At inspector.Cursor
	// Format is the operand with the format. Text is the variable in it, which is nil after +=.
	Format inspector.Cursor
	Text   *ast.Ident
	// Before and After are the operands of + around the variable.
	Before, After []inspector.Cursor
	// Built, if not nil, has the text on each side of the variable in a call like fmt.Sprintf("[%d] %s", id, format).
	Built *[2]Built
	// List is the operand with the arguments, which an assignment may lack. ListName is the name of the parameter.
	List     ast.Expr
	ListName string
	// First and Last are the arguments that it adds.
	First, Last []ast.Expr
	// MayBeBare means that it may take a format without arguments as a format, and MayBePlain as plain text.
	MayBeBare, MayBePlain bool
}

// A Built is a part of the format of fmt.Sprintf, with its arguments.
type Built struct {
	Format string
	Args   []inspector.Cursor
}

// IsFinal reports whether the format leaves the group there.
func (f *Forward) IsFinal() bool { return f.Kind >= ToFmt }

// forwardOf returns the forward that a use of the format is part of, or nil.
func (b *body) forwardOf(use inspector.Cursor) *Forward {
	f := &Forward{File: b.File, Format: flow.Outer(use), Text: use.Node().(*ast.Ident), ListName: b.list.Name()}
	if f.Built = b.builtAround(use); f.Built != nil {
		use = use.Parent()
		f.Format = flow.Outer(use)
	}
	for {
		sum, ok := f.Format.Parent().Node().(*ast.BinaryExpr)
		if !ok || sum.Op != token.ADD {
			break
		}
		f.Format = flow.Outer(f.Format.Parent())
	}
	terms := flow.Terms(f.Format)
	i := slices.Index(terms, use)
	f.Before, f.After, f.At = terms[:i], terms[i+1:], f.Format.Parent()
	if b.mentionsParams(slices.Concat(f.Before, f.After)...) {
		return nil
	}
	switch parent := f.At.Node().(type) {
	case *ast.CallExpr:
		if b.readCall(f, parent) {
			return f
		}
	case *ast.AssignStmt:
		if len(parent.Lhs) == 1 && parent.Tok != token.ADD_ASSIGN && f.Format.ParentEdgeKind() == edge.AssignStmt_Rhs && b.takesOver(f.At, use) {
			b.readAssignment(f)
			return f
		}
	}
	return nil
}

// builtAround returns nil unless fmt.Sprintf puts the format into a text as it is, and that text gains no verb.
func (b *body) builtAround(use inspector.Cursor) *[2]Built {
	call, ok := use.Parent().Node().(*ast.CallExpr)
	if !ok || b.Callee(call) != "fmt.Sprintf" || call.Ellipsis.IsValid() {
		return nil
	}
	text, ok := literal.Value(b.Info, call.Args[0])
	directives, count := printf.ScanAll(text)
	at := use.ParentEdgeIndex() - 1
	if !ok || count != len(call.Args)-1 || count != len(directives) || strings.Contains(text, "%[") || strings.Contains(text, "*") {
		return nil
	}
	own := directives[at]
	if spelt := text[own.Start:own.End]; spelt != "%s" && spelt != "%v" {
		return nil
	}
	var args []inspector.Cursor
	for i := range count {
		args = append(args, flow.Operand(use.Parent(), i+1))
	}
	if b.mentionsParams(slices.Concat(args[:at], args[at+1:])...) {
		return nil
	}
	return &[2]Built{{text[:own.Start], args[:at]}, {text[own.End:], args[at+1:]}}
}

// mentionsParams reports whether some code uses the format or the list, or calls a member, whose edits would overlap the forward's.
func (b *body) mentionsParams(code ...inspector.Cursor) bool {
	for _, at := range code {
		for name := range at.Preorder((*ast.Ident)(nil)) {
			if obj := b.Info.Uses[name.Node().(*ast.Ident)]; obj != nil && (obj == b.list || obj == b.format || b.module.nodeOf(obj.Type()) != nil) {
				return true
			}
		}
	}
	return false
}

func (b *body) readCall(f *Forward, call *ast.CallExpr) bool {
	callee := b.Info.Types[call.Fun]
	sig := signatureOf(callee.Type)
	if sig == nil || !callee.IsValue() || f.Format.ParentEdgeKind() != edge.CallExpr_Args || f.Format.ParentEdgeIndex() != describe.LastString(sig) ||
		sig.Variadic() != call.Ellipsis.IsValid() || !b.readList(f, flow.Operand(f.At, len(call.Args)-1)) {
		return false
	}
	f.MayBeBare = b.emptinessAt(f.At) != notEmpty
	function := typeutil.Callee(b.Info, call)
	use, isKnown := b.Use(f.At)
	switch target := b.module.nodeOf(sig); {
	case target != nil:
		f.Kind = ToMember
		b.node.join(target)
		return true
	case !isKnown || !isPrintf(use.Language.Languages()) || use.FormatAt != len(call.Args)-2 || !sig.Variadic():
		return false
	case describe.IsIn(function, "fmt"):
		f.Kind = ToFmt
	case known.IsStandardPrinter(function):
		f.Kind = ToStandard
	default:
		f.Kind, f.MayBePlain = ToOtherModule, use.Has(wrapper.MayBePlain)
		if use.Has(wrapper.UsesText | wrapper.LooksAtEnds | wrapper.ChangesArgs | wrapper.Redacts | wrapper.PrintsIfEmpty) {
			b.node.Hold(call.Pos(), b.sourceOf(call.Fun)+" does more with a format or its arguments than to print them",
				"if the finished text will do for it, write "+b.BridgeOf(new(Group), f.At, use.FormatAt))
		}
	}
	if kind := f.At.ParentEdgeKind(); kind == edge.DeferStmt_Call || kind == edge.GoStmt_Call {
		b.node.Hold(call.Pos(), "this call formats later than it reads its operands", "put it in a function literal")
	}
	b.node.readsPrintf = true
	return true
}

// readList reads an operand such as args, append(args, x) or append([]any{x}, args...).
func (b *body) readList(f *Forward, at inspector.Cursor) bool {
	f.List = at.Node().(ast.Expr)
	for at = flow.Unparen(at); b.Variable(at.Node().(ast.Expr)) != b.list; at = flow.Unparen(at) {
		call, ok := at.Node().(*ast.CallExpr)
		if !ok || b.Callee(call) != "append" {
			return false
		}
		var own []inspector.Cursor
		if lit, ok := call.Args[0].(*ast.CompositeLit); ok && call.Ellipsis.IsValid() {
			f.First, own, at = append(f.First, lit.Elts...), []inspector.Cursor{flow.Operand(at, 0)}, flow.Operand(at, 1)
		} else if !call.Ellipsis.IsValid() {
			for i := range call.Args[1:] {
				own = append(own, flow.Operand(at, i+1))
			}
			f.Last, at = slices.Concat(call.Args[1:], f.Last), flow.Operand(at, 0)
		} else {
			return false
		}
		if b.mentionsParams(own...) {
			return false
		}
	}
	b.isExplained[at] = true
	return true
}

// takesOver reports whether an assignment gives the format a new text, in its own variable or in one that replaces it.
func (b *body) takesOver(at, use inspector.Cursor) bool {
	assignment := at.Node().(*ast.AssignStmt)
	target := b.Variable(assignment.Lhs[0])
	if target == b.format {
		return true
	}
	if target == nil || assignment.Tok != token.DEFINE || len(b.Usage(b.format, use).Reads) != 1 {
		return false
	}
	// The list is extended along with the new variable, so that must happen only once.
	for outer := range at.Enclosing((*ast.ForStmt)(nil), (*ast.RangeStmt)(nil), (*ast.FuncLit)(nil)) {
		if outer != b.at && b.at.Contains(outer) {
			return false
		}
	}
	b.successor = target
	return true
}

// readAssignment finds the arguments that go with the text of an assignment, in a statement next to it.
func (b *body) readAssignment(f *Forward) {
	b.isExplained[f.At.ChildAt(edge.AssignStmt_Lhs, 0)] = true
	if kind := f.At.ParentEdgeKind(); kind != edge.BlockStmt_List && kind != edge.CaseClause_Body {
		b.node.Hold(f.At.Node().Pos(), "this assignment to the format is part of another statement", "give it a line of its own")
		return
	}
	for _, neighbour := range []func() (inspector.Cursor, bool){f.At.NextSibling, f.At.PrevSibling} {
		at, ok := neighbour()
		if !ok {
			continue
		}
		if stmt, ok := at.Node().(*ast.AssignStmt); ok && len(stmt.Lhs) == 1 && b.Variable(stmt.Lhs[0]) == b.list && !b.isExplained[at.ChildAt(edge.AssignStmt_Lhs, 0)] {
			if with := *f; b.readList(&with, at.ChildAt(edge.AssignStmt_Rhs, 0)) {
				*f = with
				b.isExplained[at.ChildAt(edge.AssignStmt_Lhs, 0)] = true
				return
			}
		}
	}
}
