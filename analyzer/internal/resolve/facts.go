package resolve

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

func (r *Resolver) declareSpecs(t *formatcore.Type, method *types.Func) {
	var fact specFact
	if r.pass.ImportObjectFact(method.Origin(), &fact) {
		if specs, err := compileSpecs(fact.Pattern); err == nil {
			t.Specs = specs
		}
	}
}

// ExportFacts tells other packages of the wrappers and templates that they can name.
func (r *Resolver) ExportFacts() {
	r.flow.ExportNeverReturns(r.pass.ExportObjectFact)
	if r.pass.Pkg.Path() == importpath.Library {
		return // the library is known by its signatures
	}
	for file := range r.root.Children() {
		for decl := range file.Children() {
			switch node := decl.Node().(type) {
			case *ast.FuncDecl:
				r.exportFact(decl.ChildAt(edge.FuncDecl_Name, -1))
			case *ast.GenDecl:
				if node.Tok == token.VAR {
					r.exportVariables(decl)
				}
			}
		}
	}
}

func (r *Resolver) exportVariables(decl inspector.Cursor) {
	for spec := range decl.Children() {
		for name := range spec.Children() {
			if name.ParentEdgeKind() == edge.ValueSpec_Names {
				r.exportFact(name)
			}
		}
	}
}

func (r *Resolver) exportFact(name inspector.Cursor) {
	id := name.Node().(*ast.Ident)
	obj := r.pass.TypesInfo.Defs[id]
	switch {
	case obj == nil || !id.IsExported():
	case takingArgs(obj.Type()) != nil || makingTemplate(obj.Type()):
		if callee, ok := r.calleeNamed(obj, name, ""); ok {
			if f, ok := callee.portable(); ok {
				_, f.Declared = r.declared[obj] // a variable that merely holds a declared function is not one
				r.pass.ExportObjectFact(obj, &f)
			}
		}
	case isTemplate(obj.Type()):
		if t, ok := r.templateNamed(obj, name); ok && len(t.formats.Choices) == 1 {
			r.pass.ExportObjectFact(obj, &templateFact{t.dialect, t.formats.Choices[0].before.String()})
		}
	}
}
