package site

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/formatcore"
)

// markReceivers tells the core which arguments are or hold the receiver of
// the formatting method that the call is in. It knows whether a field calls that:
//
//	func (id ID) String() string { return fmt.Sprintf("#%v", id) }
func (r *resolver) markReceivers(s *Site) {
	function := flow.Function(s.At)
	if !function.Valid() {
		return
	}
	decl, ok := function.Node().(*ast.FuncDecl)
	if !ok || decl.Recv == nil {
		return
	}
	method, ok := r.Info.Defs[decl.Name].(*types.Func)
	if !ok || !describe.IsFormattingMethod(method) || method.Name() == "Format" || r.dependsOnSpec(s.At, method) {
		return
	}
	for i, e := range s.Operands {
		_, e = r.Describer.Arg(e)
		if found, ok := r.findReceiver(e, method, s.At); ok {
			s.Arguments.Args[i].ReceiverOf, s.Arguments.Args[i].Parts = found.ReceiverOf, found.Parts
		}
		if s.Has(wrapper.Redacts) {
			s.Arguments.Args[i].Parts = nil // They are described without the methods that redact calls first.
		}
	}
}

// findReceiver describes e, and reports whether it is the receiver of method
// or a literal that holds it.
func (r *resolver) findReceiver(e ast.Expr, method *types.Func, at inspector.Cursor) (formatcore.Arg, bool) {
	t := r.Info.TypeOf(e)
	arg := formatcore.Arg{Type: r.Describer.Type(t)}
	if arg.Type == nil {
		return arg, false
	}
	if r.isReceiver(e, method, at) {
		arg.ReceiverOf = method.Name()
		return arg, true
	}
	e = ast.Unparen(e)
	if address, ok := e.(*ast.UnaryExpr); ok && address.Op == token.AND {
		e = ast.Unparen(address.X)
	}
	lit, ok := e.(*ast.CompositeLit)
	if !ok {
		return arg, false
	}
	pointer, isPointer := t.Underlying().(*types.Pointer)
	if isPointer {
		t = pointer.Elem()
	}
	inner := r.findReceiverInLiteral(lit, t, method, at)
	if !isPointer {
		arg = inner
	} else {
		arg.ReceiverOf, arg.Parts = inner.ReceiverOf, &formatcore.ArgParts{Elems: []formatcore.Arg{inner}}
	}
	return arg, inner.ReceiverOf != "" || inner.Parts != nil
}

// findReceiverInLiteral describes a literal of the type t, with those of its
// parts that hold the receiver of method.
func (r *resolver) findReceiverInLiteral(lit *ast.CompositeLit, t types.Type, method *types.Func, at inspector.Cursor) formatcore.Arg {
	arg := formatcore.Arg{Type: r.Describer.Type(t)}
	var parts formatcore.ArgParts
	fields, isStruct := t.Underlying().(*types.Struct)
	for i, element := range lit.Elts {
		var field *types.Var
		if isStruct && i < fields.NumFields() {
			field = fields.Field(i)
		}
		if keyed, ok := element.(*ast.KeyValueExpr); ok {
			element = keyed.Value
			if isStruct {
				name, _ := keyed.Key.(*ast.Ident)
				field, _ = r.Info.Uses[name].(*types.Var)
			} else if key, ok := r.findReceiver(keyed.Key, method, at); ok {
				parts.Keys = append(parts.Keys, key)
			}
		}
		part, ok := r.findReceiver(element, method, at)
		switch {
		case !ok:
		case field != nil && field.Embedded() && part.ReceiverOf != "" && r.hasMethod(t, method):
			arg.ReceiverOf = part.ReceiverOf // The struct's method is the embedded receiver's.
		case !isStruct || field != nil && field.Exported(): // Package fmt calls no method of an unexported field.
			parts.Elems = append(parts.Elems, part)
		}
	}
	if len(parts.Keys)+len(parts.Elems) > 0 {
		arg.Parts = &parts
	}
	return arg
}

// isReceiver reports whether e is the unchanged receiver of method, its
// address or what it points to, and has that method.
func (r *resolver) isReceiver(e ast.Expr, method *types.Func, at inspector.Cursor) bool {
	operand := ast.Unparen(e)
	switch outer := operand.(type) {
	case *ast.StarExpr:
		operand = outer.X
	case *ast.UnaryExpr:
		if outer.Op == token.AND {
			operand = outer.X
		}
	}
	recv, t := method.Signature().Recv(), r.Info.TypeOf(e)
	id, _ := ast.Unparen(operand).(*ast.Ident)
	if t == nil || r.Info.Uses[id] != recv || r.isReceiverChanged(recv, at) {
		return false
	}
	return r.hasMethod(t, method)
}

func (r *resolver) hasMethod(t types.Type, method *types.Func) bool {
	found, _, _ := types.LookupFieldOrMethod(t, false, r.Pass.Pkg, method.Name())
	fn, ok := found.(*types.Func)
	return ok && fn.Origin() == method
}

// isReceiverChanged reports whether a method assigns to its receiver or to a part of
// it, which is how a recursion would end:
//
//	if n.parent != nil {
//		n = n.parent
//		return fmt.Sprint(n)
//	}
func (r *resolver) isReceiverChanged(receiver *types.Var, at inspector.Cursor) bool {
	usage := r.Usage(receiver, at)
	return len(usage.Writes) > 1 || slices.ContainsFunc(usage.Reads, func(part inspector.Cursor) bool {
		for {
			if r.IsReceiverOfPointerMethod(part) {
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
// for some specs. Such a method may well define one spec by another:
//
//	if spec.String() == "" {
//		return fmtx.Appendf(dst, "{:C}", c), nil
//	}
func (r *resolver) dependsOnSpec(call inspector.Cursor, method *types.Func) bool {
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
