package directive

import (
	"go/ast"
	"go/token"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/literal"
)

// NoLint returns what the comments //nolint:fmtx silence. As in golangci-lint, that is the line of a comment
// and, if it has that line to itself, all of the statement or the declaration that starts below it.
func NoLint(pass *analysis.Pass) (spans []literal.Span) {
	for _, file := range pass.Files {
		var ends map[token.Pos]token.Pos
		for _, group := range file.Comments {
			for _, comment := range group.List {
				if !namesUs(comment.Text) {
					continue
				}
				if ends == nil {
					ends = endsByLine(pass.Fset, file)
				}
				span := literal.Span{From: LineOf(pass.Fset, comment.Pos()), To: comment.End()}
				if _, hasCode := ends[span.From]; !hasCode {
					span.To = max(span.To, ends[lineStart(pass.Fset, group.List[len(group.List)-1].Pos(), 1)])
				}
				spans = append(spans, span)
			}
		}
	}
	return spans
}

// namesUs is true for //nolint:fmtx, and for //nolint:errcheck,fmtx // reason.
func namesUs(comment string) bool {
	names, ok := strings.CutPrefix(strings.TrimLeft(comment, "/ "), "nolint:")
	names, _, _ = strings.Cut(names, "//")
	return ok && slices.ContainsFunc(strings.Split(names, ","), func(name string) bool { return strings.EqualFold(strings.TrimSpace(name), "fmtx") })
}

// endsByLine maps the start of each line with code to the last end of what starts there.
func endsByLine(fset *token.FileSet, file *ast.File) map[token.Pos]token.Pos {
	ends := map[token.Pos]token.Pos{}
	ast.Inspect(file, func(n ast.Node) bool {
		if _, isComment := n.(*ast.CommentGroup); isComment || n == nil {
			return false
		}
		first, last := LineOf(fset, n.Pos()), LineOf(fset, n.End())
		ends[first] = max(ends[first], n.End())
		ends[last] = max(ends[last], last)
		return true
	})
	return ends
}
