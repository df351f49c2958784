package guard

import (
	"go/ast"
	"go/token"
	"go/types"
	"iter"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
)

// before yields the nodes of some types that end before a place, in its top-level declaration.
func before(at inspector.Cursor, nodeTypes ...ast.Node) iter.Seq[inspector.Cursor] {
	return func(yield func(inspector.Cursor) bool) {
		for declaration := range at.Enclosing((*ast.FuncDecl)(nil)) {
			for node := range declaration.Preorder(nodeTypes...) {
				if node.Node().Pos() >= at.Node().Pos() || node.Node().End() <= at.Node().Pos() && !yield(node) {
					return
				}
			}
		}
	}
}

// assignsBetween reports whether a variable gets a new value between two places.
func assignsBetween(from, to inspector.Cursor) bool {
	for at := range before(to, (*ast.AssignStmt)(nil)) {
		if stmt := at.Node().(*ast.AssignStmt); stmt.Tok != token.DEFINE && stmt.Pos() > from.Node().Pos() {
			return true
		}
	}
	return false
}

// testsBefore returns the expressions before a place that may tell what param stands for.
func (q *query) testsBefore(at inspector.Cursor, param *types.TypeParam) (tests []inspector.Cursor) {
	dependsOnParam := func(t types.Type) bool { return slices.Contains(describe.TypeParamsIn(t), param) }
	for node := range before(at, (*ast.TypeAssertExpr)(nil), (*ast.CallExpr)(nil)) {
		var tested []types.Type
		switch e := node.Node().(type) {
		case *ast.TypeAssertExpr:
			tested = []types.Type{q.unboxed(node.Child(e.X)), q.info.TypeOf(e.Type)}
		case *ast.CallExpr:
			if q.mayInspect(e) {
				tested = q.inputs(node)
			}
		}
		if slices.ContainsFunc(tested, dependsOnParam) {
			tests = append(tests, node)
		}
	}
	return tests
}

// mayInspect reports whether a call's result may tell the type of its input:
// it is reflection, a size, or a predicate that is the package's own or is given a type.
func (q *query) mayInspect(call *ast.CallExpr) bool {
	callee := typeutil.Callee(q.info, call)
	if callee == nil {
		return false
	}
	if pkg := callee.Pkg(); pkg != nil && (pkg.Path() == "reflect" || pkg == types.Unsafe) {
		return true
	}
	_, isDeclared := callee.(*types.Func)
	_, namesType := call.Fun.(*ast.IndexExpr)
	result := q.info.TypeOf(call)
	return isDeclared && (namesType || callee.Pkg() == q.Describer.Pkg) &&
		result != nil && result.Underlying() == types.Typ[types.Bool]
}

// inputs returns the type arguments of a call, and the types of its arguments.
func (q *query) inputs(call inspector.Cursor) (inputs []types.Type) {
	switch fun := call.Node().(*ast.CallExpr).Fun.(type) {
	case *ast.IndexExpr:
		inputs = append(inputs, q.info.TypeOf(fun.Index))
	case *ast.IndexListExpr:
		for _, index := range fun.Indices {
			inputs = append(inputs, q.info.TypeOf(index))
		}
	}
	for i := range call.Node().(*ast.CallExpr).Args {
		inputs = append(inputs, q.unboxed(call.ChildAt(edge.CallExpr_Args, i)))
	}
	return inputs
}

// unboxed returns the type that a value had before it was put in an interface.
func (q *query) unboxed(at inspector.Cursor) types.Type {
	for {
		t := q.typeOf(at)
		if _, isParam := types.Unalias(t).(*types.TypeParam); t == nil || isParam || !types.IsInterface(t) {
			return t
		}
		inner, _ := q.converted(q.origin(at))
		if inner == at {
			return t
		}
		at = inner
	}
}

// reflectedKind matches the Kind of reflect.TypeOf, TypeFor or ValueOf for the
// type parameter itself, and returns that inner call.
func (g *instance) reflectedKind(at inspector.Cursor) (inspector.Cursor, bool) {
	at = g.origin(at)
	if !g.calls(at, "(reflect.Type).Kind", "(reflect.Value).Kind") {
		return at, false
	}
	receiver, ok := at.ChildAt(edge.CallExpr_Fun, -1).FirstChild()
	if !ok {
		return at, false
	}
	receiver = g.origin(receiver)
	if !g.calls(receiver, "reflect.TypeOf", "reflect.TypeFor", "reflect.ValueOf") {
		return at, false
	}
	inputs := g.inputs(receiver)
	return receiver, len(inputs) == 1 && types.Unalias(inputs[0]) == g.param
}

// calls reports whether a node is a call of one of the functions.
func (q *query) calls(at inspector.Cursor, fullNames ...string) bool {
	call, ok := at.Node().(*ast.CallExpr)
	if !ok {
		return false
	}
	fn, ok := typeutil.Callee(q.info, call).(*types.Func)
	return ok && slices.Contains(fullNames, fn.FullName())
}
