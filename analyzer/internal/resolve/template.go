package resolve

import (
	"go/ast"
	"go/types"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/formatcore"
)

// A template is what is known of a *fmtx.Template. Its formats are all constant.
type template struct {
	dialect formatcore.Dialect
	formats Formats
}

// reportedAt returns t as a variable shows it. Any number of calls may use that.
func (t template) reportedAt(variable inspector.Cursor) *template {
	t.formats = t.formats.reportedAt(variable, true)
	return &t
}

// template finds out which template an expression gives.
func (r *Resolver) template(at inspector.Cursor) (template, bool) {
	at = flow.Unparen(at)
	switch e := at.Node().(type) {
	case *ast.Ident:
		if v := r.localVar(at); v != nil && !r.loopOver(v, at).Valid() {
			return r.templateIn(v, at)
		}
	case *ast.CallExpr:
		if method, ok := ast.Unparen(e.Fun).(*ast.SelectorExpr); ok && method.Sel.Name == "In" && isTemplate(r.pass.TypesInfo.TypeOf(method.X)) {
			return r.template(flow.Unparen(at.ChildAt(edge.CallExpr_Fun, -1)).ChildAt(edge.SelectorExpr_X, -1))
		}
		if s, ok := r.site(at); ok && s.Compiles {
			return template{s.Dialect, s.formats}, s.DialectAt == absent && s.formats.AllConstant()
		}
	}
	stored := r.stored(at)
	d, known := stored.dialect()
	formats := stored.formats(at)
	return template{d, formats}, known && formats.AllConstant()
}

// templateIn returns the template that a local variable holds where it is mentioned.
func (r *Resolver) templateIn(v *types.Var, at inspector.Cursor) (template, bool) {
	if r.depth >= maxDepth {
		return template{}, false
	}
	r.depth++
	defer func() { r.depth-- }()
	var all template
	writes := r.assignments(v, at)
	branches := make([]Formats, len(writes))
	for i, w := range writes {
		t, ok := r.template(w.Value)
		if !ok || i > 0 && t.dialect != all.dialect {
			return template{}, false
		}
		all.dialect, branches[i] = t.dialect, t.formats
	}
	all.formats = r.either(writes, branches, at)
	return *all.reportedAt(at), all.formats.AllConstant()
}
