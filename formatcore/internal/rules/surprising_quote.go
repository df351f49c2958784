package rules

import (
	"reflect"
	"unicode"
	"unicode/utf8"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// A quoteWalk walks a type as package fmt's %q would. It holds the inner types that it
// has met, so that it visits each once.
type quoteWalk map[*value.Type]bool

// surprise warns of the first part of t that %q does not suit.
func (met quoteWalk) surprise(t *value.Type, outermost bool) *fault.Fault {
	if met[t] || t.Methods&(value.Format|value.Text) != 0 {
		return nil
	}
	met[t] = !outermost
	switch t.Class {
	case value.Nil, value.Bool, value.Float, value.Complex, value.Sci, value.Measurement, value.BigInt, value.Func:
		return complaintAboutQ()
	case value.Int, value.Uint:
		if t.Kind != reflect.Int32 && t.Kind != reflect.Uint8 {
			return surprise("shows an integer as a quoted character", "convert it to a rune, or write {:d} for the number")
		}
	case value.Pointer:
		// Package fmt looks only through the outermost pointer, and only to a compound value.
		if !outermost || t.Kind != reflect.Pointer || t.Elem.IsBasic() {
			return complaintAboutQ()
		}
		return met.surprise(t.Elem, false)
	case value.Map:
		return fault.First(met.surprise(t.Key, false), met.surprise(t.Elem, false))
	case value.List:
		return met.surprise(t.Elem, false)
	case value.Struct:
		return met.surpriseOfFields(t)
	}
	for _, term := range t.Terms {
		if problem := met.surprise(term, outermost); problem != nil {
			return problem
		}
	}
	return nil
}

func (met quoteWalk) surpriseOfFields(t *value.Type) *fault.Fault {
	// A generic struct in code with type errors may expand without end.
	const mostTypes = 1000
	if t.Fields == nil || len(met) > mostTypes {
		return nil
	}
	for _, field := range t.Fields() {
		first, _ := utf8.DecodeRuneInString(field.Name)
		if !unicode.IsUpper(first) && field.Type.FmtMethods&value.Text != 0 {
			return surprise("cannot call the method that gives the text of the unexported field "+field.Name, "quote that field by itself")
		}
		if problem := met.surprise(field.Type, false); problem != nil {
			return problem
		}
	}
	return nil
}

func complaintAboutQ() *fault.Fault {
	return surprise("prints package fmt's %!q error marker", "q suits strings and characters")
}
