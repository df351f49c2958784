package literal

import (
	"go/ast"
	"go/token"
	"strconv"
	"unicode/utf8"

	"golang.org/x/tools/go/analysis"
)

// A Mapper finds source positions for the bytes of string literals.
type Mapper struct {
	Fset     *token.FileSet
	ReadFile func(name string) ([]byte, error)

	extents     map[*ast.BasicLit][]extent
	lastFile    *token.File
	lastContent []byte
}

// An extent is the source of one byte of a value, as offsets in its literal.
// The bytes of one character or escape share theirs.
type extent struct{ start, end int32 }

// locate returns the source of the value's bytes from start to end. If that is
// not exact, it covers them.
func (m *Mapper) locate(lit *ast.BasicLit, start, end int) (pos, stop token.Pos, exact bool) {
	extents, ok := m.extents[lit]
	if !ok {
		extents = extentsOf(m.source(lit))
		if m.extents == nil {
			m.extents = map[*ast.BasicLit][]extent{}
		}
		m.extents[lit] = extents
	}
	if end >= len(extents) {
		return lit.Pos(), lit.End(), false
	}
	pos = lit.Pos() + token.Pos(extents[start].start)
	if stop = pos; end > start {
		stop = lit.Pos() + token.Pos(extents[end-1].end)
	}
	splits := func(i int) bool { return i > 0 && extents[i] == extents[i-1] }
	return pos, stop, !splits(start) && !splits(end)
}

// source returns the literal as it stands in its file, or "". The parser
// drops carriage returns from a raw one.
func (m *Mapper) source(lit *ast.BasicLit) string {
	if int(lit.End()-lit.Pos()) == len(lit.Value) {
		return lit.Value
	}
	source, _ := m.Source(lit)
	return source
}

// Source returns a node as it stands in its file.
func (m *Mapper) Source(n ast.Node) (string, bool) {
	file := m.Fset.File(n.Pos())
	if m.ReadFile == nil || file == nil {
		return "", false
	}
	if file != m.lastFile {
		m.lastFile = file
		m.lastContent, _ = m.ReadFile(file.Name())
	}
	if len(m.lastContent) != file.Size() {
		return "", false
	}
	return string(m.lastContent[file.Offset(n.Pos()):file.Offset(n.End())]), true
}

// extentsOf returns an extent for each byte of the value and one for the
// closing quote, or nil if the literal is malformed.
func extentsOf(source string) []extent {
	if len(source) < 2 {
		return nil
	}
	last := len(source) - 1
	extents := make([]extent, 0, last)
	for at := 1; at < last; {
		_, size := utf8.DecodeRuneInString(source[at:last])
		bytes := size
		switch {
		case source[0] == '`' && source[at] == '\r':
			bytes = 0
		case source[0] == '"' && source[at] == '\\':
			c, multibyte, tail, err := strconv.UnquoteChar(source[at:last], '"')
			if err != nil {
				return nil
			}
			if size, bytes = last-at-len(tail), 1; multibyte {
				bytes = utf8.RuneLen(c)
			}
		}
		for range bytes {
			extents = append(extents, extent{int32(at), int32(at + size)})
		}
		at += size
	}
	return append(extents, extent{int32(last), int32(last)})
}

// A Span is a range of source, as a node.
type Span struct{ From, To token.Pos }

// Pos implements [ast.Node].
func (s Span) Pos() token.Pos { return s.From }

// End implements [ast.Node].
func (s Span) End() token.Pos { return s.To }

// Contains reports whether a position lies in the span.
func (s Span) Contains(pos token.Pos) bool { return s.From <= pos && pos < s.To }

// Replace returns the edit that puts text in place of a node.
func Replace(n ast.Node, text string) analysis.TextEdit {
	return analysis.TextEdit{Pos: n.Pos(), End: n.End(), NewText: []byte(text)}
}

// Surround returns the edits that put text on each side of a node.
func Surround(n ast.Node, before, after string) []analysis.TextEdit {
	return []analysis.TextEdit{Replace(Span{n.Pos(), n.Pos()}, before), Replace(Span{n.End(), n.End()}, after)}
}
