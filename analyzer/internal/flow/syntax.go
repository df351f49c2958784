package flow

import (
	"go/ast"
	"go/token"
	"go/types"
	"iter"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/known"
)

// Outer returns the outermost expression that means the same as the name or
// expression at: with its qualifier, and its parentheses.
func Outer(at inspector.Cursor) inspector.Cursor {
	for at.ParentEdgeKind() == edge.ParenExpr_X || at.ParentEdgeKind() == edge.SelectorExpr_Sel {
		at = at.Parent()
	}
	return at
}

// Unparen returns the expression inside any parentheses.
func Unparen(at inspector.Cursor) inspector.Cursor {
	for {
		if _, ok := at.Node().(*ast.ParenExpr); !ok {
			return at
		}
		at = at.ChildAt(edge.ParenExpr_X, -1)
	}
}

// Name returns the identifier of an expression like x or a.x, or nil.
func Name(e ast.Expr) *ast.Ident {
	if selector, ok := ast.Unparen(e).(*ast.SelectorExpr); ok {
		return selector.Sel
	}
	name, _ := ast.Unparen(e).(*ast.Ident)
	return name
}

// Operand returns an operand of a call.
func Operand(call inspector.Cursor, i int) inspector.Cursor {
	return call.ChildAt(edge.CallExpr_Args, i)
}

// Function returns the innermost function around a node, or an invalid cursor.
func Function(at inspector.Cursor) inspector.Cursor {
	for function := range at.Enclosing((*ast.FuncDecl)(nil), (*ast.FuncLit)(nil)) {
		return function
	}
	return inspector.Cursor{}
}

// File returns the file around a node.
func File(at inspector.Cursor) *ast.File { return Declaration(at).Parent().Node().(*ast.File) }

// Terms returns the operands of a sum from left to right, without their parentheses. Any other expression is its own one term.
func Terms(at inspector.Cursor) []inspector.Cursor {
	at = Unparen(at)
	if sum, ok := at.Node().(*ast.BinaryExpr); !ok || sum.Op != token.ADD {
		return []inspector.Cursor{at}
	}
	return append(Terms(at.ChildAt(edge.BinaryExpr_X, -1)), Terms(at.ChildAt(edge.BinaryExpr_Y, -1))...)
}

// Declaration returns the top-level declaration around a node.
func Declaration(at inspector.Cursor) inspector.Cursor {
	for at.ParentEdgeKind() != edge.File_Decls {
		at = at.Parent()
	}
	return at
}

// Returned returns the first operand of each return statement of a function
// itself. It fails if a statement has none.
func Returned(function inspector.Cursor) (returned []inspector.Cursor, ok bool) {
	ok = true
	function.Inspect([]ast.Node{(*ast.FuncLit)(nil), (*ast.ReturnStmt)(nil)}, func(at inspector.Cursor) bool {
		if stmt, isReturn := at.Node().(*ast.ReturnStmt); isReturn && len(stmt.Results) > 0 {
			returned = append(returned, at.ChildAt(edge.ReturnStmt_Results, 0))
		} else if isReturn {
			ok = false
		}
		return at == function
	})
	return returned, ok
}

// Syntax answers the questions about an expression that need only its types, and no search.
type Syntax struct{ Info *types.Info }

// TypeOf returns the type of an expression, which is invalid if it has none.
func (x Syntax) TypeOf(at inspector.Cursor) types.Type { return x.typeOf(at.Node().(ast.Expr)) }

func (x Syntax) typeOf(e ast.Expr) types.Type {
	if t := x.Info.TypeOf(e); t != nil {
		return t
	}
	return types.Typ[types.Invalid]
}

// Signature returns that of a function declaration or literal, or nil.
func (x Syntax) Signature(function inspector.Cursor) *types.Signature {
	name, _ := function.Node().(ast.Expr)
	if decl, ok := function.Node().(*ast.FuncDecl); ok {
		name = decl.Name
	}
	sig, _ := x.typeOf(name).(*types.Signature)
	return sig
}

// Variable returns the variable or the field that an expression names, or nil.
func (x Syntax) Variable(e ast.Expr) *types.Var {
	if v, ok := x.Info.ObjectOf(Name(e)).(*types.Var); ok {
		return v.Origin()
	}
	return nil
}

// Callee returns the full name of the function, the method or the built-in that a call names, or "".
func (x Syntax) Callee(call *ast.CallExpr) string {
	switch callee := typeutil.Callee(x.Info, call).(type) {
	case *types.Builtin:
		return callee.Name()
	case *types.Func:
		return callee.Origin().FullName()
	}
	return ""
}

// EffectOf returns what a call of a well-known function does with its operands, or 0.
func (x Syntax) EffectOf(call *ast.CallExpr) known.Effect {
	return known.Lookup(typeutil.Callee(x.Info, call)).Effect
}

// IsConversion reports whether a call converts its one operand.
func (x Syntax) IsConversion(call *ast.CallExpr) bool {
	return len(call.Args) == 1 && x.Info.Types[call.Fun].IsType()
}

// Tuple returns the results of g in a call f(g()), or nil.
func (x Syntax) Tuple(call *ast.CallExpr) *types.Tuple {
	if len(call.Args) != 1 {
		return nil
	}
	tuple, _ := x.Info.TypeOf(call.Args[0]).(*types.Tuple)
	return tuple
}

