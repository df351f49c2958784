package value

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"slices"
	"unicode/utf8"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/known"
)

// This file evaluates the ways to put a string together, or to shorten it, other than + and fmt.Sprintf.

// joinedText evaluates strings.Join([]string{prefix, format}, ": ").
func (e *Evaluator) joinedText(at inspector.Cursor) Value {
	pieces := flow.Unparen(flow.Operand(at, 0))
	lit, ok := pieces.Node().(*ast.CompositeLit)
	if !ok || len(at.Node().(*ast.CallExpr).Args) != 2 {
		return unknown
	}
	all := TextValue()
	for i, piece := range lit.Elts {
		if _, isKeyed := piece.(*ast.KeyValueExpr); isKeyed {
			return unknown
		}
		if i > 0 {
			all = concat(all, e.Of(flow.Operand(at, 1)))
		}
		all = concat(all, e.Of(pieces.ChildAt(edge.CompositeLit_Elts, i)))
	}
	return all.shownAt(at, true)
}

// builtText evaluates the call of String on a local Builder, if all its other uses are earlier statements that write to it.
// What is written in a branch or a loop counts as unknown text:
//
//	var b strings.Builder
//	b.WriteString(format)
//	b.WriteByte('\n')
//	log.Printf(b.String(), args...)
func (e *Evaluator) builtText(at inspector.Cursor) Value {
	method, ok := at.Node().(*ast.CallExpr).Fun.(*ast.SelectorExpr)
	if !ok {
		return unknown
	}
	builder := e.Variable(method.X)
	if builder == nil || builder.Kind() != types.LocalVar {
		return unknown
	}
	usage := e.Usage(builder, at)
	if len(usage.Writes) != 1 || len(usage.Reads) > maxParts || !isNewBuilder(usage.Writes[0]) {
		return unknown
	}
	all, block := TextValue(), blockAround(usage.Writes[0].Name)
	for _, read := range usage.Reads {
		write := read.Parent().Parent()
		if write == at {
			continue
		}
		call, isCall := write.Node().(*ast.CallExpr)
		if !isCall || write.ParentEdgeKind() != edge.ExprStmt_X || write.Index() > at.Index() || len(call.Args) == 0 {
			return unknown
		}
		written := unknown
		switch effect := e.EffectOf(call); {
		case effect == known.Resizes:
			continue
		case effect != known.Writes && !known.IsStandardPrinter(typeutil.Callee(e.Info, call)):
			return unknown
		case effect == known.Writes && blockAround(write) == block:
			written = e.textOrCharacter(flow.Operand(write, 0))
		}
		all = concat(all, written)
	}
	return all.shownAt(at, true)
}

// isNewBuilder is true for var b strings.Builder and for b := strings.Builder{}.
func isNewBuilder(w flow.Write) bool {
	if w.Kind != flow.Assigned {
		return w.Kind == flow.Zero
	}
	_, isLiteral := w.Value.Node().(*ast.CompositeLit)
	return isLiteral
}

func blockAround(at inspector.Cursor) inspector.Cursor {
	for block := range at.Enclosing((*ast.BlockStmt)(nil), (*ast.CaseClause)(nil), (*ast.CommClause)(nil)) {
		return block
	}
	return flow.Anywhere
}

func (e *Evaluator) textOrCharacter(at inspector.Cursor) Value {
	if v := e.Info.Types[at.Node().(ast.Expr)].Value; v != nil && v.Kind() == constant.Int {
		if code, _ := constant.Int64Val(v); code < utf8.RuneSelf {
			return TextValue(Part{Text: string(rune(code))})
		}
	}
	return e.Of(at)
}

// dropsNewline reports whether a slice of a string is all but its last byte, under a condition that names the string and a newline:
//
//	if strings.HasSuffix(format, "\n") {
//		format = format[:len(format)-1]
//	}
func (e *Evaluator) dropsNewline(at inspector.Cursor) bool {
	slice := at.Node().(*ast.SliceExpr)
	text := e.Variable(slice.X)
	if text == nil || slice.Low != nil && e.keyOf(slice.Low) != "0" {
		return false
	}
	if end, ok := slice.High.(*ast.BinaryExpr); !ok || end.Op != token.SUB || e.keyOf(end.Y) != "1" {
		return false
	}
	var namesText, namesNewline bool
	if body := blockAround(at); body.Valid() && body.ParentEdgeKind() == edge.IfStmt_Body {
		for part := range body.Parent().ChildAt(edge.IfStmt_Cond, -1).Preorder((*ast.Ident)(nil), (*ast.BasicLit)(nil)) {
			expr := part.Node().(ast.Expr)
			namesText = namesText || e.Variable(expr) == text
			namesNewline = namesNewline || slices.Contains([]string{`"\n"`, "10"}, e.keyOf(expr))
		}
	}
	return namesText && namesNewline
}
