package value

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/internal/tool/finding"
)

// read returns the value of a field or of a variable of a package, as the expression at shows it.
func (e *Evaluator) read(v *types.Var, at inspector.Cursor) Value {
	if describe.TakesList(v.Type()) {
		// That is a node of the graph of wrappers, which finds out what its functions do.
		return Value{{Kind: Function, object: v.Origin(), at: at}}
	}
	return e.held(v.Origin()).shownAt(at, true)
}

// held returns all that is ever put into a variable of a package, or into a field of any struct.
func (e *Evaluator) held(v *types.Var) Value {
	c := classOf(v.Type())
	if !isStorable(c) || flow.IsLocal(v) || v.IsField() && c == holdsStruct {
		return unknown
	}
	return e.remember(memoKey{object: v}, func() Value {
		if v.IsField() {
			return e.heldByField(v, c)
		}
		var imported Value
		if v.Pkg() != e.Pass.Pkg {
			imported = e.importVariable(v)
		} else if files, ok := e.embedded(v); ok {
			return files
		}
		if !imported.IsComplete() || c == holdsFiles && imported != nil {
			return imported
		}
		all := e.written(v, e.Usage(v, flow.Anywhere), imported)
		if e.IsOpen(v) {
			return all.marked(Exported)
		}
		return all
	})
}

// heldByField knows a field only if no other package can set it, since any of them may build a struct.
func (e *Evaluator) heldByField(field *types.Var, c class) Value {
	// A Printer out of sight is assumed to have no context, so a few more of them change nothing.
	needsAll := c != holdsPrinter && c != holdsFiles
	if needsAll && e.IsOpen(field) {
		return unknown
	}
	all := e.written(field, e.Usage(field, flow.Anywhere), nil)
	switch {
	case !needsAll || !all.IsComplete():
		return all
	case e.IsSetOutOfSight(field):
		return unknown
	case e.mayBeZero(field):
		all = join(all, e.zero(field.Type(), c))
	}
	// Each struct has a value of its own, which may go with its other fields.
	return all.marked(Doubtful)
}

// written returns what this package puts into a variable or a field, in whatever order, besides what it holds already.
func (e *Evaluator) written(v *types.Var, usage *flow.Usage, already Value) Value {
	c := classOf(v.Type())
	if usage.Aliased {
		return unknown
	}
	alternatives := []Value{already}
	for _, w := range usage.Writes {
		if w.Kind == flow.Zero && isSetInInit(usage) || w.Kind == flow.Assigned && e.appendsTo(v, w.Value) {
			continue
		}
		value := e.valueWritten(v, w, c)
		if w.Value.Valid() {
			value = e.kept(value, w.Value)
		}
		if !value.IsComplete() && c != holdsPrinter && c != holdsFiles {
			return unknown
		}
		alternatives = append(alternatives, value)
	}
	all := oneOf(alternatives...)
	switch {
	case !slices.ContainsFunc(all, func(o Option) bool { return !o.isEmpty() }):
		return unknown // Something out of sight, such as the linker, must be meant to set it.
	case !c.isComposite(), len(usage.Reads) == 0:
		return all
	}
	return e.afterUse(all, e.useOf(v, usage.Reads[0]), v.Type())
}

// kept returns the value of the expression at, as it is once it has been stored away.
func (e *Evaluator) kept(v Value, at inspector.Cursor) Value {
	return e.placed(v, at).with(func(o *Option) {
		if !o.IsKnown() && (o.Kind != Printer || o.Param != Param{}) || o.Kind == Template && !o.Base.IsComplete() || o.Marks&Mixed != 0 {
			*o = Option{}
		}
		o.Marks |= Kept
		o.filedAs = nil
	}).withParts(func(p *Part) { *p = Part{Text: p.Text, Role: p.Role} })
}

// placed notes where each text is written.
func (e *Evaluator) placed(v Value, at inspector.Cursor) Value {
	return v.with(func(o *Option) {
		if (o.Kind == String || o.Kind == Template) && o.Place == (finding.Place{}) && o.IsKnown() && o.String() != "" {
			o.Place = finding.PlaceOf(e.Pass, e.spellingOf(o.Text[0], at))
		}
	})
}

// spellingOf returns the literal or the constant that spells a part, or else the expression that gives it.
func (e *Evaluator) spellingOf(part Part, at inspector.Cursor) token.Pos {
	if part.source.Lit != nil {
		return part.source.Lit.Pos()
	}
	name, _ := part.source.Expr.(*ast.Ident)
	if constant, ok := e.Info.Uses[name].(*types.Const); ok && constant.Pkg() == e.Pass.Pkg {
		return constant.Pos()
	}
	return at.Node().Pos()
}

// isSetInInit reports whether a func init always assigns the variable, so that its zero value does not last:
//
//	var layout string
//
//	func init() { layout = "{:d}" }
func isSetInInit(usage *flow.Usage) bool {
	return slices.ContainsFunc(usage.Writes, func(w flow.Write) bool {
		if w.Kind != flow.Assigned || w.Name.ParentEdgeKind() != edge.AssignStmt_Lhs {
			return false
		}
		decl, ok := w.Name.Parent().Parent().Parent().Node().(*ast.FuncDecl)
		return ok && decl.Recv == nil && decl.Name.Name == "init"
	})
}

// appendsTo reports whether an expression is the right side of v = append(v, …).
func (e *Evaluator) appendsTo(v *types.Var, at inspector.Cursor) bool {
	call, ok := at.Node().(*ast.CallExpr)
	if !ok || len(call.Args) == 0 || at.ParentEdgeKind() != edge.AssignStmt_Rhs || e.Callee(call) != "append" {
		return false
	}
	targets := at.Parent().Node().(*ast.AssignStmt).Lhs
	return at.ParentEdgeIndex() < len(targets) && e.Variable(call.Args[0]) == v && e.Variable(targets[at.ParentEdgeIndex()]) == v
}

// selected returns the value of a field: that of the very struct if this is
// known, and otherwise that of the field in every struct.
func (e *Evaluator) selected(selection *types.Selection, at inspector.Cursor) Value {
	field := selection.Obj().(*types.Var)
	if classOf(field.Type()) == holdsFunc && e.isDeclared(field, at) {
		return Value{{Kind: Function, object: field.Origin(), at: at}}
	}
	if own := e.fieldsAlong(at.ChildAt(edge.SelectorExpr_X, -1), selection.Index()); len(own) > 0 && own.IsComplete() {
		return own.shownAt(at, true)
	}
	return e.read(field, at)
}

// fieldsAlong follows a path of field indexes from the structs that base is known to hold.
func (e *Evaluator) fieldsAlong(base inspector.Cursor, path []int) Value {
	v, t := e.Of(base), e.TypeOf(base)
	for _, i := range path {
		field := flow.StructOf(t).Field(i)
		v, t = v.entries(field.Name(), unknown), field.Type()
	}
	return v
}

// receiverOf returns what the method value at is called on.
func (e *Evaluator) receiverOf(selection *types.Selection, at inspector.Cursor) Value {
	base, path := at.ChildAt(edge.SelectorExpr_X, -1), selection.Index()[:len(selection.Index())-1]
	own := e.fieldsAlong(base, path)
	if len(path) == 0 || len(own) > 0 && own.IsComplete() {
		return own.shownAt(base, len(path) > 0)
	}
	var field *types.Var
	t := selection.Recv()
	for _, i := range path {
		field = flow.StructOf(t).Field(i)
		t = field.Type()
	}
	return e.read(field, base)
}
