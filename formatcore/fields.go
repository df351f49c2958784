package formatcore

import (
	"reflect"

	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// A Field is a place where a format uses an argument.
type Field struct {
	// Start and End are its bytes in the format. A nested field, such as a
	// width, has the Start and End of the field that it is in.
	Start, End int
	Nested     bool
	// Name is the name of the argument. If it is empty, Index counts from 0.
	Name  string
	Index int
	// Base is the base in which it shows an integer, or the integers of a list.
	// It is 0 if the field shows no integer as digits.
	Base int
	// Wraps means that it wraps the error that it shows, as {:w} does.
	Wraps bool
}

// Fields returns the well-formed fields of f in their order, each followed by
// those nested in it.
func (f *Format) Fields() []Field {
	anError := value.NewType(reflect.Pointer, "", value.Error)
	var fields []Field
	for _, field := range f.syntax().Fields {
		if field.Spec == nil {
			continue
		}
		fields = append(fields, Field{
			Start: field.Start, End: field.End,
			Name: field.Arg.Name, Index: field.Arg.Index,
			Base: baseOf(field.Spec), Wraps: plan.Bind(field.Spec, anError).Wraps(),
		})
		for _, ref := range field.Nested {
			fields = append(fields, Field{Start: field.Start, End: field.End, Nested: true, Name: ref.Name, Index: ref.Index})
		}
	}
	return fields
}

func baseOf(spec plan.Spec) int {
	integer := value.NewType(reflect.Int, "int", 0)
	p := plan.Bind(spec, integer)
	if p.Form == plan.Refused {
		list := value.NewType(reflect.Slice, "", 0)
		list.Elem = integer
		p = plan.Bind(spec, list)
	}
	if p.Parts != nil && p.Parts.Elem != nil {
		p = p.Parts.Elem
	}
	if p.Form != plan.Integer {
		return 0
	}
	return p.Int.Base
}
