package resolve

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
)

// selected finds the values of a field. If only literals set it and the struct
// is known, they are that struct's. Otherwise they are those of the field in
// every struct of the type.
func (r *Resolver) selected(selection *types.Selection, base inspector.Cursor) values {
	field, ok := selection.Obj().(*types.Var)
	if !ok || classOf(field.Origin().Type()) == holdsNothing {
		return unknownValues
	}
	field = field.Origin()
	if len(selection.Index()) == 1 && !r.isChanged(field) {
		if structs := r.valuesOf(base, selection.Recv()); structs.isKnown() {
			found := structs.at(field.Name())
			found.isEachUsed = structs.isEachUsed && structs.hasOneValueInEachEntry()
			return found
		}
	}
	return r.heldByField(field).Values
}

// heldByField judges a field by the writes in its own package and in this one.
func (r *Resolver) heldByField(field *types.Var) heldFact {
	return r.held(field, func() heldFact {
		if r.isSetOutOfSight(field) {
			return heldFact{Values: unknownValues, IsChanged: true}
		}
		fact := heldFact{IsChanged: r.isChanged(field)}
		fact.Values.add(r.importedField(field).Values)
		fact.Values.add(r.written(field, r.flow.Usage(field, r.root)))
		for _, value := range r.structs().given[field] {
			if !fact.Values.IsUnknown {
				fact.Values.add(r.valuesOf(value, field.Type()))
			}
		}
		if classOf(field.Type()) == holdsDialect && r.structs().leftZero[field] {
			fact.Values.add(only(option{}))
		}
		fact.Values.add(values{MayBeEmpty: classOf(field.Type()) == holdsString && r.structs().leftZero[field]})
		return fact
	})
}

// importedField returns what the package of a field does with it. A field
// without a fact is one that its package never sets.
func (r *Resolver) importedField(field *types.Var) (fact heldFact) {
	if field.Pkg() != r.pass.Pkg {
		r.pass.ImportObjectFact(field, &fact)
	}
	return fact
}

// isChanged reports whether anything but a literal may set a field, or its elements.
func (r *Resolver) isChanged(field *types.Var) bool {
	usage := r.flow.Usage(field, r.root)
	declarations := 0
	if field.Pkg() == r.pass.Pkg {
		declarations = 1
	}
	return classOf(field.Type()) == holdsTable || usage.Aliased || len(usage.Writes) > declarations ||
		r.structs().overwritten[field] || r.isSetOutOfSight(field) || r.importedField(field).IsChanged
}

func (r *Resolver) isSetOutOfSight(field *types.Var) bool {
	return r.structs().converted[field] || field.Exported() && r.structs().exposed[field]
}

// A structIndex is what a package does with structs as wholes. Its keys are the origins of fields.
type structIndex struct {
	given       map[*types.Var][]inspector.Cursor // by literals
	leftZero    map[*types.Var]bool               // some struct is made without it
	overwritten map[*types.Var]bool               // by *p = v, in a struct that a literal may have made
	// A converted field is copied from that of another type. An exposed one
	// can be set by reflection, as a decoder does, if it is exported.
	converted, exposed map[*types.Var]bool

	exposedTypes map[types.Type]bool
}

func (r *Resolver) structs() *structIndex {
	if r.structIndex != nil {
		return r.structIndex
	}
	x := &structIndex{
		given: map[*types.Var][]inspector.Cursor{}, leftZero: map[*types.Var]bool{}, overwritten: map[*types.Var]bool{},
		converted: map[*types.Var]bool{}, exposed: map[*types.Var]bool{}, exposedTypes: map[types.Type]bool{},
	}
	r.structIndex = x
	info := r.pass.TypesInfo
	kinds := []ast.Node{
		(*ast.CompositeLit)(nil), (*ast.CallExpr)(nil), (*ast.ValueSpec)(nil),
		(*ast.AssignStmt)(nil), (*ast.ReturnStmt)(nil), (*ast.StructType)(nil),
	}
	for at := range r.root.Preorder(kinds...) {
		switch node := at.Node().(type) {
		case *ast.CompositeLit:
			r.indexLiteral(at, node)
		case *ast.CallExpr:
			r.indexCall(node)
		case *ast.ValueSpec:
			if len(node.Values) == 0 {
				mark(x.leftZero, info.TypeOf(node.Type))
			}
			for _, value := range node.Values {
				x.exposeAs(info.TypeOf(value), info.TypeOf(node.Type))
			}
		case *ast.AssignStmt:
			r.indexAssignment(node)
		case *ast.ReturnStmt:
			r.indexReturn(at, node)
		case *ast.StructType:
			x.exposeTagged(structOf(info.TypeOf(node)))
		}
	}
	// A generic function may hand a new value of its type argument to a decoder.
	for name, instance := range info.Instances {
		if fn, ok := info.Uses[name].(*types.Func); ok && !onlyCopies(fn) {
			for t := range instance.TypeArgs.Types() {
				x.expose(t)
			}
		}
	}
	return x
}

func onlyCopies(fn *types.Func) bool {
	return inLibrary(fn) || slices.Contains([]string{"cmp", "maps", "slices", "sync"}, fn.Pkg().Path())
}

