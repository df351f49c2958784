package plan

import (
	"reflect"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// Restricted is a spec from a format that a stranger may have written. It shows
// no struct that lacks a text of its own, since that would show all its fields.
type Restricted struct{ Spec Spec }

// BindConcrete implements [Spec].
func (r Restricted) BindConcrete(t *value.Type) *Plan {
	p := r.Spec.BindConcrete(t)
	switch {
	case p.Form == GoText && p.Verb.Letter == 'T':
		return p
	case p.Form == GoText && p.Verb.Letter == 'v' && p.Verb.Sharp:
		return Refuse(fault.New(fault.Option, "has #v, which a typed template refuses because it shows unexported fields"))
	case usesHiddenMethod(t, p.Form != Custom):
		return Refuse(showsHiddenField())
	case showsStruct(t, p.Form == GoText):
		return Refuse(ShowsStruct(t.IsCollection()))
	case p.Form == GoText:
		p.ChecksParts = (t.IsCollection() || t.PointsToCollection()) && t.FmtMethod() == 0
	case p.Parts != nil:
		return r.restrictParts(p, t)
	case p.CustomSpec != nil && p.CustomSpec.Filler != nil:
		p.CustomSpec.Filler = Restricted{p.CustomSpec.Filler}
	}
	return p
}

func (Restricted) restrictParts(p *Plan, t *value.Type) *Plan {
	if showsStruct(t.Elem, false) || t.Class == value.Map && showsStruct(t.Key, false) {
		return Refuse(ShowsStruct(true))
	}
	p.Parts.ElemSpec = Restricted{p.Parts.ElemSpec}
	p.Parts.KeySpec = Restricted{p.Parts.KeySpec}
	if p.Parts.Elem != nil {
		p.Parts.Elem = Bind(p.Parts.ElemSpec, t.Elem)
	}
	return p
}

// ShowsStruct returns the fault of a struct that a restricted spec would show whole.
func ShowsStruct(isInside bool) *fault.Fault {
	problem := fault.New(fault.ArgType, "cannot show a struct that has no text of its own")
	problem.Unshowable = true
	if isInside {
		return problem.Advise("give the struct a String method")
	}
	return problem.Advise("name one of its fields")
}

func showsHiddenField() *fault.Fault {
	return ShowsStruct(false).Advise("a hidden embedded field has the method that would show it; name one of its fields")
}

// usesHiddenMethod reports whether the method that shows a t may be that of a hidden field.
func usesHiddenMethod(t *value.Type, skipsAppendSpec bool) bool {
	method := t.FmtMethods.First()
	if skipsAppendSpec {
		method = t.FmtMethod()
	}
	return method&t.HiddenMethods() != 0
}

// showsStruct reports whether the type alone says that showing a t would show a
// struct whole. Package fmt knows nothing of AppendSpec, or of our own classes.
func showsStruct(t *value.Type, byFmt bool) bool {
	return structSearch{byFmt, map[*value.Type]bool{}}.finds(t)
}

type structSearch struct {
	byFmt bool
	seen  map[*value.Type]bool
}

func (s structSearch) finds(t *value.Type) bool {
	if usesHiddenMethod(t, s.byFmt) {
		return true
	}
	if s.seen[t] || t.FmtMethod() != 0 || !s.byFmt && t.Methods != 0 {
		return false
	}
	s.seen[t] = true
	switch {
	case t.Class == value.Struct, t.Class == value.Joined && s.byFmt:
		return true
	case t.Class == value.Map:
		return s.finds(t.Key) || s.finds(t.Elem)
	case t.Class == value.List, t.Class == value.Joined, t.Kind == reflect.Pointer:
		return s.finds(t.Elem)
	}
	return false
}
