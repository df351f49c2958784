package value

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// OutputMayReach reports whether the text that a call returns, or writes to its first operand if hasWriter is set, may become
// part of an operand in this package that isGoal accepts. It errs toward yes: whatever is computed from the text is taken to hold it.
func (e *Evaluator) OutputMayReach(call inspector.Cursor, hasWriter bool, isGoal func(call inspector.Cursor, operand int) bool) bool {
	s := outputSearch{e, new(budget), isGoal, map[types.Object]bool{}}
	if hasWriter {
		writer := ast.Unparen(call.Node().(*ast.CallExpr).Args[0])
		if address, ok := writer.(*ast.UnaryExpr); ok {
			writer = address.X
		}
		if v := e.Variable(writer); v != nil && v.Pkg() == e.Pass.Pkg && s.fromVariable(v, call) {
			return true
		}
	}
	return s.from(call)
}

// An outputSearch follows the output of a call forward.
type outputSearch struct {
	*Evaluator
	*budget
	isGoal func(call inspector.Cursor, operand int) bool
	seen   map[types.Object]bool
}

func (s outputSearch) fromVariable(v *types.Var, at inspector.Cursor) bool {
	return v != nil && s.fromReadsOf(v, at)
}

func (s outputSearch) fromReadsOf(holder types.Object, at inspector.Cursor) bool {
	if s.seen[holder] {
		return false
	}
	s.seen[holder] = true
	reads := s.Usage(holder, at).Reads
	return !s.spend(len(reads)) || slices.ContainsFunc(reads, s.from)
}

// from follows an expression through those around it, and on to where they are stored.
func (s outputSearch) from(at inspector.Cursor) bool {
	parent := at.Parent()
	switch kind, index := at.ParentEdge(); kind {
	case edge.CallExpr_Args:
		if s.isGoal(parent, index) || s.fromVariable(s.Parameter(parent.Node().(*ast.CallExpr), index)) || s.fromBuffer(parent) {
			return true
		}
	case edge.AssignStmt_Rhs, edge.ValueSpec_Values:
		return s.fromVariable(s.Target(at), at)
	case edge.RangeStmt_X:
		return s.fromVariable(s.Variable(parent.Node().(*ast.RangeStmt).Value), at)
	case edge.ReturnStmt_Results:
		function := flow.Function(at)
		if decl, ok := function.Node().(*ast.FuncDecl); ok {
			return s.Info.Defs[decl.Name] != nil && s.fromReadsOf(s.Info.Defs[decl.Name], at)
		}
		return s.from(function)
	}
	if _, isLiteral := parent.Node().(*ast.CompositeLit); isLiteral {
		for field, value := range s.FieldsGiven(parent) {
			if at.Contains(value) {
				return s.fromVariable(field.Origin(), at)
			}
		}
	}
	_, isExpr := parent.Node().(ast.Expr)
	return isExpr && s.from(parent)
}

// fromBuffer follows the buffer that a call writes its operand to, if it is such a call.
func (s outputSearch) fromBuffer(at inspector.Cursor) bool {
	call := at.Node().(*ast.CallExpr)
	switch s.Callee(call) {
	case "(*strings.Builder).WriteString", "(*strings.Builder).Write", "(*bytes.Buffer).WriteString", "(*bytes.Buffer).Write":
		method, ok := call.Fun.(*ast.SelectorExpr)
		return ok && s.fromVariable(s.Variable(method.X), at)
	}
	return false
}
