package rules

import (
	"go/ast"
	"go/token"
	"slices"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/directive"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/site"
)

// reorder returns the edits that put the arguments in a new order, if that
// cannot change what they are.
func (p *Pass) reorder(s *site.Site, order []int) (edits []analysis.TextEdit, ok bool) {
	if len(s.Operands) != len(order) || slices.ContainsFunc(s.Operands, p.syntax.HasEffects) {
		return nil, false
	}
	pieces, ok := p.movablePieces(s)
	if !ok {
		return nil, false
	}
	for to, from := range order {
		if to == from {
			continue
		}
		source, ok := p.mapper.Source(pieces[from])
		if !ok {
			return nil, false
		}
		edits = append(edits, literal.Replace(pieces[to], source))
	}
	return edits, true
}

// movablePieces returns the source of each argument with its comments. It fails
// unless it is plain which argument each comment is about:
//
//	fmtx.MtFmt.Format("{1:s}: {0:u8}",
//		3,    // the count
//		name, // its owner
//	)
func (p *Pass) movablePieces(s *site.Site) ([]literal.Span, bool) {
	pieces := make([]literal.Span, len(s.Operands))
	for i, arg := range s.Operands {
		pieces[i] = literal.Span{From: arg.Pos(), To: arg.End()}
	}
	comments := p.commentsAmongArguments(s)
	if len(comments) == 0 {
		return pieces, true
	}
	line := func(pos token.Pos) token.Pos { return directive.LineOf(p.Fset, pos) }
	// With a line for each argument, each piece can take its comma along.
	previous := p.beforeArguments(s)
	for i, arg := range s.Operands {
		if line(arg.Pos()) == line(previous) || line(arg.End()) == line(s.Call.Rparen) {
			return nil, false
		}
		previous = arg.End()
		pieces[i].To += token.Pos(len(","))
		if source, _ := p.mapper.Source(literal.Span{From: arg.End(), To: pieces[i].To}); source != "," {
			return nil, false
		}
	}
	for _, comment := range comments {
		// A comment is about the argument on its line, or else about the next one.
		i := slices.IndexFunc(s.Operands, func(arg ast.Expr) bool { return line(arg.End()) >= line(comment.Pos()) })
		if i < 0 {
			return nil, false
		}
		pieces[i] = literal.Span{From: min(pieces[i].From, comment.Pos()), To: max(pieces[i].To, comment.End())}
	}
	return pieces, true
}

// beforeArguments returns the end of what precedes the first argument.
func (p *Pass) beforeArguments(s *site.Site) token.Pos {
	if before := len(s.Call.Args) - len(s.Operands); before > 0 {
		return s.Call.Args[before-1].End()
	}
	return s.Call.Lparen
}

// commentsAmongArguments leaves out those inside an argument, and those that
// end the format's own line.
func (p *Pass) commentsAmongArguments(s *site.Site) (comments []*ast.Comment) {
	line := func(pos token.Pos) token.Pos { return directive.LineOf(p.Fset, pos) }
	start, last := p.beforeArguments(s), s.Operands[len(s.Operands)-1]
	isOneLine := line(s.Operands[0].Pos()) == line(last.End())
	for _, group := range flow.File(s.At).Comments {
		for _, c := range group.List {
			isAmong := start <= c.Pos() && (c.Pos() < s.Call.Rparen || !isOneLine && line(c.Pos()) == line(last.End()))
			isAboutFormat := line(c.Pos()) == line(start) && line(s.Operands[0].Pos()) != line(start)
			isInside := slices.ContainsFunc(s.Operands, func(arg ast.Expr) bool { return arg.Pos() <= c.Pos() && c.Pos() < arg.End() })
			if isAmong && !isAboutFormat && !isInside {
				comments = append(comments, c)
			}
		}
	}
	return comments
}