func (r *Resolver) indexLiteral(at inspector.Cursor, lit *ast.CompositeLit) {
	x, t := r.structIndex, r.pass.TypesInfo.TypeOf(lit)
	s := structOf(t)
	if s == nil {
		for i := 0; t != nil && i < len(lit.Elts) && types.IsInterface(elementOf(t)); i++ {
			value := at.ChildAt(edge.CompositeLit_Elts, i).Node().(ast.Expr)
			if keyed, ok := value.(*ast.KeyValueExpr); ok {
				value = keyed.Value
			}
			x.exposeAs(r.pass.TypesInfo.TypeOf(value), elementOf(t))
		}
		return
	}
	given := r.fieldsGiven(at, s)
	for field := range s.Fields() {
		value, isGiven := given[field.Origin()]
		if !isGiven {
			x.leftZero[field.Origin()] = true
			continue
		}
		x.given[field.Origin()] = append(x.given[field.Origin()], value)
		x.exposeAs(r.pass.TypesInfo.TypeOf(value.Node().(ast.Expr)), field.Type())
	}
}

func (r *Resolver) indexAssignment(stmt *ast.AssignStmt) {
	x, info := r.structIndex, r.pass.TypesInfo
	for i, target := range stmt.Lhs {
		if _, isThroughPointer := ast.Unparen(target).(*ast.StarExpr); isThroughPointer {
			mark(x.overwritten, info.TypeOf(target))
		}
		if i < len(stmt.Rhs) {
			x.exposeAs(info.TypeOf(stmt.Rhs[i]), info.TypeOf(target))
		}
	}
}

func (r *Resolver) indexReturn(at inspector.Cursor, stmt *ast.ReturnStmt) {
	for function := range at.Enclosing((*ast.FuncDecl)(nil), (*ast.FuncLit)(nil)) {
		sig := r.signatureOf(function)
		if sig != nil && sig.Results().Len() == len(stmt.Results) {
			for i, result := range stmt.Results {
				r.structIndex.exposeAs(r.pass.TypesInfo.TypeOf(result), sig.Results().At(i).Type())
			}
		}
		return
	}
}

func (r *Resolver) indexCall(call *ast.CallExpr) {
	x, info := r.structIndex, r.pass.TypesInfo
	callee := info.Types[call.Fun]
	switch {
	case len(call.Args) == 0 || callee.Type == nil:
	case callee.IsType():
		mark(x.converted, callee.Type)
		x.exposeAs(info.TypeOf(call.Args[0]), callee.Type)
		if _, isPointer := callee.Type.Underlying().(*types.Pointer); isPointer {
			mark(x.converted, info.TypeOf(call.Args[0]))
		}
	case r.describer.Builtin(call) == "new":
		mark(x.leftZero, info.TypeOf(call))
	case callee.IsValue() && !r.onlyReadsOperand(call, 0):
		sig, _ := callee.Type.Underlying().(*types.Signature)
		for i := 0; sig != nil && sig.Params().Len() > 0 && i < len(call.Args); i++ {
			param := sig.Params().At(min(i, sig.Params().Len()-1)).Type()
			if sig.Variadic() && i >= sig.Params().Len()-1 {
				param = elementOf(param)
			}
			x.exposeAs(info.TypeOf(call.Args[i]), param)
		}
	}
}

// mark adds the fields of the struct that t is or points to.
func mark(set map[*types.Var]bool, t types.Type) {
	if s := structOf(t); s != nil {
		for field := range s.Fields() {
			set[field.Origin()] = true
		}
	}
}

// exposeAs notes that a value of the type t is used as the type as. Reflection
// can change it if that is an empty interface, and the value is no mere copy.
func (x *structIndex) exposeAs(t, as types.Type) {
	if t == nil || as == nil {
		return
	}
	if iface, ok := as.Underlying().(*types.Interface); ok && iface.NumMethods() == 0 {
		if _, isCopy := t.Underlying().(*types.Struct); !isCopy {
			x.expose(t)
		}
	}
}

func (x *structIndex) expose(t types.Type) {
	if _, isBasic := t.(*types.Basic); isBasic || x.exposedTypes[t] {
		return
	}
	x.exposedTypes[t] = true
	switch under := t.Underlying().(type) {
	case *types.Struct:
		for field := range under.Fields() {
			// The bound ends a generic type that expands without end, which only code with type errors has.
			if (field.Exported() || field.Embedded()) && len(x.exposedTypes) < 1<<16 {
				x.exposed[field.Origin()] = true
				x.expose(field.Type())
			}
		}
	case *types.Pointer, *types.Slice, *types.Array, *types.Map:
		x.expose(elementOf(t))
	}
}

// exposeTagged takes a tag as a sign that some package decodes into the field.
func (x *structIndex) exposeTagged(s *types.Struct) {
	for i := 0; s != nil && i < s.NumFields(); i++ {
		if s.Tag(i) != "" {
			x.exposed[s.Field(i)] = true
			x.expose(s.Field(i).Type())
		}
	}
}
