package resolve

import (
	"go/ast"
	"go/constant"
	"go/types"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/formatcore"
)

// maxDepth bounds how many variables deep a value is followed, which also ends cycles.
const maxDepth = 8

// A callee is a function value that formats. A method value has its receiver in it.
type callee struct {
	wrapperFact
	template     *template  // the receiver, if it is a known one
	dialectParam *types.Var // the receiver, if it is a parameter of the function around it
	onlyReturns  bool       // it is a function of the library that has no effect but its result
}

// portable returns the callee as a fact, if all that matters of it is known.
func (f callee) portable() (wrapperFact, bool) {
	if f.template != nil && len(f.template.formats.Choices) == 1 {
		f.Prefix, f.TemplateAt = f.template.formats.Choices[0].before.String(), absent
	}
	return f.wrapperFact, f.DialectAt != unknown && f.TemplateAt != unknown && (f.TemplateAt != receiver || f.template == nil)
}

// callee finds out whether the function that an expression gives formats.
func (r *Resolver) callee(fun inspector.Cursor) (callee, bool) {
	fun = flow.Unparen(fun)
	if f, ok := r.declaredByType(r.pass.TypesInfo.TypeOf(fun.Node().(ast.Expr))); ok {
		return callee{wrapperFact: f}, true
	}
	switch e := fun.Node().(type) {
	case *ast.Ident:
		return r.calleeNamed(r.pass.TypesInfo.Uses[e], fun, "")
	case *ast.SelectorExpr:
		return r.selectedCallee(fun, e)
	case *ast.FuncLit:
		f, ok := r.inferWrapper(fun)
		return callee{wrapperFact: f}, ok
	case *ast.IndexExpr, *ast.IndexListExpr:
		generic, _ := fun.FirstChild()
		if takingArgs(r.pass.TypesInfo.TypeOf(generic.Node().(ast.Expr))) != nil {
			return r.callee(generic)
		}
	case *ast.CallExpr:
		if len(e.Args) == 1 && r.pass.TypesInfo.Types[e.Fun].IsType() {
			return r.callee(fun.ChildAt(edge.CallExpr_Args, 0))
		}
	}
	return callee{}, false
}

func (r *Resolver) selectedCallee(fun inspector.Cursor, e *ast.SelectorExpr) (callee, bool) {
	selection := r.pass.TypesInfo.Selections[e]
	if selection == nil {
		return r.calleeNamed(r.pass.TypesInfo.Uses[e.Sel], fun, "")
	}
	f, ok := r.calleeNamed(selection.Obj(), fun, ownerOf(selection))
	if !ok || selection.Kind() == types.FieldVal {
		return f, ok
	}
	switch embedded := len(selection.Index()) > 1; { // the receiver is then a field, whose value is not known
	case embedded && f.DialectAt == receiver:
		f.DialectAt = unknown
	case embedded && f.TemplateAt == receiver:
		f.TemplateAt = unknown
	}
	if selection.Kind() == types.MethodExpr {
		f.wrapperFact = f.asMethodExpr()
	} else {
		r.bind(&f, receiver, fun.ChildAt(edge.SelectorExpr_X, -1))
	}
	return f, true
}

// ownerOf returns the name of the type that declares a selected field or method.
func ownerOf(selection *types.Selection) string {
	t := selection.Recv()
	for i := 0; ; i++ {
		if pointer, ok := types.Unalias(t).(*types.Pointer); ok {
			t = pointer.Elem()
		}
		s, ok := t.Underlying().(*types.Struct)
		if !ok || i == len(selection.Index())-1 {
			break
		}
		t = s.Field(selection.Index()[i]).Type()
	}
	if named, ok := types.Unalias(t).(*types.Named); ok {
		return named.Obj().Name()
	}
	return ""
}

// bind puts in f the dialect or template that the operand at gives it.
func (r *Resolver) bind(f *callee, at operand, value inspector.Cursor) {
	switch at {
	case f.DialectAt:
		var known bool
		f.Dialect, f.dialectParam, known = r.dialect(value)
		f.DialectAt = unknown
		if known {
			f.DialectAt = absent
		}
	case f.TemplateAt:
		if t, ok := r.template(value); ok {
			f.Dialect, f.template, f.TemplateAt = t.dialect, &t, receiver
		} else {
			f.TemplateAt = unknown
		}
	}
}

