package site

import (
	"go/ast"
	"go/token"
	"go/types"
	"reflect"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/formatcore"
)

// This file asks whether the code before a call has looked at an argument. It does not work out what such a look proves.

// narrowType describes an argument whose type depends on a type parameter, if the code has tested types before:
//
//	switch any(v).(type) {
//	case int:
//		fmtx.Format("{:d}", v) // v is an int
//	}
//	fmtx.Format("{:s}", v) // v has one of the types of its constraint, and it is not known which
func (r *resolver) narrowType(at inspector.Cursor, described *formatcore.Type) *formatcore.Type {
	params := describe.TypeParamsIn(r.TypeOf(at))
	if len(params) == 0 || described == nil || r.testsOfType.CountBefore(at) == 0 {
		return described
	}
	// For a term such as ~int, a test may have found methods.
	hasTilde := func(param *types.TypeParam) bool {
		return slices.ContainsFunc(describe.Terms(param), (*types.Term).Tilde)
	}
	if len(described.Terms) == 0 || slices.ContainsFunc(params, hasTilde) {
		return nil
	}
	if chosen := r.termsOfCase(at, params[0]); len(chosen) > 0 && len(params) == 1 && r.testsOfType.CountBefore(at) == 1 {
		narrowed := *described
		narrowed.Terms = slices.DeleteFunc(slices.Clone(described.Terms), func(t *formatcore.Type) bool {
			return t != nil && !slices.Contains(chosen, t) && (r.TypeOf(at) == params[0] || !slices.Contains(chosen, t.Elem))
		})
		if len(narrowed.Terms) > 0 {
			return &narrowed
		}
	}
	return &formatcore.Type{Kind: reflect.Interface, Elem: described}
}

// isTestOfType reports whether a node is a type assertion, a use of reflect or unsafe, or a call that gives a bool.
func (r *resolver) isTestOfType(at inspector.Cursor) bool {
	call, isCall := at.Node().(*ast.CallExpr)
	_, isAssertion := at.Node().(*ast.TypeAssertExpr)
	return isAssertion || isCall && (describe.IsIn(typeutil.Callee(r.Info, call), "reflect", "unsafe") || r.TypeOf(at) == types.Typ[types.Bool])
}

// termsOfCase returns the terms of a type parameter that lead into the clause around an argument, in a switch on a value of that type.
func (r *resolver) termsOfCase(arg inspector.Cursor, param *types.TypeParam) []*formatcore.Type {
	terms := r.Describer.Type(param).Terms
	for at := range arg.Enclosing((*ast.TypeSwitchStmt)(nil)) {
		stmt := at.Node().(*ast.TypeSwitchStmt)
		assertion, _ := at.Child(stmt.Assign).LastChild()
		subject, _ := assertion.FirstChild()
		if boxed, ok := subject.Node().(*ast.CallExpr); !ok || !r.IsConversion(boxed) || r.Info.TypeOf(boxed.Args[0]) != param {
			return nil
		}
		var own, others []*formatcore.Type
		for clause := range at.Child(stmt.Body).Children() {
			for _, e := range clause.Node().(*ast.CaseClause).List {
				switch listed := r.Describer.Type(r.Info.TypeOf(e)); {
				case !slices.Contains(terms, listed):
					return nil
				case clause.Contains(arg):
					own = append(own, listed)
				default:
					others = append(others, listed)
				}
			}
		}
		if own == nil { // The clause is the default.
			own = slices.DeleteFunc(slices.Clone(terms), func(t *formatcore.Type) bool { return slices.Contains(others, t) })
		}
		return own
	}
	return nil
}

// MayBeInRange reports whether the code may keep an integer argument within some range:
//
//	n&0xff, n%10, min(n, 255), int(byte(n)) // it is masked or clamped
//	for i := range 256 { … i … }            // it is a loop variable
//	if n > 255 { return }                   // a condition mentions it
//
// A variable is judged by all that the function assigns to it.
func (s *Site) MayBeInRange(arg int) bool {
	at := s.Origins[arg].Value
	return at.Valid() && !describe.IsString(s.resolver.TypeOf(at)) && s.resolver.mayBeInRange(at, map[*types.Var]bool{})
}

