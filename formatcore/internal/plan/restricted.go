package plan

import (
	"errors"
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
	if p.Form == GoText && p.Verb.Letter == 'T' {
		return p
	}
	method := showingMethod(t, p.Form != Custom)
	if t.Delegates(method) {
		p.Guard = guardMethod(method)
	}
	switch {
	case p.Form == GoText && p.Verb.Letter == 'v' && p.Verb.Sharp:
		return Refuse(fault.New(fault.Option, "has #v, which a typed template refuses because it shows unexported fields"))
	case t.IsHidden(method):
		return Refuse(showsHiddenField())
	case showsStruct(t, p.Form == GoText):
		return Refuse(wholeStruct(t.IsCollection()))
	case p.Form == GoText:
		if method == 0 && mayHoldStruct(t) {
			p.Guard = guardParts
		}
	case p.Parts != nil:
		return r.restrictParts(p, t)
	case p.CustomSpec != nil && p.CustomSpec.Filler != nil:
		p.CustomSpec.Filler = Restricted{p.CustomSpec.Filler}
	}
	return p
}

func (Restricted) restrictParts(p *Plan, t *value.Type) *Plan {
	if showsStruct(t.Elem, false) || t.Class == value.Map && showsStruct(t.Key, false) {
		return Refuse(wholeStruct(true))
	}
	p.Parts.ElemSpec = Restricted{p.Parts.ElemSpec}
	p.Parts.KeySpec = Restricted{p.Parts.KeySpec}
	if p.Parts.Elem != nil {
		p.Parts.Elem = Bind(p.Parts.ElemSpec, t.Elem)
	}
	return p
}

func mayHoldStruct(t *value.Type) bool {
	return t.Class == value.Map || t.PointsToCollection() || t.Class == value.List && !t.Elem.IsBasic()
}

// guardParts keeps from package fmt a collection that has a struct in one of its interfaces.
func guardParts(v value.Value, room int) *fault.Fault {
	if errors.Is(value.CheckForStructs(v, room), value.ErrStruct) {
		return wholeStruct(true)
	}
	return nil
}

// guardMethod refuses a value whose embedded interface leads to the method of a hidden field.
func guardMethod(method value.Methods) func(value.Value, int) *fault.Fault {
	return func(v value.Value, _ int) *fault.Fault {
		if v.CallsHidden(method) {
			return showsHiddenField()
		}
		return nil
	}
}

// wholeStruct returns the fault of a struct that a restricted spec would show whole.
func wholeStruct(isInside bool) *fault.Fault {
	problem := fault.New(fault.ArgType, "cannot show a struct that has no text of its own")
	problem.Unshowable = true
	if isInside {
		return problem.Advise("give the struct a String method")
	}
	return problem.Advise("name one of its fields")
}

func showsHiddenField() *fault.Fault {
	return wholeStruct(false).Advise("the method that would show it comes from a hidden embedded field; name one of its fields")
}

// showingMethod returns the method that shows a t, or 0.
func showingMethod(t *value.Type, skipsAppendSpec bool) value.Methods {
	if skipsAppendSpec {
		return t.FmtMethod()
	}
	return t.FmtMethods.First()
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
	if t.IsHidden(showingMethod(t, s.byFmt)) {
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
