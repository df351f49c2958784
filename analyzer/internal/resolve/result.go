package resolve

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// A resultFact says what the first result of a function is. The zero value says nothing.
type resultFact struct {
	Values values
	// Translates is the parameter whose arguments the result takes too.
	Translates paramNumber
}

// A paramNumber counts parameters from 1, so that its zero value is none.
type paramNumber int

// numberAmong returns the number of v among some parameters, or 0 if it is none of them.
func numberAmong(params []*types.Var, v *types.Var) paramNumber {
	return paramNumber(slices.Index(params, v) + 1)
}

func (n paramNumber) index() operand {
	if n == 0 {
		return absent
	}
	return operand(n - 1)
}

// AFact implements [analysis.Fact].
func (*resultFact) AFact() {}

func (f *resultFact) String() string {
	if f.Translates != 0 {
		return "translates"
	}
	return "returns " + f.Values.String()
}

func (f *resultFact) isKnown() bool { return f.Values.isKnown() || f.Translates != 0 }

// resultOf finds out what the function that an expression gives returns.
func (r *Resolver) resultOf(fun inspector.Cursor) resultFact {
	fun = flow.Unparen(fun)
	info := r.pass.TypesInfo
	t := info.TypeOf(fun.Node().(ast.Expr))
	if t == nil || resultClass(t) == holdsNothing {
		return resultFact{}
	}
	var obj types.Object
	owner := ""
	switch e := fun.Node().(type) {
	case *ast.FuncLit:
		return r.resultOfBody(fun)
	case *ast.CallExpr:
		if len(e.Args) == 1 && r.calls(e, "sync", "OnceValue", "OnceValues") {
			return r.resultOf(fun.ChildAt(edge.CallExpr_Args, 0))
		}
	case *ast.Ident:
		obj = info.Uses[e]
	case *ast.SelectorExpr:
		obj = info.Uses[e.Sel]
		if selection := info.Selections[e]; selection != nil {
			if selection.Kind() == types.MethodExpr {
				return resultFact{}
			}
			owner = ownerOf(selection)
		}
	}
	if fact, isDeclared := r.declaredTranslation(obj, owner); isDeclared {
		return fact
	}
	if fn, ok := obj.(*types.Func); ok {
		return r.resultOfFunc(fn.Origin())
	}
	if v := r.localVar(fun); v != nil && !r.loopOver(v, fun).Valid() {
		return r.held(v, func() heldFact { return heldFact{Values: r.written(v, r.flow.Usage(v, fun))} }).Values.result()
	}
	return r.stored(fun).result()
}

func resultClass(t types.Type) class {
	sig, ok := t.Underlying().(*types.Signature)
	if !ok || sig.Results().Len() == 0 {
		return holdsNothing
	}
	return classOf(sig.Results().At(0).Type())
}

// result returns what all the options, which are functions, return.
func (v values) result() (all resultFact) {
	for i, o := range v.Options {
		if o.Result == nil || i > 0 && o.Result.Translates != all.Translates {
			return resultFact{}
		}
		all.Translates = o.Result.Translates
		all.Values.add(o.Result.Values)
	}
	return all
}

func (r *Resolver) declaredTranslation(obj types.Object, owner string) (fact resultFact, ok bool) {
	switch origin := obj.(type) {
	case *types.Func:
		obj = origin.Origin()
	case *types.Var:
		obj = origin.Origin()
	default:
		return fact, false
	}
	if r.translations[obj] || r.funcs.translates(obj, owner) {
		return resultFact{Translates: translatedParam(obj.Type())}, true
	}
	_, isVar := obj.(*types.Var)
	return fact, isVar && obj.Pkg() != r.pass.Pkg && r.pass.ImportObjectFact(obj, &fact)
}

// translatedParam returns the last string parameter of a function that returns a string.
func translatedParam(t types.Type) (last paramNumber) {
	if resultClass(t) != holdsString {
		return 0
	}
	params := t.Underlying().(*types.Signature).Params()
	for i := range params.Len() {
		if isString(params.At(i).Type()) {
			last = paramNumber(i + 1)
		}
	}
	return last
}

func (r *Resolver) resultOfFunc(fn *types.Func) (fact resultFact) {
	if fn.Pkg() != r.pass.Pkg {
		r.pass.ImportObjectFact(fn, &fact)
		return fact
	}
	if decl := r.declarationOf(fn); decl.Valid() {
		return r.resultOfBody(decl)
	}
	return fact
}

