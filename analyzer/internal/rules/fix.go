package rules

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// mustNotFix reports whether a fix could break a right program, which rests on something other than the
// analyzer assumes. It also holds for a message, which an edit would part from its translations.
func mustNotFix(s *site.Site) bool { return s.RestsOnAssumption || s.Has(wrapper.IsMessage) }

// advice words a fix that is not offered, for the end of a message.
func advice(v verdict) string {
	if v.Fix.Order != nil || len(v.Fix.Conversions) > 0 || len(v.Fix.Edits) < 2 && v.Rule != rule.ForeignSyntax {
		return "; " + strings.ToLower(v.Fix.Message[:1]) + v.Fix.Message[1:]
	}
	// The text that a wrapper adds is not the caller's to write.
	start, stop := v.Text.Spelled()
	edits := slices.DeleteFunc(slices.Clone(v.Fix.Edits), func(edit formatcore.Edit) bool { return edit.Start < start || stop < edit.End })
	return "; write " + strconv.Quote(excerpt.Clip(literal.Applied(v.Text.String()[:stop], edits)[start:]))
}

// suggest turns the core's fix, if there is one, into edits of the source.
// It gives none unless it can make them all.
func (p *Pass) suggest(s *site.Site, v verdict) []analysis.SuggestedFix {
	// A call that asks for the fault may be there to get it.
	if v.Fix == nil || !v.IsSure || s.Has(wrapper.ReturnsFault) {
		return nil
	}
	// The fix was tried on one format. Others may share its parts, and do share the arguments.
	changesArgs := v.Fix.Order != nil || len(v.Fix.Conversions) > 0
	if len(s.Formats) > 1 && (len(v.Text) > 1 || changesArgs) || changesArgs && !s.OwnsArguments {
		return nil
	}
	edits, ok := p.mapper.Edits(v.Text, v.Fix.Edits)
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
		wrap, ok := describe.Convert(p.Pkg, s.Operands[conversion.Arg], conversion.To)
		if !ok {
			return nil
		}
		edits = append(edits, wrap...)
	}
	return []analysis.SuggestedFix{{Message: v.Fix.Message, TextEdits: edits}}
}
