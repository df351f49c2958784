// Package literal maps the bytes of a constant string back to the source that
// spells them.
package literal

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/formatcore"
)

// A Part is one operand of a concatenation.
type Part struct {
	Value string
	// Expr is where the call mentions the part, or nil if it does not.
	Expr ast.Expr
	// Lit is the literal that spells it, here or in a declaration, or nil.
	Lit *ast.BasicLit
	// Shared means that other code uses Lit too, so that no fix may edit it.
	Shared bool
}

// A Text is a constant string in parts.
type Text []Part

// Of splits a constant string expression into its parts.
func Of(info *types.Info, e ast.Expr) (Text, bool) {
	if _, ok := Value(info, e); !ok {
		return nil, false
	}
	return Text(nil).with(info, e), true
}

// Value returns the value of a constant string expression.
func Value(info *types.Info, e ast.Expr) (string, bool) {
	if v := info.Types[e].Value; v != nil && v.Kind() == constant.String {
		return constant.StringVal(v), true
	}
	return "", false
}

func (t Text) with(info *types.Info, e ast.Expr) Text {
	switch e := e.(type) {
	case *ast.ParenExpr:
		return t.with(info, e.X)
	case *ast.BinaryExpr:
		return t.with(info, e.X).with(info, e.Y)
	case *ast.CallExpr:
		if _, ok := Value(info, e.Args[0]); ok && info.Types[e.Fun].IsType() {
			return t.with(info, e.Args[0])
		}
	}
	value, _ := Value(info, e)
	lit, _ := e.(*ast.BasicLit)
	return append(t, Part{Value: value, Expr: e, Lit: lit})
}

// String returns the whole value.
func (t Text) String() string {
	if len(t) == 1 {
		return t[0].Value
	}
	var b strings.Builder
	for _, part := range t {
		b.WriteString(part.Value)
	}
	return b.String()
}

// Spelled returns the bytes from the first to the last part that the call mentions.
func (t Text) Spelled() (start, end int) {
	offset, isFound := 0, false
	for _, part := range t {
		if part.Expr != nil && !isFound {
			start, isFound = offset, true
		}
		if offset += len(part.Value); part.Expr != nil {
			end = offset
		}
	}
	return start, end
}

// A span is some bytes of a part.
type span struct {
	Part
	start, end int
}

// spans returns the pieces of the bytes from start to end. An empty range
// gives an empty span in each part that it touches.
func (t Text) spans(start, end int) (spans []span) {
	for _, part := range t {
		from, to := max(start, 0), min(end, len(part.Value))
		if from < to || from == to && start == end {
			spans = append(spans, span{part, from, to})
		}
		start, end = start-len(part.Value), end-len(part.Value)
	}
	return spans
}

// Range returns where the call shows the bytes from start to end: inside a
// literal, or as the name of a constant or variable.
func (m *Mapper) Range(t Text, start, end int) (pos, stop token.Pos) {
	for _, s := range t.spans(start, end) {
		if s.Expr == nil {
			continue
		}
		from, to := s.Expr.Pos(), s.Expr.End()
		if s.Lit == s.Expr {
			from, to, _ = m.locate(s.Lit, s.start, s.end)
		}
		if !pos.IsValid() {
			pos = from
		}
		stop = to
	}
	return pos, stop
}

// Edits returns the source edits that make the core's edits of t, if it can make them all.
func (m *Mapper) Edits(t Text, changes []formatcore.Edit) (edits []analysis.TextEdit, ok bool) {
	for _, change := range changes {
		more, ok := m.replace(t, change.Start, change.End, change.Text)
		if !ok {
			return nil, false
		}
		edits = append(edits, more...)
	}
	return edits, true
}

// replace returns the edits that put text in place of the bytes from start to
// end, in the quoting of the literal there. It fails unless they all lie in
// literals that may be edited.
func (m *Mapper) replace(t Text, start, end int, text string) (edits []analysis.TextEdit, ok bool) {
	for _, s := range t.spans(start, end) {
		if s.Lit == nil || s.Shared {
			if start == end {
				continue // the part on the other side may do
			}
			return nil, false
		}
		from, to, exact := m.locate(s.Lit, s.start, s.end)
		spelt, fits := spell(s.Lit, text)
		if !exact || !fits {
			return nil, false
		}
		edits = append(edits, analysis.TextEdit{Pos: from, End: to, NewText: []byte(spelt)})
		if text = ""; start == end {
			break
		}
	}
	return edits, len(edits) > 0
}

// spell writes text for the inside of a literal like lit.
func spell(lit *ast.BasicLit, text string) (string, bool) {
	if lit.Value[0] == '`' {
		return text, strconv.CanBackquote(strings.ReplaceAll(text, "\n", ""))
	}
	quoted := strconv.Quote(text)
	return quoted[1 : len(quoted)-1], true
}

// Applied returns a text with some edits made.
func Applied(text string, edits []formatcore.Edit) string {
	for _, edit := range slices.Backward(edits) {
		text = text[:edit.Start] + edit.Text + text[edit.End:]
	}
	return text
}
