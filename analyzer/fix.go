package analyzer

import (
	"slices"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
)

// suggest turns the core's fix, if there is one, into edits of the source.
// It gives none unless it can make them all.
func (c *checker) suggest(s site, v verdict) []analysis.SuggestedFix {
	// The fix was tried on one format, and others may be made of the same parts.
	if v.Fix == nil || len(s.formats.choices) > 1 && len(v.text) > 1 {
		return nil
	}
	edits, ok := c.mapper.Edits(v.text, v.Fix.Edits)
	if !ok {
		return nil
	}
	if v.Fix.Order != nil {
		moves, ok := c.reorder(s, v.Fix.Order)
		if !ok {
			return nil
		}
		edits = append(edits, moves...)
	}
	for _, conversion := range v.Fix.Conversions {
		if conversion.Arg >= len(s.listed()) || len(s.formats.choices) > 1 {
			return nil
		}
		wrap, ok := describe.Convert(c.Pkg, s.listed()[conversion.Arg], conversion.To)
		if !ok {
			return nil
		}
		edits = append(edits, wrap...)
	}
	return []analysis.SuggestedFix{{Message: v.Fix.Message, TextEdits: edits}}
}

// reorder returns the edits that put the arguments in a new order, if that
// cannot change what they are.
func (c *checker) reorder(s site, order []int) (edits []analysis.TextEdit, ok bool) {
	args := s.listed()
	if len(args) != len(order) || len(s.formats.choices) > 1 || slices.ContainsFunc(args, c.describer.HasEffects) {
		return nil, false
	}
	for to, from := range order {
		if to == from {
			continue
		}
		source, ok := c.mapper.Source(args[from])
		if !ok {
			return nil, false
		}
		edits = append(edits, analysis.TextEdit{Pos: args[to].Pos(), End: args[to].End(), NewText: []byte(source)})
	}
	return edits, true
}
