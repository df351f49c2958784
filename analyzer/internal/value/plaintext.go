package value

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// MayBePlainText reports whether a string that is not fully known may hold text that nobody has made fit for a format.
// That is text from code out of sight, or a constant for which breaks holds and which [Evaluator.Of] does not show.
//
// It takes over where the evaluator leaves a hole, and traces that to its sources. It errs toward no. So the result of a call
// is not plain text, because it may be escaped or translated, and neither is a variable that the code has tested.
func (e *Evaluator) MayBePlainText(at inspector.Cursor, breaks func(text string) bool) bool {
	t := tracer{e, new(budget), breaks, map[*types.Var]bool{}}
	return t.isPlain(at, trail{})
}

// A tracer follows text back from one expression.
type tracer struct {
	*Evaluator
	*budget
	breaks func(text string) bool
	seen   map[*types.Var]bool
}

// A trail says how the search came to an expression.
type trail struct {
	isHidden bool // it has passed a parameter, a field or a variable of a package
	inKeys   bool // it is after the keys of a map
}

// isPlain answers for a string, or for the elements of a table.
func (t tracer) isPlain(at inspector.Cursor, way trail) bool {
	at = flow.Unparen(at)
	if classOf(t.TypeOf(at)) == holdsString {
		if v := t.Of(at); v.IsComplete() {
			return way.isHidden && slices.ContainsFunc(v, func(o Option) bool { return t.breaks(o.String()) })
		}
	}
	switch expr := at.Node().(type) {
	case *ast.BinaryExpr:
		return expr.Op == token.ADD && (t.isPlain(at.Child(expr.X), way) || t.isPlain(at.Child(expr.Y), way))
	case *ast.IndexExpr, *ast.SliceExpr, *ast.StarExpr:
		whole, _ := at.FirstChild()
		return t.isPlain(whole, way)
	case *ast.CompositeLit:
		return t.spend(len(expr.Elts)) && slices.ContainsFunc(expr.Elts, func(element ast.Expr) bool {
			keyed, hasKey := element.(*ast.KeyValueExpr)
			switch {
			case hasKey && way.inKeys:
				return t.isPlain(at.Child(keyed).Child(keyed.Key), way)
			case hasKey:
				return t.isPlain(at.Child(keyed).Child(keyed.Value), way)
			}
			return t.isPlain(at.Child(element), way)
		})
	case ast.Expr:
		v := t.Variable(expr)
		return v != nil && t.holdsPlain(v, at, way)
	}
	return false
}

// holdsPlain answers for a variable or a field where it is used.
func (t tracer) holdsPlain(v *types.Var, use inspector.Cursor, way trail) bool {
	if t.seen[v] || hasNoBraces(v) {
		return false
	}
	t.seen[v] = true
	usage := t.Usage(v, use)
	if usage.Aliased || !t.spend(len(usage.Writes)) || slices.ContainsFunc(usage.Writes, mayStoreResult) || t.isTested(v, use) {
		return false
	}
	if classOf(v.Type()) == holdsTable && len(t.useOf(v, use).additions) > 0 {
		return false // Its elements may have been escaped in place.
	}
	writes := usage.Writes
	switch {
	case flow.IsLocal(v):
		if reaching := t.Reaching(v, use); reaching != nil {
			writes = reaching
		}
	case v.Pkg() != t.Pass.Pkg, v.IsField() && (t.IsOpen(v) || t.IsSetOutOfSight(v)):
		return true
	default:
		way.isHidden = true
	}
	return slices.ContainsFunc(writes, func(w flow.Write) bool { return t.writesPlain(v, w, way) })
}

func (t tracer) writesPlain(v *types.Var, w flow.Write, way trail) bool {
	switch {
	case w.Kind == flow.Param:
		// A function that nothing calls yet is meant for callers out of sight.
		operands, isAll := t.operandsFor(v, flow.Function(w.Name))
		way.isHidden = true
		return !isAll || len(operands) == 0 ||
			t.spend(len(operands)) && slices.ContainsFunc(operands, func(at inspector.Cursor) bool { return t.isPlain(at, way) })
	case w.Name.ParentEdgeKind() == edge.RangeStmt_Key:
		way.inKeys = true
		return t.isPlain(w.Name.Parent().ChildAt(edge.RangeStmt_X, -1), way)
	}
	return w.Value.Valid() && t.isPlain(w.Value, way)
}

// hasNoBraces knows the fields of the standard library that hold an identifier, a token or an address.
func hasNoBraces(v *types.Var) bool {
	if !v.IsField() || v.Pkg() == nil {
		return false
	}
	switch v.Pkg().Path() + "." + v.Name() {
	case "net/http.Method", "net/http.Proto", "net/http.RemoteAddr", "net/url.Scheme", "go/ast.Name", "reflect.Name":
		return true
	}
	return false
}

// mayStoreResult reports whether a call has a part in what is written.
func mayStoreResult(w flow.Write) bool {
	source := w.Value
	if !source.Valid() && w.Name.ParentEdgeKind() != edge.RangeStmt_Key {
		// One of several results has no expression of its own.
		for assignment := range w.Name.Enclosing((*ast.AssignStmt)(nil), (*ast.ValueSpec)(nil), (*ast.Field)(nil)) {
			source = assignment
			break
		}
	}
	if source.Valid() {
		for range source.Preorder((*ast.CallExpr)(nil)) {
			return true
		}
	}
	return false
}
