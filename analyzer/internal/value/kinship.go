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
)

// A Kinship says what a list has in common with one that it is made from. The kinds go from most to least.
type Kinship uint8

// The kinds.
const (
	SameItems Kinship = iota
	SameLength
	Unrelated
)

// A keepsLengthFact says that a function returns a list as long as the one that it gets.
type keepsLengthFact struct{}

// AFact implements [analysis.Fact].
func (*keepsLengthFact) AFact() {}

func (*keepsLengthFact) String() string { return "keeps the length of its list" }

// KinshipOf compares the list in an expression with that in a parameter of the function around it.
func (e *Evaluator) KinshipOf(at inspector.Cursor, param *types.Var) Kinship {
	return kinshipSearch{e, param, map[*types.Var]Kinship{}}.ofList(at)
}

type kinshipSearch struct {
	*Evaluator
	param *types.Var
	found map[*types.Var]Kinship
}

// ofList knows these ways to make a list. What is then put into it is for [kinshipSearch.ofVariable] to judge:
//
//	slices.Clone(args)
//	append([]any(nil), args...)
//	make([]any, len(args))
//	masked(args)
func (k kinshipSearch) ofList(at inspector.Cursor) Kinship {
	at = flow.Unparen(at)
	if v := k.Variable(at.Node().(ast.Expr)); v != nil && flow.IsLocal(v) {
		return k.ofVariable(v, at)
	}
	call, ok := at.Node().(*ast.CallExpr)
	if !ok || len(call.Args) == 0 || k.Tuple(call) != nil {
		return Unrelated
	}
	switch callee, effect := k.Callee(call), k.EffectOf(call); {
	case effect == known.Clones, effect == known.Resizes:
		return k.ofList(flow.Operand(at, 0))
	case callee == "append" && call.Ellipsis.IsValid() && len(call.Args) == 2 && k.isEmpty(flow.Operand(at, 0)):
		return k.ofList(flow.Operand(at, 1))
	case callee == "make" && len(call.Args) > 1:
		if length, ok := call.Args[1].(*ast.CallExpr); ok && k.Callee(length) == "len" && len(length.Args) == 1 {
			return k.ofList(flow.Operand(flow.Operand(at, 1), 0))
		}
	}
	if fn := typeutil.StaticCallee(k.Info, call); fn != nil && k.keepsLength(fn.Origin()) {
		if i := listParamOf(fn); i < len(call.Args) && describe.IsList(k.TypeOf(flow.Operand(at, i))) && fn.Signature().Variadic() == call.Ellipsis.IsValid() {
			return max(SameLength, k.ofList(flow.Operand(at, i)))
		}
	}
	return Unrelated
}

func (k kinshipSearch) isEmpty(at inspector.Cursor) bool {
	lists := k.evaluate(at, holdsList)
	return len(lists) == 1 && lists[0].Kind == List && len(lists[0].Items) == 0
}

func (k kinshipSearch) ofVariable(v *types.Var, at inspector.Cursor) (kinship Kinship) {
	if found, ok := k.found[v]; ok {
		return found
	}
	k.found[v] = SameItems // for args = masked(args)
	usage := k.Usage(v, at)
	switch {
	case usage.Aliased || len(usage.Writes) == 0:
		kinship = Unrelated
	case usage.Writes[0].Kind == flow.Zero, usage.Writes[0].Kind == flow.Assigned && k.isEmpty(usage.Writes[0].Value):
		kinship = k.ofCollected(v, usage.Writes[0].Name, usage.Writes[1:])
	default:
		for _, w := range usage.Writes {
			if w.Kind == flow.Assigned {
				kinship = max(kinship, k.ofList(w.Value))
			} else if v != k.param || w.Kind != flow.Param {
				kinship = Unrelated
			}
		}
	}
	if slices.ContainsFunc(usage.Reads, k.mayReplaceItem) {
		kinship = max(kinship, SameLength)
	}
	k.found[v] = kinship
	return kinship
}

// mayReplaceItem is false for copy(values, args) and for values[i] = arg, and true for any other way to set an element.
func (k kinshipSearch) mayReplaceItem(read inspector.Cursor) bool {
	use := flow.Outer(read)
	switch parent := use.Parent(); use.ParentEdgeKind() {
	case edge.IndexExpr_X:
		stmt, isAssigned := parent.Parent().Node().(*ast.AssignStmt)
		return flow.IsModified(parent) && (!isAssigned || len(stmt.Lhs) > 1 || !k.isItem(parent.Parent().ChildAt(edge.AssignStmt_Rhs, 0)))
	case edge.CallExpr_Args:
		call := parent.Node().(*ast.CallExpr)
		if k.Callee(call) == "copy" && len(call.Args) == 2 {
			return k.ofList(flow.Operand(parent, 1)) != SameItems
		}
		return !call.Ellipsis.IsValid() && !k.Info.Types[call.Fun].IsBuiltin() && k.EffectOf(call) != known.Clones
	}
	return use.ParentEdgeKind() == edge.SliceExpr_X
}

