package analyzer

import (
	"go/ast"
	"go/types"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// sliceOrigin follows a slice of arguments back through local variables that
// nothing changes, to the expression or parameter that it comes from.
func (c *checker) sliceOrigin(at inspector.Cursor) (origin inspector.Cursor, param *types.Var, known bool) {
	v := c.localVar(at)
	if v == nil {
		return flow.Unparen(at), nil, true
	}
	writes := c.flow.Reaching(v, at)
	if len(writes) != 1 || !c.onlyRead(v, at) {
		return origin, nil, false
	}
	switch w := writes[0]; w.Kind {
	case flow.Param:
		return origin, v, true
	case flow.Assigned:
		return flow.Unparen(w.Value), nil, true
	}
	return origin, nil, writes[0].Kind == flow.Zero
}

// onlyRead reports whether nothing can change the elements of a slice variable.
func (c *checker) onlyRead(v *types.Var, at inspector.Cursor) bool {
	if verdict, ok := c.wrappers.onlyRead[v]; ok {
		return verdict
	}
	verdict := true
	for _, read := range c.flow.Usage(v, at).Reads {
		verdict = verdict && c.leavesElements(flow.Outer(read))
	}
	if c.wrappers.onlyRead == nil {
		c.wrappers.onlyRead = map[*types.Var]bool{}
	}
	// A verdict reached while a wrapper is undecided may not last.
	if len(c.wrappers.open) == 0 {
		c.wrappers.onlyRead[v] = verdict
	}
	return verdict
}

// leavesElements reports whether a use of a slice is sure not to change it.
func (c *checker) leavesElements(use inspector.Cursor) bool {
	switch kind, index := use.ParentEdge(); kind {
	case edge.RangeStmt_X, edge.BinaryExpr_X, edge.BinaryExpr_Y:
		return true
	case edge.IndexExpr_X:
		return !flow.IsModified(use.Parent())
	case edge.CallExpr_Args:
		call := use.Parent().Node().(*ast.CallExpr)
		switch c.describer.Builtin(call) {
		case "len", "cap":
			return true
		case "append", "copy":
			return index > 0
		}
		if isStandardPrinter(c.calledFunc(call)) {
			return true
		}
		undecided := c.wrappers.undecided
		_, formats := c.callee(use.Parent().ChildAt(edge.CallExpr_Fun, -1))
		return formats || c.wrappers.undecided > undecided
	}
	return false
}
