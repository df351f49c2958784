package resolve

import (
	"errors"
	"fmt"
	"go/types"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/directive"
)

// Declare carries out a directive that tells of a function or a type. It
// returns why the directive is malformed, if it is.
func (r *Resolver) Declare(d directive.Directive) error {
	switch d.Verb {
	case "format":
		return r.applyFormat(d.Rest, d.Objects)
	case "translate":
		return r.applyTranslate(d.Rest, d.Objects)
	case "spec":
		return r.applySpec(d.Rest, d.Objects)
	}
	return errors.New("the directives are format, translate, spec and ignore")
}

func (r *Resolver) applyFormat(name string, objects []types.Object) error {
	dialect, err := dialectNamed(name)
	if err != nil {
		return err
	}
	for _, obj := range objects {
		f, ok := declaredFact(obj.Type(), dialect)
		if !ok {
			return fmt.Errorf("%s does not take a format and then ...any", obj.Name())
		}
		r.declared[obj] = f
		if isTypeName(obj) || obj.Exported() && !r.declarationOf(obj).Valid() { // ExportFacts reads the body of a function.
			r.pass.ExportObjectFact(obj, &f)
		}
	}
	if len(objects) == 0 {
		return errors.New("it must stand on a function, an interface method, a function type, or a field or variable of such a type")
	}
	return nil
}

func (r *Resolver) applyTranslate(rest string, objects []types.Object) error {
	if rest != "" || len(objects) == 0 {
		return errors.New("it must stand alone, on a function from string to string")
	}
	for _, obj := range objects {
		fact := resultFact{Translates: translatedParam(obj.Type())}
		if fact.Translates == 0 || isTypeName(obj) {
			return fmt.Errorf("%s is no function from string to string", obj.Name())
		}
		r.translations[obj] = true
		if obj.Exported() {
			r.pass.ExportObjectFact(obj, &fact)
		}
	}
	return nil
}

func (r *Resolver) applySpec(pattern string, objects []types.Object) error {
	if pattern == "" {
		return errors.New("it needs a regular expression")
	}
	if _, err := describe.CompileSpecs(pattern); err != nil {
		return err
	}
	for _, obj := range objects {
		if fn, ok := obj.(*types.Func); ok && fn.Name() == "AppendSpec" && describe.IsFormattingMethod(fn) {
			r.pass.ExportObjectFact(fn, &specFact{pattern})
			return nil
		}
	}
	return errors.New("it must stand on the AppendSpec method of a fmtx.Formatter")
}

func isTypeName(obj types.Object) bool {
	_, ok := obj.(*types.TypeName)
	return ok
}

// declaredByType returns how the values of a named function type are declared to format.
func (r *Resolver) declaredByType(t types.Type) (wrapperFact, bool) {
	for {
		named, ok := t.(interface{ Obj() *types.TypeName })
		if !ok {
			return wrapperFact{}, false
		}
		f, ok := r.declared[named.Obj()]
		if ok || named.Obj().Pkg() != nil && r.pass.ImportObjectFact(named.Obj(), &f) {
			return f, true
		}
		alias, ok := t.(*types.Alias)
		if !ok {
			return wrapperFact{}, false
		}
		t = alias.Rhs()
	}
}