func (r *resolver) mayBeInRange(expr inspector.Cursor, seen map[*types.Var]bool) bool {
	if r.Info.Types[expr.Node().(ast.Expr)].Value != nil {
		return true
	}
	for at := range expr.Preorder((*ast.BinaryExpr)(nil), (*ast.CallExpr)(nil), (*ast.Ident)(nil)) {
		switch node := at.Node().(type) {
		case *ast.BinaryExpr:
			if node.Op != token.ADD && node.Op != token.MUL {
				return true
			}
		case *ast.CallExpr:
			if r.IsConversion(node) || r.Callee(node) == "min" || r.Callee(node) == "max" {
				return true
			}
		case *ast.Ident:
			if v := r.Variable(node); v != nil && !seen[v] && r.isKeptInRange(v, at, seen) {
				return true
			}
		}
	}
	return false
}

func (r *resolver) isKeptInRange(v *types.Var, at inspector.Cursor, seen map[*types.Var]bool) bool {
	seen[v] = true
	usage := r.Usage(v, at)
	isLimited := func(w flow.Write) bool {
		return flow.Declaration(at).Contains(w.Name) && w.Kind != flow.Param && (w.Kind != flow.Assigned || r.mayBeInRange(w.Value, seen))
	}
	isTested := func(read inspector.Cursor) bool {
		hasElementSet := flow.Outer(read).ParentEdgeKind() == edge.IndexExpr_X && flow.IsModified(flow.Outer(read).Parent())
		return read != at && flow.Declaration(at).Contains(read) && (hasElementSet || r.isInCondition(read))
	}
	return slices.ContainsFunc(usage.Writes, isLimited) || slices.ContainsFunc(usage.Reads, isTested)
}

// isInCondition reports whether an expression is part of a switch's tag, or of one that gives a bool or an error.
func (r *resolver) isInCondition(use inspector.Cursor) bool {
	for at := range use.Enclosing() {
		if _, isExpr := at.Node().(ast.Expr); !isExpr {
			break
		}
		_, formats := r.Use(at)
		name := describe.Name(types.Default(r.TypeOf(at)))
		if at.ParentEdgeKind() == edge.SwitchStmt_Tag || name == "bool" || name == "error" && !formats {
			return true
		}
	}
	return false
}

// MeansAddress reports whether a pointer that a call shows seems to be meant as one. That is so if the call takes the address, or lies
// under a condition that compares the pointer with another or finds it nil. In a test any comparison will do:
//
//	log.Printf("at %v", &n)
//	if got != want { t.Errorf("got %v, want %v", got, want) }
func (s *Site) MeansAddress(arg int) bool {
	pointer := ast.Unparen(s.Origins[arg].Value.Node().(ast.Expr))
	if address, ok := pointer.(*ast.UnaryExpr); ok && address.Op == token.AND {
		return true
	}
	isInTest := strings.HasSuffix(s.resolver.Pass.Fset.File(pointer.Pos()).Name(), "_test.go")
	for stmt := range s.At.Enclosing((*ast.IfStmt)(nil)) {
		for test := range stmt.ChildAt(edge.IfStmt_Cond, -1).Preorder((*ast.BinaryExpr)(nil)) {
			comparison := test.Node().(*ast.BinaryExpr)
			isOfPointer := slices.Contains([]string{types.ExprString(comparison.X), types.ExprString(comparison.Y)}, types.ExprString(pointer))
			if isOfPointer && (isInTest || comparison.Op == token.EQL || !s.resolver.Info.Types[comparison.Y].IsNil()) {
				return true
			}
		}
	}
	return false
}

// IsInspected reports whether an argument is a variable whose dynamic type the function tests.
func (s *Site) IsInspected(arg int) bool {
	v := s.resolver.Variable(s.Origins[arg].Value.Node().(ast.Expr))
	return v != nil && flow.IsLocal(v) && s.resolver.IsInspected(v, s.At)
}
