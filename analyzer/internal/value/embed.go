package value

import (
	"go/ast"
	"go/types"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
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
	files := Option{Kind: Embedded, Text: []Part{{Text: v.Pkg().Path()}}}
	for at := range name.Enclosing((*ast.ValueSpec)(nil), (*ast.GenDecl)(nil)) {
		for _, pattern := range embedPatternsBefore(at) {
			files.Text = append(files.Text, Part{Text: pattern})
		}
	}
	return Value{files}, len(files.Text) > 1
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
	for file := range decl.Enclosing((*ast.File)(nil)) {
		for _, group := range file.Node().(*ast.File).Comments {
			for _, comment := range group.List {
				if start <= comment.Pos() && comment.End() <= decl.Node().Pos() {
					patterns = append(patterns, embedPatternsIn(comment)...)
				}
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
