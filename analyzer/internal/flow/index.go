// Package flow tells where values go within one package: which assignments reach
// a use of a variable, where a value takes on another type, and which calls never
// return. It works on the syntax tree, and looks at a declaration only when asked
// about it, so that code without formats costs next to nothing.
package flow

import (
	"go/ast"
	"go/token"
	"go/types"
	"iter"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/literal"
)

// A Kind is a way in which a variable or a field gets a value.
type Kind uint8

// The kinds.
const (
	Opaque   Kind = iota // by ++, a receive, a second result and the like
	Param                // from the caller
	Zero                 // by a declaration without a value
	Assigned             // from Value, or from its first result
	Extended             // by += Value
	Ranged               // from the elements of Value, in a loop
	Given                // from Value, in a struct literal
)

// A Write is where a variable or a field gets a value.
type Write struct {
	Kind  Kind
	Name  inspector.Cursor // its identifier, or the value in a literal without keys
	Value inspector.Cursor
}

// Usage is all that a package does with a variable or a field.
type Usage struct {
	Writes []Write // in source order
	Reads  []inspector.Cursor
	// Aliased means that it may change by other means than Writes.
	Aliased bool
}

// An Index answers for one package.
type Index struct {
	Syntax
	// Files are those that count as evidence. They may leave out the tests of the package.
	Files []inspector.Cursor
	// ImportFact, if not nil, tells which functions of other packages never return.
	ImportFact func(types.Object, analysis.Fact) bool

	usage        map[types.Object]*Usage
	indexed      map[inspector.Cursor]bool // top-level declarations, or [Anywhere] for all that is not local
	graphs       map[inspector.Cursor]*graph
	declarations map[*types.Func]inspector.Cursor
	noReturn     map[*types.Func]bool
}

// NewIndex returns the index of some files of a package.
func NewIndex(info *types.Info, files []inspector.Cursor) *Index {
	return &Index{
		Syntax: Syntax{info}, Files: files,
		usage: map[types.Object]*Usage{}, indexed: map[inspector.Cursor]bool{}, graphs: map[inspector.Cursor]*graph{}, noReturn: map[*types.Func]bool{},
	}
}

// IsLocal reports whether obj is a variable or a constant that is declared in a function.
func IsLocal(obj types.Object) bool {
	switch obj := obj.(type) {
	case *types.Var:
		return obj.Kind() != types.FieldVar && obj.Kind() != types.PackageVar
	case *types.Const:
		return obj.Pkg() != nil && obj.Parent() != obj.Pkg().Scope()
	}
	return false
}

// Origin returns the generic function, variable or field that obj is an instance of, or obj itself.
func Origin(obj types.Object) types.Object {
	switch obj := obj.(type) {
	case *types.Func:
		return obj.Origin()
	case *types.Var:
		return obj.Origin()
	}
	return obj
}

// Anywhere stands for the mention of an object that is not local, which needs none to be looked up.
var Anywhere inspector.Cursor

// Preorder yields the nodes of some types in all the files.
func (x *Index) Preorder(kinds ...ast.Node) iter.Seq[inspector.Cursor] {
	return func(yield func(inspector.Cursor) bool) {
		for _, file := range x.Files {
			for at := range file.Preorder(kinds...) {
				if !yield(at) {
					return
				}
			}
		}
	}
}

// FileAt returns the one of the files that has a position.
func (x *Index) FileAt(pos token.Pos) (inspector.Cursor, bool) {
	for _, at := range x.Files {
		if file := at.Node().(*ast.File); file.FileStart <= pos && pos <= file.FileEnd {
			return at, true
		}
	}
	return inspector.Cursor{}, false
}

// NameOf returns the identifier that declares an object, if that is in one of the files.
func (x *Index) NameOf(obj types.Object) (inspector.Cursor, bool) {
	file, ok := x.FileAt(obj.Pos())
	if !ok {
		return file, false
	}
	name, ok := file.FindByPos(obj.Pos(), obj.Pos()+token.Pos(len(obj.Name())))
	_, isImport := obj.(*types.PkgName) // It may be declared without a name.
	return name, ok && !isImport
}

// Usage returns the usage of obj, which is mentioned at. A function or a type has only reads.
func (x *Index) Usage(obj types.Object, at inspector.Cursor) *Usage {
	scope, local := Anywhere, IsLocal(obj)
	if local {
		scope = Declaration(at)
	}
	if !x.indexed[scope] {
		x.index(scope, local)
	}
	return x.usageOf(obj)
}

func (x *Index) index(scope inspector.Cursor, local bool) {
	x.indexed[scope] = true
	preorder := x.Preorder
	if local {
		preorder = scope.Preorder
	}
	for at := range preorder((*ast.Ident)(nil), (*ast.CompositeLit)(nil)) {
		switch node := at.Node().(type) {
		case *ast.CompositeLit:
			if !local && len(node.Elts) > 0 && !isKeyed(node) {
				for field, value := range x.FieldsGiven(at) {
					u := x.usageOf(field.Origin())
					u.Writes = append(u.Writes, Write{Given, value, value})
				}
			}
		case *ast.Ident:
			// The name of an embedded field both uses a type and declares the field.
			obj := x.Info.Uses[node]
			if obj == nil {
				obj = x.Info.Defs[node]
			}
			if obj != nil && obj.Pkg() != nil && IsLocal(obj) == local {
				x.add(Origin(obj), at)
			}
		}
	}
}

