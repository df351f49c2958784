package resolve

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/formatcore"
)

// markReceivers tells the core which arguments are the receiver of the
// formatting method that the call is in. It knows whether a field calls that.
func (r *Resolver) markReceivers(s site, args []formatcore.Arg) {
	function := flow.Function(s.at)
	if !function.Valid() {
		return
	}
	decl, ok := function.Node().(*ast.FuncDecl)
	if !ok || decl.Recv == nil {
		return
	}
	method, ok := r.pass.TypesInfo.Defs[decl.Name].(*types.Func)
	if !ok || !describe.IsFormattingMethod(method) || method.Name() == "Format" || r.dependsOnSpec(s.at, method) {
		return
	}
	for i, e := range s.listed() {
		_, e = r.describer.Arg(e)
		if r.isReceiver(e, method, s.at) {
			args[i].ReceiverOf = method.Name()
		}
	}
}

// isReceiver reports whether e is the unchanged receiver of method, its
// address or what it points to, and has that method.
func (r *Resolver) isReceiver(e ast.Expr, method *types.Func, at inspector.Cursor) bool {
	operand := ast.Unparen(e)
	switch outer := operand.(type) {
	case *ast.StarExpr:
		operand = outer.X
	case *ast.UnaryExpr:
		if outer.Op == token.AND {
			operand = outer.X
		}
	}
	recv, t := method.Signature().Recv(), r.pass.TypesInfo.TypeOf(e)
	id, _ := ast.Unparen(operand).(*ast.Ident)
	if t == nil || r.pass.TypesInfo.Uses[id] != recv || r.isChanged(recv, at) {
		return false
	}
	found, _, _ := types.LookupFieldOrMethod(t, false, r.pass.Pkg, method.Name())
	fn, ok := found.(*types.Func)
	return ok && fn.Origin() == method
}

// isChanged reports whether a method assigns to its receiver or to a part of
// it, which is how a recursion would end.
func (r *Resolver) isChanged(receiver *types.Var, at inspector.Cursor) bool {
	usage := r.flow.Usage(receiver, at)
	return len(usage.Writes) > 1 || slices.ContainsFunc(usage.Reads, func(part inspector.Cursor) bool {
		for {
			if r.flow.IsReceiverOfPointerMethod(part) {
				return hasBranch(flow.Function(at))
			}
			switch part.ParentEdgeKind() {
			case edge.SelectorExpr_X, edge.IndexExpr_X, edge.StarExpr_X, edge.ParenExpr_X:
				part = part.Parent()
			default:
				return flow.IsModified(part) && (!flow.IsAddressed(part) || !at.Contains(part) && hasBranch(flow.Function(at)))
			}
		}
	})
}

func hasBranch(function inspector.Cursor) bool {
	for range function.Preorder((*ast.IfStmt)(nil), (*ast.CaseClause)(nil), (*ast.ForStmt)(nil), (*ast.RangeStmt)(nil)) {
		return true
	}
	return false
}

// dependsOnSpec reports whether a call in an AppendSpec method may run only
// for some specs. Such a method may well define one spec by another.
func (r *Resolver) dependsOnSpec(call inspector.Cursor, method *types.Func) bool {
	if method.Name() != "AppendSpec" {
		return false
	}
	for at := range call.Enclosing() {
		switch at.ParentEdgeKind() {
		case edge.IfStmt_Body, edge.IfStmt_Else, edge.CaseClause_Body:
			return true
		}
	}
	return false
}
