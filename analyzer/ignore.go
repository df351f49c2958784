package analyzer

import (
	"go/ast"
	"go/token"
	"slices"
	"strings"
)

// An ignoredLine is a rule that a directive silences on a line.
type ignoredLine struct {
	rule string
	line token.Pos // its start
}

func (c *checker) readIgnores() {
	for _, file := range c.Files {
		var directives []*ast.Comment
		for _, group := range file.Comments {
			for _, comment := range group.List {
				if strings.HasPrefix(comment.Text, "//fmtx:ignore ") {
					directives = append(directives, comment)
				}
			}
		}
		c.addIgnores(file, directives)
	}
}

// addIgnores records the //fmtx:ignore directives of a file.
func (c *checker) addIgnores(file *ast.File, directives []*ast.Comment) {
	if len(directives) == 0 {
		return
	}
	if c.ignored == nil {
		c.ignored = map[ignoredLine]bool{}
	}
	code := c.linesWithCode(file)
	targets := map[token.Pos]token.Pos{}
	for _, directive := range slices.Backward(directives) {
		line := c.lineStart(directive.Pos(), 0)
		target := line
		if !code[line] {
			// Directives that stand alone in a row all apply to the line after the last.
			if target = c.lineStart(directive.Pos(), 1); targets[target].IsValid() {
				target = targets[target]
			}
		}
		targets[line] = target
		if words := strings.Fields(directive.Text); len(words) > 1 {
			for rule := range strings.SplitSeq(words[1], ",") {
				c.ignored[ignoredLine{rule, target}] = true
			}
		}
	}
}

func (c *checker) linesWithCode(file *ast.File) map[token.Pos]bool {
	lines := map[token.Pos]bool{}
	ast.Inspect(file, func(n ast.Node) bool {
		if _, comment := n.(*ast.CommentGroup); comment || n == nil {
			return false
		}
		lines[c.lineStart(n.Pos(), 0)] = true
		lines[c.lineStart(n.End(), 0)] = true
		return true
	})
	return lines
}

// lineStart returns the start of the line that is ahead lines after that of
// pos, whatever //line directives say.
func (c *checker) lineStart(pos token.Pos, ahead int) token.Pos {
	file := c.Fset.File(pos)
	if file == nil {
		return token.NoPos
	}
	line := file.PositionFor(pos, false).Line + ahead
	if line < 1 || line > file.LineCount() {
		return token.NoPos
	}
	return file.LineStart(line)
}

func (c *checker) isIgnored(rule string, pos token.Pos) bool {
	return c.ignored != nil && c.ignored[ignoredLine{rule, c.lineStart(pos, 0)}]
}
