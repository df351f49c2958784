package value

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/known"
)

// A Lending is what code does with a list of arguments in a local variable, and with the lists that it builds from it.
type Lending struct {
	// Calls get one of them for a parameter that is a list, as the operand with the same index in Operands.
	Calls, Operands []inspector.Cursor
	// Escapes are the uses that change one of them, or put it where it is not followed.
	Escapes []inspector.Cursor
	// IsChanged means that one of those sets an element.
	IsChanged bool
	// Reads are the other uses of elements, as in args[0], range args and fmt.Println(args).
	Reads []inspector.Cursor
	// Counts are the uses that tell only the length, as in len(args) and for range args.
	Counts []inspector.Cursor

	seen map[*types.Var]bool
}

// Lending returns what becomes of the list in v, which is mentioned at.
func (e *Evaluator) Lending(v *types.Var, at inspector.Cursor) *Lending {
	if e.lendings[v] == nil {
		e.lendings[v] = &Lending{seen: map[*types.Var]bool{}}
		e.lendVariable(e.lendings[v], v, at)
	}
	return e.lendings[v]
}

func (e *Evaluator) lendVariable(l *Lending, v *types.Var, at inspector.Cursor) {
	if !l.seen[v] {
		l.seen[v] = true
		for _, read := range e.Usage(v, at).Reads {
			e.lend(l, flow.Outer(read))
		}
	}
}

func (e *Evaluator) lend(l *Lending, use inspector.Cursor) {
	parent := use.Parent()
	var target ast.Expr
	switch kind, index := use.ParentEdge(); kind {
	case edge.BinaryExpr_X, edge.BinaryExpr_Y:
		return
	case edge.RangeStmt_X:
		if parent.Node().(*ast.RangeStmt).Value == nil {
			l.Counts = append(l.Counts, use)
		} else {
			l.Reads = append(l.Reads, use)
		}
		return
	case edge.IndexExpr_X:
		if !flow.IsModified(parent) {
			l.Reads = append(l.Reads, use)
			return
		}
		l.IsChanged = true
	case edge.SliceExpr_X:
		// Appending to a shorter slice overwrites the elements behind it.
		part := flow.Outer(parent)
		call, isOperand := part.Parent().Node().(*ast.CallExpr)
		if slice := parent.Node().(*ast.SliceExpr); slice.High == nil || slice.Max != nil || part.ParentEdgeKind() == edge.RangeStmt_X || isOperand && call.Ellipsis.IsValid() && part.ParentEdgeIndex() > 0 {
			e.lend(l, part)
			return
		}
		l.IsChanged = true
	case edge.AssignStmt_Rhs:
		targets := parent.Node().(*ast.AssignStmt).Lhs
		target = targets[min(index, len(targets)-1)]
	case edge.ValueSpec_Values:
		names := parent.Node().(*ast.ValueSpec).Names
		target = names[min(index, len(names)-1)]
	case edge.CallExpr_Args:
		if e.lendToCall(l, parent, index) {
			return
		}
	}
	if name, ok := target.(*ast.Ident); ok && name.Name == "_" {
		return
	}
	if v := e.Variable(target); v != nil && flow.IsLocal(v) && describe.IsList(v.Type()) {
		e.lendVariable(l, v, use)
		return
	}
	l.Escapes = append(l.Escapes, use)
}

// lendToCall reports whether it could follow a list that is an operand of a call.
func (e *Evaluator) lendToCall(l *Lending, at inspector.Cursor, index int) bool {
	call := at.Node().(*ast.CallExpr)
	switch callee := e.Callee(call); {
	case callee == "len", callee == "cap":
		l.Counts = append(l.Counts, flow.Operand(at, index))
		return true
	case (callee == "copy" || callee == "clear") && index == 0:
		l.IsChanged = true
		return false
	case e.IsConversion(call), callee == "append", slices.Contains([]known.Effect{known.Clones, known.Resizes, known.Concatenates, known.Inserts}, e.EffectOf(call)):
		if describe.IsList(e.TypeOf(at)) {
			e.lend(l, flow.Outer(at))
		}
		return describe.IsList(e.TypeOf(at))
	}
	sig, ok := e.TypeOf(at.Child(call.Fun)).Underlying().(*types.Signature)
	if ok && !e.Info.Types[call.Fun].IsBuiltin() && index < sig.Params().Len() {
		isListed := sig.Variadic() && index == sig.Params().Len()-1 && !call.Ellipsis.IsValid()
		if !isListed && describe.IsList(sig.Params().At(index).Type()) {
			l.Calls, l.Operands = append(l.Calls, at), append(l.Operands, flow.Operand(at, index))
			return true
		}
	}
	isRead := e.Callee(call) == "copy" || e.onlyShows(call)
	if isRead {
		l.Reads = append(l.Reads, flow.Operand(at, index))
	}
	return isRead
}
