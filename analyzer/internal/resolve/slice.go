package resolve

import (
	"go/ast"
	"go/types"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// sliceOrigin follows a slice of arguments back through local variables that
// nothing changes, to the expression or parameter that it comes from.
func (r *Resolver) sliceOrigin(at inspector.Cursor) (origin inspector.Cursor, param *types.Var, known bool) {
	v := r.localVar(at)
	if v == nil {
		return flow.Unparen(at), nil, true
	}
	writes := r.flow.Reaching(v, at)
	if len(writes) != 1 || !r.onlyRead(v, at) {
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
func (r *Resolver) onlyRead(v *types.Var, at inspector.Cursor) bool {
	if verdict, ok := r.wrappers.onlyRead[v]; ok {
		return verdict
	}
	verdict := true
	for _, read := range r.flow.Usage(v, at).Reads {
		verdict = verdict && r.leavesElements(flow.Outer(read))
	}
	if r.wrappers.onlyRead == nil {
		r.wrappers.onlyRead = map[*types.Var]bool{}
	}
	// A verdict reached while a wrapper is undecided may not last.
	if len(r.wrappers.open) == 0 {
		r.wrappers.onlyRead[v] = verdict
	}
	return verdict
}

// leavesElements reports whether a use of a slice is sure not to change it.
func (r *Resolver) leavesElements(use inspector.Cursor) bool {
	switch kind, index := use.ParentEdge(); kind {
	case edge.RangeStmt_X, edge.BinaryExpr_X, edge.BinaryExpr_Y:
		return true
	case edge.IndexExpr_X:
		return !flow.IsModified(use.Parent())
	case edge.CallExpr_Args:
		call := use.Parent().Node().(*ast.CallExpr)
		switch r.describer.Builtin(call) {
		case "len", "cap":
			return true
		case "append", "copy":
			return index > 0
		}
		if IsStandardPrinter(r.calledFunc(call)) {
			return true
		}
		undecided := r.wrappers.undecided
		_, formats := r.callee(use.Parent().ChildAt(edge.CallExpr_Fun, -1))
		return formats || r.wrappers.undecided > undecided
	}
	return false
}
