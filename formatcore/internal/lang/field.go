// Package lang is the contract between formatcore and the languages: a
// language parses a format into fields, and each field's [Spec] checks types
// and renders values.
package lang

import (
	"github.com/fmtx/fmtx/formatcore/internal/quick"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// A Ref names an argument.
type Ref struct {
	Index int // from 0; meaningless if Name is set
	Name  string
}

// A Field is a place in a format that shows an argument, or that is malformed.
type Field struct {
	Before     string // the literal text before the field, with escapes undone
	Start, End int    // the field's bytes in the format
	Arg        Ref
	Nested     []Ref  // the arguments that give its width, precision and so on
	Spec       Spec   // nil if the field is too malformed to have one
	Fault      *Fault // what is wrong whatever the arguments are
}

// Parsed is a format taken apart.
type Parsed struct {
	Fields []Field
	Tail   string // the literal text after the last field
}

// A Spec is the options of a field. It is safe for concurrent use.
type Spec interface {
	Element
	// Quick returns a shortcut that gives the same bytes for some common types.
	Quick() quick.Plan
	// Warn reports why the field, which passed Check, is hardly what was meant
	// for the type t. With fits, the value is known to fit too.
	Warn(c *Context, t *value.Type, fits bool) *Fault
	// Calls returns the method of the type t that Render would call, if any.
	Calls(t *value.Type) value.Methods
}

// An Element is the options for one value: an argument, or a part of one.
type Element interface {
	// Check reports why no value of the type t fits. It is all that the
	// analyzer and the runtime know of what fits what.
	Check(c *Context, t *value.Type) *Fault
	// Render appends v, whose type passed Check, to p.Buf.
	Render(p *Printer, v value.Value) *Fault
}

// Context is what a check knows of a call besides the type at hand.
type Context struct {
	Wraps  bool          // the call makes an error, so it can wrap others
	Nested []value.Value // the arguments of Field.Nested
}

// Fit applies check, which knows concrete types only, to any type. A type
// parameter must fit with every term, and an interface with some dynamic type.
func Fit(t *value.Type, check func(*value.Type) *Fault) *Fault {
	switch t.Class {
	case value.Union:
		for _, term := range t.Terms {
			if fault := Fit(term, check); fault != nil {
				return fault
			}
		}
		return nil
	case value.Dynamic:
		var fault *Fault
		for _, candidate := range t.Candidates() {
			if fault = check(candidate); fault == nil {
				break
			}
		}
		return fault
	}
	return check(t)
}
