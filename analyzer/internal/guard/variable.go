package guard

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"unicode"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// A variable is an integer expression as the subject of a walk. It keeps its
// value until it, or something that it is made of, is written to.
type variable struct {
	*query
	expr      ast.Expr
	unchecked interval
}

func (*variable) none() interval { return nothing }

func (*variable) union(a, b interval) interval { return a.union(b) }

// assume trusts a condition such as isValid(n).
func (v *variable) assume(s interval, cond inspector.Cursor, _ bool) interval {
	if v.mentions(cond.Node(), v.expr) {
		return nothing
	}
	return s
}

func (v *variable) compare(s interval, x inspector.Cursor, op token.Token, y inspector.Cursor) interval {
	if v.info.Types[expr(y)].IsNil() { // as in err != nil, after err := validate(n)
		if call := v.origin(x); call != x && types.Identical(v.typeOf(call), types.Universe.Lookup("error").Type()) {
			return v.assume(s, call, true)
		}
		return s
	}
	limit, isConstant := v.number(v.origin(y))
	operand, unsigned := v.unconverted(x)
	isEquality := op == token.EQL || op == token.NEQ
	switch {
	case !v.same(expr(operand), v.expr):
		if v.mentions(x.Node(), v.expr) && (!isEquality || v.testsHighBits(x)) {
			return nothing
		}
		return s
	case !isConstant && isEquality && !v.mentions(y.Node(), v.expr):
		return s
	case !isConstant:
		return nothing
	case unsigned && (op == token.LSS || op == token.LEQ):
		s.low = max(s.low, 0) // a negative value would have become a huge one
	}
	return s.compared(op, limit)
}

// compared keeps the values n for which n op limit holds.
func (a interval) compared(op token.Token, limit float64) interval {
	switch {
	case op == token.EQL:
		return a.intersect(interval{limit, limit})
	case op == token.LEQ:
		a.high = min(a.high, limit)
	case op == token.GEQ:
		a.low = max(a.low, limit)
	case op == token.LSS, op == token.NEQ && a.high == limit:
		a.high = min(a.high, limit-1)
	case op == token.GTR, op == token.NEQ && a.low == limit:
		a.low = max(a.low, limit+1)
	}
	return a
}

// unconverted looks through the conversions around the variable, and reports
// whether one of them is to an unsigned type.
func (v *variable) unconverted(at inspector.Cursor) (operand inspector.Cursor, unsigned bool) {
	for !v.same(expr(at), v.expr) {
		inner, ok := v.converted(at)
		if !ok {
			break
		}
		whole, _ := v.rangeOf(v.typeOf(at))
		at, unsigned = inner, unsigned || whole.low == 0
	}
	return at, unsigned
}

// testsHighBits reports whether an operand of == has the form of n>>8 or n&^0xff.
func (v *variable) testsHighBits(at inspector.Cursor) bool {
	e, ok := at.Node().(*ast.BinaryExpr)
	return ok && (e.Op == token.SHR || e.Op == token.AND_NOT)
}

func (v *variable) execute(s interval, stmt inspector.Cursor) interval {
	for _, target := range v.writes(stmt) {
		s = v.written(s, target)
	}
	return s
}

// repeat keeps the bound that a counter moves away from.
func (v *variable) repeat(s interval, loop inspector.Cursor) interval {
	for _, target := range v.writes(loop) {
		if target.Parent().ParentEdgeKind() == edge.ForStmt_Init && target.Parent().Parent() == loop {
			continue
		}
		if target.Parent() == loop {
			s = v.written(s, target)
			continue
		}
		if s.isEmpty() {
			continue
		}
		// Whatever the variable held, a write can only give it these values.
		next := v.written(v.unchecked, target)
		switch once := v.written(s, target); {
		case once.isEmpty():
		case once.low >= s.low && once.high <= s.high:
		case once.low >= s.low:
			s.high = max(once.high, next.high)
		case once.high <= s.high:
			s.low = min(once.low, next.low)
		default:
			s = s.union(next)
		}
	}
	return s
}

// writers are the nodes that assign to their operands, or take their address.
var writers = []ast.Node{
	(*ast.AssignStmt)(nil), (*ast.IncDecStmt)(nil), (*ast.ValueSpec)(nil), (*ast.RangeStmt)(nil), (*ast.UnaryExpr)(nil),
}

// writes returns the expressions under a node through which the variable may change.
func (v *variable) writes(under inspector.Cursor) (targets []inspector.Cursor) {
	for writer := range under.Preorder(writers...) {
		if v.isSpent() {
			break
		}
		for at := range writer.Children() {
			isWrite := flow.IsModified(at) || at.ParentEdgeKind() == edge.ValueSpec_Names
			if isWrite && v.mentions(v.expr, expr(at)) {
				targets = append(targets, at)
			}
		}
	}
	return targets
}

