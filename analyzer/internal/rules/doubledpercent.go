package rules

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/internal/rule"
)

// isPercentForPrintf reports whether a finding is on a %% that is right, because the call makes a format for printf.
func (p *Pass) isPercentForPrintf(s *site.Site, v verdict) bool {
	return v.Rule == rule.ForeignSyntax && v.Language.UsesBraces() && strings.HasPrefix(v.Text.String()[v.Start:], "%%") &&
		(p.isJoinedToPercent(s.At) || s.Graph().OutputMayReach(s.At, s.FormatOperand != nil && s.FormatAt > 0, p.mayBePrintfFormat))
}

// isJoinedToPercent reports whether a call is a term of a sum in which a constant
// right before it, or soon after it, has a percent sign, which may start a verb.
func (p *Pass) isJoinedToPercent(call inspector.Cursor) bool {
	const maxTerms = 16
	hasPercent := func(term ast.Expr) bool {
		text, _ := literal.Value(p.TypesInfo, term)
		return strings.Contains(text, "%")
	}
	at := flow.Outer(call)
	for range maxTerms {
		sum, ok := at.Parent().Node().(*ast.BinaryExpr)
		if !ok {
			break
		}
		before := sum.X
		if earlier, ok := before.(*ast.BinaryExpr); ok {
			before = earlier.Y
		}
		if hasPercent(before) || hasPercent(sum.Y) {
			return true
		}
		at = flow.Outer(at.Parent())
	}
	return false
}

// mayBePrintfFormat reports whether a call may read one of its operands as a format in which % starts a verb.
func (p *Pass) mayBePrintfFormat(at inspector.Cursor, operand int) bool {
	if use, ok := p.sites.Site(at); ok {
		languages := use.Language.Languages()
		return use.FormatAt == operand && (len(languages) == 0 || slices.ContainsFunc(languages, func(l language.Language) bool {
			return !l.UsesBraces() && l != language.Print
		}))
	}
	call := at.Node().(*ast.CallExpr)
	_, isUnseen := site.UnseenCallee(p.TypesInfo, call)
	return isUnseen && describe.LastString(p.TypesInfo.TypeOf(call.Fun).Underlying().(*types.Signature)) == operand
}
