package rules

import (
	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/resolve"
)

// suggest turns the core's fix, if there is one, into edits of the source.
// It gives none unless it can make them all.
func (p *Pass) suggest(s *resolve.Site, v verdict) []analysis.SuggestedFix {
	// A call that asks for the fault may be there to get it.
	if v.Fix == nil || !v.isSure || s.ReturnsFault {
		return nil
	}
	// The fix was tried on one format. Others may share its parts, and do share the arguments.
	changesArgs := v.Fix.Order != nil || len(v.Fix.Conversions) > 0
	if len(s.Formats.Choices) > 1 && (len(v.text) > 1 || changesArgs) || changesArgs && !s.ArgsAreListed {
		return nil
	}
	edits, ok := p.mapper.Edits(v.text, v.Fix.Edits)
	if !ok {
		return nil
	}
	if v.Fix.Order != nil {
		moves, ok := p.reorder(s, v.Fix.Order)
		if !ok {
			return nil
		}
		edits = append(edits, moves...)
	}
	for _, conversion := range v.Fix.Conversions {
		wrap, ok := describe.Convert(p.Pkg, s.Listed[conversion.Arg], conversion.To)
		if !ok {
			return nil
		}
		edits = append(edits, wrap...)
	}
	return []analysis.SuggestedFix{{Message: v.Fix.Message, TextEdits: edits}}
}