// calleeNamed returns the callee that obj is, or holds where it is mentioned.
func (r *Resolver) calleeNamed(obj types.Object, at inspector.Cursor, owner string) (callee, bool) {
	switch origin := obj.(type) {
	case *types.Func:
		if obj = origin.Origin(); inLibrary(obj) && obj.Exported() {
			f, ok := libraryFact(origin)
			return callee{wrapperFact: f, onlyReturns: f.ArgsAt != absent && !writes(origin.Signature())}, ok
		}
	case *types.Var:
		obj = origin.Origin()
	default:
		return callee{}, false
	}
	if f, ok := r.declared[obj]; ok {
		if decl := r.declarationOf(obj); decl.Valid() {
			f.Adds = r.additionsIn(decl)
		}
		return callee{wrapperFact: f}, true
	}
	if d, ok := r.funcs.lookup(obj, owner); ok {
		f, ok := declaredFact(obj.Type(), d)
		return callee{wrapperFact: f}, ok
	}
	v, isVar := obj.(*types.Var)
	switch {
	case obj.Pkg() != r.pass.Pkg:
		var f wrapperFact
		ok := r.pass.ImportObjectFact(obj, &f) && (!isVar || f.Declared || !r.reassigns(v, at))
		return callee{wrapperFact: f}, ok
	case isVar:
		return r.calleeInVariable(v, at)
	}
	f, ok := r.inferWrapper(r.declarationOf(obj))
	return callee{wrapperFact: f}, ok
}

// reassigns reports whether this package may change a variable of another.
func (r *Resolver) reassigns(v *types.Var, at inspector.Cursor) bool {
	u := r.flow.Usage(v, at)
	return u.Aliased || len(u.Writes) > 0
}

func (r *Resolver) calleeInVariable(v *types.Var, at inspector.Cursor) (first callee, ok bool) {
	writes := r.assignments(v, at)
	r.depth++
	if r.depth > maxDepth {
		writes = nil
	}
	defer func() { r.depth-- }()
	for i, w := range writes {
		f, formats := r.callee(w.Value)
		switch {
		case !formats:
			return callee{}, false
		case i == 0:
			first = f
		case f != first:
			first.DialectAt, first.dialectParam = unknown, nil
		}
	}
	if first.template != nil {
		first.template = first.template.reportedAt(at)
	}
	return first, len(writes) > 0
}

// assignments returns the writes that may have given a function or template
// variable its value at a use, or nil unless they are all plain assignments.
// Its zero value is of no interest, since using that formats nothing.
func (r *Resolver) assignments(v *types.Var, at inspector.Cursor) (assignments []flow.Write) {
	if v.IsField() {
		return nil
	}
	var writes []flow.Write
	if sole, ok := r.flow.Usage(v, at).Sole(); ok {
		writes = []flow.Write{sole}
	} else if flow.IsLocal(v) {
		writes = r.flow.Reaching(v, at)
	}
	for _, w := range writes {
		switch w.Kind {
		case flow.Assigned:
			assignments = append(assignments, w)
		case flow.Zero:
		default:
			return nil
		}
	}
	return assignments
}

// dialect returns the value of a dialect expression or, failing that, the
// parameter that it comes from unchanged.
func (r *Resolver) dialect(at inspector.Cursor) (d formatcore.Dialect, param *types.Var, known bool) {
	for range maxDepth {
		at = flow.Unparen(at)
		if v := r.pass.TypesInfo.Types[at.Node().(ast.Expr)].Value; v != nil {
			n, exact := constant.Uint64Val(constant.ToInt(v))
			return formatcore.Dialect(n), nil, exact
		}
		v := r.localVar(at)
		if v == nil {
			break
		}
		writes := r.flow.Reaching(v, at)
		if len(writes) != 1 {
			break
		}
		switch writes[0].Kind {
		case flow.Param:
			return 0, v, false
		case flow.Zero:
			return 0, nil, true
		case flow.Assigned:
			at = writes[0].Value
		default:
			return 0, nil, false
		}
	}
	return 0, nil, false
}

// localVar returns the local variable that an expression names, or nil.
func (r *Resolver) localVar(at inspector.Cursor) *types.Var {
	id, _ := flow.Unparen(at).Node().(*ast.Ident)
	if v, ok := r.pass.TypesInfo.Uses[id].(*types.Var); ok && flow.IsLocal(v) {
		return v
	}
	return nil
}
