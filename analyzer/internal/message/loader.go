package message

import (
	"fmt"
	"go/ast"
	"go/types"
	"io/fs"
	"path"
	"reflect"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/internal/base"
)

// maxLoads bounds the loads of one function.
const maxLoads = 16

// A load is what a call comes to give to catalog.Load. In a fact, its values are summaries.
type load struct{ Files, Pattern value.Value }

// A loaderFact says how a function passes its parameters on to catalog.Load.
type loaderFact struct{ Loads []load }

// AFact implements [analysis.Fact].
func (*loaderFact) AFact() {}

func (f *loaderFact) String() string { return fmt.Sprintf("loads catalogues %d times", len(f.Loads)) }

func (r *Result) findCatalogs() {
	for at := range r.values.Preorder((*ast.CallExpr)(nil)) {
		for _, l := range r.loadsAt(at) {
			for _, pattern := range l.Pattern {
				if pattern.IsKnown() && r.addCatalogs(l.Files, ".", pattern.String()) {
					r.Load = at.Node().(*ast.CallExpr)
				}
			}
		}
	}
	for fn := range r.values.Declarations() {
		if fn.Exported() && len(r.loadsIn(fn)) > 0 {
			r.pass.ExportObjectFact(fn, &loaderFact{r.loadsIn(fn)})
		}
	}
}

// addCatalogs adds the embedded files that match a pattern in a directory, and reports whether there are any.
func (r *Result) addCatalogs(systems value.Value, dir, pattern string) (found bool) {
	for _, files := range systems {
		switch {
		case files.Kind == value.Directory && files.IsKnown() && fs.ValidPath(files.String()):
			found = r.addCatalogs(files.Base, path.Join(files.String(), dir), pattern) || found
		case files.Kind == value.Embedded:
			for _, catalog := range r.Embedded(files.Text[0].Text, strings.Split(files.Text[1].Text, "\n"), dir, pattern) {
				if found = true; !slices.Contains(r.Loaded, catalog) {
					r.Loaded = append(r.Loaded, catalog)
				}
			}
		}
	}
	return found
}

func (r *Result) loadsAt(call inspector.Cursor) (loads []load) {
	callee := call.ChildAt(edge.CallExpr_Fun, -1)
	if !describe.MayFormat(r.values.TypeOf(callee)) && !takesFileSystem(r.values.TypeOf(callee)) || !r.values.Info.Types[callee.Node().(ast.Expr)].IsValue() {
		return nil
	}
	for _, function := range r.values.Functions(callee) {
		obj, _ := function.Function()
		fn, _ := obj.(*types.Func)
		for _, l := range r.loadsIn(fn) {
			fill := func(summary value.Value) value.Value { return r.values.Apply(r.values.Bind(summary, function), call) }
			loads = append(loads, load{fill(l.Files), fill(l.Pattern)})
		}
	}
	return loads
}

// loadsIn returns the loads of a function that depend on its parameters.
func (r *Result) loadsIn(fn *types.Func) []load {
	if loads, ok := r.loads[fn]; ok || fn == nil {
		return loads
	}
	r.loads[fn] = nil // A recursive call loads nothing new.
	var fact loaderFact
	decl, isHere := r.values.Declarations()[fn]
	switch {
	case describe.IsIn(fn, base.CatalogPath) && (fn.Name() == "Load" || fn.Name() == "MustLoad"):
		fact.Loads = []load{{value.ParamValue(1), value.TextValue(value.Part{Role: value.Gap, Param: value.Param{Number: 2}})}}
	case !isHere && fn.Pkg() != nil && fn.Pkg() != r.pass.Pkg:
		r.pass.ImportObjectFact(fn, &fact)
	case isHere:
		for at := range decl.Preorder((*ast.CallExpr)(nil)) {
			for _, l := range r.loadsAt(at) {
				l = load{r.values.Summarize(l.Files, fn.Signature()), r.values.Summarize(l.Pattern, fn.Signature())}
				isNew := !slices.ContainsFunc(fact.Loads, func(other load) bool { return reflect.DeepEqual(l, other) })
				if len(slices.Concat(l.Files, l.Pattern).Params()) > 0 && isNew && len(fact.Loads) < maxLoads {
					fact.Loads = append(fact.Loads, l)
				}
			}
		}
	}
	r.loads[fn] = fact.Loads
	return fact.Loads
}

func takesFileSystem(t types.Type) bool {
	sig, ok := t.Underlying().(*types.Signature)
	return ok && slices.ContainsFunc(slices.Collect(sig.Params().Variables()), func(param *types.Var) bool {
		return describe.IsIn(known.TypeName(param.Type()), "io/fs", "embed")
	})
}
