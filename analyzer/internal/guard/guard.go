// Package guard tells what the code around a call says of an argument: the
// bounds of an integer, and the types that a type parameter may still stand for.
//
// Where it cannot follow the code it errs toward fewer values, since a value
// that cannot reach the call would raise a false alarm.
package guard

import (
	"go/ast"
	"go/types"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/formatcore"
)

// maxSteps bounds the statements read for one argument, which keeps a huge
// function from taking quadratic time.
const maxSteps = 1000

// A Reader reads the guards of one package.
type Reader struct {
	Flow      *flow.Index
	Describer *describe.Describer
	Sizes     types.Sizes
}

// A query is the work on one argument.
type query struct {
	Reader
	info  *types.Info
	steps int
}

// isSpent counts a step, and reports whether there have been too many.
func (q *query) isSpent() bool {
	q.steps++
	return q.steps > maxSteps
}

// NarrowType narrows the type of arg by the tests that come before its value, at.
func (r Reader) NarrowType(at inspector.Cursor, arg *formatcore.Arg) {
	q := &query{Reader: r, info: r.Flow.Info}
	if t := q.typeOf(at); t != nil && arg.Type != nil {
		q.narrowType(at, t, arg)
	}
}

// Bounds returns the least and the greatest value of an integer where it is evaluated, or nil.
func (r Reader) Bounds(at inspector.Cursor) *[2]int64 {
	q := &query{Reader: r, info: r.Flow.Info}
	t := q.typeOf(at)
	if t == nil {
		return nil
	}
	whole, ok := q.rangeOf(t)
	if !ok {
		return nil
	}
	return q.bounds(at, nil).within(whole)
}

func expr(at inspector.Cursor) ast.Expr {
	e, _ := at.Node().(ast.Expr)
	return e
}

func (q *query) typeOf(at inspector.Cursor) types.Type { return q.info.TypeOf(expr(at)) }

// converted returns the operand of a conversion.
func (q *query) converted(at inspector.Cursor) (inspector.Cursor, bool) {
	call, ok := at.Node().(*ast.CallExpr)
	if !ok || len(call.Args) != 1 || !q.info.Types[call.Fun].IsType() {
		return at, false
	}
	return flow.Unparen(at.Child(call.Args[0])), true
}

// definition returns the write of a local variable that has no other.
func (q *query) definition(at inspector.Cursor) (flow.Write, bool) {
	name, _ := at.Node().(*ast.Ident)
	v, ok := q.info.Uses[name].(*types.Var)
	if !ok || !flow.IsLocal(v) {
		return flow.Write{}, false
	}
	write, ok := q.Flow.Usage(v, at).Sole()
	// A write that ends before the use cannot lead back to it.
	return write, ok && write.Value.Valid() && write.Kind != flow.Ranged && write.Value.Node().End() <= name.Pos()
}

// origin looks through parentheses, and through variables that are assigned once.
func (q *query) origin(at inspector.Cursor) inspector.Cursor {
	for {
		at = flow.Unparen(at)
		write, ok := q.definition(at)
		if !ok || write.Kind != flow.Assigned {
			return at
		}
		at = write.Value
	}
}
