package resolve

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// An argument is one item of an [argList]. It is exactly one of an expression, a
// wrapper's own argument, and a whole list that a parameter holds.
type argument struct {
	expr inspector.Cursor
	// as is the type of the wrapper's parameter that expr is passed for, if it is.
	as types.Type
	// own is the argument if there is no expr, and may otherwise give it a name.
	own  ownArg
	list *types.Var
}

// An argList is the arguments that a call gives its format.
type argList struct {
	items []argument
	// isOpen means that unknown arguments may follow, and hasOpenNames that named ones may.
	isOpen, hasOpenNames bool
}

var unknownList = argList{isOpen: true}

// then returns l followed by more. What follows an unknown part has no known index.
func (l argList) then(more argList) argList {
	if l.isOpen || len(l.items)+len(more.items) > maxParts {
		l.isOpen = true
		return l
	}
	return argList{slices.Concat(l.items, more.items), more.isOpen, l.hasOpenNames || more.hasOpenNames}
}

// commonStart returns what is known of a list that may be l or other.
func (l argList) commonStart(other argList) argList {
	n := 0
	for n < min(len(l.items), len(other.items)) && l.items[n] == other.items[n] {
		n++
	}
	return argList{items: l.items[:n], isOpen: l.isOpen || other.isOpen || n < max(len(l.items), len(other.items))}
}

func (l argList) indexOf(list *types.Var) int {
	return slices.IndexFunc(l.items, func(a argument) bool { return list != nil && a.list == list })
}

// listedFrom returns the operands of a call from an index on.
func listedFrom(call inspector.Cursor, first int) (l argList) {
	for i := first; i < len(call.Node().(*ast.CallExpr).Args); i++ {
		l.items = append(l.items, argument{expr: call.ChildAt(edge.CallExpr_Args, i)})
	}
	return l
}

// variadicFrom returns the arguments that a variadic call has from an index on.
func (r *Resolver) variadicFrom(call inspector.Cursor, first int) argList {
	if e := call.Node().(*ast.CallExpr); e.Ellipsis.IsValid() && first < len(e.Args) {
		return r.listOf(call.ChildAt(edge.CallExpr_Args, first))
	}
	return listedFrom(call, first)
}

// listOf finds the elements of a slice of arguments.
func (r *Resolver) listOf(at inspector.Cursor) (l argList) {
	at = flow.Unparen(at)
	if r.pass.TypesInfo.Types[at.Node().(ast.Expr)].IsNil() {
		return l
	}
	switch e := at.Node().(type) {
	case *ast.CompositeLit:
		for i, element := range e.Elts {
			if _, isKeyed := element.(*ast.KeyValueExpr); isKeyed {
				return unknownList
			}
			l.items = append(l.items, argument{expr: at.ChildAt(edge.CompositeLit_Elts, i)})
		}
		return l
	case *ast.CallExpr:
		return r.listBuiltBy(at, e)
	case *ast.SliceExpr:
		if r.keepsAllElements(e) {
			return r.listOf(at.ChildAt(edge.SliceExpr_X, -1))
		}
	}
	if v := r.localVar(at); v != nil {
		return r.listIn(v, at)
	}
	return unknownList
}

// keepsAllElements reports whether a slice expression is like args[:len(args):len(args)].
func (r *Resolver) keepsAllElements(e *ast.SliceExpr) bool {
	return e.Low == nil && (e.High == nil || types.ExprString(e.High) == "len("+types.ExprString(e.X)+")")
}

func (r *Resolver) listBuiltBy(at inspector.Cursor, call *ast.CallExpr) (l argList) {
	operand := func(i int) argList { return r.listOf(at.ChildAt(edge.CallExpr_Args, i)) }
	switch builtin := r.describer.Builtin(call); {
	case len(call.Args) == 0:
	case builtin == "append":
		return operand(0).then(r.variadicFrom(at, 1))
	case builtin == "make" && len(call.Args) > 1 && r.keyOf(call.Args[1]) == "0":
		return l
	case r.calls(call, "slices", "Clone", "Clip", "Grow"), r.pass.TypesInfo.Types[call.Fun].IsType():
		return operand(0)
	case r.calls(call, "slices", "Insert") && len(call.Args) > 1 && r.keyOf(call.Args[1]) == "0":
		return r.variadicFrom(at, 2).then(operand(0))
	case r.calls(call, "slices", "Concat") && !call.Ellipsis.IsValid():
		for i := range call.Args {
			l = l.then(operand(i))
		}
		return l
	}
	return unknownList
}

