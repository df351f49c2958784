// Package flow tells which assignments reach a use of a variable. It works on
// the syntax tree, and looks at a declaration only when asked about it, so
// that code without formats costs nothing.
package flow

import (
	"go/ast"
	"go/token"
	"go/types"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
)

// A Kind is a way in which a variable gets a value.
type Kind uint8

// The kinds.
const (
	Opaque   Kind = iota // by ++, range, a receive and the like
	Param                // from the caller
	Zero                 // by a declaration without a value
	Assigned             // from Value, or from its first result
	Extended             // by += Value
)

// A Write is a place where a variable gets a value.
type Write struct {
	Kind  Kind
	Name  inspector.Cursor // the variable's identifier
	Value inspector.Cursor
}

// Usage is all that a package does with a variable.
type Usage struct {
	Writes []Write // in source order
	Reads  []inspector.Cursor
	// Aliased means that it may change by other means than Writes.
	Aliased bool
}

// An Index answers for one package.
type Index struct {
	Info *types.Info
	Root inspector.Cursor
	// ImportFact, if not nil, tells which functions of other packages never return.
	ImportFact func(types.Object, analysis.Fact) bool

	usage   map[types.Object]*Usage
	indexed map[inspector.Cursor]bool // top-level declarations, or Root for the package's variables
	graphs  map[inspector.Cursor]*graph

	bodies   map[*types.Func]*ast.BlockStmt
	noReturn map[*types.Func]bool
}

// IsLocal reports whether obj is declared in a function.
func IsLocal(obj types.Object) bool {
	if v, ok := obj.(*types.Var); ok && v.IsField() {
		return false
	}
	return obj.Pkg() != nil && obj.Parent() != obj.Pkg().Scope()
}

// Usage returns the usage of the variable or constant obj, which is mentioned at.
func (x *Index) Usage(obj types.Object, at inspector.Cursor) *Usage {
	scope, local := x.Root, IsLocal(obj)
	if local {
		for scope = at; scope.ParentEdgeKind() != edge.File_Decls; {
			scope = scope.Parent()
		}
	}
	if !x.indexed[scope] {
		x.index(scope, local)
	}
	if u := x.usage[obj]; u != nil {
		return u
	}
	return &Usage{}
}

func (x *Index) index(scope inspector.Cursor, local bool) {
	if x.indexed == nil {
		x.indexed, x.usage = map[inspector.Cursor]bool{}, map[types.Object]*Usage{}
	}
	x.indexed[scope] = true
	for name := range scope.Preorder((*ast.Ident)(nil)) {
		obj := x.Info.ObjectOf(name.Node().(*ast.Ident))
		if v, ok := obj.(*types.Var); ok {
			obj = v.Origin()
		}
		switch obj.(type) {
		case *types.Var, *types.Const:
			if IsLocal(obj) == local {
				if x.usage[obj] == nil {
					x.usage[obj] = new(Usage)
				}
				x.usage[obj].add(name)
				if x.IsReceiverOfPointerMethod(name) && !isPointer(obj.Type()) {
					x.usage[obj].Aliased = true
				}
			}
		}
	}
}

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

func (u *Usage) add(name inspector.Cursor) {
	at := Outer(name)
	parent := at.Parent()
	write := Write{Name: name}
	switch kind, i := at.ParentEdge(); kind {
	case edge.Field_Names:
		write.Kind = Param
		if parent.Parent().ParentEdgeKind() == edge.FuncType_Results {
			write.Kind, u.Reads = Zero, append(u.Reads, name) // by the caller
		}
	case edge.ValueSpec_Names:
		spec := parent.Node().(*ast.ValueSpec)
		if len(spec.Values) == 0 {
			write.Kind = Zero
		} else if len(spec.Values) == len(spec.Names) || i == 0 {
			write.Kind, write.Value = Assigned, parent.ChildAt(edge.ValueSpec_Values, i)
		}
	case edge.AssignStmt_Lhs:
		stmt := parent.Node().(*ast.AssignStmt)
		if len(stmt.Rhs) == len(stmt.Lhs) || i == 0 {
			write.Value = parent.ChildAt(edge.AssignStmt_Rhs, i)
			write.Kind = map[token.Token]Kind{token.DEFINE: Assigned, token.ASSIGN: Assigned, token.ADD_ASSIGN: Extended}[stmt.Tok]
		}
	case edge.RangeStmt_Key, edge.RangeStmt_Value, edge.IncDecStmt_X:
	default:
		u.Reads = append(u.Reads, name)
		u.Aliased = u.Aliased || IsAddressed(at) || kind == edge.StarExpr_X && IsModified(parent)
		return
	}
	u.Writes = append(u.Writes, write)
}

// IsAddressed reports whether the expression is the operand of &.
func IsAddressed(at inspector.Cursor) bool {
	unary, ok := Outer(at).Parent().Node().(*ast.UnaryExpr)
	return ok && unary.Op == token.AND
}

// IsReceiverOfPointerMethod reports whether a method that can change the
// expression is selected on it. Go takes the address without a word.
func (x *Index) IsReceiverOfPointerMethod(at inspector.Cursor) bool {
	at = Outer(at)
	if at.ParentEdgeKind() != edge.SelectorExpr_X {
		return false
	}
	selection := x.Info.Selections[at.Parent().Node().(*ast.SelectorExpr)]
	if selection == nil || selection.Kind() != types.MethodVal {
		return false
	}
	receiver := selection.Obj().(*types.Func).Signature().Recv()
	return receiver != nil && isPointer(receiver.Type())
}

func isPointer(t types.Type) bool {
	_, ok := t.Underlying().(*types.Pointer)
	return ok
}

// IsModified reports whether the expression is assigned to, or its address taken.
func IsModified(at inspector.Cursor) bool {
	switch Outer(at).ParentEdgeKind() {
	case edge.AssignStmt_Lhs, edge.RangeStmt_Key, edge.RangeStmt_Value, edge.IncDecStmt_X:
		return true
	}
	return IsAddressed(at)
}

// Sole returns the one write that gives the variable anything but its zero
// value, if there is exactly one.
func (u *Usage) Sole() (sole Write, ok bool) {
	for _, w := range u.Writes {
		if w.Kind != Zero {
			if ok {
				return Write{}, false
			}
			sole, ok = w, true
		}
	}
	return sole, ok && !u.Aliased
}
