package fmtx

import (
	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/host"
)

// A NamedArg is an argument with a name; see [Named].
type NamedArg = host.Named

// Named returns an argument that the field {name} refers to. It keeps its
// place among the arguments, so an index finds it too. Of two arguments with
// one name, the first counts.
func Named(name string, value any) NamedArg {
	if named, ok := value.(NamedArg); ok {
		_, value = base.Named(named).Parts()
	}
	return NamedArg(base.NewNamed(name, value))
}

// Joined is items that are shown with a separator between them; see [Join].
type Joined[T any] struct {
	Items []T
	Sep   string
}

// Join returns an argument that shows items with sep between them, as fmt::join
// does in {fmt}. The spec of the field applies to each item, so there are no
// brackets and no quotes:
//
//	Format("{:02x}", Join(mac, ":"))
func Join[T any](items []T, sep string) Joined[T] { return Joined[T]{items, sep} }

// A Char formats as a character. A plain rune is an int32, and so formats as
// an integer.
type Char rune

// A Sci is a number whose spec, in the brace dialects, is sciform's
// mini-language for scientific notation.
type Sci float64

// A Measurement is a value with its uncertainty. It takes the spec of a [Sci],
// and a final () for the form 123.46(79).
type Measurement struct {
	Value, Uncertainty float64
}
