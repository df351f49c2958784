package plan

import (
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// A Spec is the options of a field in some dialect. It is safe for concurrent use.
type Spec interface {
	// BindConcrete returns a new plan for a type that is neither an interface
	// nor a type parameter. It is the one place that says what fits what.
	BindConcrete(t *value.Type) *Plan
}

// Bind returns the plan of a spec for any type.
func Bind(spec Spec, t *value.Type) *Plan { return bindWithin(spec, t, 0) }

// maxJoins is how many results of Join inside one another a plan covers. It ends
// a type parameter that holds itself. Deeper items are checked as they are shown.
const maxJoins = 8

func bindWithin(spec Spec, t *value.Type, joins int) *Plan {
	switch t.Class {
	case value.Joined:
		p := New(Joined)
		p.Parts = &Parts{ElemSpec: spec}
		if joins < maxJoins {
			p.Parts.Elem = bindWithin(spec, t.Elem, joins+1)
			p.Idle = p.Parts.Elem.Idle
		}
		return p
	case value.Dynamic:
		return bindEach(Dynamic, spec, candidatesToKeep(spec, t), joins)
	case value.Union:
		return bindEach(Union, spec, t.Terms, joins)
	}
	return spec.BindConcrete(t)
}

// candidatesToKeep returns the types that stand for an interface. The rules read
// them all. At run time, where each element is checked again by its own type,
// one that always fits is enough, and keeps a remembered plan small.
func candidatesToKeep(spec Spec, t *value.Type) []*value.Type {
	candidates := t.Candidates()
	for i := 0; t.Shape != 0 && i < len(candidates); i++ {
		if candidates[i].IsCollection() {
			continue
		}
		if p := spec.BindConcrete(candidates[i]); p.Fits() && len(p.Counts) == 0 && !p.Wraps() {
			return candidates[i : i+1]
		}
	}
	return candidates
}

// Count returns how many plans p is made of.
func (p *Plan) Count() int {
	count := 1
	for _, alternative := range p.Alternatives {
		count += alternative.Plan.Count()
	}
	if p.Parts != nil && p.Parts.Elem != nil {
		count += p.Parts.Elem.Count()
	}
	return count
}

func bindEach(form Form, spec Spec, types []*value.Type, joins int) *Plan {
	p := New(form)
	p.Alternatives = make([]Alternative, len(types))
	for i, t := range types {
		p.Alternatives[i] = Alternative{t, bindWithin(spec, t, joins)}
	}
	return p
}

// A Context is what a plan needs to know of a call besides the value at hand.
type Context struct {
	MakesError bool          // the call is one of Errorf, so it can wrap errors
	Nested     []value.Value // the arguments of the field's nested fields
}

// Check reports why no value can be shown by the plan in a call.
func (p *Plan) Check(c *Context) *fault.Fault {
	switch {
	case p.Wraps() && !c.MakesError:
		return p.OutsideErrorf
	case p.Form == Refused:
		return p.Fault
	case p.Form == Dynamic:
		return p.checkSome(c)
	case p.Form == Union:
		return p.checkAll(c)
	}
	var first *fault.Fault
	for i := range p.Counts {
		_, f := p.Counts[i].Read(c)
		first = fault.First(first, f)
	}
	if p.Parts != nil && p.Parts.Elem != nil {
		inner := Context{c.MakesError, c.Nested[p.Parts.NestedBefore:]}
		if f := p.Parts.Elem.Check(&inner); f.Outranks(first) && f != nil {
			return f.AfterNested(p.Parts.NestedBefore).InElement().WithRepairsIn(p.Parts.RepairPrefix, "")
		}
	}
	return first
}

// checkSome passes if any alternative does. If none does, it prefers the fault
// of a nested field, since that alternative did fit the argument itself.
func (p *Plan) checkSome(c *Context) (last *fault.Fault) {
	for _, alternative := range p.Alternatives {
		f := alternative.Plan.Check(c)
		if f == nil {
			return nil
		}
		if last == nil || last.Nested == 0 {
			last = f
		}
	}
	return last
}

func (p *Plan) checkAll(c *Context) (first *fault.Fault) {
	for _, alternative := range p.Alternatives {
		first = fault.First(first, alternative.Plan.Check(c))
	}
	return first
}

// Fits reports whether the type fits, whatever else the call may lack.
func (p *Plan) Fits() bool {
	fitting := 0
	for _, alternative := range p.Alternatives {
		if alternative.Plan.Fits() {
			fitting++
		}
	}
	switch {
	case p.Form == Dynamic:
		return fitting > 0
	case p.Form == Union:
		return fitting == len(p.Alternatives)
	case p.Parts != nil && p.Parts.Elem != nil:
		return p.Parts.Elem.Fits()
	}
	return p.Form != Refused
}