func (x *Index) usageOf(obj types.Object) *Usage {
	u := x.usage[obj]
	if u == nil {
		u = new(Usage)
		x.usage[obj] = u
	}
	return u
}

func (x *Index) add(obj types.Object, name inspector.Cursor) {
	at := Outer(name)
	parent := at.Parent()
	v, _ := obj.(*types.Var)
	write := Write{Name: name}
	u := x.usageOf(obj)
	// In switch s := x.(type), each clause has an s of its own, which gets its first value without being named.
	if v != nil && v.Kind() == types.LocalVar && len(u.Writes) == 0 && name.Node().Pos() != v.Pos() {
		u.Aliased = true
	}
	switch kind, i := at.ParentEdge(); {
	case kind == edge.FuncDecl_Name, kind == edge.TypeSpec_Name, kind == edge.Field_Names && (v == nil || v.IsField()):
		return
	case kind == edge.Field_Names && v.Kind() == types.ResultVar:
		write.Kind = Zero
		u.Reads = append(u.Reads, name) // by the caller
	case kind == edge.Field_Names:
		write.Kind = Param
	case kind == edge.ValueSpec_Names:
		spec := parent.Node().(*ast.ValueSpec)
		if len(spec.Values) == 0 {
			write.Kind = Zero
		} else if len(spec.Values) == len(spec.Names) || i == 0 {
			write.Kind, write.Value = Assigned, parent.ChildAt(edge.ValueSpec_Values, i)
		}
	case kind == edge.AssignStmt_Lhs:
		stmt := parent.Node().(*ast.AssignStmt)
		if len(stmt.Rhs) == len(stmt.Lhs) || i == 0 {
			write.Kind, write.Value = kindsOfAssignment[stmt.Tok], parent.ChildAt(edge.AssignStmt_Rhs, i)
		}
	case kind == edge.KeyValueExpr_Key && v != nil && v.IsField() && at == name:
		write.Kind, write.Value = Given, parent.ChildAt(edge.KeyValueExpr_Value, -1)
	case kind == edge.RangeStmt_Value:
		write.Kind, write.Value = Ranged, parent.ChildAt(edge.RangeStmt_X, -1)
	case kind == edge.RangeStmt_Key, kind == edge.IncDecStmt_X:
	default:
		u.Reads = append(u.Reads, name)
		isChangedByMethod := v != nil && x.IsReceiverOfPointerMethod(at) && !is[*types.Pointer](v.Type())
		u.Aliased = u.Aliased || IsAddressed(at) || kind == edge.StarExpr_X && IsModified(parent) || isChangedByMethod
		return
	}
	u.Writes = append(u.Writes, write)
}

// kindsOfAssignment gives [Opaque] for any other operator.
var kindsOfAssignment = map[token.Token]Kind{token.DEFINE: Assigned, token.ASSIGN: Assigned, token.ADD_ASSIGN: Extended}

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

// Declarations returns the functions and methods of the package.
func (x *Index) Declarations() map[*types.Func]inspector.Cursor {
	if x.declarations != nil {
		return x.declarations
	}
	x.declarations = map[*types.Func]inspector.Cursor{}
	for _, file := range x.Files {
		for at := range file.Children() {
			if decl, ok := at.Node().(*ast.FuncDecl); ok && decl.Body != nil {
				if fn, ok := x.Info.Defs[decl.Name].(*types.Func); ok {
					x.declarations[fn] = at
				}
			}
		}
	}
	return x.declarations
}

// WithLocalConstants lets a fix edit each constant of text, which is written
// at, that nothing else can use. Even an unexported constant of the package
// may have users in files that a pass does not see:
//
//	const format = "{:d}"
//	fmtx.Printf(format, name) // its only use
func (x *Index) WithLocalConstants(text literal.Text, at inspector.Cursor) literal.Text {
	for i, part := range text {
		id, ok := part.Expr.(*ast.Ident)
		if !ok || x.Info.Uses[id] == nil || !IsLocal(x.Info.Uses[id]) {
			continue
		}
		u := x.Usage(x.Info.Uses[id], at)
		if len(u.Reads) != 1 || len(u.Writes) != 1 || u.Writes[0].Kind != Assigned {
			continue
		}
		next, hasNext := u.Writes[0].Name.Parent().NextSibling()
		if hasNext && len(next.Node().(*ast.ValueSpec).Values) == 0 {
			continue // the next constant repeats this one
		}
		text[i].Lit, _ = u.Writes[0].Value.Node().(*ast.BasicLit)
	}
	return text
}
