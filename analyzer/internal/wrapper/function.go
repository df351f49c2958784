package wrapper

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/value"
)

// maxChanges ends a recursion that would add to a format for ever.
const maxChanges = 16

// A function is the code of a node.
type function struct {
	at       inspector.Cursor
	sig      *types.Signature
	declared language.Language
	lists    []list
	// formatCalls get a format that is made from one of its parameters.
	formatCalls []*call
	forwards    []*call // the calls that its reading comes from
	changes     int
}

// A list is a parameter that holds arguments.
type list struct {
	param *types.Var
	*value.Lending
}

func (g *Graph) addBody(n *node, at inspector.Cursor, declared language.Language) {
	sig := g.Signature(at)
	if sig == nil {
		n.reading = opaque
		return
	}
	f := &function{at: at, sig: sig, declared: declared}
	n.function = f
	g.functions = append(g.functions, n)
	for param := range sig.Params().Variables() {
		if describe.IsList(param.Type()) {
			f.lists = append(f.lists, list{param, g.Lending(param, at)})
		}
	}
	for _, l := range f.lists {
		for _, borrower := range l.Calls {
			dependOn(g.callAt(borrower), n)
		}
	}
}

func dependOn(c *call, caller *node) {
	for i := 0; c != nil && i < len(c.targets); i++ {
		if t := c.targets[i]; t.node != nil {
			t.callers = append(t.callers, caller)
		}
	}
}

// findWrapperAround notes a call whose format is made from a parameter of a function around it.
func (g *Graph) findWrapperAround(c *call) {
	isVariable := func(operand ast.Expr) bool {
		tv := g.Info.Types[operand]
		return tv.Value == nil && tv.Type != nil && describe.IsString(tv.Type)
	}
	callee := g.calleeOf(c)
	operands, at := c.at.Node().(*ast.CallExpr).Args, callee.shape().formatAt-1
	if callee.State != Formats || callee.Format == nil || at >= len(operands) || at >= 0 && !isVariable(operands[at]) {
		return
	}
	for _, format := range g.Apply(callee.Format, c.at) {
		for _, part := range format.Text {
			if part.Param.Var() == nil || part.Role == value.Beside {
				continue
			}
			if n := g.functionAround(c.at, part.Param.Var()); n != nil && n.function != nil && !slices.Contains(n.function.formatCalls, c) {
				n.function.formatCalls = append(n.function.formatCalls, c)
				dependOn(c, n)
				g.enqueue(n)
			}
		}
	}
}

// reread finds the reading of a function from its body, and reports whether that has changed.
func (g *Graph) reread(n *node) bool {
	f := n.function
	for _, c := range f.forwards {
		c.isForwarding = false
	}
	r := opaque
	if f.forwards = nil; f.changes < maxChanges {
		r = g.readBody(f)
	}
	if f.declared != language.Unknown {
		r = g.asDeclared(f, r)
	}
	for _, c := range f.forwards {
		c.isForwarding = r.State == Formats && !r.Has(Unproven)
	}
	if equal(r, n.reading) {
		return false
	}
	n.reading = r
	f.changes++
	return true
}

func (g *Graph) readBody(f *function) Reading {
	var all Reading
	isLent := false
	for _, l := range f.lists {
		r, forwards := g.readList(f, l)
		if len(forwards) > 0 {
			f.forwards = forwards
			return r
		}
		all = all.join(r)
		isLent = isLent || len(l.Calls) > 0
	}
	if !isLent {
		if r := g.readFormatCalls(f); r.State == Formats {
			return r
		}
	}
	if !g.isSecondRun {
		return Reading{}
	}
	return all
}

