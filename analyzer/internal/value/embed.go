package value

import (
	"go/ast"
	"go/types"
	"strings"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// embedded returns the files that //go:embed puts into a variable of this package.
func (e *Evaluator) embedded(v *types.Var) (Value, bool) {
	if !describe.Is(v.Type(), "embed", "FS") {
		return nil, false
	}
	name, ok := e.NameOf(v)
	if !ok {
		return nil, false
	}
	var patterns []string
	for at := range name.Enclosing((*ast.ValueSpec)(nil), (*ast.GenDecl)(nil)) {
		patterns = append(patterns, embedPatternsBefore(at)...)
	}
	return Value{{Kind: Embedded, Text: []Part{{Text: v.Pkg().Path()}, {Text: strings.Join(patterns, "\n")}}}}, patterns != nil
}

// embedPatternsBefore reads the comments between a declaration and the one
// before it, since blank lines may follow a //go:embed line.
func embedPatternsBefore(decl inspector.Cursor) (patterns []string) {
	start := decl.Parent().Node().Pos()
	for before, ok := decl.PrevSibling(); ok; before, ok = before.PrevSibling() {
		if _, isComment := before.Node().(*ast.CommentGroup); !isComment {
			start = before.Node().End()
			break
		}
	}
	for _, group := range flow.File(decl).Comments {
		for _, comment := range group.List {
			if start <= comment.Pos() && comment.End() <= decl.Node().Pos() {
				patterns = append(patterns, embedPatternsIn(comment)...)
			}
		}
	}
	return patterns
}

func embedPatternsIn(comment *ast.Comment) (patterns []string) {
	directive, ok := ast.ParseDirective(comment.Pos(), comment.Text)
	if !ok || directive.Tool != "go" || directive.Name != "embed" {
		return nil
	}
	args, _ := directive.ParseArgs()
	for _, arg := range args {
		patterns = append(patterns, arg.Arg)
	}
	return patterns
}
