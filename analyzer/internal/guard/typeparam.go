package guard

import (
	"go/ast"
	"go/token"
	"go/types"
	"reflect"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/formatcore"
)

// narrowType leaves an argument of type t only the terms that can reach it.
func (q *query) narrowType(at inspector.Cursor, t types.Type, arg *formatcore.Arg) {
	declared := t
	for _, param := range describe.TypeParamsIn(t) {
		tests := q.testsBefore(at, param)
		if len(tests) == 0 {
			continue
		}
		terms, sure := q.reachingTerms(at, param, tests)
		if len(terms) == 0 { // The code is dead, or the type set is unbounded.
			arg.Type = nil
			return
		}
		t = substitute(t, param, restrict(param, terms))
		if !sure || slices.Contains(describe.TypeParamsIn(t), param) {
			arg.Type = q.someTermOf(declared)
			return
		}
		arg.Type = q.Describer.Type(t)
	}
}

// someTermOf describes a value that has one of the terms of t, but an unknown
// one. It returns nil if a term is like ~int, since a test may have found methods.
func (q *query) someTermOf(t types.Type) *formatcore.Type {
	for _, param := range describe.TypeParamsIn(t) {
		if slices.ContainsFunc(describe.Terms(param), (*types.Term).Tilde) {
			return nil
		}
	}
	whole := q.Describer.Type(t)
	if whole == nil || len(whole.Terms) == 0 {
		return nil
	}
	return &formatcore.Type{Kind: reflect.Interface, Elem: whole}
}

// reachingTerms returns the terms of param with which a place may be reached,
// and whether the code is known to treat them all alike there.
func (q *query) reachingTerms(at inspector.Cursor, param *types.TypeParam, tests []inspector.Cursor) (terms []*types.Term, sure bool) {
	all := describe.Terms(param)
	understood := map[inspector.Cursor]bool{}
	sure = true
	for _, term := range all {
		q.steps = 0
		guess := &instance{query: q, param: param, term: term, understood: understood}
		if valuesAt(q, guess, true, at) {
			terms = append(terms, term)
			sure = sure && !guess.undecided
		}
		sure = sure && q.steps <= maxSteps
	}
	if len(terms) == 1 {
		return terms, sure
	}
	// A test may also have chosen the format, or set a flag.
	return terms, sure && len(terms) > 0 && len(terms) < len(all) && !assignsBetween(tests[0], at) &&
		!slices.ContainsFunc(tests, func(test inspector.Cursor) bool { return !understood[test] })
}

// An instance is the guess that a type parameter stands for one of its terms.
// As the subject of a walk, its value is whether the guess is still possible.
type instance struct {
	*query
	param      *types.TypeParam
	term       *types.Term
	understood map[inspector.Cursor]bool // the tests that decided a branch
	undecided  bool                      // a test tells apart the types of a term such as ~int
}

func (*instance) none() bool                              { return false }
func (*instance) union(a, b bool) bool                    { return a || b }
func (*instance) execute(s bool, _ inspector.Cursor) bool { return s }
func (*instance) repeat(s bool, _ inspector.Cursor) bool  { return s }

// assume reads the ok of a type assertion.
func (g *instance) assume(possible bool, cond inspector.Cursor, outcome bool) bool {
	name, _ := cond.Node().(*ast.Ident)
	v, ok := g.info.Uses[name].(*types.Var)
	if !ok || !flow.IsLocal(v) {
		return possible
	}
	writes := g.Flow.Reaching(v, cond)
	if len(writes) != 1 {
		return possible
	}
	kind, i := writes[0].Name.ParentEdge()
	if i != 1 || kind != edge.AssignStmt_Lhs && kind != edge.ValueSpec_Names {
		return possible
	}
	value, _ := writes[0].Name.Parent().LastChild()
	value = flow.Unparen(value)
	if assertion, ok := value.Node().(*ast.TypeAssertExpr); ok {
		return g.asserted(possible, value, g.info.TypeOf(assertion.Type), outcome)
	}
	return possible
}

func (g *instance) compare(possible bool, x inspector.Cursor, op token.Token, y inspector.Cursor) bool {
	if op != token.EQL && op != token.NEQ {
		return possible
	}
	if assertion, ok := x.Node().(*ast.TypeAssertExpr); ok && assertion.Type == nil {
		return g.asserted(possible, x, g.typeOf(y), op == token.EQL)
	}
	kind, isConstant := g.number(y)
	test, ok := g.reflectedKind(x)
	if !ok || !isConstant {
		return possible
	}
	g.understood[test] = true
	term := g.Describer.Type(g.term.Type())
	return possible && term != nil && (term.Kind == reflect.Kind(kind)) == (op == token.EQL)
}

// asserted reports whether the guess survives the outcome of an assertion to target.
func (g *instance) asserted(possible bool, assertion inspector.Cursor, target types.Type, outcome bool) bool {
	operand := g.unboxed(assertion.ChildAt(edge.TypeAssertExpr_X, -1))
	if operand == nil || target == nil || !slices.Contains(describe.TypeParamsIn(operand), g.param) {
		return possible
	}
	actual := substitute(operand, g.param, g.term.Type())
	if len(describe.TypeParamsIn(target))+len(describe.TypeParamsIn(actual)) > 0 {
		g.undecided = true
		return possible
	}
	g.understood[assertion] = true
	matches := types.AssignableTo(actual, target) && (types.IsInterface(target) || types.Identical(actual, target))
	// Some declared type of the term may match, and it has methods that the term does not show.
	if !matches && g.term.Tilde() && (types.IsInterface(target) || types.Identical(actual, target.Underlying())) {
		g.undecided = g.undecided || possible
		return possible
	}
	return possible && matches == outcome
}

// restrict returns a type parameter like param that has only the given terms.
func restrict(param *types.TypeParam, terms []*types.Term) types.Type {
	constraint := types.NewInterfaceType(nil, []types.Type{param.Underlying(), types.NewUnion(terms)})
	name := types.NewTypeName(token.NoPos, param.Obj().Pkg(), param.Obj().Name(), nil)
	return types.NewTypeParam(name, constraint.Complete())
}

// substitute replaces param in t, and in the lists, maps and pointers that t is made of.
func substitute(t types.Type, param *types.TypeParam, with types.Type) types.Type {
	switch t := types.Unalias(t).(type) {
	case *types.TypeParam:
		if t == param {
			return with
		}
	case *types.Slice:
		return types.NewSlice(substitute(t.Elem(), param, with))
	case *types.Array:
		return types.NewArray(substitute(t.Elem(), param, with), t.Len())
	case *types.Pointer:
		return types.NewPointer(substitute(t.Elem(), param, with))
	case *types.Map:
		return types.NewMap(substitute(t.Key(), param, with), substitute(t.Elem(), param, with))
	}
	return t
}