// written returns the values after a write to target, given those before it.
func (v *variable) written(s interval, target inspector.Cursor) interval {
	if !v.same(expr(target), v.expr) {
		return v.unchecked
	}
	parent, known := target.Parent(), &binding{v, s}
	kind, i := target.ParentEdge()
	values := everything
	switch stmt := parent.Node().(type) {
	case *ast.IncDecStmt:
		values = operate(s, operators[stmt.Tok], interval{1, 1})
	case *ast.AssignStmt:
		if len(stmt.Lhs) != len(stmt.Rhs) {
			break
		}
		values = v.bounds(parent.ChildAt(edge.AssignStmt_Rhs, i), known)
		if op, ok := operators[stmt.Tok]; ok {
			values = operate(s, op, values)
		}
	case *ast.ValueSpec:
		if len(stmt.Names) == len(stmt.Values) {
			values = v.bounds(parent.ChildAt(edge.ValueSpec_Values, i), known)
		} else if len(stmt.Values) == 0 {
			values = interval{}
		}
	case *ast.RangeStmt:
		values = v.ranged(parent.Child(stmt.X), kind == edge.RangeStmt_Key, known)
	}
	return values.wrap(v.unchecked)
}

var operators = map[token.Token]token.Token{
	token.INC: token.ADD, token.DEC: token.SUB, token.ADD_ASSIGN: token.ADD, token.SUB_ASSIGN: token.SUB,
	token.MUL_ASSIGN: token.MUL, token.QUO_ASSIGN: token.QUO, token.REM_ASSIGN: token.REM,
	token.AND_ASSIGN: token.AND, token.OR_ASSIGN: token.OR, token.XOR_ASSIGN: token.XOR,
	token.SHL_ASSIGN: token.SHL, token.SHR_ASSIGN: token.SHR, token.AND_NOT_ASSIGN: token.AND_NOT,
}

// ranged returns the keys, or else the values, of a range over an expression.
func (v *variable) ranged(over inspector.Cursor, keys bool, known *binding) interval {
	t := v.typeOf(over)
	if t == nil {
		return everything
	}
	if pointer, ok := t.Underlying().(*types.Pointer); ok {
		t = pointer.Elem()
	}
	indexes := interval{0, v.unchecked.high}
	switch t := t.Underlying().(type) {
	case *types.Basic:
		if t.Info()&types.IsString == 0 {
			return interval{0, v.bounds(over, known).high - 1}
		}
		if !keys {
			return interval{0, unicode.MaxRune}
		}
		return indexes
	case *types.Array:
		indexes.high = float64(t.Len() - 1)
	case *types.Slice:
	default:
		return everything
	}
	elements, listed := v.listed(v.origin(over))
	switch {
	case keys && listed:
		return interval{0, max(float64(len(elements)-1), arrayEnd(t))}
	case keys:
		return indexes
	case !listed:
		return everything
	}
	values := nothing
	for _, element := range elements {
		values = values.union(v.bounds(element, nil))
	}
	return values
}

// arrayEnd returns the last index of an array, or -1 for another type.
func arrayEnd(t types.Type) float64 {
	if array, ok := t.Underlying().(*types.Array); ok {
		return float64(array.Len() - 1)
	}
	return -1
}

// listed returns the elements of a composite literal.
func (q *query) listed(at inspector.Cursor) (elements []inspector.Cursor, ok bool) {
	_, ok = at.Node().(*ast.CompositeLit)
	for child := range at.Children() {
		if child.ParentEdgeKind() == edge.CompositeLit_Elts {
			elements = append(elements, child)
		}
	}
	return elements, ok
}

// mentions reports whether an expression occurs in a node.
func (q *query) mentions(n ast.Node, e ast.Expr) bool {
	for inner := range ast.Preorder(n) {
		if part, ok := inner.(ast.Expr); ok && q.same(part, e) {
			return true
		}
	}
	return false
}

// same reports whether two expressions are made alike of the same variables.
func (q *query) same(a, b ast.Expr) bool {
	b = ast.Unparen(b)
	switch a := ast.Unparen(a).(type) {
	case *ast.Ident:
		b, ok := b.(*ast.Ident)
		return ok && a.Name == b.Name && q.info.ObjectOf(a) == q.info.ObjectOf(b)
	case *ast.BasicLit:
		b, ok := b.(*ast.BasicLit)
		return ok && a.Value == b.Value
	case *ast.SelectorExpr:
		b, ok := b.(*ast.SelectorExpr)
		return ok && a.Sel.Name == b.Sel.Name && q.same(a.X, b.X)
	case *ast.StarExpr:
		b, ok := b.(*ast.StarExpr)
		return ok && q.same(a.X, b.X)
	case *ast.IndexExpr:
		b, ok := b.(*ast.IndexExpr)
		return ok && q.same(a.X, b.X) && q.same(a.Index, b.Index)
	case *ast.BinaryExpr:
		b, ok := b.(*ast.BinaryExpr)
		return ok && a.Op == b.Op && q.same(a.X, b.X) && q.same(a.Y, b.Y)
	case *ast.CallExpr:
		b, ok := b.(*ast.CallExpr)
		return ok && q.same(a.Fun, b.Fun) && slices.EqualFunc(a.Args, b.Args, q.same)
	}
	return false
}
