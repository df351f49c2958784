package group

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"strings"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
)

// A body is that of a member, while each use of its two parameters is being explained.
type body struct {
	*File
	module       *Module
	node         *node
	at           inspector.Cursor
	format, list *types.Var
	// successor is a local variable that has the format from its declaration on.
	successor   *types.Var
	isExplained map[inspector.Cursor]bool
}

// readBody gives the node of a function its forwards, and an obstacle for each use of its parameters that a move would change.
func (m *Module) readBody(file *File, function inspector.Cursor) []*Forward {
	sig := file.Signature(function)
	if sig == nil || m.nodeOf(sig) == nil {
		return nil
	}
	b := &body{
		File: file, module: m, node: m.nodeOf(sig), at: function, isExplained: map[inspector.Cursor]bool{},
		format: sig.Params().At(describe.LastString(sig)), list: listOf(sig),
	}
	b.node.literal, _ = function.Node().(*ast.FuncLit)
	if decl, ok := function.Node().(*ast.FuncDecl); ok && decl.Body == nil {
		b.node.Hold(decl.Pos(), decl.Name.Name+" has no body in Go", "call it from a function that has one")
	}
	if !types.Identical(b.format.Type(), types.Typ[types.String]) {
		b.node.Hold(b.format.Pos(), "the format has a type of its own", "make it a string")
	}
	for b.readFormatUses(); b.successor != nil; b.readFormatUses() {
		b.format, b.successor = b.successor, nil
	}
	b.readListUses()
	return b.node.Forwards
}

// usesOf returns the places that name a variable, apart from its declaration.
func (b *body) usesOf(v *types.Var) (uses []inspector.Cursor) {
	for at := range b.at.Preorder((*ast.Ident)(nil)) {
		if b.Info.Uses[at.Node().(*ast.Ident)] == v {
			uses = append(uses, at)
		}
	}
	return uses
}

func (b *body) readFormatUses() {
	var unexplained []inspector.Cursor
	textFrom := token.NoPos // from where the variable holds the finished text
	for _, use := range b.usesOf(b.format) {
		if textFrom.IsValid() && use.Node().Pos() >= textFrom {
			break
		}
		stmt, _ := use.Parent().Node().(*ast.AssignStmt)
		switch {
		case use.ParentEdgeKind() == edge.AssignStmt_Lhs && stmt.Tok == token.ADD_ASSIGN:
			f := &Forward{File: b.File, At: use.Parent(), Format: use.Parent().ChildAt(edge.AssignStmt_Rhs, 0), ListName: b.list.Name()}
			if f.After = flow.Terms(f.Format); b.mentionsParams(f.Format) {
				unexplained = append(unexplained, use)
			}
			b.readAssignment(f)
			b.node.Forwards = append(b.node.Forwards, f)
		case flow.IsDiscarded(use), b.isTest(use):
		case b.isDefaultText(use):
			b.node.PrintsPlain = true
		default:
			if f := b.forwardOf(use); f != nil {
				b.node.Forwards = append(b.node.Forwards, f)
				textFrom = b.finishesText(f)
			} else if b.emptinessAt(use) == empty && use.ParentEdgeKind() != edge.AssignStmt_Lhs && !flow.IsAddressed(use) {
				b.node.PrintsPlain = true
			} else {
				unexplained = append(unexplained, use)
			}
		}
	}
	for _, use := range unexplained {
		if !b.isExplained[use] {
			b.node.Hold(use.Node().Pos(), b.format.Name()+" is used here for something other than formatting, and its text would change",
				"use the finished text of fmt.Sprintf here, or join text to the format with + in the call that formats")
		}
	}
}

