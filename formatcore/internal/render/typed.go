package render

import (
	"reflect"
	"slices"
	"strconv"

	"github.com/fmtx/fmtx/formatcore/internal/dialect/brace"
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/typed"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// A typedFormat is a format that has been checked against a type. It never
// changes, apart from the plans that its sites remember.
type typedFormat struct {
	typed.Format
	fields []typedField // one for each of Fields
	flat   []flatStep   // one for each of Fields, and one for the tail
}

type typedField struct {
	site    *site
	binding *binding // for the static type
	// nilPlan pads the text that stands for a nil pointer.
	nilPlan *plan.Plan
}

func compileTyped(source string, rt reflect.Type) (*typedFormat, *fault.Report) {
	f := &typedFormat{Format: typed.Parse(source, value.TypeFor(rt))}
	for i := range f.Fields {
		field := &f.Fields[i]
		if field.Fault != nil {
			return nil, f.Report(field, field.Fault, fault.Subject{})
		}
		var context plan.Context
		for _, ref := range field.Nested {
			context.Nested = append(context.Nested, value.Value{Type: f.Args[ref.Index].Type})
		}
		s := &site{spec: field.Spec}
		b := newBinding(s.spec, f.Args[field.Arg.Index].Type)
		if problem := b.plan.Check(&context); problem != nil {
			return nil, f.Report(field, problem, f.Args[field.Blamed(problem).Index].Subject())
		}
		f.fields = append(f.fields, typedField{s, b, nilPlanOf(b.plan, field.Spec)})
	}
	f.flat = f.flatten(rt)
	return f, nil
}

// nilPlanOf pads as the field's values are padded. If their plan does not say
// how, it reads the spec as the standard one.
func nilPlanOf(bound *plan.Plan, spec plan.Spec) *plan.Plan {
	if bound.Form == plan.Dynamic || bound.Form == plan.Custom || bound.Form == plan.Joined {
		return brace.PaddingOf(spec.(plan.Restricted).Spec)
	}
	return bound
}

// printTyped appends the rest of a format, from the field at which a run has stopped.
func (p *printer) printTyped(f *typedFormat, r *run, held *heldValue) {
	p.checkForStructs = value.CheckForStructs
	p.limit += len(f.Source)
	for r.next < len(f.Fields) && p.printTypedField(f, r, held.pointer.Elem()) {
		r.next++
		const room = 1 << 10
		p.buf = slices.Grow(p.buf, room)
		r.size = len(p.buf)
		finished := r.takeHeldSteps(p.buf[:min(r.size+room, p.limit)], f, held)
		p.buf = p.buf[:r.size]
		if finished {
			return
		}
	}
	p.buf = append(p.buf, f.Tail...)
}

// printTypedField appends the run's next field or its marker, and reports whether more may follow.
func (p *printer) printTypedField(f *typedFormat, r *run, whole reflect.Value) (hasRoom bool) {
	field := &f.Fields[r.next]
	p.buf = append(p.buf, field.Before...)
	start := len(p.buf)
	problem := p.checkRoom()
	if problem == nil {
		p.called, r.called = r.called, methodResult{}
		problem = p.showPartOf(f, r.next, whole)
		p.called = methodResult{}
	}
	if problem == nil {
		return true
	}
	hasRoom = p.abandonField(start)
	p.writeTypedMarker(f, field, problem, whole)
	return hasRoom
}

func (p *printer) showPartOf(f *typedFormat, index int, whole reflect.Value) *fault.Fault {
	field, bound := &f.Fields[index], &f.fields[index]
	arg := &f.Args[field.Arg.Index]
	part, missing := follow(whole, arg.Steps)
	if missing != nil {
		return missing
	}
	clear(p.context.Nested)
	p.context.Nested = p.context.Nested[:0]
	for i, ref := range field.Nested {
		nested, missing := follow(whole, f.Args[ref.Index].Steps)
		if missing != nil {
			return missing.OfNested(i + 1)
		}
		v, _ := pointedTo(nested)
		p.context.Nested = append(p.context.Nested, v)
	}
	v, isNilPointer := pointedTo(part)
	if isNilPointer {
		return p.showNilPointer(bound.nilPlan)
	}
	return p.checkAndShow(bound.site, v)
}

// follow returns the part of v that some steps lead to, or the zero Value if a pointer on the way is nil.
func follow(v reflect.Value, steps []plan.Step) (reflect.Value, *fault.Fault) {
	for i := 0; i < len(steps) && v.IsValid(); i++ {
		switch step := &steps[i]; step.Kind {
		case reflect.Pointer:
			v = v.Elem()
		case reflect.Struct:
			v = v.Field(step.Field)
		default:
			v = v.MapIndex(reflect.ValueOf(&step.Key).Elem().Convert(v.Type().Key()))
			if !v.IsValid() {
				return v, fault.New(fault.ArgMissing, "needs the key %s, but the map has none", strconv.Quote(excerpt.Clip(step.Key)))
			}
		}
	}
	return v, nil
}

// pointedTo goes on through the pointers that an interface at the end of a path holds.
func pointedTo(part reflect.Value) (v value.Value, isNilPointer bool) {
	v = value.From(part)
	for range plan.MaxSteps {
		if !plan.IsMerePointer(v.Type) || v.IsNil() {
			break
		}
		v = value.From(v.Elem())
	}
	if !part.IsValid() || v.IsNilPointer() {
		return value.Of(nil), true
	}
	return v, false
}

func (p *printer) showNilPointer(padding *plan.Plan) *fault.Fault {
	for i := range padding.Counts {
		if _, problem := padding.Counts[i].Read(&p.context); problem != nil {
			return problem
		}
	}
	start := len(p.buf)
	p.buf = append(p.buf, value.NilText...)
	p.buf = padding.SizesIn(&p.context).Pad.Apply(p.buf, start, start)
	return nil
}

// writeTypedMarker shows after the marker only what the field {} could show.
func (p *printer) writeTypedMarker(f *typedFormat, field *syntax.Field, problem *fault.Fault, whole reflect.Value) {
	blamed := f.Args[field.Blamed(problem).Index]
	var about fault.Subject
	if part, missing := follow(whole, blamed.Steps); missing == nil {
		v, _ := pointedTo(part)
		about = fault.Subject{Name: blamed.Subject().Name, TypeName: v.TypeName()}
	}
	p.record(&f.Format.Format, field, problem, about)
	p.openMarker(problem, about)
	p.buf = append(p.buf, '}')
	part, missing := follow(whole, f.Args[field.Arg.Index].Steps)
	if missing != nil || problem.Unshowable || p.checkRoom() != nil {
		return
	}
	start := len(p.buf)
	v, _ := pointedTo(part)
	if p.checkAndShow(&site{spec: plan.Restricted{Spec: plainSite().spec}}, v) != nil {
		p.discard(start)
	}
}
