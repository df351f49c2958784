package brace

import (
	"strings"
	"sync/atomic"

	"github.com/fmtx/fmtx/formatcore/internal/dialect/sci"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
)

// A spec is the text after a field's colon. The type of the argument chooses
// the grammar that it is read by. Only the standard grammar is needed often
// enough to be parsed at once.
type spec struct {
	text  string
	v5    bool
	depth int // how many lists this is an element spec of
	std   standard

	asChrono     lazy[chrono]
	asCollection lazy[collection]
	asSci        lazy[sci.Spec]
}

func newSpec(text string, v5 bool, depth int) *spec {
	return &spec{text: text, v5: v5, depth: depth, std: parseStandard(text, v5)}
}

func (s *spec) chrono() *chrono { return s.asChrono.get(func() *chrono { return parseChrono(s) }) }

func (s *spec) collection() *collection {
	return s.asCollection.get(func() *collection { return parseCollection(s) })
}

func (s *spec) sci() *sci.Spec { return s.asSci.get(func() *sci.Spec { return sci.Parse(s.text) }) }

// A lazy value is made on first use. If goroutines race, all get the first one's result.
type lazy[T any] struct{ made atomic.Pointer[T] }

func (l *lazy[T]) get(create func() *T) *T {
	if l.made.Load() == nil {
		l.made.CompareAndSwap(nil, create())
	}
	return l.made.Load()
}

// commonSpecs holds the specs of at most one letter, which nearly all fields of
// real programs have. All formats share them, and so share their plans.
var commonSpecs [256]lazy[spec]

// specOf returns the spec with the given text, and its number for [syntax.Field.CommonSpec].
func specOf(text string, v5 bool) (*spec, uint8) {
	var number uint8
	switch {
	case text == "":
		number = 1
	case len(text) == 1 && (syntax.IsLetter(text[0]) || text[0] == '?'):
		number = text[0]
	default:
		return newSpec(text, v5, 0), 0
	}
	if v5 {
		number += 128
	}
	// The clone keeps the table from holding the format that the text is part of.
	return commonSpecs[number].get(func() *spec { return newSpec(strings.Clone(text), v5, 0) }), number
}

// emptySpec returns the spec of the field {}.
func emptySpec(v5 bool) *spec {
	s, _ := specOf("", v5)
	return s
}
