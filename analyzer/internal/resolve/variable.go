package resolve

import (
	"go/ast"
	"go/token"
	"go/types"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// named finds the values of a variable where it is mentioned.
func (r *Resolver) named(obj types.Object, at inspector.Cursor) values {
	v, ok := obj.(*types.Var)
	switch {
	case !ok || classOf(v.Type()) == holdsNothing:
		return unknownValues
	case !flow.IsLocal(v):
		return r.held(v, func() heldFact { return r.heldByVariable(v) }).Values
	}
	if loop := r.loopOver(v, at); loop.Valid() {
		return r.loopValues(v, loop, at)
	}
	if c := classOf(v.Type()); c != holdsTable && c != holdsStruct {
		return unknownValues // The other classes follow a local variable along the flow of control.
	}
	return r.held(v, func() heldFact { return heldFact{Values: r.written(v, r.flow.Usage(v, at))} }).Values
}

// held remembers what a variable or a field holds. One that depends on itself is unknown.
func (r *Resolver) held(v *types.Var, find func() heldFact) heldFact {
	if fact, ok := r.variables[v]; ok {
		return fact
	}
	r.variables[v] = heldFact{Values: unknownValues, IsChanged: true}
	depth := r.depth
	r.depth = 0
	r.variables[v] = find()
	r.depth = depth
	return r.variables[v]
}

// heldByVariable judges a package-level variable by the writes in its own package and in this one.
func (r *Resolver) heldByVariable(v *types.Var) heldFact {
	var own heldFact
	if v.Pkg() != r.pass.Pkg && !r.pass.ImportObjectFact(v, &own) {
		return heldFact{Values: unknownValues}
	}
	var all values
	all.add(own.Values)
	all.add(r.written(v, r.flow.Usage(v, r.root)))
	return heldFact{Values: all}
}

// written returns all that this package puts into a variable or, apart from literals, a field.
func (r *Resolver) written(v *types.Var, usage *flow.Usage) (all values) {
	if usage.Aliased {
		return unknownValues
	}
	class := classOf(v.Type())
	for _, w := range usage.Writes {
		switch {
		case all.IsUnknown:
			return all
		case w.Kind == flow.Param && v.IsField(): // That is its declaration.
		case w.Kind == flow.Zero && class == holdsDialect && !isSetInInit(usage):
			all.add(only(option{}))
		case w.Kind == flow.Zero && class != holdsStruct:
			all.add(values{MayBeEmpty: class == holdsString && !isSetInInit(usage)})
		case w.Kind != flow.Assigned:
			return unknownValues
		case r.appendsTo(v, w.Value):
			all.add(r.appended(flow.Unparen(w.Value), v.Type()))
		default:
			all.add(r.valuesOf(w.Value, v.Type()))
		}
	}
	for _, read := range usage.Reads {
		if class == holdsTable && !all.IsUnknown && !isFieldKey(read) && !r.appendsTo(v, flow.Outer(read).Parent()) {
			all.add(r.addedThrough(flow.Outer(read), v.Type()))
		}
	}
	return all
}

func isFieldKey(name inspector.Cursor) bool { return name.ParentEdgeKind() == edge.KeyValueExpr_Key }

// isSetInInit reports whether a func init always assigns the variable, so that its zero value does not last.
func isSetInInit(usage *flow.Usage) bool {
	for _, w := range usage.Writes {
		if w.Kind == flow.Assigned && w.Name.ParentEdgeKind() == edge.AssignStmt_Lhs {
			decl, ok := w.Name.Parent().Parent().Parent().Node().(*ast.FuncDecl)
			if ok && decl.Recv == nil && decl.Name.Name == "init" {
				return true
			}
		}
	}
	return false
}

// appendsTo reports whether an expression is the right side of v = append(v, …).
func (r *Resolver) appendsTo(v *types.Var, at inspector.Cursor) bool {
	call, ok := at.Node().(*ast.CallExpr)
	if !ok || r.describer.Builtin(call) != "append" || len(call.Args) == 0 || at.ParentEdgeKind() != edge.AssignStmt_Rhs {
		return false
	}
	_, index := at.ParentEdge()
	targets := at.Parent().Node().(*ast.AssignStmt).Lhs
	return index < len(targets) && r.variableOf(call.Args[0]) == v && r.variableOf(targets[index]) == v
}

// variableOf returns the variable or the field that an expression names, or nil.
func (r *Resolver) variableOf(e ast.Expr) *types.Var {
	name, _ := ast.Unparen(e).(*ast.Ident)
	if selector, ok := ast.Unparen(e).(*ast.SelectorExpr); ok {
		name = selector.Sel
	}
	if v, ok := r.pass.TypesInfo.Uses[name].(*types.Var); ok {
		return v.Origin()
	}
	return nil
}

// loopOver returns the range statement that alone gives v the elements of a table, or an invalid cursor.
func (r *Resolver) loopOver(v *types.Var, at inspector.Cursor) inspector.Cursor {
	usage := r.flow.Usage(v, at)
	if usage.Aliased || len(usage.Writes) != 1 || usage.Writes[0].Name.ParentEdgeKind() != edge.RangeStmt_Value {
		return inspector.Cursor{}
	}
	return usage.Writes[0].Name.Parent()
}

func (r *Resolver) loopValues(v *types.Var, loop, use inspector.Cursor) values {
	table := loop.ChildAt(edge.RangeStmt_X, -1)
	t := r.pass.TypesInfo.TypeOf(table.Node().(ast.Expr))
	if classOf(t) != holdsTable {
		return unknownValues
	}
	elements := r.held(v, func() heldFact {
		tables := r.valuesOf(table, t)
		all := tables.at("")
		all.isEachUsed = len(tables.Options) == 1 && tables.hasOneValueInEachEntry()
		return heldFact{Values: all}
	}).Values
	elements.isEachUsed = elements.isEachUsed && r.runsInEveryTurn(use, loop)
	return elements
}

// runsInEveryTurn reports whether nothing in a loop can keep control from a use.
func (r *Resolver) runsInEveryTurn(use, loop inspector.Cursor) bool {
	for at := use; at != loop; at = at.Parent() {
		switch node := at.Node().(type) {
		case *ast.BinaryExpr:
			if node.Op == token.LAND || node.Op == token.LOR {
				return false
			}
		case *ast.CaseClause, *ast.CommClause, *ast.FuncLit, *ast.ForStmt, *ast.RangeStmt, *ast.IfStmt, *ast.File:
			return false
		}
	}
	for exit := range loop.Preorder((*ast.BranchStmt)(nil), (*ast.ReturnStmt)(nil), (*ast.CallExpr)(nil)) {
		if call, isCall := exit.Node().(*ast.CallExpr); !isCall || !r.flow.MayReturn(call) {
			return false
		}
	}
	return true
}
