package brace

import (
	"cmp"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/text"
)

// maxDepth limits how many element specs may nest in one field.
const maxDepth = 100

// A collection is [[fill]align][width][n][:element-spec], the spec of a list or a map.
type collection struct {
	layout
	bare       bool // the option n, which drops the brackets
	hasElement bool
	element    *spec // set if hasElement is and fault is not
	fault      *fault.Fault
}

func parseCollection(s *spec) *collection {
	c := &collection{layout: layout{v5: s.v5}}
	scanner := &syntax.Scanner{Text: s.text}
	if scanner.Peek(0) != ':' { // A colon starts the element spec, and is no fill.
		c.fill, c.align = scanner.FillAlign("<>^")
	}
	if scanner.Peek(0) != '0' { // That is the flag of a number.
		c.width = scanner.NumberOrField()
	}
	c.bare = scanner.Take("n")
	c.hasElement = scanner.Take(":")
	rest := scanner.Rest()
	switch {
	case c.width.Value > plan.MaxCount:
		c.fault = c.width.CheckLimit("width")
	case c.hasElement && s.depth >= maxDepth:
		c.fault = fault.New(fault.Option, "nests element specs past the limit of %d", maxDepth)
	case c.hasElement:
		c.element = newSpec(rest, s.v5, s.depth+1)
	case rest != "":
		c.fault = fault.New(fault.Option, "has a spec that is not [[fill]align][width][n][:element-spec]")
	}
	return c
}

// A defaultElement shows the keys of a map, and the elements of a collection
// that has no element spec. It quotes strings and chars, and is otherwise the
// empty spec.
type defaultElement struct{ v5 bool }

// BindConcrete implements [plan.Spec].
func (d defaultElement) BindConcrete(t *value.Type) *plan.Plan {
	p := emptySpec(d.v5).BindConcrete(t)
	if t.Methods == 0 && (t.Class == value.String || t.Class == value.Char) {
		p.Quoting = plan.Escaped
	}
	return p
}

func (s *spec) bindCollection(t *value.Type) *plan.Plan {
	c := s.collection()
	if misfit := s.collectionMisfit(c, t); misfit != nil {
		return plan.Refuse(misfit)
	}
	p := plan.New(plan.List)
	p.ByDefault = s.text == ""
	p.Parts = &plan.Parts{Open: "[", Separator: ", ", Close: "]", ElemSpec: defaultElement{s.v5}, KeySpec: defaultElement{s.v5}}
	c.addPadding(p, text.Left)
	p.Parts.NestedBefore = len(p.Counts)
	if t.Class == value.Map {
		p.Form = plan.Map
		p.Parts.Open, p.Parts.Close = "{", "}"
	}
	if c.bare {
		p.Parts.Open, p.Parts.Close = "", ""
	}
	if c.hasElement {
		p.Parts.ElemSpec = c.element
		p.Parts.RepairPrefix = strings.TrimSuffix(s.text, c.element.text)
	}
	// Only a Formatter that declares its specs can refuse the default.
	if c.hasElement || t.Elem.Specs != nil {
		p.Parts.Elem = plan.Bind(p.Parts.ElemSpec, t.Elem)
		p.Idle = p.Parts.Elem.Idle
	}
	p.Idle = cmp.Or(c.idleAlignment(), p.Idle)
	return p
}

func (s *spec) collectionMisfit(c *collection, t *value.Type) *fault.Fault {
	switch {
	case c.fault != nil && (c.hasElement || c.width.Value > plan.MaxCount):
		return c.fault
	case c.fault != nil:
		misfit := s.explainMisreading(c.fault, t)
		if t.Class != value.List || !s.wouldFitElement(t.Elem) {
			return misfit
		}
		const advice = "a second colon applies it to each element"
		if s.isSurelyForElements() {
			return misfit.Advise(advice, ":"+s.text).WithGuesses()
		}
		return misfit.Advise(advice).WithGuesses()
	case t.Class == value.Map && c.hasElement && !holdsScientific(t): // {fmt} has no element specs for maps, but sciform does.
		return fault.New(fault.ArgType, "has an element spec, which needs a slice or an array")
	}
	return nil
}

// holdsScientific reports whether the innermost elements of t are Sci or Measurement values.
func holdsScientific(t *value.Type) bool {
	for depth := 0; depth < maxDepth && t.IsCollection(); depth++ {
		t = t.Elem
	}
	return isScientific(t)
}

func (s *spec) wouldFitElement(elem *value.Type) bool {
	switch elem.Class {
	case value.List, value.Union: // A recursive type would ask the same question for ever.
		return false
	case value.Dynamic: // It may hold a fmtx.Formatter, which takes any spec.
		return true
	}
	return s.BindConcrete(elem).Fits()
}

// spellsChars reports whether the spec shows a list of bytes or runes as one text.
func (s *spec) spellsChars(t *value.Type, isStandard bool) bool {
	switch {
	case s.text == "?s":
		return !s.v5 && (t.IsBytes() || t.IsRunes())
	case !isStandard:
		return false
	case t.IsRunes() && t.Elem.Class == value.Char:
		return s.text == "s"
	case t.IsRunes():
		return s.std.letter == 's'
	}
	return t.IsBytes() && syntax.In(s.std.letter, "sxX")
}

func (s *spec) bindChars(t *value.Type) *plan.Plan {
	p := s.std.textPlan(plan.Chars)
	allowed := textOptions
	switch {
	case s.text == "?s": // The standard grammar has read the ?, so the plan quotes already.
	case t.Elem.Class == value.Char:
		p.Quoting = plan.QuotesOnly
	case s.std.letter != 's':
		p.Form = plan.HexBytes
		p.Int = s.std.intStyle()
		allowed = takesAlternate
	}
	if refused := s.std.checkOptions(allowed); refused != nil {
		return plan.Refuse(refused)
	}
	return p
}
