package render

import (
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/excerpt"
)

func (p *printer) appendCollection(s *site, bound *plan.Plan, v value.Value) (problem *fault.Fault) {
	if err := p.path.Enter(v); err != nil {
		return unwritable(err)
	}
	defer p.path.Leave(v)
	nested := p.context.Nested
	p.context.Nested = nested[bound.Parts.NestedBefore:]
	p.buf = append(p.buf, bound.Parts.Open...)
	if bound.Form == plan.Map {
		problem = p.appendEntries(s, bound.Parts, v)
	} else {
		problem = p.appendElements(s.partSite(&s.elem, bound.Parts.ElemSpec), bound.Parts.Separator, v)
	}
	p.buf = append(p.buf, bound.Parts.Close...)
	p.context.Nested = nested
	if problem != nil {
		return problem.AfterNested(bound.Parts.NestedBefore)
	}
	return nil
}

// appendJoined shows each item by the site of the field itself.
func (p *printer) appendJoined(s *site, v value.Value) *fault.Fault {
	items, separator := v.JoinedParts()
	if err := p.path.Enter(items); err != nil {
		return unwritable(err)
	}
	defer p.path.Leave(items)
	return p.appendElements(s, separator, items)
}

func (p *printer) appendElements(elements *site, separator string, v value.Value) *fault.Fault {
	for i := range v.Len() {
		if i > 0 {
			p.buf = append(p.buf, separator...)
		}
		if problem := p.showPart(elements, v.Type.Elem, v.Element(i)); problem != nil {
			return problem
		}
	}
	return nil
}

func (p *printer) appendEntries(s *site, parts *plan.Parts, v value.Value) *fault.Fault {
	keys, elements := s.partSite(&s.key, parts.KeySpec), s.partSite(&s.elem, parts.ElemSpec)
	for i, entry := range v.Entries() {
		if i > 0 {
			p.buf = append(p.buf, parts.Separator...)
		}
		if problem := p.showPart(keys, v.Type.Key, entry.Key); problem != nil {
			return problem
		}
		p.buf = append(p.buf, ": "...)
		if problem := p.showPart(elements, v.Type.Elem, entry.Elem); problem != nil {
			return problem
		}
	}
	return nil
}

// showPart shows a key or an element. The check of the whole has covered it,
// unless its static type is an interface.
func (p *printer) showPart(s *site, static *value.Type, v value.Value) *fault.Fault {
	if problem := p.checkRoom(); problem != nil {
		return problem
	}
	bound := p.planFor(s, v.Type)
	if static.Class == value.Dynamic || static.Class == value.Joined || bound.Form == plan.Refused {
		if problem := bound.Check(&p.context); problem != nil {
			problem = problem.InElement()
			if problem.Rule == fault.ArgType && problem.Nested == 0 {
				problem.Found = "holds " + excerpt.Article(v.TypeName())
			}
			return problem
		}
	}
	if problem := p.show(s, bound, v); problem != nil {
		return problem.InElement()
	}
	return nil
}

// unwritable returns the fault of a value that nests without end or too far.
func unwritable(err error) *fault.Fault {
	return &fault.Fault{Rule: fault.ArgValue, Reason: "needs a value that can be written out", Found: err.Error(), Unshowable: true}
}
