package analyzer

import (
	"errors"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// A directive is a comment that starts with //fmtx:.
type directive struct {
	*ast.Comment
	verb, rest string
	// line is the start of the line that it is about: its own if code stands
	// there, and otherwise the first after its group of comments.
	line token.Pos
}

// An ignoredLine is a rule that a directive silences on a line.
type ignoredLine struct {
	rule string
	line token.Pos
}

func (c *checker) readDirectives() {
	for _, file := range c.Files {
		var lines map[token.Pos][]types.Object
		var malformed []analysis.Diagnostic
		for _, group := range file.Comments {
			for _, comment := range group.List {
				text, ok := strings.CutPrefix(comment.Text, "//fmtx:")
				if !ok {
					continue
				}
				if lines == nil {
					lines = c.linesWithCode(file)
				}
				d := directive{Comment: comment, line: c.lineStart(comment.Pos(), 0)}
				if _, hasCode := lines[d.line]; !hasCode {
					d.line = c.lineStart(group.List[len(group.List)-1].Pos(), 1)
				}
				d.verb, d.rest, _ = strings.Cut(strings.ReplaceAll(text, "\t", " "), " ")
				if err := c.apply(d, lines[d.line]); err != nil && !c.isOutdated() {
					malformed = append(malformed, analysis.Diagnostic{
						Pos: d.Pos(), End: d.End(), Category: wrapperRule,
						Message: fmt.Sprintf("%s: malformed //fmtx:%s: %v", wrapperRule, excerpt.Clip(d.verb), err),
					})
				}
			}
		}
		for _, d := range malformed {
			c.report(file, d)
		}
	}
}

// apply carries out a directive. Its line declares the objects given.
func (c *checker) apply(d directive, objects []types.Object) error {
	// Another comment may follow a directive on its line.
	rest, _, _ := strings.Cut(" "+d.rest, " //")
	rest = strings.TrimSpace(rest)
	switch d.verb {
	case "ignore":
		return c.applyIgnore(rest, d.line)
	case "format":
		return c.applyFormat(rest, objects)
	case "spec":
		return c.applySpec(rest, objects)
	}
	return errors.New("the directives are format, spec and ignore")
}

func (c *checker) applyIgnore(rest string, line token.Pos) error {
	names, _, _ := strings.Cut(rest, " ")
	if names == "" {
		return errors.New("it needs a rule and a reason")
	}
	var ignored ruleList
	err := ignored.Set(names)
	for _, rule := range ignored {
		c.ignored[ignoredLine{rule, line}] = true
	}
	return err
}

func (c *checker) applyFormat(name string, objects []types.Object) error {
	dialect, err := dialectNamed(name)
	if err != nil {
		return err
	}
	for _, obj := range objects {
		f, ok := declaredFormatter(obj.Type(), dialect)
		if !ok {
			return fmt.Errorf("%s does not take a format and then ...any", obj.Name())
		}
		if c.declared[obj] = f; obj.Exported() {
			c.ExportObjectFact(obj, &f)
		}
	}
	if len(objects) == 0 {
		return errors.New("it must stand on a function, an interface method, or a field or variable of a function type")
	}
	return nil
}

func (c *checker) applySpec(pattern string, objects []types.Object) error {
	if pattern == "" {
		return errors.New("it needs a regular expression")
	}
	if _, err := compileSpecs(pattern); err != nil {
		return err
	}
	for _, obj := range objects {
		if fn, ok := obj.(*types.Func); ok && fn.Name() == "AppendSpec" && describe.IsFormattingMethod(fn) {
			c.ExportObjectFact(fn, &specFact{pattern})
			return nil
		}
	}
	return errors.New("it must stand on the AppendSpec method of a fmtx.Formatter")
}

// linesWithCode maps the start of each line with code to the functions,
// fields and variables that the outermost declaration there declares.
func (c *checker) linesWithCode(file *ast.File) map[token.Pos][]types.Object {
	lines := map[token.Pos][]types.Object{}
	ast.Inspect(file, func(n ast.Node) bool {
		if _, comment := n.(*ast.CommentGroup); comment || n == nil {
			return false
		}
		for _, line := range []token.Pos{c.lineStart(n.Pos(), 0), c.lineStart(n.End(), 0)} {
			if _, seen := lines[line]; !seen {
				lines[line] = nil
			}
		}
		if line := c.lineStart(n.Pos(), 0); lines[line] == nil {
			for _, name := range declaredNames(n) {
				if obj := c.TypesInfo.Defs[name]; obj != nil {
					lines[line] = append(lines[line], obj)
				}
			}
		}
		return true
	})
	return lines
}

func declaredNames(n ast.Node) (names []*ast.Ident) {
	switch n := n.(type) {
	case *ast.FuncDecl:
		return []*ast.Ident{n.Name}
	case *ast.Field:
		return n.Names
	case *ast.ValueSpec:
		return n.Names
	case *ast.AssignStmt:
		for _, lhs := range n.Lhs {
			if name, ok := lhs.(*ast.Ident); ok {
				names = append(names, name)
			}
		}
	}
	return names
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
	return len(c.ignored) > 0 && c.ignored[ignoredLine{rule, c.lineStart(pos, 0)}]
}