// finishesText returns the end of a statement like format = fmt.Sprintf(format, args...), if all calls with arguments pass it.
func (b *body) finishesText(f *Forward) token.Pos {
	stmt := f.At.Parent()
	if assignment, ok := stmt.Node().(*ast.AssignStmt); !ok || assignment.Tok != token.ASSIGN || b.Variable(assignment.Lhs[0]) != b.format {
		return token.NoPos
	}
	target := stmt.ChildAt(edge.AssignStmt_Lhs, 0)
	isGuarded := stmt.Parent().ParentEdgeKind() == edge.IfStmt_Body && b.onlyTestsForArgs(stmt.Parent().Parent())
	if isGuarded {
		stmt = stmt.Parent().Parent()
	}
	if stmt.Parent().Parent() != b.at {
		return token.NoPos
	}
	b.isExplained[target] = true
	b.node.PrintsPlain = b.node.PrintsPlain || isGuarded
	return f.At.Node().End()
}

// onlyTestsForArgs reports whether a statement is like if len(args) > 0 { … }, with no else.
func (b *body) onlyTestsForArgs(at inspector.Cursor) bool {
	stmt, ok := at.Node().(*ast.IfStmt)
	return ok && stmt.Init == nil && stmt.Else == nil && b.emptinessIf(stmt.Cond, false) == empty
}

// isDefaultText reports whether a use is like text := format, and the next statement replaces that text if there are arguments.
func (b *body) isDefaultText(use inspector.Cursor) bool {
	stmt, ok := use.Parent().Node().(*ast.AssignStmt)
	next, hasNext := use.Parent().NextSibling()
	if !ok || len(stmt.Lhs) != 1 || stmt.Tok != token.DEFINE || !hasNext || !b.onlyTestsForArgs(next) {
		return false
	}
	block, text := next.Node().(*ast.IfStmt).Body.List, b.Variable(stmt.Lhs[0])
	if len(block) != 1 {
		return false
	}
	replacement, ok := block[0].(*ast.AssignStmt)
	if !ok || replacement.Tok != token.ASSIGN || len(replacement.Lhs) != 1 || b.Variable(replacement.Lhs[0]) != text {
		return false
	}
	for _, other := range b.usesOf(text) {
		if pos := other.Node().Pos(); replacement.Rhs[0].Pos() <= pos && pos < replacement.End() {
			return false
		}
	}
	return true
}

var textTests = map[string]func(s, part string) bool{
	"strings.HasPrefix": strings.HasPrefix, "strings.HasSuffix": strings.HasSuffix, "strings.Contains": strings.Contains,
}

// isTest reports whether a use of the format only compares it or its end with a constant, and notes that test.
func (b *body) isTest(use inspector.Cursor) bool {
	use = flow.Outer(use)
	var test func(string) bool
	isOfEnd := false
	switch parent := use.Parent().Node().(type) {
	case *ast.BinaryExpr:
		if other, ok := literal.Value(b.Info, parent.Y); ok && (parent.Op == token.EQL || parent.Op == token.NEQ) {
			test = func(s string) bool { return s == other }
		}
	case *ast.IndexExpr:
		comparison, ok := use.Parent().Parent().Node().(*ast.BinaryExpr)
		isLast := types.ExprString(parent.Index) == "len("+b.format.Name()+") - 1"
		if ok && isLast && (comparison.Op == token.EQL || comparison.Op == token.NEQ) && b.Info.Types[comparison.Y].Value != nil {
			last, _ := constant.Int64Val(constant.ToInt(b.Info.Types[comparison.Y].Value))
			test = func(s string) bool { return s != "" && int64(s[len(s)-1]) == last }
			isOfEnd = true
		}
	case *ast.CallExpr:
		if has := textTests[b.Callee(parent)]; has != nil {
			if part, ok := literal.Value(b.Info, parent.Args[1]); ok {
				test = func(s string) bool { return has(s, part) }
				isOfEnd = b.Callee(parent) == "strings.HasSuffix" && len(part) == 1
			}
		} else if outer, ok := use.Parent().Parent().Node().(*ast.BinaryExpr); ok && b.Callee(parent) == "len" {
			// The index of the last byte is part of a test that is judged by itself.
			index, isIndex := use.Parent().Parent().Parent().Node().(*ast.IndexExpr)
			if types.ExprString(outer.Y) == "0" && outer.Op.Precedence() == token.EQL.Precedence() || isIndex && b.Variable(index.X) == b.format {
				test = func(s string) bool { return s == "" }
				isOfEnd = true // A call with an empty format is judged by itself.
			}
		}
	}
	if test != nil {
		b.node.Tests = append(b.node.Tests, Test{use.Node().Pos(), test, isOfEnd})
	}
	return test != nil
}

