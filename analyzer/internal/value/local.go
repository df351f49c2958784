package value

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// local returns what a local variable holds at a use.
func (e *Evaluator) local(v *types.Var, use inspector.Cursor, c class) Value {
	usage := e.Usage(v, use)
	if sole, ok := usage.Sole(); c.isComposite() && (!ok || sole.Kind != flow.Ranged) {
		// Its elements may be set anywhere, so the order of the statements tells little.
		return e.remember(memoKey{object: v}, func() Value { return e.written(v, usage, nil) })
	}
	writes := e.Reaching(v, use)
	if len(writes) == 0 || c.isComposite() && !e.useOf(v, use).isOnlyRead() {
		return unknown
	}
	branches := make([]Value, len(writes))
	for i, w := range writes {
		branches[i] = e.remember(memoKey{at: w.Name, class: c}, func() Value { return e.valueWritten(v, w, c) })
		if len(branches[i]) > 1 && (len(writes) > 1 || !e.leadsStraightTo(w, use)) {
			// A condition on the way may have to do with the earlier choice.
			branches[i] = branches[i].marked(Doubtful)
		}
	}
	// A default need not fit a call that only ever gets what overrides it.
	hasOverride := slices.ContainsFunc(branches, func(branch Value) bool { return branch.Has(Kept) })
	for i, mayNotReach := range e.MayNotReach(writes, use) {
		if mayNotReach || hasOverride && len(writes) > 1 {
			branches[i] = branches[i].marked(Doubtful)
		}
	}
	all := join(branches...)
	if c == holdsList {
		return e.lent(all, v, use)
	}
	return all.shownAt(use, len(usage.Reads) > 1 || c == holdsTemplate)
}

func (e *Evaluator) leadsStraightTo(w flow.Write, use inspector.Cursor) bool {
	if w.Kind == flow.Ranged {
		return e.RunsInEveryTurn(use, w.Value.Parent())
	}
	return e.AlwaysFollows(use, w.Name.Parent())
}

func (e *Evaluator) valueWritten(v *types.Var, w flow.Write, c class) Value {
	switch {
	case w.Kind == flow.Param:
		return paramAt(v, w.Name, c)
	case w.Kind == flow.Zero:
		return e.zero(v.Type(), c)
	case w.Kind == flow.Assigned, w.Kind == flow.Given:
		return e.evaluate(w.Value, c)
	case w.Kind == flow.Ranged && classOf(e.TypeOf(w.Value)) == holdsTable:
		return e.elements(e.Of(w.Value), e.TypeOf(w.Value))
	case w.Kind == flow.Extended && flow.IsLocal(v) && c == holdsString:
		// The text so far is then part of several values, so no fix may edit it for one.
		return concat(e.local(v, w.Name, c), e.evaluate(w.Value, c)).shownAt(w.Name, true)
	}
	return unknown
}

// paramAt returns the value that a parameter has on entry.
func paramAt(v *types.Var, name inspector.Cursor, c class) Value {
	param := Param{variable: v}
	switch {
	case c == holdsString:
		return TextValue(Part{Role: Gap, Param: param})
	case c == holdsList:
		return ListValue(Item{Param: param, IsRest: true})
	case c == holdsFunc && describe.TakesList(v.Type()):
		return Value{{Kind: Function, object: v, at: name}}
	case c == holdsFunc, c.isComposite():
		return unknown
	}
	return Value{{Kind: Parameter, Param: param}}
}
