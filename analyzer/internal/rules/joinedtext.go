package rules

import (
	"go/ast"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/importpath"
	"github.com/fmtx/fmtx/internal/rule"
)

// checkJoinedText reports plain text that a direct call joins to a format which needs no more fields.
// It offers no fix, because the text may hold escapes that are meant to be read.
func checkJoinedText(p *Pass, s *site.Site) {
	l := s.OnlyLanguage()
	if s.FormatOperand == nil || len(s.Operands) == 0 || s.Arguments.Open || s.KnowsFormats() || !l.UsesBraces() {
		return
	}
	sum := flow.Unparen(flow.Operand(s.At, s.FormatAt))
	if _, ok := sum.Node().(*ast.BinaryExpr); !ok || !describe.IsIn(typeutil.Callee(p.TypesInfo, s.Call), importpath.Library) {
		return
	}
	if slices.ContainsFunc(s.Format, func(o value.Option) bool {
		return hasGapInField(l, o) || !usesExactly(l, o.String(), s.Arguments)
	}) {
		return
	}
	// A constant does no harm if its braces are escaped, or are fields that the arguments fit.
	piece, ok := findPlainText(s, sum, func(text string) bool {
		return strings.ContainsAny(text, "{}") && !slices.ContainsFunc(s.Format, func(o value.Option) bool {
			return usesExactly(l, o.String()+" "+text, s.Arguments)
		})
	})
	if !ok {
		return
	}
	message := "joins the run-time string " + excerpt.Clip(describe.Source(p.Fset, piece)) +
		" to its format, so a brace in it would break the call; write a field in its place, and pass it as an argument"
	p.reportOn(s, newDiagnostic(s.Call, piece, rule.NonConstant, message))
}

// hasGapInField reports whether run-time text may be a part of a field, such as its width.
func hasGapInField(l language.Language, o value.Option) bool {
	text := ""
	for _, part := range o.Text {
		if part.IsGap() && l.IsMalformed(text) {
			return true
		}
		text += part.Text
	}
	return false
}

// findPlainText returns an operand of a sum that may hold text with a brace.
func findPlainText(s *site.Site, sum inspector.Cursor, breaks func(text string) bool) (ast.Expr, bool) {
	for _, term := range flow.Terms(sum) {
		if s.Graph().MayBePlainText(term, breaks) {
			return term.Node().(ast.Expr), true
		}
	}
	return nil, false
}
