// Package syntax holds a format that has been taken apart, and the scanning
// that the dialects share to take it apart.
package syntax

import (
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
)

// A Format is literal text and fields. It never changes once it is parsed.
type Format struct {
	Source string
	// Fields are in the order of their places in Source, and do not overlap.
	Fields []Field
	Tail   string // the literal text after the last field, with escapes undone
}

// A Field is a place in a format that shows an argument, or that is malformed.
// At least one of Spec and Fault is set. If both are, the field is at fault but
// still says which type its argument must have.
type Field struct {
	Before     string // the literal text before the field, with escapes undone
	Start, End int    // the field's bytes in the format
	Arg        plan.Ref
	Nested     []plan.Ref   // the arguments that give its width, precision and so on
	Spec       plan.Spec    // nil if the field is too malformed to have one
	Fault      *fault.Fault // what is wrong whatever the arguments are
	// HeadSize is, in the brace dialects, the length of the brace and the id
	// that open the field. It is 0 in the others.
	HeadSize int32
	// CommonSpec, unless it is 0, is the same for all fields of all formats
	// whose specs bind alike, so that they can share their plans.
	CommonSpec uint8
}

// Blamed returns the argument that a fault of the field is about.
func (f *Field) Blamed(problem *fault.Fault) plan.Ref {
	if problem.Nested > 0 {
		return f.Nested[problem.Nested-1]
	}
	return f.Arg
}

// Report words a fault of one of the format's fields.
func (f *Format) Report(field *Field, problem *fault.Fault, about fault.Subject) *fault.Report {
	return problem.Report(f.Source, field.Start, field.End, about)
}

// FirstFault returns the first fault that the format has whatever its arguments are, or nil.
func (f *Format) FirstFault() *fault.Report {
	for i := range f.Fields {
		if field := &f.Fields[i]; field.Fault != nil {
			return f.Report(field, field.Fault, fault.Subject{})
		}
	}
	return nil
}

// Repaired returns the text of a field with one of a fault's repairs made.
func (f *Format) Repaired(field *Field, repair string) string {
	head := f.Source[field.Start:][:field.HeadSize]
	switch {
	case head == "":
		return repair
	case repair == "":
		return head + "}"
	}
	return head + ":" + repair + "}"
}

// Used tells for each of count arguments whether a well-formed field refers to it.
func (f *Format) Used(count int, find func(plan.Ref) (int, bool)) []bool {
	used := make([]bool, count)
	mark := func(ref plan.Ref) {
		if i, ok := find(ref); ok {
			used[i] = true
		}
	}
	for i := range f.Fields {
		if field := &f.Fields[i]; field.Spec != nil {
			mark(field.Arg)
			for _, ref := range field.Nested {
				mark(ref)
			}
		}
	}
	return used
}

// Unusable returns a format that is at fault as a whole.
func Unusable(source string, problem *fault.Fault) Format {
	problem.InLiteral = true
	return Format{Source: source, Fields: []Field{{End: len(source), Fault: problem}}}
}
