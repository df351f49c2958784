package rules

import (
	"cmp"
	"go/ast"
	"go/token"
	"go/types"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/resolve"
	"github.com/fmtx/fmtx/internal/driverhook"
)

// related returns the argument of a finding and the place of its format, for a driver that draws them.
func (p *Pass) related(s *resolve.Site, v verdict) (all []analysis.RelatedInformation) {
	if !driverhook.WantsRelated {
		return nil
	}
	if v.Arg >= 0 && !isAboutArgument(v.Finding) && s.Origins[v.Arg].Operand != nil {
		operand := s.Origins[v.Arg].Operand
		_, typeName := s.Args.Describe(v.Arg)
		all = append(all, analysis.RelatedInformation{Pos: operand.Pos(), End: operand.End(), Message: "has the type " + typeName})
	}
	if pos := cmp.Or(v.writtenAt.PosIn(p.Fset), p.declarationOfText(v)); pos.IsValid() {
		all = append(all, analysis.RelatedInformation{Pos: pos, Message: "the format is written here"})
	}
	return all
}

// declarationOfText finds the faulty text of a format that a constant or a local variable brings to the call.
func (p *Pass) declarationOfText(v verdict) token.Pos {
	offset := v.Start
	for _, part := range v.text {
		if offset >= len(part.Value) {
			offset -= len(part.Value)
			continue
		}
		if part.Lit != nil && part.Lit != part.Expr {
			return part.Lit.Pos()
		}
		name, _ := part.Expr.(*ast.Ident)
		if selector, ok := part.Expr.(*ast.SelectorExpr); ok {
			name = selector.Sel
		}
		if constant, ok := p.TypesInfo.Uses[name].(*types.Const); ok {
			return constant.Pos()
		}
		break
	}
	return token.NoPos
}
