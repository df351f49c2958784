// Package directive finds the comments that start with //fmtx:, and holds what they and the flag -funcs declare.
package directive

import (
	"errors"
	"go/ast"
	"go/token"
	"go/types"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// A Directive is a comment such as //fmtx:format tcl.
type Directive struct {
	*ast.Comment
	Verb, Rest string
	// Line is the start of the line that it is about: its own if code stands
	// there, and otherwise the first after its group of comments.
	Line token.Pos
	// Objects are what that line declares.
	Objects []types.Object
}

// All returns the directives of a package.
func All(pass *analysis.Pass) (all []Directive) {
	for _, file := range pass.Files {
		var lines map[token.Pos][]types.Object
		for _, group := range file.Comments {
			for _, comment := range group.List {
				d, ok := parse(comment)
				if !ok {
					continue
				}
				if lines == nil {
					lines = linesWithCode(pass, file)
				}
				d.Line = LineOf(pass.Fset, comment.Pos())
				if _, hasCode := lines[d.Line]; !hasCode {
					d.Line = lineStart(pass.Fset, group.List[len(group.List)-1].Pos(), 1)
				}
				d.Objects = lines[d.Line]
				all = append(all, d)
			}
		}
	}
	return all
}

func parse(comment *ast.Comment) (Directive, bool) {
	text, ok := strings.CutPrefix(comment.Text, "//fmtx:")
	if !ok {
		return Directive{}, false
	}
	verb, rest, _ := strings.Cut(strings.ReplaceAll(text, "\t", " "), " ")
	// Another comment may follow a directive on its line.
	rest, _, _ = strings.Cut(" "+rest, " //")
	return Directive{Comment: comment, Verb: verb, Rest: strings.TrimSpace(rest)}, true
}

// LineOf returns the start of the line that pos is in.
func LineOf(fset *token.FileSet, pos token.Pos) token.Pos { return lineStart(fset, pos, 0) }

// linesWithCode maps the start of each line with code to the functions,
// types, fields and variables that the outermost declaration there declares.
func linesWithCode(pass *analysis.Pass, file *ast.File) map[token.Pos][]types.Object {
	lines := map[token.Pos][]types.Object{}
	ast.Inspect(file, func(n ast.Node) bool {
		if _, comment := n.(*ast.CommentGroup); comment || n == nil {
			return false
		}
		for _, line := range []token.Pos{LineOf(pass.Fset, n.Pos()), LineOf(pass.Fset, n.End())} {
			if _, seen := lines[line]; !seen {
				lines[line] = nil
			}
		}
		if line := LineOf(pass.Fset, n.Pos()); lines[line] == nil {
			for _, name := range flow.DeclaredNames(n) {
				if obj := pass.TypesInfo.Defs[name]; obj != nil {
					lines[line] = append(lines[line], obj)
				}
			}
		}
		return true
	})
	return lines
}

// lineStart returns the start of the line that is ahead lines after that of
// pos, whatever //line directives say.
func lineStart(fset *token.FileSet, pos token.Pos, ahead int) token.Pos {
	file := fset.File(pos)
	if file == nil {
		return token.NoPos
	}
	line := file.PositionFor(pos, false).Line + ahead
	if line < 1 || line > file.LineCount() {
		return token.NoPos
	}
	return file.LineStart(line)
}

// Ignored returns the rules that the directive silences, or why it is a malformed //fmtx:ignore.
func (d Directive) Ignored() (rules rule.List, err error) {
	names, _, _ := strings.Cut(d.Rest, " ")
	switch {
	case d.Verb != "ignore":
	case names == "":
		err = errors.New("it needs a rule and a reason")
	default:
		err = rules.Set(names)
	}
	return rules, err
}
