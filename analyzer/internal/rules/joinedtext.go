package rules

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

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

// maxCopies is through how many local variables plain text is recognized.
const maxCopies = 2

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
	piece, ok := p.findPlainText(sum, maxCopies)
	if !ok || slices.ContainsFunc(s.Format, func(o value.Option) bool {
		return hasGapInField(l, o) || !usesExactly(l, o.String(), s.Arguments)
	}) {
		return
	}
	message := "joins the run-time string " + excerpt.Clip(describe.Source(p.Fset, piece)) +
		" to its format, so a brace in it would break the call; write a field in its place, and pass it as an argument"
	p.report(s.Call.Pos(), newDiagnostic(s.Call, piece, rule.NonConstant, message))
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

// findPlainText returns an operand of a sum that may hold any text: a parameter, a field, a variable
// or an element of one. What a call has returned is none, because it may be escaped or translated.
func (p *Pass) findPlainText(at inspector.Cursor, copies int) (ast.Expr, bool) {
	at = flow.Unparen(at)
	e, ok := at.Node().(ast.Expr)
	if !ok || p.TypesInfo.Types[e].Value != nil || p.sites.Of(at).IsComplete() {
		return nil, false
	}
	switch e := e.(type) {
	case *ast.BinaryExpr:
		for operand := range at.Children() {
			if piece, ok := p.findPlainText(operand, copies); ok && e.Op == token.ADD {
				return piece, true
			}
		}
		return nil, false
	case *ast.IndexExpr, *ast.SliceExpr, *ast.StarExpr:
		whole, _ := at.FirstChild()
		_, ok := p.findPlainText(whole, copies)
		return e, ok
	}
	v := p.sites.Variable(e)
	if v == nil {
		return nil, false
	}
	writes := p.sites.Usage(v, at).Writes
	if v.Kind() == types.LocalVar {
		return e, copies > 0 && len(writes) > 0 && !slices.ContainsFunc(writes, func(w flow.Write) bool {
			if w.Kind != flow.Assigned {
				return true
			}
			_, isPlain := p.findPlainText(w.Value, copies-1)
			return !isPlain
		})
	}
	return e, !slices.ContainsFunc(writes, mayStoreResult)
}

// mayStoreResult reports whether a call has a part in what is written.
func mayStoreResult(w flow.Write) bool {
	source := w.Value
	if !source.Valid() {
		// One of several results has no expression of its own.
		for assignment := range w.Name.Enclosing((*ast.AssignStmt)(nil), (*ast.ValueSpec)(nil), (*ast.Field)(nil)) {
			source = assignment
			break
		}
	}
	if source.Valid() {
		for range source.Preorder((*ast.CallExpr)(nil)) {
			return true
		}
	}
	return false
}
