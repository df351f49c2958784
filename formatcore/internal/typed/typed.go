// Package typed binds the names in a typed template to the parts of a type. The
// runtime and the analyzer both start from its result, so they agree on names.
package typed

import (
	"cmp"

	"github.com/fmtx/fmtx/formatcore/internal/dialect/brace"
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// A Format is an ordinary format whose arguments are parts of one value. Each
// reference in it is an index of Args, and each spec is a [plan.Restricted].
// A field whose name means nothing has a fault and no spec.
type Format struct {
	syntax.Format
	Args []Arg // the first is the value itself
}

// An Arg is a part of the value.
type Arg struct {
	plan.Path
	Name string // as the format has it; empty for the value itself
}

// Subject returns the part as a message names it.
func (a Arg) Subject() fault.Subject {
	return fault.Subject{Name: cmp.Or(excerpt.Clip(a.Name), "the value"), TypeName: a.Type.String()}
}

// Parse takes apart a format for values of the type t.
func Parse(source string, t *value.Type) Format {
	r := resolver{Format: Format{Format: brace.ParseWithPaths(source)}, t: t, known: map[plan.Ref]resolved{}}
	r.resolve(plan.Ref{})
	for i := range r.Fields {
		if field := &r.Fields[i]; field.Spec != nil {
			r.bind(field)
		}
	}
	return r.Format
}

type resolver struct {
	Format
	t     *value.Type
	known map[plan.Ref]resolved
}

type resolved struct {
	ref     plan.Ref
	problem *fault.Fault
}

func (r *resolver) resolve(ref plan.Ref) resolved {
	if result, ok := r.known[ref]; ok {
		return result
	}
	path, problem := plan.Resolve(r.t, ref)
	r.known[ref] = resolved{plan.Ref{Index: len(r.Args)}, problem}
	if problem == nil {
		r.Args = append(r.Args, Arg{path, ref.Name})
	}
	return r.known[ref]
}

func (r *resolver) bind(field *syntax.Field) {
	arg := r.resolve(field.Arg)
	field.Arg, field.Fault = arg.ref, arg.problem
	for i, ref := range field.Nested {
		nested := r.resolve(ref)
		field.Nested[i] = nested.ref
		field.Fault = cmp.Or(field.Fault, nested.problem)
	}
	field.Spec = plan.Restricted{Spec: field.Spec}
	field.CommonSpec = 0
	if field.Fault != nil {
		field.Spec = nil
	}
}