// readList reads a function by the calls that get one of its lists. It also returns those of them that format it.
func (g *Graph) readList(f *function, l list) (all Reading, forwards []*call) {
	var readings []Reading
	var vetted Reading // what go vet would take the function for
	var callees []language.Language
	reads := slices.DeleteFunc(slices.Clone(g.Usage(l.param, f.at).Reads), flow.IsDiscarded)
	// A rival does not format the list, and gets a parameter that may be the format too.
	hasRival := slices.ContainsFunc(reads, func(read inspector.Cursor) bool {
		return read.ParentEdgeKind() == edge.CallExpr_Args && !slices.Contains(l.Calls, read.Parent()) &&
			!describe.IsList(g.TypeOf(read.Parent())) && g.getsStringParam(read.Parent(), f)
	})
	goesElsewhere := hasRival || len(l.Escapes) > 0 || len(l.Calls) == 0 && len(reads) > 0
	isLentElsewhere := false
	for i, at := range l.Calls {
		switch callee := g.calleeOf(g.calls[at]); {
		case callee.State == Silent:
			readings = append(readings, callee)
		case callee.State == Formats && callee.shape().argsAt-1 == l.Operands[i].ParentEdgeIndex():
			use := g.use(g.calls[at], callee)
			r := g.readForward(f, use, l.param)
			if use.Has(Vetted) && g.isPlainForward(f, use, l.Operands[i]) {
				r = r.with(Vetted)
				vetted = vetted.join(r)
			}
			if at.ParentEdgeKind() == edge.ExprStmt_X && use.Has(EndsLine) && r.shape().after == nil {
				r = r.with(EndsLine)
			}
			readings, callees, forwards = append(readings, r), append(callees, use.language()), append(forwards, g.calls[at])
		default:
			goesElsewhere, isLentElsewhere = true, true
			hasRival = hasRival || g.getsStringParam(at, f)
		}
	}
	all = g.joinForwards(f, readings)
	if all.State == Opaque && vetted.State == Formats && len(slices.Compact(callees)) == 1 {
		all = vetted // Another path may rewrite the format, but this one gets it as it is.
	}
	// Arguments that go elsewhere too may be meant for another language, or be changed there. Code that
	// uses package fmt has not chosen our rules, so it gets the benefit of the doubt only if there is a sign of that.
	isSafe := all.Has(Vetted) || all.language() == language.Printf && !hasRival
	if goesElsewhere && !isSafe && g.isSecondRun {
		return opaque, forwards
	}
	if l.IsChanged || isLentElsewhere && !all.Has(Vetted) && g.isSecondRun {
		all = all.with(ChangesArgs)
	}
	// Run-time text that may be made from the arguments may have a field for each.
	isRunTime := func(p value.Part) bool { return p.Param.Number == 0 }
	if slices.ContainsFunc(all.shape().beside, isRunTime) && slices.ContainsFunc(reads, g.isCounted) {
		return opaque, forwards
	}
	formatAt := all.shape().formatAt
	if all.State == Silent {
		formatAt = describe.LastString(f.sig) + 1
	}
	var uses Traits
	if formatAt > 0 {
		uses = g.textUses(f.sig.Params().At(formatAt-1), f)
	}
	if uses&MayBePlain != 0 && len(l.Calls) == 0 && g.isSecondRun {
		return opaque, nil // It takes its format as plain text.
	}
	if uses&UsesText != 0 && slices.ContainsFunc(readings, func(r Reading) bool { return r.Has(Wraps) }) {
		uses |= Wraps // It may look for a %w to choose its way.
	}
	if !all.language().IsFmt() && all.State == Formats && slices.ContainsFunc(reads, isTested) {
		uses |= MayBePlain
	}
	return all.with(uses), forwards
}

// isCounted reports whether a use of a list takes its length for more than a test or a capacity, or loops over it.
func (g *Graph) isCounted(use inspector.Cursor) bool {
	call, ok := use.Parent().Node().(*ast.CallExpr)
	if !ok || g.Callee(call) != "len" {
		return use.ParentEdgeKind() == edge.RangeStmt_X
	}
	for outer := range use.Enclosing((*ast.CallExpr)(nil)) {
		if describe.IsString(g.TypeOf(outer)) {
			return true
		}
	}
	return false
}

// joinForwards joins the readings that the calls in a function give it. One function may serve for
// both Printf and Print, if it tells the two apart by whether the format is empty.
func (g *Graph) joinForwards(f *function, readings []Reading) Reading {
	var prints, others Reading
	for _, r := range readings {
		if r.language() == language.Print {
			prints = prints.join(r)
		} else {
			others = others.join(r)
		}
	}
	if s := others.shape(); prints.State == Formats && others.language() == language.Printf && s.formatAt > 0 {
		if slices.ContainsFunc(g.Usage(f.sig.Params().At(s.formatAt-1), f.at).Reads, g.testsForEmpty) {
			return others.with(PrintsIfEmpty)
		}
	}
	return others.join(prints)
}

// testsForEmpty reports whether a use of a string compares it with "", or its length with a constant.
func (g *Graph) testsForEmpty(use inspector.Cursor) bool {
	use = flow.Outer(use)
	if call, ok := use.Parent().Node().(*ast.CallExpr); ok && g.Callee(call) == "len" {
		use = use.Parent()
	}
	test, ok := use.Parent().Node().(*ast.BinaryExpr)
	return ok && test.Op != token.ADD && slices.ContainsFunc([]ast.Expr{test.X, test.Y}, func(e ast.Expr) bool {
		v := g.Info.Types[e].Value
		return v != nil && (v.ExactString() == `""` || v.ExactString() == "0")
	})
}

