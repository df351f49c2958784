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

// This file reads a function by what it does with its list of arguments.

// listUses sorts the uses that a function has for its list.
type listUses struct {
	// forwards are the calls that format it, and readings what each of them makes of the function.
	forwards []*call
	readings []Reading
	// abstaining are the calls that pass it on, with the format, to a callee of which no language is known.
	abstaining []inspector.Cursor
	silent     Reading
	// others are all remaining uses of its elements. Among them, borrowers are the calls that get it as a list, and escapes put it out of sight.
	others, borrowers, escapes []inspector.Cursor
}

func (g *Graph) sortUses(f *function, l list) (u listUses) {
	for i, at := range l.Calls {
		switch callee := g.calleeOf(g.calls[at]); {
		case callee.State == Silent && !g.replacesFormat(at, f):
			u.silent = u.silent.join(callee)
			if describe.LastString(f.sig) < 0 || g.getsStringParam(at, f) {
				u.abstaining = append(u.abstaining, at)
			} else {
				u.others = append(u.others, at)
			}
		case callee.State == Formats && callee.shape().argsAt-1 == l.Operands[i].ParentEdgeIndex():
			use := g.use(g.calls[at], callee)
			r := g.readForward(f, use, l.param)
			if r.State == Opaque {
				r = g.readDerived(f, l, g.calls[at], callee)
			}
			if use.Has(Vetted) && g.isPlainForward(f, use, l.Operands[i]) {
				r = r.with(Vetted)
			}
			if at.ParentEdgeKind() == edge.ExprStmt_X && use.Has(EndsLine) && r.shape().after == nil {
				r = r.with(EndsLine)
			}
			if use.Has(EndsLine) || g.hasNewlineAfter(at, f) {
				r = r.with(WritesNewline)
			}
			u.forwards, u.readings = append(u.forwards, g.calls[at]), append(u.readings, r)
		default:
			u.borrowers = append(u.borrowers, at)
		}
	}
	u.escapes = l.Escapes
	for _, k := range l.keepings {
		if r := g.readKeeping(f, l, k); r.State == Formats {
			u.forwards, u.readings = append(u.forwards, k.withFormat[0]), append(u.readings, r)
			u.abstaining = append(u.abstaining, k.listValue)
			u.escapes = slices.DeleteFunc(slices.Clone(u.escapes), func(use inspector.Cursor) bool { return use == k.listValue })
		}
	}
	for _, c := range slices.Concat(f.formatCalls, l.withKin) {
		if len(f.lists) == 1 && !slices.Contains(l.Calls, c.at) && !slices.Contains(u.forwards, c) {
			if r := g.readDerived(f, l, c, g.calleeOf(c)); r.State == Formats {
				u.forwards, u.readings = append(u.forwards, c), append(u.readings, r)
			}
		}
	}
	u.others = slices.Concat(u.others, u.borrowers, l.Reads, u.escapes)
	return u
}

// readList reads a function by the calls that get one of its lists. It also returns those of them that format it.
func (g *Graph) readList(f *function, l list) (all Reading, forwards []*call) {
	if r, forward := g.readFormatInList(f, l); forward != nil {
		return r, []*call{forward}
	}
	u := g.sortUses(f, l)
	all = g.joinForwards(f, u.readings).join(u.silent)
	if all.State == Opaque {
		all = u.onlyVetted()
	}
	if g.stage == givingUp && g.hasOtherPurpose(f, l, u, all) || g.mayAddVerbs(l, u, all) {
		return opaque, u.forwards
	}
	if l.IsChanged || len(u.borrowers) > 0 && !all.Has(Vetted) && g.stage == givingUp {
		all = all.with(ChangesArgs)
	}
	formatAt := all.shape().formatAt
	if all.State == Silent {
		formatAt = describe.LastString(f.sig) + 1
	}
	var uses Traits
	if formatAt > 0 {
		uses = g.textUses(f.sig.Params().At(formatAt-1), f)
	}
	if uses&MayBePlain != 0 && len(l.Calls)+len(u.forwards) == 0 && g.stage == givingUp {
		return opaque, nil // It takes its format as plain text.
	}
	if uses&UsesText != 0 && slices.ContainsFunc(u.readings, func(r Reading) bool { return r.Has(Wraps) }) {
		uses |= Wraps // It may look for a %w to choose its way.
	}
	if all.language().Properties().OfLibrary && all.State == Formats && slices.ContainsFunc(g.Usage(l.param, f.at).Reads, isTested) {
		uses |= MayBePlain
	}
	return all.with(uses), u.forwards
}

// onlyVetted returns the reading by the forwards that go vet follows, and counts the rest as other uses of the list:
//
//	log.Printf(format, args...)
//	fmt.Fprintf(file, withoutColours(format), args...)
func (u *listUses) onlyVetted() (vetted Reading) {
	var forwards []*call
	for i, r := range u.readings {
		if r.Has(Vetted) {
			vetted, forwards = vetted.join(r), append(forwards, u.forwards[i])
		} else {
			u.others = append(u.others, u.forwards[i].at)
		}
	}
	if vetted.State != Formats || u.silent.State == Opaque {
		return opaque
	}
	u.forwards = forwards
	return vetted
}

