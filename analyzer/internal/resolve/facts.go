package resolve

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/importpath"
)

// A heldFact says what its own package puts into a package-level variable or a field.
type heldFact struct {
	Values values
	// IsChanged means that more than struct literals set a field.
	IsChanged bool
}

// AFact implements [analysis.Fact].
func (*heldFact) AFact() {}

func (f *heldFact) String() string { return "holds " + f.Values.String() }

func (v values) String() string {
	switch {
	case v.IsUnknown:
		return "unknown values"
	case len(v.Options) == 1 && v.Options[0].Text != "":
		return strconv.Quote(v.Options[0].Text)
	}
	return fmt.Sprint(len(v.Options), " values")
}

// compact keeps one of the strings that have no field in any dialect, since they all check alike.
func (v values) compact() values {
	hasPlain := false
	v.Options = slices.DeleteFunc(slices.Clone(v.Options), func(o option) bool {
		isPlain := o.Text != "" && o.Dialect == 0 && !strings.ContainsAny(o.Text, "{}%")
		isSpare := isPlain && hasPlain
		hasPlain = hasPlain || isPlain
		return isSpare
	})
	return v
}

// A specFact is the //fmtx:spec of an AppendSpec method.
type specFact struct{ Pattern string }

// AFact implements [analysis.Fact].
func (*specFact) AFact() {}

func (f *specFact) String() string { return "takes " + f.Pattern }

func (r *Resolver) declareSpecs(t *formatcore.Type, method *types.Func) {
	var fact specFact
	if r.pass.ImportObjectFact(method.Origin(), &fact) {
		if specs, err := describe.CompileSpecs(fact.Pattern); err == nil {
			t.Specs = specs
		}
	}
}

// ExportFacts tells other packages of the functions, variables and fields that they can name.
func (r *Resolver) ExportFacts() {
	r.flow.ExportNeverReturns(r.pass.ExportObjectFact)
	if path := r.pass.Pkg.Path(); path == importpath.Library || path == catalogPath {
		return // The library is known by its signatures.
	}
	for at := range r.root.Preorder((*ast.FuncDecl)(nil), (*ast.ValueSpec)(nil), (*ast.StructType)(nil)) {
		switch node := at.Node().(type) {
		case *ast.FuncDecl:
			r.exportFunction(node.Name, at)
		case *ast.ValueSpec:
			for _, name := range node.Names {
				r.exportVariable(name)
			}
		case *ast.StructType:
			r.exportFields(structOf(r.pass.TypesInfo.TypeOf(node)))
		}
	}
	r.exportImplementations()
}

func (r *Resolver) exportFunction(name *ast.Ident, decl inspector.Cursor) {
	fn, ok := r.pass.TypesInfo.Defs[name].(*types.Func)
	if !ok || !fn.Exported() {
		return
	}
	if loads := r.loadsIn(fn, maxLoaderDepth); len(loads) > 0 {
		r.pass.ExportObjectFact(fn, &loaderFact{loads})
	}
	if mayBeWrapper(fn.Type()) {
		if callee, ok := r.calleeNamed(fn, decl, ""); ok {
			if f, ok := callee.portable(); ok {
				r.pass.ExportObjectFact(fn, &f)
			}
		}
	}
	// A struct's fields have facts of their own, which serve nearly as well.
	if class := resultClass(fn.Type()); class != holdsNothing && class != holdsStruct && !r.translations[fn] {
		if result := r.resultOfFunc(fn); result.isKnown() {
			result.Values = result.Values.compact()
			r.pass.ExportObjectFact(fn, &result)
		}
	}
}

func (r *Resolver) exportVariable(name *ast.Ident) {
	v, ok := r.pass.TypesInfo.Defs[name].(*types.Var)
	if !ok || !v.Exported() || flow.IsLocal(v) {
		return
	}
	if files, ok := r.embedded(v); ok {
		r.pass.ExportObjectFact(v, &files)
	}
	if held := r.named(v, r.root); !held.IsUnknown {
		r.pass.ExportObjectFact(v, &heldFact{Values: held.compact()})
	}
}

func (r *Resolver) exportFields(s *types.Struct) {
	for i := 0; s != nil && i < s.NumFields(); i++ {
		field := s.Field(i)
		if !field.Exported() || classOf(field.Type()) == holdsNothing {
			continue
		}
		fact := heldFact{Values: unknownValues, IsChanged: r.isChanged(field)}
		if classOf(field.Type()) != holdsStruct {
			fact = r.heldByField(field)
		}
		if fact.Values.IsUnknown || fact.Values.isKnown() || fact.IsChanged {
			fact.Values = fact.Values.compact()
			r.pass.ExportObjectFact(field, &fact)
		}
	}
}
