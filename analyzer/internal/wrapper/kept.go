package wrapper

import (
	"cmp"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
)

// This file has the edge from a function that puts its format and its list into a struct, to the calls that format those two fields:
//
//	func Newf(format string, args ...any) error { return &lazy{format, args} }
//	func (e *lazy) Error() string               { return fmt.Sprintf(e.format, e.args...) }

// A keeper is a field for a list, with all that the package does with it. It has no format if it has some use that is not followed.
type keeper struct {
	format *types.Var
	// withFormat are the calls that get both fields, and alone those that get only the list.
	withFormat, alone []*call
	// isTested means that some code looks at the length, and so may not format without arguments.
	isTested bool
}

// A keeping is where a function sets both fields.
type keeping struct {
	*keeper
	listValue, formatValue inspector.Cursor
}

// keepingAt reports whether a use of a list is the value of a keeper, beside one value for its format.
func (g *Graph) keepingAt(f *function, use inspector.Cursor) (keeping, bool) {
	field := g.holderOf(use)
	if field == nil || !field.IsField() || !describe.IsList(field.Type()) {
		return keeping{}, false
	}
	field = field.Origin()
	if g.keepers[field] == nil {
		g.keepers[field] = new(keeper)
		*g.keepers[field] = g.findKeeper(field)
	}
	k := keeping{keeper: g.keepers[field], listValue: use}
	if k.format == nil {
		return k, false
	}
	k.formatValue = g.valueSetIn(f.at, k.format)
	return k, k.formatValue.Valid()
}

// valueSetIn returns the value that a function gives a field, if it does so just once.
func (g *Graph) valueSetIn(function inspector.Cursor, field *types.Var) (value inspector.Cursor) {
	writes := g.Usage(field, flow.Anywhere).Writes
	byPlace := func(w flow.Write, pos token.Pos) int { return cmp.Compare(w.Name.Node().Pos(), pos) }
	first, _ := slices.BinarySearchFunc(writes, function.Node().Pos(), byPlace)
	end, _ := slices.BinarySearchFunc(writes, function.Node().End(), byPlace)
	if end-first != 1 {
		return value
	}
	return writes[first].Value
}

// bindsLater reports whether a write gives the list to a format that was kept earlier, whose own call then need not have had arguments:
//
//	func (t *template) With(args ...any) error { return &template{t.format, args} }
func (g *Graph) bindsLater(w flow.Write, list, format *types.Var) bool {
	function := flow.Function(w.Name)
	if !w.Value.Valid() || !function.Valid() {
		return !w.Value.Valid()
	}
	value := g.valueSetIn(function, format)
	return !value.Valid() || g.IsMentioned(format, value) && !g.IsMentioned(list, w.Value)
}

func (g *Graph) findKeeper(field *types.Var) (k keeper) {
	for _, read := range g.Usage(field, flow.Anywhere).Reads {
		use := flow.Outer(read)
		switch kind := use.ParentEdgeKind(); {
		case kind == edge.BinaryExpr_X, kind == edge.CallExpr_Args && g.Callee(use.Parent().Node().(*ast.CallExpr)) == "len":
			k.isTested = true
		case kind == edge.ReturnStmt_Results, g.holderOf(use) == field:
		case kind != edge.CallExpr_Args || g.callAt(use.Parent()) == nil:
			return keeper{}
		case g.stringFieldBeside(use) == nil:
			k.alone = append(k.alone, g.calls[use.Parent()])
		case k.format == nil || k.format == g.stringFieldBeside(use):
			k.format, k.withFormat = g.stringFieldBeside(use), append(k.withFormat, g.calls[use.Parent()])
		default:
			return keeper{}
		}
	}
	// That is so for e.format += " %v" and for e.format = rewrite(e.format).
	editsFormat := func(w flow.Write) bool {
		return w.Kind != flow.Given && (w.Kind != flow.Assigned || g.IsMentioned(k.format, w.Value))
	}
	if k.format == nil || slices.ContainsFunc(g.Usage(k.format, flow.Anywhere).Writes, editsFormat) ||
		slices.ContainsFunc(g.Usage(field, flow.Anywhere).Writes, func(w flow.Write) bool { return g.bindsLater(w, field, k.format) }) {
		return keeper{}
	}
	return k
}

// stringFieldBeside returns the field in the operand before e.args, if that is a string of the same e, or a local copy of one.
func (g *Graph) stringFieldBeside(list inspector.Cursor) *types.Var {
	before, hasOperand := list.PrevSibling()
	if !hasOperand || before.ParentEdgeKind() != edge.CallExpr_Args || !describe.IsString(g.TypeOf(before)) {
		return nil
	}
	if v := g.Variable(before.Node().(ast.Expr)); v != nil && v.Kind() == types.LocalVar {
		if writes := g.Reaching(v, before); len(writes) == 1 && writes[0].Kind == flow.Assigned {
			before = writes[0].Value
		}
	}
	format, isField := before.Node().(*ast.SelectorExpr)
	args, isAlsoField := list.Node().(*ast.SelectorExpr)
	if !isField || !isAlsoField || types.ExprString(format.X) != types.ExprString(args.X) || g.Variable(format) == nil {
		return nil
	}
	return g.Variable(format).Origin()
}

// readKeeping returns the reading that a keeping gives its function. Every call that gets the list must format it.
func (g *Graph) readKeeping(f *function, l list, k keeping) (all Reading) {
	for _, c := range k.alone {
		if callee := g.calleeOf(c); callee.State != Silent && callee.language() != language.Print {
			return opaque
		}
		all = all.with(MayBeEmpty)
	}
	for _, c := range k.withFormat {
		callee := g.calleeOf(c)
		s := callee.shape()
		if callee.State == Silent {
			return Reading{}
		}
		if callee.State == Opaque || s.formatAt != s.argsAt-1 || !s.usesUpItsOwn(callee.language()) || callee.Has(IsMessage) {
			return opaque
		}
		use := g.use(c, callee)
		use.Format, use.Args, use.Plural = g.Of(k.formatValue), g.Of(k.listValue), nil
		all = all.join(g.readForward(f, use, l.param))
	}
	if k.isTested {
		all = all.with(MayBePlain)
	}
	return all.with(Indirect)
}
