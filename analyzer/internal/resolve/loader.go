package resolve

import (
	"fmt"
	"go/ast"
	"go/types"
	"path"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
)

// maxLoaderDepth bounds the functions of one package between a call and catalog.Load.
const maxLoaderDepth = 3

// A loaderFact says how a function passes its file systems on to catalog.Load.
type loaderFact struct{ Loads []paramLoad }

// AFact implements [analysis.Fact].
func (*loaderFact) AFact() {}

func (f *loaderFact) String() string { return fmt.Sprintf("loads catalogues %d times", len(f.Loads)) }

// A paramLoad is a load in terms of a function's parameters.
type paramLoad struct {
	FilesParam paramNumber
	Sub        string
	// The pattern is Pattern, unless PatternParam gives it.
	Pattern      string
	PatternParam paramNumber
}

// A load is what a call comes to give to catalog.Load.
type load struct {
	files        fileSystem
	pattern      string
	patternParam *types.Var
}

// LoadedCatalogs returns the paths of the embedded files that a call gives to catalog.Load.
func (r *Resolver) LoadedCatalogs(at inspector.Cursor) (paths []string) {
	for _, l := range r.loadsAt(at, maxLoaderDepth) {
		if l.files.param == nil && l.patternParam == nil {
			paths = append(paths, l.files.glob(l.pattern)...)
		}
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

func (r *Resolver) loadsAt(at inspector.Cursor, depth int) (loads []load) {
	call := at.Node().(*ast.CallExpr)
	fn := r.calledFunc(call)
	// The arguments of a method expression, or of f(g()), are not in the places of the parameters.
	if fn == nil || r.tuple(call) != nil || r.isMethodExpression(call.Fun) {
		return nil
	}
	for _, inner := range r.loadsIn(fn.Origin(), depth) {
		if int(max(inner.FilesParam, inner.PatternParam)) > len(call.Args) {
			continue
		}
		for _, files := range r.fileSystemsOf(at.ChildAt(edge.CallExpr_Args, int(inner.FilesParam.index())), maxDepth) {
			files.sub = path.Join(files.sub, inner.Sub)
			if inner.PatternParam == 0 {
				loads = append(loads, load{files: files, pattern: inner.Pattern})
				continue
			}
			for _, choice := range r.formatsOf(at.ChildAt(edge.CallExpr_Args, int(inner.PatternParam.index()))).Choices {
				if pattern, isConstant := choice.Constant(); isConstant {
					loads = append(loads, load{files: files, pattern: pattern.String()})
				} else if param := soleParam([]Format{choice}); param != nil {
					loads = append(loads, load{files: files, patternParam: param})
				}
			}
		}
	}
	return loads
}

func (r *Resolver) isMethodExpression(e ast.Expr) bool {
	selector, _ := ast.Unparen(e).(*ast.SelectorExpr)
	selection := r.pass.TypesInfo.Selections[selector]
	return selection != nil && selection.Kind() == types.MethodExpr
}

// loadsIn returns what fn loads from the file systems that it is given.
func (r *Resolver) loadsIn(fn *types.Func, depth int) (loads []paramLoad) {
	switch {
	case fn == nil || !takesFileSystem(fn):
		return nil
	case inCatalog(fn) && (fn.Name() == "Load" || fn.Name() == "MustLoad"):
		return []paramLoad{{FilesParam: 1, PatternParam: 2}}
	case fn.Pkg() != r.pass.Pkg:
		var fact loaderFact
		r.pass.ImportObjectFact(fn, &fact)
		return fact.Loads
	case depth == 0 || !r.declarationOf(fn).Valid():
		return nil
	}
	params := slices.Collect(fn.Signature().Params().Variables())
	for at := range r.declarationOf(fn).Preorder((*ast.CallExpr)(nil)) {
		for _, l := range r.loadsAt(at, depth-1) {
			found := paramLoad{numberAmong(params, l.files.param), l.files.sub, l.pattern, numberAmong(params, l.patternParam)}
			if found.FilesParam != 0 && (l.patternParam == nil || found.PatternParam != 0) && !slices.Contains(loads, found) {
				loads = append(loads, found)
			}
		}
	}
	return loads
}

// takesFileSystem spares nearly every function a closer look.
func takesFileSystem(fn *types.Func) bool {
	for param := range fn.Signature().Params().Variables() {
		named, ok := types.Unalias(param.Type()).(*types.Named)
		if ok && named.Obj().Pkg() != nil && slices.Contains([]string{"io/fs", "embed"}, named.Obj().Pkg().Path()) {
			return true
		}
	}
	return false
}