// hasOtherPurpose reports whether the callers of a function may mean its arguments for something other than its forwards.
func (g *Graph) hasOtherPurpose(f *function, l list, u listUses, all Reading) bool {
	if len(l.Calls)+len(u.forwards) == 0 {
		return slices.ContainsFunc(g.Usage(l.param, f.at).Reads, func(read inspector.Cursor) bool { return !flow.IsDiscarded(read) })
	}
	if len(u.others) == 0 {
		return false
	}
	stops := slices.Clone(u.abstaining)
	for _, c := range u.forwards {
		// A closure that is kept in a variable may never be called.
		if function := flow.Function(c.at); function == f.at || !isAssigned(function) {
			stops = append(stops, c.at)
		}
	}
	// go vet's manual tells authors to mark a wrapper with if false { _ = fmt.Sprintf(format, args...) }.
	isMarked := all.Has(Vetted) && slices.ContainsFunc(u.forwards, func(c *call) bool { return g.IsDead(c.at, f.at) })
	// A function that also serves for Print may look at the arguments of an empty format.
	if !isMarked && !all.Has(PrintsIfEmpty) && len(u.forwards)+len(stops) > 0 && g.Bypasses(f.at, u.others, stops) {
		return true
	}
	// Every such path also formats the arguments. A rival gets the format with them, as in audit(format, args).
	hasRival := slices.ContainsFunc(u.others, func(use inspector.Cursor) bool {
		if use.ParentEdgeKind() == edge.CallExpr_Args && describe.IsList(g.TypeOf(use)) {
			use = use.Parent()
		}
		_, isCall := use.Node().(*ast.CallExpr)
		return isCall && !slices.Contains(u.forwards, g.calls[use]) && !describe.IsList(g.TypeOf(use)) && g.getsStringParam(use, f)
	})
	// Code that uses package fmt or a logger has not chosen our rules, so it may hand its arguments to anything but a rival.
	isSafe := all.Has(Vetted) || (all.language() == language.Printf || all.language() == language.KeyValue) && !hasRival
	return !isSafe && (hasRival || len(u.escapes)+len(u.borrowers) > 0)
}

// replacesFormat reports whether a call gets a format that does not hold the one of the function around it:
//
//	d.next.Infof(strings.ReplaceAll(format, "{}", "%v"), args...)
func (g *Graph) replacesFormat(at inspector.Cursor, f *function) bool {
	call := at.Node().(*ast.CallExpr)
	operand := describe.LastString(g.Info.TypeOf(call.Fun).Underlying().(*types.Signature))
	if operand < 0 || operand >= len(call.Args) || describe.LastString(f.sig) < 0 {
		return false
	}
	return slices.ContainsFunc(g.Of(flow.Operand(at, operand)), lacksParams)
}

func lacksParams(o value.Option) bool { return len(value.Value{o}.Params()) == 0 }

// mayAddVerbs reports whether a function joins run-time text to its format, and may have made that from its arguments:
//
//	log.Printf(message+strings.Repeat(" %v", len(args)), args...)
func (g *Graph) mayAddVerbs(l list, u listUses, all Reading) bool {
	mayHaveVerbs := func(p value.Part) bool { return p.Param.Number == 0 && !value.TextValue(p).IsPlainIn(all.language()) }
	return slices.ContainsFunc(all.shape().beside, mayHaveVerbs) && (len(u.others) > 0 || slices.ContainsFunc(l.Counts, g.isCounted))
}

// isCounted reports whether a use of the length of a list is more than a capacity, or a test such as len(args) > 0.
func (g *Graph) isCounted(use inspector.Cursor) bool {
	for outer := range use.Enclosing((*ast.CallExpr)(nil)) {
		if g.Callee(outer.Node().(*ast.CallExpr)) == "make" && describe.IsList(g.TypeOf(outer)) {
			return false
		}
	}
	return !g.testsForEmpty(use)
}

// joinForwards joins the readings that the calls in a function give it.
func (g *Graph) joinForwards(f *function, readings []Reading) Reading {
	var prints, others Reading
	allWrap := true
	for _, r := range readings {
		if r.language() == language.Print {
			prints = prints.join(r)
		} else {
			others, allWrap = others.join(r), allWrap && r.Has(Wraps)
		}
	}
	if !allWrap && others.language().Properties().FailsToWrap {
		others.Traits &^= Wraps // One of its calls would print a %w as a mistake.
	}
	// One function may serve for both Printf and Print:
	//
	//	if format == "" { return fmt.Sprint(args...) }
	//	return fmt.Sprintf(format, args...)
	if s := others.shape(); prints.State == Formats && others.language() == language.Printf && s.formatAt > 0 {
		if slices.ContainsFunc(g.Usage(f.sig.Params().At(s.formatAt-1), f.at).Reads, g.testsForEmpty) {
			return others.with(PrintsIfEmpty)
		}
	}
	return others.join(prints)
}

// testsForEmpty reports whether a use of a string or a list compares it with "", or its length with 0 or 1.
func (g *Graph) testsForEmpty(use inspector.Cursor) bool {
	use = flow.Outer(use)
	if call, ok := use.Parent().Node().(*ast.CallExpr); ok && g.Callee(call) == "len" {
		use = use.Parent()
	}
	test, ok := use.Parent().Node().(*ast.BinaryExpr)
	return ok && test.Op != token.ADD && slices.ContainsFunc([]ast.Expr{test.X, test.Y}, func(e ast.Expr) bool {
		v := g.Info.Types[e].Value
		return v != nil && slices.Contains([]string{`""`, "0", "1"}, v.ExactString())
	})
}

// isPlainForward reports whether go vet follows a call: it gets the last parameters of the function by name, before anything assigns to them:
//
//	func logf(format string, args ...any) { log.Printf(format, args...) }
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
