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
	contextParam *types.Var // likewise, the parameter that gives the context of a message
	onlyReturns  bool       // it is a function of the library that has no effect but its result
}

// portable returns the callee as a fact, if all that matters of it is known.
func (f callee) portable() (wrapperFact, bool) {
	if f.template != nil && len(f.template.formats.Choices) == 1 {
		f.Prefix, f.TemplateAt = f.template.formats.Choices[0].text.String(), absent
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
		if mayBeWrapper(r.pass.TypesInfo.TypeOf(generic.Node().(ast.Expr))) {
			return r.callee(generic)
		}
	case *ast.CallExpr:
		if len(e.Args) == 1 && r.pass.TypesInfo.Types[e.Fun].IsType() {
			return r.callee(fun.ChildAt(edge.CallExpr_Args, 0))
		}
	}
	return r.stored(fun).callee()
}

// callee returns how all the options, which are functions, format.
func (v values) callee() (all callee, ok bool) {
	for i, o := range v.Options {
		switch {
		case o.Wrapper == nil:
			return callee{}, false
		case i == 0:
			all.wrapperFact = *o.Wrapper
		case !all.absorb(*o.Wrapper):
			all.DialectAt = unknown
		}
	}
	return all, v.isKnown()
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
		if inCatalog(selection.Obj()) {
			f.Message.ContextParam = 1
		}
		return f, true
	}
	r.bind(&f, receiver, fun.ChildAt(edge.SelectorExpr_X, -1))
	if inCatalog(selection.Obj()) && isPrinter(selection.Recv()) {
		r.bindContext(&f, fun.ChildAt(edge.SelectorExpr_X, -1))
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
		obj = origin.Origin()
		if (inLibrary(obj) || inCatalog(obj)) && obj.Exported() {
			f, ok := printerFact(origin)
			if inLibrary(obj) {
				f, ok = libraryFact(origin)
			}
			return callee{wrapperFact: f, onlyReturns: f.ArgsAt != absent && !writes(origin.Signature())}, ok
		}
	case *types.Var:
		obj = origin.Origin()
	default:
		return callee{}, false
	}
	if f, ok := r.declared[obj]; ok {
		return callee{wrapperFact: r.declaredCallee(obj, f)}, true
	}
	if d, ok := r.funcs.lookup(obj, owner); ok {
		f, ok := declaredFact(obj.Type(), d)
		return callee{wrapperFact: f}, ok
	}
	var f wrapperFact
	if obj.Pkg() != r.pass.Pkg && r.pass.ImportObjectFact(obj, &f) {
		return callee{wrapperFact: f}, true
	}
	v, isVar := obj.(*types.Var)
	switch {
	case isVar && flow.IsLocal(v) && !r.loopOver(v, at).Valid():
		return r.calleeInVariable(v, at)
	case isVar:
		return r.stored(at).callee()
	case isAbstract(obj.(*types.Func)):
		return r.calleeBehindInterface(obj.(*types.Func), at)
	}
	f, ok := r.inferWrapper(r.declarationOf(obj))
	return callee{wrapperFact: f}, ok
}

func (r *Resolver) calleeBehindInterface(method *types.Func, at inspector.Cursor) (callee, bool) {
	selector, ok := at.Node().(*ast.SelectorExpr)
	if !ok || !takesFormatAndArgs(method.Type()) {
		return callee{}, false
	}
	t := r.pass.TypesInfo.TypeOf(selector.X)
	if t == nil || !types.IsInterface(t) {
		t = method.Signature().Recv().Type()
	}
	if f := r.implemented(interfaceMethod{t.Underlying().(*types.Interface), method}); f != nil {
		return callee{wrapperFact: *f}, true
	}
	return callee{}, false
}

func (r *Resolver) calleeInVariable(v *types.Var, at inspector.Cursor) (first callee, ok bool) {
	if r.depth >= maxDepth {
		return callee{}, false
	}
	r.depth++
	defer func() { r.depth-- }()
	writes := r.assignments(v, at)
	for i, w := range writes {
		f, formats := r.callee(w.Value)
		switch {
		case !formats:
			return callee{}, false
		case i == 0:
			first = f
		case f.template != first.template || f.dialectParam != first.dialectParam || !first.absorb(f.wrapperFact):
			first.DialectAt, first.dialectParam = unknown, nil
		}
		first.onlyReturns = first.onlyReturns && f.onlyReturns
	}
	if first.template != nil {
		first.template = first.template.reportedAt(at)
	}
	return first, len(writes) > 0
}

// assignments returns the writes that may have given a local function or template
// variable its value at a use, or nil unless they are all plain assignments.
// Its zero value is of no interest, since using that formats nothing.
func (r *Resolver) assignments(v *types.Var, at inspector.Cursor) (assignments []flow.Write) {
	for _, w := range r.writesAt(v, at) {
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
		if v == nil || r.loopOver(v, at).Valid() {
			d, known = r.stored(at).dialect()
			return d, nil, known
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
