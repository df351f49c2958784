package analyzer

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
func (c *checker) markReceivers(s site, args []formatcore.Arg) {
	function := flow.Function(s.at)
	if !function.Valid() {
		return
	}
	decl, ok := function.Node().(*ast.FuncDecl)
	if !ok || decl.Recv == nil {
		return
	}
	method, ok := c.TypesInfo.Defs[decl.Name].(*types.Func)
	if !ok || !describe.IsFormattingMethod(method) || method.Name() == "Format" || c.dependsOnSpec(s.at, method) {
		return
	}
	for i, e := range s.listed() {
		_, e = c.describer.Arg(e)
		if c.isReceiver(e, method, s.at) {
			args[i].ReceiverOf = method.Name()
		}
	}
}

// isReceiver reports whether e is the unchanged receiver of method, its
// address or what it points to, and has that method.
func (c *checker) isReceiver(e ast.Expr, method *types.Func, at inspector.Cursor) bool {
	operand := ast.Unparen(e)
	switch outer := operand.(type) {
	case *ast.StarExpr:
		operand = outer.X
	case *ast.UnaryExpr:
		if outer.Op == token.AND {
			operand = outer.X
		}
	}
	recv, t := method.Signature().Recv(), c.TypesInfo.TypeOf(e)
	id, _ := ast.Unparen(operand).(*ast.Ident)
	if t == nil || c.TypesInfo.Uses[id] != recv || isChanged(c.flow.Usage(recv, at)) {
		return false
	}
	found, _, _ := types.LookupFieldOrMethod(t, false, c.Pkg, method.Name())
	fn, ok := found.(*types.Func)
	return ok && fn.Origin() == method
}

// isChanged reports whether a method assigns to its receiver or to a part of
// it, which is how a recursion would end.
func isChanged(receiver *flow.Usage) bool {
	return len(receiver.Writes) > 1 || slices.ContainsFunc(receiver.Reads, func(part inspector.Cursor) bool {
		for slices.Contains([]edge.Kind{edge.SelectorExpr_X, edge.IndexExpr_X, edge.StarExpr_X, edge.ParenExpr_X}, part.ParentEdgeKind()) {
			part = part.Parent()
		}
		return flow.IsModified(part) && !flow.IsAddressed(part)
	})
}

// dependsOnSpec reports whether a call in an AppendSpec method may run only
// for some specs. Such a method may well define one spec by another.
func (c *checker) dependsOnSpec(call inspector.Cursor, method *types.Func) bool {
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