func (b *body) readListUses() {
	for _, use := range b.usesOf(b.list) {
		call, isCall := use.Parent().Node().(*ast.CallExpr)
		switch kind := use.ParentEdgeKind(); {
		case b.isExplained[use], flow.IsDiscarded(use):
		case isCall && b.Callee(call) == "len", kind == edge.BinaryExpr_X:
			b.node.CountsArgs = true
		case kind == edge.RangeStmt_X, kind == edge.IndexExpr_X && !flow.IsModified(use.Parent()):
			b.node.CountsArgs, b.node.ReadsArgs = true, true
		default:
			b.node.Hold(use.Node().Pos(), b.list.Name()+" is used here apart from the format",
				"pass the two on together, as in fmt.Sprintf(format, args...)")
		}
	}
}

// An emptiness is what is known of the list at some place.
type emptiness uint8

const (
	mayBeEither emptiness = iota
	empty
	notEmpty
)

// emptinessAt reads the conditions around some code, and those of the returns before it.
func (b *body) emptinessAt(code inspector.Cursor) (known emptiness) {
	for at := code; at != b.at && known == mayBeEither; at = at.Parent() {
		switch kind := at.ParentEdgeKind(); kind {
		case edge.IfStmt_Body, edge.IfStmt_Else:
			known = b.emptinessIf(at.Parent().Node().(*ast.IfStmt).Cond, kind == edge.IfStmt_Body)
		case edge.BlockStmt_List:
			for _, earlier := range at.Parent().Node().(*ast.BlockStmt).List[:at.ParentEdgeIndex()] {
				if test, ok := earlier.(*ast.IfStmt); ok && len(test.Body.List) > 0 && known == mayBeEither {
					if _, returns := test.Body.List[len(test.Body.List)-1].(*ast.ReturnStmt); returns {
						known = b.emptinessIf(test.Cond, false)
					}
				}
			}
		}
	}
	return known
}

// testsForEmpty says of each comparison of a list, or of its length, whether it holds for an empty one.
var testsForEmpty = map[string]bool{
	"== 0": true, "<= 0": true, "< 1": true, "== nil": true, "!= 0": false, "> 0": false, ">= 1": false, "!= nil": false,
}

// emptinessIf returns what follows from the outcome of a condition.
func (b *body) emptinessIf(condition ast.Expr, outcome bool) emptiness {
	test, ok := ast.Unparen(condition).(*ast.BinaryExpr)
	if !ok {
		return mayBeEither
	}
	if test.Op == token.LAND && outcome || test.Op == token.LOR && !outcome {
		return max(b.emptinessIf(test.X, outcome), b.emptinessIf(test.Y, outcome))
	}
	subject := test.X
	if call, ok := subject.(*ast.CallExpr); ok && b.Callee(call) == "len" {
		subject = call.Args[0]
	}
	meansEmpty, isTest := testsForEmpty[test.Op.String()+" "+types.ExprString(test.Y)]
	switch {
	case !isTest || b.Variable(subject) != b.list:
		return mayBeEither
	case meansEmpty == outcome:
		return empty
	case b.Info.Types[test.Y].IsNil():
		return mayBeEither // A list such as []any{} is not nil, and yet empty.
	}
	return notEmpty
}