// FieldsGiven yields each field that a struct literal sets, with its value. From
// Go 1.27 on, that may be a field of an embedded struct.
func (x Syntax) FieldsGiven(lit inspector.Cursor) iter.Seq2[*types.Var, inspector.Cursor] {
	return func(yield func(*types.Var, inspector.Cursor) bool) {
		s := StructOf(x.TypeOf(lit))
		for i, element := range lit.Node().(*ast.CompositeLit).Elts {
			if s == nil || i >= s.NumFields() && !isKeyed(lit.Node().(*ast.CompositeLit)) {
				return
			}
			var field *types.Var
			value := lit.ChildAt(edge.CompositeLit_Elts, i)
			if keyed, ok := element.(*ast.KeyValueExpr); ok {
				name, _ := keyed.Key.(*ast.Ident)
				field, _ = x.Info.Uses[name].(*types.Var)
				value = value.ChildAt(edge.KeyValueExpr_Value, -1)
			} else if i < s.NumFields() {
				field = s.Field(i)
			}
			if field != nil && !yield(field, value) {
				return
			}
		}
	}
}

func isKeyed(lit *ast.CompositeLit) bool {
	_, ok := lit.Elts[0].(*ast.KeyValueExpr)
	return ok
}

// StructOf returns the struct that t is or points to, or nil.
func StructOf(t types.Type) *types.Struct {
	if pointer, ok := t.Underlying().(*types.Pointer); ok {
		t = pointer.Elem()
	}
	s, _ := t.Underlying().(*types.Struct)
	return s
}

// ElementOf returns the type of the elements of a table or a channel, or of what a pointer points to.
func ElementOf(t types.Type) types.Type {
	if holder, ok := t.Underlying().(interface{ Elem() types.Type }); ok {
		return holder.Elem()
	}
	return types.Typ[types.Invalid]
}

// IsAddressed reports whether the expression is the operand of &.
func IsAddressed(at inspector.Cursor) bool {
	unary, ok := Outer(at).Parent().Node().(*ast.UnaryExpr)
	return ok && unary.Op == token.AND
}

// IsModified reports whether the expression is assigned to, or its address taken.
func IsModified(at inspector.Cursor) bool {
	switch Outer(at).ParentEdgeKind() {
	case edge.AssignStmt_Lhs, edge.RangeStmt_Key, edge.RangeStmt_Value, edge.IncDecStmt_X:
		return true
	}
	return IsAddressed(at)
}

// IsReceiverOfPointerMethod reports whether a method that can change the
// expression is selected on it. Go takes the address without a word.
func (x Syntax) IsReceiverOfPointerMethod(at inspector.Cursor) bool {
	at = Outer(at)
	if at.ParentEdgeKind() != edge.SelectorExpr_X {
		return false
	}
	selection := x.Info.Selections[at.Parent().Node().(*ast.SelectorExpr)]
	if selection == nil || selection.Kind() != types.MethodVal {
		return false
	}
	receiver := selection.Obj().(*types.Func).Signature().Recv()
	return receiver != nil && is[*types.Pointer](receiver.Type())
}

// is reports whether the underlying type of t is a T.
func is[T types.Type](t types.Type) bool {
	_, ok := t.Underlying().(T)
	return ok
}

// IsDiscarded reports whether a use is like _ = args.
func IsDiscarded(use inspector.Cursor) bool {
	stmt, ok := use.Parent().Node().(*ast.AssignStmt)
	if !ok || use.ParentEdgeKind() != edge.AssignStmt_Rhs || len(stmt.Lhs) != len(stmt.Rhs) {
		return false
	}
	name, ok := stmt.Lhs[use.ParentEdgeIndex()].(*ast.Ident)
	return ok && name.Name == "_"
}

// ReceiverName returns the name of a method's type, without a star or type parameters.
func ReceiverName(method *ast.FuncDecl) string {
	for _, field := range method.Recv.List {
		for n := range ast.Preorder(field.Type) {
			if id, ok := n.(*ast.Ident); ok {
				return id.Name
			}
		}
	}
	return ""
}

// HasEffects reports whether evaluating e may do anything but give a value.
func (x Syntax) HasEffects(e ast.Expr) (has bool) {
	ast.Inspect(e, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.FuncLit:
			return false
		case *ast.UnaryExpr:
			has = has || n.Op == token.ARROW
		case *ast.CallExpr:
			pure := x.Info.Types[n.Fun].IsType() || slices.Contains([]string{"len", "cap", "min", "max"}, x.Callee(n))
			has = has || !pure
		}
		return !has
	})
	return has
}

// DeclaredNames returns those of a function, a type, a field or a variable that a node declares, or assigns to.
func DeclaredNames(n ast.Node) (names []*ast.Ident) {
	switch n := n.(type) {
	case *ast.FuncDecl:
		return []*ast.Ident{n.Name}
	case *ast.TypeSpec:
		return []*ast.Ident{n.Name}
	case *ast.Field:
		return n.Names
	case *ast.ValueSpec:
		return n.Names
	case *ast.AssignStmt:
		for _, lhs := range n.Lhs {
			if name, ok := lhs.(*ast.Ident); ok {
				names = append(names, name)
			}
		}
	}
	return names
}
