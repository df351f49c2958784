package analyzer

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"regexp"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/importpath"
)

// A templateFact says that a package-level variable holds a template.
type templateFact struct {
	Dialect formatcore.Dialect
	Format  string
}

// AFact implements [analysis.Fact].
func (*templateFact) AFact() {}

func (f *templateFact) String() string { return fmt.Sprintf("%s template %q", f.Dialect, f.Format) }

// A specFact is the //fmtx:spec of an AppendSpec method.
type specFact struct{ Pattern string }

// AFact implements [analysis.Fact].
func (*specFact) AFact() {}

func (f *specFact) String() string { return "takes " + f.Pattern }

// A specPattern matches whole specs, and shows as it was written.
type specPattern struct {
	*regexp.Regexp
	written string
}

func (p specPattern) String() string { return p.written }

func compileSpecs(pattern string) (specPattern, error) {
	// Alone first, so that a pattern such as a)(b cannot close the group.
	re, err := regexp.Compile(pattern)
	if err == nil {
		re, err = regexp.Compile("^(?:" + pattern + ")$")
	}
	return specPattern{re, pattern}, err
}

func (c *checker) declareSpecs(t *formatcore.Type, method *types.Func) {
	var fact specFact
	if c.ImportObjectFact(method.Origin(), &fact) {
		if specs, err := compileSpecs(fact.Pattern); err == nil {
			t.Specs = specs
		}
	}
}

// exportFacts tells other packages of the wrappers and templates that they can name.
func (c *checker) exportFacts() {
	if c.Pkg.Path() == importpath.Library {
		return // the library is known by its signatures
	}
	for file := range c.root.Children() {
		for decl := range file.Children() {
			switch node := decl.Node().(type) {
			case *ast.FuncDecl:
				c.exportFact(decl.ChildAt(edge.FuncDecl_Name, -1))
			case *ast.GenDecl:
				if node.Tok == token.VAR {
					c.exportVariables(decl)
				}
			}
		}
	}
}

func (c *checker) exportVariables(decl inspector.Cursor) {
	for spec := range decl.Children() {
		for name := range spec.Children() {
			if name.ParentEdgeKind() == edge.ValueSpec_Names {
				c.exportFact(name)
			}
		}
	}
}

func (c *checker) exportFact(name inspector.Cursor) {
	id := name.Node().(*ast.Ident)
	obj := c.TypesInfo.Defs[id]
	switch {
	case obj == nil || !id.IsExported():
	case takingArgs(obj.Type()) != nil || makingTemplate(obj.Type()):
		if callee, ok := c.calleeNamed(obj, name, ""); ok {
			if f, ok := callee.portable(); ok {
				_, f.Declared = c.declared[obj] // a variable that merely holds a declared function is not one
				c.ExportObjectFact(obj, &f)
			}
		}
	case isTemplate(obj.Type()):
		if t, ok := c.templateNamed(obj, name); ok && len(t.formats.choices) == 1 {
			c.ExportObjectFact(obj, &templateFact{t.dialect, t.formats.choices[0].before.String()})
		}
	}
}