func (r *Resolver) buildsList(call *ast.CallExpr) bool {
	return r.describer.Builtin(call) == "append" || r.calls(call, "slices", "Clone", "Clip", "Grow", "Insert", "Concat")
}

func (r *Resolver) listIn(v *types.Var, use inspector.Cursor) (l argList) {
	writes := r.flow.Reaching(v, use)
	if len(writes) == 0 || !r.onlyRead(v, use) {
		return unknownList
	}
	l = r.listWritten(v, writes[0])
	for _, w := range writes[1:] {
		l = l.commonStart(r.listWritten(v, w))
	}
	return l
}

func (r *Resolver) listWritten(v *types.Var, w flow.Write) argList {
	switch w.Kind {
	case flow.Param:
		return argList{items: []argument{{list: v}}}
	case flow.Zero:
		return argList{}
	case flow.Assigned:
		if l, ok := r.lists[w]; ok {
			return l
		}
		r.lists[w] = unknownList // It may depend on itself, in a loop.
		r.lists[w] = r.listOf(w.Value)
		return r.lists[w]
	}
	return unknownList
}

// onlyRead reports whether nothing can change the elements of a slice variable.
func (r *Resolver) onlyRead(v *types.Var, at inspector.Cursor) bool {
	if verdict, ok := r.wrappers.onlyRead[v]; ok {
		return verdict
	}
	undecided := r.wrappers.undecided
	r.wrappers.onlyRead[v] = true // for the uses that lead back here
	verdict := !slices.ContainsFunc(r.flow.Usage(v, at).Reads, func(read inspector.Cursor) bool { return !r.leavesElements(flow.Outer(read)) })
	r.wrappers.onlyRead[v] = verdict
	if r.wrappers.undecided != undecided { // A verdict that rests on an undecided wrapper may not last.
		delete(r.wrappers.onlyRead, v)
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
	case edge.SliceExpr_X:
		return r.keepsAllElements(use.Parent().Node().(*ast.SliceExpr)) && r.leavesElements(flow.Outer(use.Parent()))
	case edge.CallExpr_Args:
		call := use.Parent().Node().(*ast.CallExpr)
		if r.describer.Builtin(call) != "clear" && r.onlyReadsOperand(call, index) {
			return true
		}
		if r.buildsList(call) {
			return r.leavesSharedElements(flow.Outer(use.Parent()))
		}
		undecided := r.wrappers.undecided
		_, formats := r.callee(use.Parent().ChildAt(edge.CallExpr_Fun, -1))
		return formats || r.wrappers.undecided > undecided
	}
	return false
}

// leavesSharedElements is like leavesElements for a new slice that may share an array with an old one.
func (r *Resolver) leavesSharedElements(built inspector.Cursor) bool {
	var name ast.Expr
	switch kind, index := built.ParentEdge(); kind {
	case edge.AssignStmt_Rhs:
		name = built.Parent().Node().(*ast.AssignStmt).Lhs[min(index, len(built.Parent().Node().(*ast.AssignStmt).Lhs)-1)]
	case edge.ValueSpec_Values:
		name = built.Parent().Node().(*ast.ValueSpec).Names[min(index, len(built.Parent().Node().(*ast.ValueSpec).Names)-1)]
	default:
		return r.leavesElements(built)
	}
	id, _ := name.(*ast.Ident)
	v, ok := r.pass.TypesInfo.ObjectOf(id).(*types.Var)
	return ok && flow.IsLocal(v) && r.onlyRead(v, built)
}
