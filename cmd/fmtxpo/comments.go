package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"strings"

	"golang.org/x/tools/go/ast/astutil"
)

const commentTag = "TRANSLATORS:"

// sourceFiles has the files with messages, which are parsed again for their comments.
type sourceFiles map[string]sourceFile

type sourceFile struct {
	syntax *ast.File
	lines  *token.File
}

// translatorsComment returns the lines of the comments for translators that belong to a call.
// They stand on its line, above it or above its statement, or among its arguments.
func (files sourceFiles) translatorsComment(at token.Position) []string {
	source, ok := files[at.Filename]
	if !ok {
		fset := token.NewFileSet()
		if syntax, err := parser.ParseFile(fset, at.Filename, nil, parser.ParseComments|parser.SkipObjectResolution); err == nil {
			source = sourceFile{syntax, fset.File(syntax.FileStart)}
		}
		files[at.Filename] = source
	}
	if source.syntax == nil {
		return nil
	}
	file, call := source.syntax, source.lines.Pos(at.Offset)
	line := func(pos token.Pos) int { return source.lines.PositionFor(pos, false).Line }
	var lines []string
	for _, group := range file.Comments {
		tagged := taggedLines(group)
		if tagged == nil {
			continue
		}
		statement, callEnd := surroundings(file, call)
		last := line(group.End())
		isAbove := (last == line(call)-1 || last == line(statement)-1) && !trailsCall(file, group, line)
		isWithin := call < group.Pos() && group.End() < callEnd
		if isAbove || isWithin || last == line(call) {
			lines = append(lines, tagged...)
		}
	}
	return lines
}

// taggedLines returns a comment from the line that starts with the tag, or nil.
func taggedLines(group *ast.CommentGroup) []string {
	var lines []string
	for line := range strings.Lines(group.Text()) {
		line = strings.TrimSpace(line)
		if line != "" && (lines != nil || strings.HasPrefix(line, commentTag)) {
			lines = append(lines, line)
		}
	}
	return lines
}

// surroundings returns the start of the statement or declaration that a call is
// in, and the end of the call.
func surroundings(file *ast.File, call token.Pos) (statement, callEnd token.Pos) {
	path, _ := astutil.PathEnclosingInterval(file, call, call+1)
	for _, node := range path {
		switch node.(type) {
		case *ast.CallExpr:
			if node.Pos() == call {
				callEnd = node.End()
			}
		case ast.Stmt, ast.Spec:
			return node.Pos(), callEnd
		}
	}
	return call, callEnd
}

// trailsCall reports whether a comment follows a call on its line, and so is about that one.
func trailsCall(file *ast.File, group *ast.CommentGroup, line func(token.Pos) int) bool {
	for node := range ast.Preorder(file) {
		if call, ok := node.(*ast.CallExpr); ok && call.End() <= group.Pos() && line(call.End()) == line(group.Pos()) {
			return true
		}
	}
	return false
}
