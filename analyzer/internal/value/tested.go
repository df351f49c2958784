package value

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// isTested reports whether code may have made sure before a use that a variable, or each of its elements, holds no brace.
// It does not work out what a test proves, so any test counts that could tell text with a brace from other text.
func (e *Evaluator) isTested(v *types.Var, use inspector.Cursor) bool {
	return testSearch{e, use, map[*types.Var]bool{}}.inReadsOf(v, use)
}

// A testSearch follows text forward, in search of a test that may come before use.
type testSearch struct {
	*Evaluator
	use  inspector.Cursor
	seen map[*types.Var]bool
}

// inReadsOf looks at what is done with a variable, which is mentioned at.
func (s testSearch) inReadsOf(v *types.Var, at inspector.Cursor) bool {
	if v == nil || s.seen[v] {
		return false
	}
	s.seen[v] = true
	function := flow.Function(s.use)
	return len(s.seen) > maxTraced || slices.ContainsFunc(s.Usage(v, at).Reads, func(read inspector.Cursor) bool {
		if function.Valid() && flow.Function(read) == function {
			return read.Node().Pos() < s.use.Node().Pos() && s.isTest(read)
		}
		// A constructor may check its own fields. But a field such as the path of a URL has another value in each function.
		return (v.Pkg() == s.Pass.Pkg || flow.Declaration(read) == flow.Declaration(s.use)) && s.isTest(read)
	})
}

// isTest reports whether the code around an expression tests its text.
func (s testSearch) isTest(at inspector.Cursor) bool {
	at = flow.Outer(at)
	parent := at.Parent()
	isText := describe.IsString(s.TypeOf(at))
	switch at.ParentEdgeKind() {
	case edge.SwitchStmt_Tag, edge.CaseClause_List, edge.IndexExpr_Index:
		return true
	case edge.BinaryExpr_X, edge.BinaryExpr_Y:
		operation := parent.Node().(*ast.BinaryExpr)
		if operation.Op == token.ADD {
			return s.isTest(parent)
		}
		return !s.isNothing(operation.X) && !s.isNothing(operation.Y)
	case edge.IndexExpr_X, edge.SliceExpr_X, edge.StarExpr_X:
		return s.isTest(parent)
	case edge.RangeStmt_X:
		loop := parent.Node().(*ast.RangeStmt)
		return isText || s.inReadsOf(s.Variable(loop.Key), parent) || s.inReadsOf(s.Variable(loop.Value), parent)
	case edge.AssignStmt_Rhs, edge.ValueSpec_Values:
		target := s.Target(at)
		return target != nil && flow.IsLocal(target) && s.inReadsOf(target, at)
	case edge.CallExpr_Args:
		return s.isTestedBy(parent, at.ParentEdgeIndex())
	}
	return false
}

// isNothing reports whether an expression is nil or the empty string.
func (s testSearch) isNothing(e ast.Expr) bool {
	tv := s.Info.Types[e]
	return tv.IsNil() || tv.Value != nil && tv.Value.Kind() == constant.String && constant.StringVal(tv.Value) == ""
}

// isTestedBy reports whether a call may test one of its operands.
func (s testSearch) isTestedBy(at inspector.Cursor, operand int) bool {
	call := at.Node().(*ast.CallExpr)
	callee := typeutil.Callee(s.Info, call)
	_, isBuiltin := callee.(*types.Builtin)
	switch name := s.Callee(call); {
	case s.IsConversion(call):
		return !describe.IsString(s.TypeOf(at)) || s.isTest(at)
	case name == "slices.Contains", name == "slices.Index", name == "slices.Equal", strings.HasPrefix(name, "strings.Trim") && len(call.Args) > 1 && !strings.HasSuffix(name, "fix"):
		return true
	case describe.IsIn(callee, "strings"):
		return s.mayLookForBrace(at, operand) || describe.IsString(s.TypeOf(at)) && s.isTest(at)
	case isBuiltin, s.onlyShows(call), s.hasFailedAt(at), takesAnyText(callee):
		return false
	}
	if param, decl := s.Parameter(call, operand); param != nil {
		return s.inReadsOf(param, decl)
	}
	return true
}

// takesAnyText knows the standard packages that are often given text, and have nothing against braces.
func takesAnyText(callee types.Object) bool {
	return describe.IsIn(callee, "bufio", "context", "database/sql", "errors", "fmt", "io", "io/fs", "log", "log/slog", "net/http", "os", "os/exec", "path", "path/filepath", "testing")
}

// mayLookForBrace reports whether a call has another operand that is a brace, or may be one.
func (s testSearch) mayLookForBrace(at inspector.Cursor, operand int) bool {
	for i, arg := range at.Node().(*ast.CallExpr).Args {
		switch v := s.Info.Types[arg].Value; {
		case i == operand:
		case v == nil, v.Kind() == constant.String && strings.ContainsAny(constant.StringVal(v), "{}"):
			return true
		case v.Kind() == constant.Int:
			if c, _ := constant.Int64Val(v); c == '{' || c == '}' {
				return true
			}
		}
	}
	return false
}

// hasFailedAt reports whether the use is in the branch that handles the error of a call, where the call has proved nothing.
func (s testSearch) hasFailedAt(call inspector.Cursor) bool {
	assignment, ok := call.Parent().Node().(*ast.AssignStmt)
	if !ok {
		return false
	}
	next := call.Parent().Parent()
	if call.Parent().ParentEdgeKind() != edge.IfStmt_Init {
		if next, ok = call.Parent().NextSibling(); !ok {
			return false
		}
	}
	branch, ok := next.Node().(*ast.IfStmt)
	if !ok || !next.Child(branch.Body).Contains(s.use) {
		return false
	}
	test, ok := ast.Unparen(branch.Cond).(*ast.BinaryExpr)
	last := s.Variable(assignment.Lhs[len(assignment.Lhs)-1])
	return ok && test.Op == token.NEQ && s.isNothing(test.Y) && last != nil && s.Variable(test.X) == last &&
		types.Identical(last.Type(), types.Universe.Lookup("error").Type())
}
