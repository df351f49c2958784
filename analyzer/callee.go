package analyzer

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
	formatter
	template     *template  // the receiver, if it is a known one
	dialectParam *types.Var // the receiver, if it is a parameter of the function around it
}

// portable returns the callee as a fact, if all that matters of it is known.
func (f callee) portable() (formatter, bool) {
	if f.template != nil && len(f.template.formats.choices) == 1 {
		f.Prefix, f.TemplateAt = f.template.formats.choices[0].before.String(), absent
	}
	return f.formatter, f.DialectAt != unknown && f.TemplateAt != unknown && (f.TemplateAt != receiver || f.template == nil)
}

// callee finds out whether the function that an expression gives formats.
func (c *checker) callee(fun inspector.Cursor) (callee, bool) {
	fun = flow.Unparen(fun)
	switch e := fun.Node().(type) {
	case *ast.Ident:
		return c.calleeNamed(c.TypesInfo.Uses[e], fun, "")
	case *ast.SelectorExpr:
		return c.selectedCallee(fun, e)
	case *ast.FuncLit:
		f, ok := c.inferWrapper(fun)
		return callee{formatter: f}, ok
	case *ast.IndexExpr, *ast.IndexListExpr:
		generic, _ := fun.FirstChild()
		if takingArgs(c.TypesInfo.TypeOf(generic.Node().(ast.Expr))) != nil {
			return c.callee(generic)
		}
	case *ast.CallExpr:
		if len(e.Args) == 1 && c.TypesInfo.Types[e.Fun].IsType() {
			return c.callee(fun.ChildAt(edge.CallExpr_Args, 0))
		}
	}
	return callee{}, false
}

func (c *checker) selectedCallee(fun inspector.Cursor, e *ast.SelectorExpr) (callee, bool) {
	selection := c.TypesInfo.Selections[e]
	if selection == nil {
		return c.calleeNamed(c.TypesInfo.Uses[e.Sel], fun, "")
	}
	f, ok := c.calleeNamed(selection.Obj(), fun, ownerOf(selection))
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
		f.formatter = f.asMethodExpr()
	} else {
		c.bind(&f, receiver, fun.ChildAt(edge.SelectorExpr_X, -1))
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
func (c *checker) bind(f *callee, at operand, value inspector.Cursor) {
	switch at {
	case f.DialectAt:
		var known bool
		if f.Dialect, f.dialectParam, known = c.dialect(value); known {
			f.DialectAt = absent
		} else {
			f.DialectAt = unknown
		}
	case f.TemplateAt:
		if t, ok := c.template(value); ok {
			f.Dialect, f.template, f.TemplateAt = t.dialect, &t, receiver
		} else {
			f.TemplateAt = unknown
		}
	}
}

// calleeNamed returns the callee that obj is, or holds where it is mentioned.
func (c *checker) calleeNamed(obj types.Object, at inspector.Cursor, owner string) (callee, bool) {
	switch origin := obj.(type) {
	case *types.Func:
		if obj = origin.Origin(); inLibrary(obj) && obj.Exported() {
			f, ok := libraryFormatter(origin)
			return callee{formatter: f}, ok
		}
	case *types.Var:
		obj = origin.Origin()
	default:
		return callee{}, false
	}
	if f, ok := c.declared[obj]; ok {
		return callee{formatter: f}, true
	}
	if d, ok := flags.funcs.lookup(obj, owner); ok {
		f, ok := declaredFormatter(obj.Type(), d)
		return callee{formatter: f}, ok
	}
	v, isVar := obj.(*types.Var)
	switch {
	case obj.Pkg() != c.Pkg:
		var f formatter
		ok := c.ImportObjectFact(obj, &f) && (!isVar || f.Declared || !c.reassigns(v, at))
		return callee{formatter: f}, ok
	case isVar:
		return c.calleeInVariable(v, at)
	}
	f, ok := c.inferWrapper(c.declarationOf(obj))
	return callee{formatter: f}, ok
}

// reassigns reports whether this package may change a variable of another.
func (c *checker) reassigns(v *types.Var, at inspector.Cursor) bool {
	u := c.flow.Usage(v, at)
	return u.Aliased || len(u.Writes) > 0
}

func (c *checker) calleeInVariable(v *types.Var, at inspector.Cursor) (first callee, ok bool) {
	writes := c.assignments(v, at)
	if c.depth++; c.depth > maxDepth {
		writes = nil
	}
	defer func() { c.depth-- }()
	for i, w := range writes {
		f, formats := c.callee(w.Value)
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
		first.template = first.template.seenAs(at)
	}
	return first, len(writes) > 0
}

// assignments returns the writes that may have given a function or template
// variable its value at a use, or nil unless they are all plain assignments.
// Its zero value is of no interest, since using that formats nothing.
func (c *checker) assignments(v *types.Var, at inspector.Cursor) (assignments []flow.Write) {
	if v.IsField() {
		return nil
	}
	var writes []flow.Write
	if sole, ok := c.flow.Usage(v, at).Sole(); ok {
		writes = []flow.Write{sole}
	} else if flow.IsLocal(v) {
		writes = c.flow.Reaching(v, at)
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
func (c *checker) dialect(at inspector.Cursor) (d formatcore.Dialect, param *types.Var, known bool) {
	for range maxDepth {
		at = flow.Unparen(at)
		if v := c.TypesInfo.Types[at.Node().(ast.Expr)].Value; v != nil {
			n, exact := constant.Uint64Val(constant.ToInt(v))
			return formatcore.Dialect(n), nil, exact
		}
		v := c.localVar(at)
		if v == nil {
			break
		}
		writes := c.flow.Reaching(v, at)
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
func (c *checker) localVar(at inspector.Cursor) *types.Var {
	id, _ := flow.Unparen(at).Node().(*ast.Ident)
	if v, ok := c.TypesInfo.Uses[id].(*types.Var); ok && flow.IsLocal(v) {
		return v
	}
	return nil
}
