package analyzer

import (
	"go/ast"
	"go/types"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/formatcore"
)

// A template is what is known of a *fmtx.Template. Its formats are all constant.
type template struct {
	dialect formatcore.Dialect
	formats formats
}

// seenAs returns t as a variable shows it. Any number of calls may use that.
func (t template) seenAs(variable inspector.Cursor) *template {
	t.formats = t.formats.seenAs(variable, true)
	return &t
}

// template finds out which template an expression gives.
func (c *checker) template(at inspector.Cursor) (template, bool) {
	at = flow.Unparen(at)
	switch e := at.Node().(type) {
	case *ast.Ident:
		return c.templateNamed(c.TypesInfo.Uses[e], at)
	case *ast.SelectorExpr:
		return c.templateNamed(c.TypesInfo.Uses[e.Sel], at)
	case *ast.CallExpr:
		if method, ok := ast.Unparen(e.Fun).(*ast.SelectorExpr); ok && method.Sel.Name == "In" && isTemplate(c.TypesInfo.TypeOf(method.X)) {
			return c.template(flow.Unparen(at.ChildAt(edge.CallExpr_Fun, -1)).ChildAt(edge.SelectorExpr_X, -1))
		}
		if s, ok := c.site(at); ok && s.ArgsAt == absent && s.DialectAt == absent && s.formats.allConstant() {
			return template{s.Dialect, s.formats}, true
		}
	}
	return template{}, false
}

// templateNamed returns the template that obj holds where it is mentioned.
func (c *checker) templateNamed(obj types.Object, at inspector.Cursor) (template, bool) {
	v, ok := obj.(*types.Var)
	if !ok || c.depth >= maxDepth {
		return template{}, false
	}
	if v.Pkg() != c.Pkg {
		var fact templateFact
		ok := c.ImportObjectFact(v, &fact) && !c.reassigns(v, at)
		return *template{fact.Dialect, oneFormat(literal.Text{{Value: fact.Format}})}.seenAs(at), ok
	}
	c.depth++
	defer func() { c.depth-- }()
	var all template
	writes := c.assignments(v, at)
	branches := make([]formats, len(writes))
	for i, w := range writes {
		t, ok := c.template(w.Value)
		if !ok || i > 0 && t.dialect != all.dialect {
			return template{}, false
		}
		all.dialect, branches[i] = t.dialect, t.formats
	}
	all.formats = c.either(writes, branches, at)
	return *all.seenAs(at), all.formats.allConstant()
}
