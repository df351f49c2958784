package migrate

import (
	"go/ast"
	"go/types"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// replacedName returns the name of a declaration that another build replaces,
// and that gives one of the operands its type, its methods or its constant
// value. It returns "" if there is none. A translation holds only for the
// format and the types that it was made for.
func (m *migration) replacedName(call inspector.Cursor, operands []ast.Expr) string {
	t := tracer{migration: m, user: flow.File(call), seen: map[visit]bool{}}
	for _, operand := range operands {
		t.syntax(operand, false)
		t.shownType(m.TypesInfo.TypeOf(operand))
	}
	return t.replaced
}

// A tracer follows operands back through the declarations of their package.
type tracer struct {
	*migration
	user     *ast.File // the file of the call
	seen     map[visit]bool
	replaced string // the first name that was found
}

// A visit is one look at a declaration. If a type is shown, all its fields and
// its formatting methods count. Otherwise it only leads to what is shown, as
// the type of s does in s.name.
type visit struct {
	obj   types.Object
	shown bool
}

func (t *tracer) found(name string) {
	if t.replaced == "" {
		t.replaced = name
	}
}

// syntax visits the declarations that give n its type or its constant value.
func (t *tracer) syntax(n ast.Node, shown bool) {
	ast.Inspect(n, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Ident:
			t.object(t.TypesInfo.Uses[n], shown)
		case *ast.StructType, *ast.InterfaceType:
			return shown
		case *ast.BlockStmt:
			return false
		case *ast.FuncType:
			if n.Results != nil {
				t.syntax(n.Results, false)
			}
			return false
		case *ast.CompositeLit:
			if n.Type != nil {
				t.syntax(n.Type, shown)
			}
			return false
		case *ast.CallExpr:
			if !t.dependsOnArguments(n) {
				t.syntax(n.Fun, shown)
				return false
			}
		}
		return true
	})
}

// dependsOnArguments reports whether a call's type or constant value may follow from its arguments.
func (t *tracer) dependsOnArguments(call *ast.CallExpr) bool {
	id := flow.Name(call.Fun)
	_, isGeneric := t.TypesInfo.Instances[id]
	builtin, _ := t.TypesInfo.Uses[id].(*types.Builtin)
	followsOperands := builtin != nil && builtin.Name() != "len" && builtin.Name() != "cap"
	return isGeneric || followsOperands || t.TypesInfo.Types[call].Value != nil
}

// shownType visits the declared types that make up the type of an operand.
func (t *tracer) shownType(typ types.Type) {
	switch typ := typ.(type) {
	case *types.Alias:
		t.object(typ.Obj(), true)
		t.shownType(typ.Rhs())
	case *types.Named:
		t.object(typ.Obj(), true)
		for arg := range typ.TypeArgs().Types() {
			t.shownType(arg)
		}
	case *types.TypeParam:
		t.object(typ.Obj(), true)
	case *types.Struct:
		for field := range typ.Fields() {
			t.shownType(field.Type())
		}
	case *types.Map:
		t.shownType(typ.Key())
		t.shownType(typ.Elem())
	case interface{ Elem() types.Type }:
		t.shownType(typ.Elem())
	}
}

func (t *tracer) object(obj types.Object, shown bool) {
	if obj == nil || obj.Pkg() != t.Pkg || t.seen[visit{obj, shown}] {
		return
	}
	t.seen[visit{obj, shown}] = true
	name, ok := t.flow.NameOf(obj)
	if !ok {
		return
	}
	if !t.builds.accompanies(flow.File(name), t.user) {
		for _, owner := range ownersOf(name) {
			if t.builds.declaresElsewhere(owner) {
				t.found(owner)
			}
		}
	}
	if typeName, ok := obj.(*types.TypeName); ok && shown && obj.Parent() == t.Pkg.Scope() {
		t.methods(typeName)
	}
	for _, source := range sourcesOf(name, obj) {
		t.syntax(source, shown)
	}
}

// methods looks for a formatting method that some builds give a type and others may not.
func (t *tracer) methods(typeName *types.TypeName) {
	for _, name := range formattingMethods {
		varies := t.builds.addsMethod(typeName.Name(), name)
		if method, _, _ := types.LookupFieldOrMethod(typeName.Type(), true, t.Pkg, name); method != nil {
			if at, ok := t.flow.NameOf(method); ok && at.ParentEdgeKind() == edge.FuncDecl_Name {
				isOwn := flow.ReceiverName(at.Parent().Node().(*ast.FuncDecl)) == typeName.Name()
				varies = varies && !isOwn || !t.builds.accompanies(flow.File(at), t.user)
			}
		}
		if varies {
			t.found(typeName.Name() + "." + name)
		}
	}
}

// ownersOf returns the package-level names whose replacement takes a declared name with it.
func ownersOf(name inspector.Cursor) []string {
	for at := range name.Enclosing((*ast.FuncDecl)(nil), (*ast.TypeSpec)(nil)) {
		switch owner := at.Node().(type) {
		case *ast.TypeSpec:
			return []string{owner.Name.Name}
		case *ast.FuncDecl:
			if owner.Recv != nil {
				return append(qualifiedNames(owner), flow.ReceiverName(owner))
			}
		}
	}
	return []string{name.Node().(*ast.Ident).Name}
}

// sourcesOf returns the syntax that gives a declared name its type, or a constant its value.
func sourcesOf(name inspector.Cursor, obj types.Object) []ast.Expr {
	if name.ParentEdgeKind() == edge.SelectorExpr_Sel { // an embedded field of another package
		return nil
	}
	_, index := name.ParentEdge()
	switch decl := name.Parent().Node().(type) {
	case *ast.TypeSpec:
		return []ast.Expr{decl.Type}
	case *ast.FuncDecl:
		return []ast.Expr{decl.Type}
	case *ast.Field:
		return []ast.Expr{decl.Type}
	case *ast.RangeStmt:
		return []ast.Expr{decl.X}
	case *ast.AssignStmt:
		return valueAt(decl.Rhs, index)
	case *ast.ValueSpec:
		// A constant without a value repeats the last one that has one.
		for at, ok := name.Parent(), true; ok && decl.Type == nil && len(decl.Values) == 0; at, ok = at.PrevSibling() {
			if previous, isSpec := at.Node().(*ast.ValueSpec); isSpec {
				decl = previous
			}
		}
		if decl.Type == nil {
			return valueAt(decl.Values, index)
		}
		if _, isConstant := obj.(*types.Const); isConstant {
			return append([]ast.Expr{decl.Type}, valueAt(decl.Values, index)...)
		}
		return []ast.Expr{decl.Type}
	}
	return []ast.Expr{name.Node().(*ast.Ident)} // an embedded *T or T[U], whose name is its type's
}

// valueAt returns the expression for the name at index, which may be one call for all the names.
func valueAt(values []ast.Expr, index int) []ast.Expr {
	if index < len(values) {
		return values[index : index+1]
	}
	return values
}
