package rules

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/rule"
)

// checkMessages reports each operand of a Printer's call that no catalogue can have a translation for.
// A message that is merely looked up, in a table or a field, may well have one.
func checkMessages(p *Pass, s *site.Site) {
	for _, at := range []int{s.FormatAt, s.PluralAt} {
		if at < 0 || at >= len(s.Call.Args) || p.sites.PassesMessageOn(s) {
			continue
		}
		operand, source := flow.Operand(s.At, at), excerpt.Clip(describe.Source(p.Fset, s.Call.Args[at]))
		var message string
		switch {
		case !slices.ContainsFunc(p.sites.Of(operand), func(o value.Option) bool { return !o.IsKnown() }):
			continue
		case p.isBuilt(operand, true):
			message = "has the message " + source + ", which is built at run time, so that no catalogue can translate it; " +
				"make it a constant with a field for each value, and pass the values as arguments"
		case s.IsSpelledOut && len(s.Operands) == 0 && !s.MayNotFormat && !s.KnowsFormats():
			message = "has the run-time string " + source + " as its message, and no arguments; " +
				"a message must be a constant for fmtxpo to extract it, and text that needs no translation needs no Printer"
		default:
			continue
		}
		p.report(s.Call.Pos(), newDiagnostic(s.Call, s.Call.Args[at], rule.NonConstant, message))
	}
}

// isBuilt reports whether a string is prose that is joined or formatted. One that is like "error."+code is an id.
func (p *Pass) isBuilt(at inspector.Cursor, followsVariable bool) bool {
	at = flow.Unparen(at)
	switch e := at.Node().(type) {
	case *ast.BinaryExpr:
		return e.Op == token.ADD && p.hasProse(at)
	case *ast.CallExpr:
		_, formats := p.sites.Use(at)
		return formats && p.hasProse(at)
	case *ast.Ident:
		if v := p.sites.Variable(e); v != nil && v.Kind() == types.LocalVar && followsVariable {
			return slices.ContainsFunc(p.sites.Usage(v, at).Writes, func(w flow.Write) bool {
				return w.Kind == flow.Assigned && p.isBuilt(w.Value, false) || w.Kind == flow.Extended && (p.hasProse(w.Value) || p.hasProseValue(at))
			})
		}
	}
	return false
}

// hasProse looks at the operands of a sum and of a call that formats, and not into any other call.
func (p *Pass) hasProse(at inspector.Cursor) bool {
	at = flow.Unparen(at)
	if text, ok := literal.Value(p.TypesInfo, at.Node().(ast.Expr)); ok {
		return site.IsProse(text)
	}
	_, isSum := at.Node().(*ast.BinaryExpr)
	_, formats := p.sites.Use(at)
	return (isSum || formats) && slices.ContainsFunc(slices.Collect(at.Children()), p.hasProse)
}

func (p *Pass) hasProseValue(at inspector.Cursor) bool {
	return slices.ContainsFunc(p.sites.Of(at), func(o value.Option) bool { return site.IsProse(o.String()) })
}
