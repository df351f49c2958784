package guard

import (
	"go/ast"
	"go/constant"
	"go/token"
	"math"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// A binding gives the values of the variable that is being followed, so that
// n = min(n, 9) needs no second walk.
type binding struct {
	variable *variable
	values   interval
}

// bounds returns the values of an expression. known may be nil.
func (q *query) bounds(at inspector.Cursor, known *binding) interval {
	at = flow.Unparen(at)
	if n, ok := q.number(at); ok {
		return interval{n, n}
	}
	whole, isInteger := q.rangeOf(q.typeOf(at))
	switch {
	case !isInteger:
		return whole
	case q.isSpent():
		return nothing
	case known != nil && q.same(known.variable.expr, expr(at)):
		return known.values
	}
	values := q.boundsByForm(at, known).wrap(whole)
	// The code may have checked a whole expression, such as len(s) or n-1.
	return valuesAt(q, &variable{q, expr(at), values}, values, at)
}

func (q *query) number(at inspector.Cursor) (float64, bool) {
	v := q.info.Types[expr(at)].Value
	if v == nil || constant.ToInt(v).Kind() != constant.Int {
		return 0, false
	}
	n, _ := constant.Float64Val(constant.ToInt(v))
	return n, true
}

func (q *query) boundsByForm(at inspector.Cursor, known *binding) interval {
	if operand, ok := q.converted(at); ok {
		return q.bounds(operand, known)
	}
	switch e := at.Node().(type) {
	case *ast.BinaryExpr:
		return operate(q.bounds(at.Child(e.X), known), e.Op, q.bounds(at.Child(e.Y), known))
	case *ast.UnaryExpr:
		if e.Op == token.SUB || e.Op == token.ADD {
			return operate(interval{}, e.Op, q.bounds(at.Child(e.X), known))
		}
	case *ast.CallExpr:
		switch name := q.Describer.Builtin(e); name {
		case "len", "cap", "copy":
			whole, _ := q.rangeOf(q.typeOf(at))
			return interval{0, whole.high}
		case "min", "max":
			return q.extreme(at, name == "min", known)
		}
	}
	return everything
}

// extreme returns the values of a call of min or max.
func (q *query) extreme(call inspector.Cursor, least bool, known *binding) interval {
	values, pick := interval{everything.low, everything.low}, math.Max
	if least {
		values, pick = interval{everything.high, everything.high}, math.Min
	}
	for i := range call.Node().(*ast.CallExpr).Args {
		operand := q.bounds(call.ChildAt(edge.CallExpr_Args, i), known)
		if operand.isEmpty() {
			return nothing
		}
		values = values.corners(operand, pick)
	}
	return values
}

// operate returns the values of x op y, overflow aside.
func operate(x interval, op token.Token, y interval) interval {
	if x.isEmpty() || y.isEmpty() {
		return nothing
	}
	switch op {
	case token.ADD:
		return interval{x.low + y.low, x.high + y.high}
	case token.SUB:
		return interval{x.low - y.high, x.high - y.low}
	case token.MUL:
		return x.corners(y, func(a, b float64) float64 { return a * b })
	case token.QUO:
		if y.low >= 0 {
			divisor := interval{max(y.low, 1), max(y.high, 1)}
			return x.corners(divisor, func(a, b float64) float64 { return math.Trunc(belowLimit(a) / b) })
		}
	case token.REM:
		most := max(-y.low, y.high, 1) - 1
		return interval{max(min(x.low, 0), -most), min(max(x.high, 0), most)}
	case token.SHL:
		return x.corners(y, func(a, b float64) float64 { return math.Ldexp(a, shiftCount(b)) })
	case token.SHR:
		return x.corners(y, func(a, b float64) float64 { return math.Floor(math.Ldexp(belowLimit(a), -shiftCount(b))) })
	case token.AND:
		return maskedBy(x).intersect(maskedBy(y))
	case token.AND_NOT:
		return maskedBy(x)
	case token.OR, token.XOR:
		if x.low >= 0 && y.low >= 0 {
			_, bits := math.Frexp(max(x.high, y.high))
			return interval{0, math.Ldexp(1, bits) - 1}
		}
	}
	return everything
}

// maskedBy returns the values that have no other bits than a mask has.
func maskedBy(mask interval) interval {
	if mask.low < 0 {
		return everything
	}
	return interval{0, mask.high}
}

func shiftCount(n float64) int { return int(min(max(n, 0), 64)) }

// belowLimit undoes the rounding up of the greatest 64-bit values, so that u>>56 is at most 255.
func belowLimit(x float64) float64 {
	if x >= 0x1p63 {
		return math.Nextafter(x, 0)
	}
	return x
}
