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
func (t tracer) isTested(v *types.Var, use inspector.Cursor) bool {
	return testSearch{t.Evaluator, t.budget, use, map[*types.Var]bool{}}.inReadsOf(v, use)
}

// A testSearch follows text forward, in search of a test that may come before use.
type testSearch struct {
	*Evaluator
	*budget
	use  inspector.Cursor
	seen map[*types.Var]bool
}

// inReadsOf looks at what is done with a variable, which is mentioned at.
func (s testSearch) inReadsOf(v *types.Var, at inspector.Cursor) bool {
	if v == nil || s.seen[v] {
		return false
	}
	s.seen[v] = true
	function, reads := flow.Function(s.use), s.Usage(v, at).Reads
	return !s.spend(len(reads)) || slices.ContainsFunc(reads, func(read inspector.Cursor) bool {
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
	switch at.ParentEdgeKind() {
	case edge.SwitchStmt_Tag, edge.CaseClause_List:
		return true
	case edge.IndexExpr_Index: // The map may list the texts that are allowed.
		return !isStore(parent) && !s.hasLookupFailed(parent)
	case edge.BinaryExpr_X, edge.BinaryExpr_Y:
		operation := parent.Node().(*ast.BinaryExpr)
		if operation.Op == token.ADD {
			return s.isTest(parent)
		}
		return !s.isNothing(operation.X) && !s.isNothing(operation.Y) && !s.hasMatchFailed(parent)
	case edge.IndexExpr_X, edge.SliceExpr_X, edge.StarExpr_X:
		return s.isTest(parent)
	case edge.RangeStmt_X:
		loop := parent.Node().(*ast.RangeStmt)
		return describe.IsString(s.TypeOf(at)) || s.inReadsOf(s.Variable(loop.Key), parent) || s.inReadsOf(s.Variable(loop.Value), parent)
	case edge.AssignStmt_Rhs, edge.ValueSpec_Values:
		target := s.Target(at)
		return target != nil && flow.IsLocal(target) && s.inReadsOf(target, at)
	case edge.CallExpr_Args:
		return s.isTestedBy(parent, at.ParentEdgeIndex())
	}
	return false
}

// isStore reports whether an element of a map is written, or is what append extends.
func isStore(element inspector.Cursor) bool {
	at := flow.Outer(element)
	if kind := at.ParentEdgeKind(); kind == edge.CallExpr_Args && at.Parent().ParentEdgeKind() == edge.AssignStmt_Rhs {
		target := at.Parent().Parent().Node().(*ast.AssignStmt).Lhs[0]
		return types.ExprString(target) == types.ExprString(element.Node().(ast.Expr))
	}
	return flow.IsModified(element)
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
	case name == "slices.Contains", name == "slices.Index", name == "slices.Equal": // The list may have the texts that are allowed.
		return true
	case name == "strings.Trim", name == "strings.TrimLeft", name == "strings.TrimRight": // The set may have the characters that are allowed.
		return true
	case describe.IsIn(callee, "strings"):
		_, givesPieces := s.TypeOf(at).(*types.Slice)
		return s.mayLookForBrace(at, operand) || (givesPieces || describe.IsString(s.TypeOf(at))) && s.isTest(at)
	case isBuiltin, s.onlyShows(call), s.hasCallFailed(at), takesAnyText(callee):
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
