package directive

import (
	"cmp"
	"errors"
	"fmt"
	"go/types"
	"slices"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/formatcore"
)

// A Declaration is what a directive or a flag says of an object. It is a fact too.
type Declaration struct {
	Language   language.Language // that it formats in
	Translates bool
	Specs      string // the pattern of an AppendSpec method
	// Entry is its name in the flag -funcs. It is empty for a directive.
	Entry string
}

// AFact implements [analysis.Fact].
func (*Declaration) AFact() {}

func (d *Declaration) String() string {
	switch {
	case d.Specs != "":
		return "takes " + d.Specs
	case d.Translates:
		return "translates"
	}
	return "formats in " + d.Language.String()
}

func (d Declaration) suits(obj types.Object) bool {
	sig, ok := obj.Type().Underlying().(*types.Signature)
	returnsString := ok && sig.Results().Len() > 0 && describe.IsString(sig.Results().At(0).Type())
	return ok && (describe.LastString(sig) >= 0 || d.Language == language.Print || d.Language == language.KeyValue) && (d.Translates && returnsString || d.Language != language.Unknown && describe.EndsInList(sig))
}

// Declarations are those that hold in one package.
type Declarations struct {
	pass  *analysis.Pass
	funcs *Funcs
	own   map[types.Object]Declaration
}

// NewDeclarations returns the declarations of a package, with none of its own yet.
func NewDeclarations(pass *analysis.Pass, funcs *Funcs) *Declarations {
	return &Declarations{pass, funcs, map[types.Object]Declaration{}}
}

// Of returns what a directive says of an object.
func (ds *Declarations) Of(obj types.Object) (d Declaration) {
	if obj = flow.Origin(obj); obj.Pkg() == ds.pass.Pkg || obj.Pkg() == nil {
		return ds.own[obj]
	}
	var fact Declaration
	ds.pass.ImportObjectFact(obj, &fact)
	return fact
}

// ByFlag returns what the flag -funcs says of an object, which a selection may name.
func (ds *Declarations) ByFlag(obj types.Object, selection *types.Selection) Declaration {
	if len(ds.funcs.declared) == 0 {
		return Declaration{}
	}
	// An interface that embeds another has the methods of that one.
	return cmp.Or(ds.funcs.lookup(obj, ownerOf(obj, selection)), ds.funcs.lookup(obj, ownerOf(obj, nil)))
}

// Own returns the objects of this package that a directive gives a language, or the flag -funcs by whatever type they are reached.
func (ds *Declarations) Own() (objects []types.Object) {
	for obj, d := range ds.own {
		if d.Language != language.Unknown {
			objects = append(objects, obj)
		}
	}
	if len(ds.funcs.declared) > 0 {
		for _, obj := range ds.pass.TypesInfo.Defs {
			if _, isType := obj.(*types.TypeName); obj != nil && !isType && ds.ByFlag(obj, nil).Language != language.Unknown {
				objects = append(objects, obj)
			}
		}
	}
	slices.SortFunc(objects, func(a, b types.Object) int { return cmp.Compare(a.Pos(), b.Pos()) })
	return slices.Compact(objects)
}

// OfType returns the name of t, or of what t is an alias of, that is declared to format, or nil.
func (ds *Declarations) OfType(t types.Type) *types.TypeName {
	for {
		named, ok := t.(interface{ Obj() *types.TypeName })
		if ok && ds.Of(named.Obj()).Language != language.Unknown {
			return named.Obj()
		}
		alias, ok := t.(*types.Alias)
		if !ok {
			return nil
		}
		t = alias.Rhs()
	}
}

// AddSpecs fills in t.Specs for an AppendSpec method.
func (ds *Declarations) AddSpecs(t *formatcore.Type, method *types.Func) {
	if pattern := ds.Of(method).Specs; pattern != "" {
		if specs, err := describe.CompileSpecs(pattern); err == nil {
			t.Specs = specs
		}
	}
}

// Apply carries out a directive that tells of a function or a type. It
// returns why the directive is malformed, if it is.
func (ds *Declarations) Apply(d Directive) error {
	switch d.Verb {
	case "format":
		return ds.applyFormat(d)
	case "translate":
		return ds.applyTranslate(d)
	case "spec":
		return ds.applySpec(d)
	}
	return errors.New("the directives are format, translate, spec and ignore")
}

func (ds *Declarations) change(obj types.Object, edit func(*Declaration)) {
	d := ds.own[obj]
	edit(&d)
	ds.own[obj] = d
	if _, isType := obj.(*types.TypeName); isType || obj.Exported() && !flow.IsLocal(obj) {
		ds.pass.ExportObjectFact(obj, &d)
	}
}

func (ds *Declarations) applyFormat(d Directive) error {
	lang, err := language.Named(d.Rest)
	if err != nil {
		return err
	}
	if len(d.Objects) == 0 {
		return errors.New("it must stand on a function, an interface method, a function type, or a field or variable of such a type")
	}
	for _, obj := range d.Objects {
		if !(Declaration{Language: lang}).suits(obj) {
			return fmt.Errorf("%s does not take a format and then ...any", obj.Name())
		}
		ds.change(obj, func(d *Declaration) { d.Language = lang })
	}
	return nil
}

func (ds *Declarations) applyTranslate(d Directive) error {
	if d.Rest != "" || len(d.Objects) == 0 {
		return errors.New("it must stand alone, on a function from string to string")
	}
	for _, obj := range d.Objects {
		if _, isType := obj.(*types.TypeName); isType || !(Declaration{Translates: true}).suits(obj) {
			return fmt.Errorf("%s is no function from string to string", obj.Name())
		}
		ds.change(obj, func(d *Declaration) { d.Translates = true })
	}
	return nil
}

func (ds *Declarations) applySpec(d Directive) error {
	if d.Rest == "" {
		return errors.New("it needs a regular expression")
	}
	if _, err := describe.CompileSpecs(d.Rest); err != nil {
		return err
	}
	for _, obj := range d.Objects {
		if fn, ok := obj.(*types.Func); ok && fn.Name() == "AppendSpec" && describe.IsFormattingMethod(fn) {
			ds.change(fn, func(declared *Declaration) { declared.Specs = d.Rest })
			return nil
		}
	}
	return errors.New("it must stand on the AppendSpec method of a fmtx.Formatter")
}
