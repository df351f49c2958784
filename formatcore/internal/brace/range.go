package brace

import (
	"encoding/hex"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/text"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// maxDepth limits how many element specs may nest in one field.
const maxDepth = 100

// A rangeSpec is [n][:element-spec], the spec of a list or a map.
type rangeSpec struct {
	bare       bool // n: no brackets
	hasElement bool
	element    *spec
	fault      *lang.Fault
}

// Without an element spec, strings and chars are quoted and the rest is plain.
var (
	plainElement   = &spec{}
	plainV5Element = &spec{v5: true, std: standard{layout: layout{v5: true}}}
	quotedElement  = &spec{text: "?", std: standard{letter: '?'}}
)

func parseRange(s *spec) *rangeSpec {
	r := &rangeSpec{element: plainElement}
	if s.v5 {
		r.element = plainV5Element
	}
	rest, bare := strings.CutPrefix(s.text, "n")
	rest, r.hasElement = strings.CutPrefix(rest, ":")
	r.bare = bare
	switch {
	case r.hasElement && s.depth >= maxDepth:
		r.fault = lang.Faultf(lang.Option, "nests element specs past the limit of %d", maxDepth)
	case r.hasElement:
		element := newSpec(rest, s.v5, s.depth+1)
		r.element = &element
	case rest != "":
		r.fault = lang.Faultf(lang.Option, "has a spec that is not [n][:element-spec]")
	}
	return r
}

func (s *spec) checkRange(c *lang.Context, t *value.Type) *lang.Fault {
	r := s.ranged()
	switch {
	case r.fault != nil && r.hasElement:
		return r.fault
	case r.fault != nil:
		fault := s.misread(r.fault, t)
		if t.Class == value.List && newSpecFits(s.text, s.v5, c, t.Elem) {
			return fault.Advise("a second colon applies it to each element", ":"+s.text)
		}
		return fault
	case !r.hasElement && t.Elem.Specs == nil:
		return nil // every type takes the empty spec, and t may be recursive
	case t.Class == value.Map && r.hasElement && !holdsScientific(t): // {fmt} has none, and sciform no maps
		return lang.Faultf(lang.ArgType, "has an element spec, which needs a slice or an array")
	}
	fault := r.element.Check(c, t.Elem)
	if fault == nil {
		return nil
	}
	prefix := strings.TrimSuffix(s.text, r.element.text)
	return fault.InElement().Reword(func(element string) string { return prefix + element })
}

// holdsScientific reports whether the innermost elements of t are Sci or Measurement values.
func holdsScientific(t *value.Type) bool {
	for depth := 0; depth < maxDepth && (t.Class == value.List || t.Class == value.Map); depth++ {
		t = t.Elem
	}
	return isScientific(t)
}

func newSpecFits(text string, v5 bool, c *lang.Context, t *value.Type) bool {
	// Going no deeper keeps a recursive type from asking the same forever.
	if t.Class == value.List || t.Class == value.Union {
		return false
	}
	s := newSpec(text, v5, 0)
	return s.Check(c, t) == nil
}

func (r *rangeSpec) render(p *lang.Printer, v value.Value) *lang.Fault {
	if err := p.Path.Enter(v); err != nil {
		return lang.Unwritable(err)
	}
	defer p.Path.Leave(v)
	brackets, renderParts := "[]", (*rangeSpec).renderElements
	if v.Type.Class == value.Map {
		brackets, renderParts = "{}", (*rangeSpec).renderEntries
	}
	if r.bare {
		return renderParts(r, p, v)
	}
	p.Buf = append(p.Buf, brackets[0])
	fault := renderParts(r, p, v)
	p.Buf = append(p.Buf, brackets[1])
	return fault
}

func (r *rangeSpec) renderElements(p *lang.Printer, v value.Value) *lang.Fault {
	for i := range v.Len() {
		if i > 0 {
			p.Buf = append(p.Buf, ", "...)
		}
		element := v.Element(i)
		if fault := p.Element(r.specFor(element.Type), v.Type.Elem, element); fault != nil {
			return fault
		}
	}
	return nil
}

func (r *rangeSpec) renderEntries(p *lang.Printer, v value.Value) *lang.Fault {
	keys := rangeSpec{element: plainElement}
	if r.element.v5 {
		keys.element = plainV5Element
	}
	for i, entry := range v.Entries() {
		if i > 0 {
			p.Buf = append(p.Buf, ", "...)
		}
		if fault := p.Element(keys.specFor(entry.Key.Type), v.Type.Key, entry.Key); fault != nil {
			return fault
		}
		p.Buf = append(p.Buf, ": "...)
		if fault := p.Element(r.specFor(entry.Elem.Type), v.Type.Elem, entry.Elem); fault != nil {
			return fault
		}
	}
	return nil
}

func (r *rangeSpec) specFor(t *value.Type) *spec {
	if !r.hasElement && t.Methods == 0 && (t.Class == value.String || t.Class == value.Char) {
		return quotedElement
	}
	return r.element
}

// spellsChars reports whether the spec shows a list of bytes or runes as one text.
func (s *spec) spellsChars(t *value.Type, standard bool) bool {
	switch {
	case s.text == "?s":
		return !s.v5 && (t.IsBytes() || t.IsRunes())
	case !standard:
		return false
	case t.IsRunes() && t.Elem.Class == value.Char:
		return s.text == "s"
	case t.IsRunes():
		return s.std.letter == 's'
	}
	return t.IsBytes() && lang.In(s.std.letter, "sxX")
}

func (s *spec) checkChars(c *lang.Context, _ *value.Type) *lang.Fault {
	switch {
	case s.text == "?s":
		return nil
	case s.std.letter == 's':
		return s.std.checkOptions(c, textRules)
	}
	return s.std.checkOptions(c, takesAlternate)
}

func (s *spec) renderChars(p *lang.Printer, v value.Value) {
	start := len(p.Buf)
	p.Buf = v.AppendChars(p.Buf)
	end := len(p.Buf)
	switch {
	case s.text == "?s":
		p.Buf = text.AppendQuoted(p.Buf[:start], string(p.Buf[start:]), '"')
		return
	case v.Type.Elem.Class == value.Char:
		p.Buf = append(text.Insert(p.Buf, start, `"`, 1), '"')
	case s.std.letter != 's' && end > start:
		p.Buf = hex.AppendEncode(append(p.Buf, s.std.intStyle().Prefix...), p.Buf[start:end])
		p.Buf = append(p.Buf[:start], p.Buf[end:]...)
		if s.std.letter == 'X' {
			text.Upper(p.Buf[start:])
		}
	}
	s.std.finishText(p, start)
}