// isItem reports whether an expression is the variable of a loop over the parameter.
func (k kinshipSearch) isItem(at inspector.Cursor) bool {
	v := k.Variable(at.Node().(ast.Expr))
	if v == nil {
		return false
	}
	w, ok := k.Usage(v, at).Sole()
	return ok && w.Kind == flow.Ranged && k.ofList(w.Value) == SameItems
}

// ofCollected judges a list that starts empty. Each turn of one loop must append one item:
//
//	for _, arg := range args {
//		values = append(values, arg)
//	}
func (k kinshipSearch) ofCollected(v *types.Var, declaration inspector.Cursor, writes []flow.Write) (kinship Kinship) {
	appends := map[ast.Node]bool{}
	for _, w := range writes {
		if w.Kind != flow.Assigned {
			return Unrelated
		}
		call, ok := w.Value.Node().(*ast.CallExpr)
		if !ok || k.Callee(call) != "append" || len(call.Args) != 2 || call.Ellipsis.IsValid() || k.Variable(call.Args[0]) != v {
			return Unrelated
		}
		if !k.isItem(flow.Operand(w.Value, 1)) {
			kinship = SameLength
		}
		appends[w.Value.Parent().Node()] = true
	}
	if len(writes) > 0 {
		for loop := range writes[0].Name.Enclosing((*ast.RangeStmt)(nil), (*ast.ForStmt)(nil)) {
			if list, body := k.listOfLoop(loop); list.Valid() && blockAround(loop) == blockAround(declaration) && flow.RunsOneInEachTurn(body, appends) {
				return max(kinship, k.ofList(list))
			}
		}
	}
	return Unrelated
}

// listOfLoop returns the list for which a loop has one turn to an item, if there is one:
//
//	for range args
//	for i := 0; i < len(args); i++
func (k kinshipSearch) listOfLoop(loop inspector.Cursor) (list inspector.Cursor, body *ast.BlockStmt) {
	if stmt, ok := loop.Node().(*ast.RangeStmt); ok {
		return loop.ChildAt(edge.RangeStmt_X, -1), stmt.Body
	}
	stmt := loop.Node().(*ast.ForStmt)
	start, hasStart := stmt.Init.(*ast.AssignStmt)
	step, hasStep := stmt.Post.(*ast.IncDecStmt)
	if !hasStart || !hasStep || stmt.Cond == nil || step.Tok != token.INC || k.keyOf(start.Rhs[0]) != "0" {
		return list, nil
	}
	counter := k.Variable(start.Lhs[0])
	if counter == nil || counter != k.Variable(step.X) || len(k.Usage(counter, loop).Writes) != 2 ||
		types.ExprString(stmt.Cond) != counter.Name()+" < len("+k.param.Name()+")" {
		return list, nil
	}
	return flow.Operand(loop.ChildAt(edge.ForStmt_Cond, -1).ChildAt(edge.BinaryExpr_Y, -1), 0), stmt.Body
}

// listParamOf returns the index of the only list that a function takes, if it returns just a list, and otherwise -1.
func listParamOf(fn *types.Func) int {
	sig := fn.Signature()
	if sig.Results().Len() != 1 || !describe.IsList(sig.Results().At(0).Type()) {
		return -1
	}
	isList := func(v *types.Var) bool { return describe.IsList(v.Type()) }
	params := slices.Collect(sig.Params().Variables())
	if i := slices.IndexFunc(params, isList); !slices.ContainsFunc(params[i+1:], isList) {
		return i
	}
	return -1
}

func (e *Evaluator) keepsLength(fn *types.Func) bool {
	keeps, isKnown := e.lengthKeepers[fn]
	switch {
	case isKnown || listParamOf(fn) < 0:
		return keeps
	case fn.Pkg() != e.Pass.Pkg:
		return e.Pass.ImportObjectFact(fn, new(keepsLengthFact))
	}
	e.lengthKeepers[fn] = false // for a recursion
	if decl, ok := e.Declarations()[fn]; ok {
		returned, isAll := flow.Returned(decl)
		param := fn.Signature().Params().At(listParamOf(fn))
		e.lengthKeepers[fn] = isAll && len(returned) > 0 && !slices.ContainsFunc(returned, func(at inspector.Cursor) bool {
			return e.KinshipOf(at, param) == Unrelated && !e.isReturnedForEmpty(at, param)
		})
	}
	return e.lengthKeepers[fn]
}

// isReturnedForEmpty matches the nil in if len(args) == 0 { return nil }.
func (e *Evaluator) isReturnedForEmpty(result inspector.Cursor, param *types.Var) bool {
	test, ok := result.Parent().Parent().Parent().Node().(*ast.IfStmt)
	return ok && result.Parent().Parent().Node() == test.Body && e.Info.Types[result.Node().(ast.Expr)].IsNil() &&
		slices.Contains([]string{"len(" + param.Name() + ") == 0", param.Name() + " == nil"}, types.ExprString(test.Cond))
}