// isPlainForward reports whether go vet follows a call: it gets the last parameters of the function by name, before anything assigns to them.
func (g *Graph) isPlainForward(f *function, use Use, list inspector.Cursor) bool {
	call, params := list.Parent().Node().(*ast.CallExpr), f.sig.Params()
	if !f.sig.Variadic() || !call.Ellipsis.IsValid() {
		return false
	}
	passed := 1
	if use.language() == language.Printf {
		passed = 2
	}
	for back := 1; back <= passed; back++ {
		if back > min(params.Len(), len(call.Args)) {
			return false
		}
		name, _ := call.Args[len(call.Args)-back].(*ast.Ident)
		param := params.At(params.Len() - back)
		if writes := g.Usage(param, f.at).Writes; g.Info.Uses[name] != param || back == 2 && param.Type() != types.Typ[types.String] ||
			len(writes) > 1 && writes[1].Name.Index() < list.Index() {
			return false
		}
	}
	return true
}

func (g *Graph) getsStringParam(call inspector.Cursor, f *function) bool {
	for operand := range call.Children() {
		if operand.ParentEdgeKind() != edge.CallExpr_Args {
			continue
		}
		for name := range operand.Preorder((*ast.Ident)(nil)) {
			if last := describe.LastString(f.sig); last >= 0 && g.Info.Uses[name.Node().(*ast.Ident)] == f.sig.Params().At(last) {
				return true
			}
		}
	}
	return false
}

// readFormatCalls reads a function that passes on a format, but brings all the arguments itself.
func (g *Graph) readFormatCalls(f *function) (all Reading) {
	for _, c := range f.formatCalls {
		callee := g.calleeOf(c)
		if callee.State != Formats {
			return opaque
		}
		if returned, _ := flow.Returned(f.at); callee.Has(Compiles) && (len(returned) != 1 || returned[0] != c.at) {
			// It may only try the format, or use the template itself.
			continue
		}
		all = all.join(g.readForward(f, g.use(c, callee), nil))
	}
	// If it may take its format as plain text, nothing in a call would tell whether it does.
	formatAt := all.shape().formatAt
	if all.State != Formats || formatAt <= 0 || all.Has(MayBePlain|MayBeEmpty) || g.textUses(f.sig.Params().At(formatAt-1), f)&UsesText != 0 {
		return opaque
	}
	f.forwards = f.formatCalls
	return all
}

// isTested reports whether a use of the arguments is in a condition, as in len(args) == 0.
func isTested(use inspector.Cursor) bool {
	for at := range use.Enclosing() {
		if _, ok := at.Node().(ast.Expr); !ok {
			return false
		}
		if _, compared := at.Node().(*ast.BinaryExpr); compared || at.ParentEdgeKind() == edge.SwitchStmt_Tag {
			return true
		}
	}
	return false
}

// asDeclared returns the reading of a function with a directive. Its body may still tell what it adds.
func (g *Graph) asDeclared(f *function, inferred Reading) Reading {
	r, l := declaredReading(f.sig, f.declared), f.lists[len(f.lists)-1]
	if inferred.State == Formats && inferred.language() == f.declared && inferred.shape().argsAt == f.sig.Params().Len() {
		inferred.Traits = inferred.Traits&^(MayBePlain|MayBeEmpty|UsesText|Assumed|Unproven|LeadsOutOfSight) | Wraps
		return inferred
	}
	f.forwards = slices.Clone(f.formatCalls)
	for _, at := range l.Calls {
		if g.calls[at] != nil {
			f.forwards = append(f.forwards, g.calls[at])
		}
	}
	for _, read := range g.Usage(l.param, f.at).Reads {
		use := flow.Outer(read)
		call, isCall := use.Parent().Node().(*ast.CallExpr)
		switch {
		case !isCall || g.Callee(call) == "len":
		case g.Callee(call) == "append" && use.ParentEdgeIndex() == 0:
			r.Args = value.ListValue(slices.Concat(r.Args[0].Items, []value.Item{{IsRest: true}})...)
		case g.Info.Types[call.Fun].IsBuiltin() || describe.IsList(g.TypeOf(use.Parent())):
			r.Args = value.ListValue(slices.Concat([]value.Item{{IsRest: true}}, r.Args[0].Items)...)
		}
	}
	return r
}
