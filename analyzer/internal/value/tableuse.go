package value

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/internal/base"
)

// A tableUse is what a package does to the table or the struct in a variable or a field.
type tableUse struct {
	// additions are the elements that are assigned, and the calls of append that extend it.
	additions []inspector.Cursor
	shrinks   bool
	// escapes means that it may change in any other way.
	escapes bool
}

func (u *tableUse) isOnlyRead() bool { return len(u.additions) == 0 && !u.shrinks && !u.escapes }

// afterUse returns what becomes of tables or structs of the type t.
func (e *Evaluator) afterUse(v Value, u *tableUse, t types.Type) Value {
	switch {
	case u.isOnlyRead():
		return v
	case u.escapes || len(u.additions) > maxEntries:
		return unknown
	}
	var added []Entry
	for _, at := range u.additions {
		if element, ok := ast.Unparen(at.Node().(ast.Expr)).(*ast.IndexExpr); ok {
			value := at.Parent().ChildAt(edge.AssignStmt_Rhs, at.ParentEdgeIndex())
			added = append(added, Entry{e.keyOf(element.Index), e.entry(value, flow.ElementOf(t))})
		} else {
			added = append(added, e.appended(at, t)...)
		}
	}
	return v.with(func(o *Option) {
		o.Entries = slices.Concat(o.Entries, added)
		o.Marks |= Doubtful
	})
}

func (e *Evaluator) useOf(v *types.Var, at inspector.Cursor) *tableUse {
	if u, ok := e.uses[v]; ok {
		return u
	}
	e.uses[v] = &tableUse{escapes: true} // for two variables that are assigned to each other
	u := new(tableUse)
	for _, read := range e.Usage(v, at).Reads {
		use := flow.Outer(read)
		switch parent := use.Parent(); {
		case use.ParentEdgeKind() == edge.CallExpr_Args && e.appendsTo(v, parent):
			u.additions = append(u.additions, parent)
		case use.ParentEdgeKind() == edge.IndexExpr_X && isPlainTarget(flow.Outer(parent)):
			u.additions = append(u.additions, flow.Outer(parent))
		case use.ParentEdgeKind() == edge.CallExpr_Args && slices.Contains([]string{"delete", "clear"}, e.Callee(parent.Node().(*ast.CallExpr))):
			u.shrinks = true
		case !e.onlyReads(use, v.Type()):
			u.escapes = true
		}
	}
	e.uses[v] = u
	return u
}

func isPlainTarget(at inspector.Cursor) bool {
	stmt, ok := at.Parent().Node().(*ast.AssignStmt)
	return ok && at.ParentEdgeKind() == edge.AssignStmt_Lhs && stmt.Tok == token.ASSIGN && len(stmt.Lhs) == len(stmt.Rhs)
}

// onlyReads reports whether a use of a value of the type t is sure to leave all of it as it is:
//
//	formats[key]
//	for _, format := range formats { … }
//	len(formats)
func (e *Evaluator) onlyReads(use inspector.Cursor, t types.Type) bool {
	switch c := classOf(t); {
	case c == holdsNothing:
		return true
	case flow.IsModified(use), e.IsReceiverOfPointerMethod(use) && c != holdsTemplate && c != holdsPrinter:
		return false
	case !c.isComposite():
		return true
	}
	parent := use.Parent()
	switch kind, index := use.ParentEdge(); kind {
	case edge.SelectorExpr_X:
		if selection := e.SelectionAt(parent); selection != nil && selection.Kind() == types.FieldVal {
			return e.onlyReads(flow.Outer(parent), selection.Type())
		}
	case edge.IndexExpr_X:
		return e.onlyReads(flow.Outer(parent), flow.ElementOf(t))
	case edge.SliceExpr_X, edge.StarExpr_X:
		return e.onlyReads(flow.Outer(parent), e.TypeOf(parent))
	case edge.BinaryExpr_X, edge.BinaryExpr_Y:
		return true
	case edge.RangeStmt_X:
		element := parent.Node().(*ast.RangeStmt).Value
		return element == nil || isCopied(flow.ElementOf(t)) || e.isAliasOnlyRead(element, parent)
	case edge.AssignStmt_Rhs:
		targets := parent.Node().(*ast.AssignStmt).Lhs
		return isCopied(t) || index < len(targets) && e.isAliasOnlyRead(targets[index], parent)
	case edge.CallExpr_Args:
		call := parent.Node().(*ast.CallExpr)
		if e.onlyShows(call) || e.copiesElements(call, index) && isCopied(flow.ElementOf(t)) {
			return true
		}
	}
	return isCopied(t)
}

func (e *Evaluator) isAliasOnlyRead(name ast.Expr, at inspector.Cursor) bool {
	if id, ok := name.(*ast.Ident); ok && id.Name == "_" {
		return true
	}
	v := e.Variable(name)
	return v != nil && flow.IsLocal(v) && classOf(v.Type()).isComposite() && e.useOf(v, at).isOnlyRead()
}

// onlyShows reports whether a call is known to change nothing that its operands lead to, and to keep none of it.
func (e *Evaluator) onlyShows(call *ast.CallExpr) bool {
	return slices.Contains([]known.Effect{known.OnlyReads, known.Joins, known.Sprint, known.Sprintf}, e.EffectOf(call)) || slices.Contains([]string{"len", "cap"}, e.Callee(call)) ||
		describe.IsIn(typeutil.Callee(e.Info, call), base.LibraryPath, base.CatalogPath)
}

// copiesElements reports whether a call does no more with one of its operands than to copy its elements.
func (e *Evaluator) copiesElements(call *ast.CallExpr, operand int) bool {
	return slices.Contains([]known.Effect{known.CopiesElements, known.Clones, known.Concatenates}, e.EffectOf(call)) ||
		operand > 0 && (e.Callee(call) == "append" || e.Callee(call) == "copy" || e.EffectOf(call) == known.CopiesInto)
}
