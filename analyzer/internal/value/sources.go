package value

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// SourcesOf returns the expressions whose values go into a variable, a field or a parameter of a
// function type. It also reports whether that is all, apart from what other packages assign.
func (e *Evaluator) SourcesOf(v *types.Var, at inspector.Cursor) (sources []inspector.Cursor, isAll bool) {
	usage := e.Usage(v, at)
	if flow.IsLocal(v) && len(usage.Writes) == 0 {
		return nil, false // It has no name.
	}
	if v.Kind() == types.ParamVar {
		return e.operandsFor(v, flow.Function(usage.Writes[0].Name))
	}
	isAll = !usage.Aliased && (!v.IsField() || !e.IsSetOutOfSight(v))
	for _, w := range usage.Writes {
		if w.Kind == flow.Assigned || w.Kind == flow.Given {
			sources = append(sources, w.Value)
		} else if w.Kind != flow.Zero {
			isAll = false
		}
	}
	return sources, isAll
}

// operandsFor returns what the calls of a function pass for one of its parameters.
func (e *Evaluator) operandsFor(param *types.Var, function inspector.Cursor) (operands []inspector.Cursor, isAll bool) {
	if !function.Valid() || e.Signature(function) == nil {
		return nil, false
	}
	sig := e.Signature(function)
	index := slices.Index(slices.Collect(sig.Params().Variables()), param)
	mentions, isAll := e.mentionsOf(function)
	for _, mention := range mentions {
		at := flow.Outer(mention)
		if kind := at.ParentEdgeKind(); kind == edge.IndexExpr_X || kind == edge.IndexListExpr_X {
			at = flow.Outer(at.Parent())
		}
		call, _ := at.Parent().Node().(*ast.CallExpr)
		selection := e.SelectionAt(flow.Unparen(at))
		isPlainCall := at.ParentEdgeKind() == edge.CallExpr_Fun && (selection == nil || selection.Kind() == types.MethodVal)
		if isPlainCall && index >= 0 && index < len(call.Args) && (index == 0 || e.Tuple(call) == nil) {
			operands = append(operands, flow.Operand(at.Parent(), index))
		} else {
			isAll = false
		}
	}
	return operands, isAll
}

// mentionsOf returns the expressions that give a function, and whether there is no other way to call it.
func (e *Evaluator) mentionsOf(function inspector.Cursor) (mentions []inspector.Cursor, isAll bool) {
	if decl, ok := function.Node().(*ast.FuncDecl); ok {
		fn := e.Info.Defs[decl.Name].(*types.Func)
		return e.Usage(fn, flow.Anywhere).Reads, !e.IsOpen(fn) && (decl.Recv == nil || !e.mayBeCalledAbstractly(fn))
	}
	if stmt, ok := function.Parent().Node().(*ast.AssignStmt); ok && len(stmt.Lhs) == len(stmt.Rhs) {
		if v := e.Variable(stmt.Lhs[function.ParentEdgeIndex()]); v != nil && flow.IsLocal(v) {
			return e.Usage(v, function).Reads, true
		}
	}
	return []inspector.Cursor{function}, true
}

// mayBeCalledAbstractly reports whether the package uses some value as an interface that has a method with the name of fn.
func (e *Evaluator) mayBeCalledAbstractly(fn *types.Func) bool {
	if e.sight.abstract == nil {
		e.sight.abstract = map[string]bool{}
		for _, transfer := range e.Transfers(types.IsInterface) {
			for method := range transfer.To.Underlying().(*types.Interface).Methods() {
				e.sight.abstract[method.Id()] = true
			}
		}
	}
	return e.sight.abstract[fn.Id()]
}