func (r *Resolver) resultOfBody(function inspector.Cursor) resultFact {
	if fact, ok := r.results[function]; ok {
		return fact
	}
	r.results[function] = resultFact{} // A result that depends on itself is unknown.
	sig := r.signatureOf(function)
	returned, ok := returnedBy(function)
	if !ok || sig == nil || resultClass(sig) == holdsNothing || hasDeferredAccess(function, sig) {
		return resultFact{}
	}
	depth := r.depth
	r.depth = 0
	fact := resultFact{Translates: r.lookedUpParam(sig, returned)}
	for i := 0; fact.Translates == 0 && i < len(returned) && !fact.Values.IsUnknown; i++ {
		fact.Values.add(r.valuesOf(returned[i], sig.Results().At(0).Type()))
	}
	r.depth = depth
	r.results[function] = fact
	return fact
}

// returnedBy returns the first operand of each return statement of a function itself.
func returnedBy(function inspector.Cursor) (returned []inspector.Cursor, ok bool) {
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

// hasDeferredAccess reports whether a deferred call may change a named result.
func hasDeferredAccess(function inspector.Cursor, sig *types.Signature) bool {
	for range function.Preorder((*ast.DeferStmt)(nil)) {
		return sig.Results().At(0).Name() != ""
	}
	return false
}

// lookedUpParam returns the parameter that a function looks up, and returns
// itself if it finds nothing.
func (r *Resolver) lookedUpParam(sig *types.Signature, returned []inspector.Cursor) paramNumber {
	if resultClass(sig) != holdsString {
		return 0
	}
	for i := range sig.Params().Len() {
		l := lookup{Resolver: r, key: sig.Params().At(i), keyAt: i}
		if isString(l.key.Type()) && l.allAreFound(returned, maxDepth) && l.fallsBack {
			return paramNumber(i + 1)
		}
	}
	return 0
}

// A lookup tells whether expressions are a key, or what is filed under it.
type lookup struct {
	*Resolver
	key       *types.Var
	keyAt     int  // the index of key among the parameters
	fallsBack bool // one of them was the key itself
}

func (l *lookup) allAreFound(exprs []inspector.Cursor, depth int) bool {
	return depth > 0 && len(exprs) > 0 && !slices.ContainsFunc(exprs, func(at inspector.Cursor) bool { return !l.isFound(at, depth) })
}

// mayBeKey tests what is looked up. That does not count as falling back to the key.
func (l *lookup) mayBeKey(at inspector.Cursor, depth int) bool {
	inner := lookup{Resolver: l.Resolver, key: l.key, keyAt: l.keyAt}
	return inner.isFound(at, depth) && inner.fallsBack
}

// isRecursive reports whether a call is of the function that has the key, as when a catalog asks its parent.
func (l *lookup) isRecursive(call *ast.CallExpr) bool {
	fn := l.calledFunc(call)
	if fn == nil {
		return false
	}
	params := fn.Origin().Signature().Params()
	return len(call.Args) == params.Len() && l.keyAt < params.Len() && params.At(l.keyAt) == l.key
}

func (l *lookup) isFound(at inspector.Cursor, depth int) bool {
	at = flow.Unparen(at)
	switch e := at.Node().(type) {
	case *ast.IndexExpr:
		return l.mayBeKey(at.ChildAt(edge.IndexExpr_Index, -1), depth)
	case *ast.CallExpr:
		if l.isRecursive(e) {
			return l.mayBeKey(at.ChildAt(edge.CallExpr_Args, l.keyAt), depth)
		}
		if l.calls(e, "cmp", "Or") {
			return l.allAreFound(slices.Collect(at.Children())[1:], depth)
		}
		operand, ok := l.formatPassedBy(at)
		return ok && l.isFound(operand, depth)
	}
	v := l.localVar(at)
	if v == nil {
		return false
	}
	writes := l.flow.Reaching(v, at)
	return len(writes) > 0 && !slices.ContainsFunc(writes, func(w flow.Write) bool {
		if w.Kind == flow.Param && v == l.key {
			l.fallsBack = true
			return false
		}
		return w.Kind != flow.Zero && (w.Kind != flow.Assigned || !l.allAreFound([]inspector.Cursor{w.Value}, depth-1))
	})
}
