package rules

import (
	"go/token"
	"go/types"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/internal/tool/finding"
)

// notesOn returns the argument of a finding and the place of its format, for a driver that draws them.
func (p *Pass) notesOn(s *site.Site, v verdict) (notes []finding.Note) {
	if v.Arg >= 0 && !isAboutArgument(v.Finding) && s.Origins[v.Arg].Operand != nil {
		operand := s.Origins[v.Arg].Operand
		_, typeName := s.Arguments.Describe(v.Arg)
		notes = append(notes, finding.Note{Pos: operand.Pos(), End: operand.End(), Message: "has the type " + typeName})
	}
	written := finding.Note{Place: v.WrittenAt, Message: "the format is written here"}
	if v.WrittenAt.Line == 0 {
		written.Pos, written.Name = p.declarationOfText(v)
	}
	return append(notes, written)
}

// declarationOfText finds the faulty text of a format that a constant or a local variable brings to the call.
// For a constant it also returns its name.
func (p *Pass) declarationOfText(v verdict) (token.Pos, string) {
	offset := v.Start
	for _, part := range v.Text {
		if offset >= len(part.Value) {
			offset -= len(part.Value)
			continue
		}
		if part.Lit != nil && part.Lit != part.Expr {
			return part.Lit.Pos(), ""
		}
		id := flow.Name(part.Expr)
		if constant, ok := p.TypesInfo.Uses[id].(*types.Const); ok {
			return constant.Pos(), constant.Name()
		}
		break
	}
	return token.NoPos, ""
}
