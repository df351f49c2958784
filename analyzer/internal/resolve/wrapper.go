package resolve

import (
	"cmp"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// wrappers is the state of inference, which is on demand and depth first.
type wrappers struct {
	declarations map[types.Object]inspector.Cursor
	verdicts     map[inspector.Cursor]*wrapperFact // nil for a function that is no wrapper
	onlyRead     map[*types.Var]bool

	// A function is open while it is being inferred, and stays so until the
	// outermost inference ends if it only forwards to open ones.
	open      map[inspector.Cursor]bool
	undecided int // how often an open function was asked about
	found     int // how many wrappers have been found
}

// declarationOf returns the declaration of a function of this package, or an invalid cursor.
func (r *Resolver) declarationOf(fn types.Object) inspector.Cursor {
	if r.wrappers.declarations == nil {
		r.wrappers.declarations = map[types.Object]inspector.Cursor{}
		for file := range r.root.Children() {
			for decl := range file.Children() {
				if node, ok := decl.Node().(*ast.FuncDecl); ok && node.Body != nil && r.pass.TypesInfo.Defs[node.Name] != nil {
					r.wrappers.declarations[r.pass.TypesInfo.Defs[node.Name]] = decl
				}
			}
		}
	}
	return r.wrappers.declarations[fn]
}

// signatureOf returns the signature of a declaration or a literal, or nil.
func (r *Resolver) signatureOf(function inspector.Cursor) *types.Signature {
	name, _ := function.Node().(ast.Expr)
	if decl, ok := function.Node().(*ast.FuncDecl); ok {
		name = decl.Name
	}
	sig, _ := r.pass.TypesInfo.TypeOf(name).(*types.Signature)
	return sig
}

// inferWrapper finds out whether a function hands its format or its arguments
// on to one that formats.
func (r *Resolver) inferWrapper(function inspector.Cursor) (wrapperFact, bool) {
	verdict, decided := r.wrappers.verdicts[function]
	switch {
	case !function.Valid():
	case r.wrappers.open[function]:
		r.wrappers.undecided++
	case !decided:
		verdict = r.decide(function)
	}
	if verdict == nil {
		return wrapperFact{}, false
	}
	return *verdict, true
}

// decide infers a function, and remembers the verdict unless that rests on a function that is still open.
func (r *Resolver) decide(function inspector.Cursor) *wrapperFact {
	w := &r.wrappers
	before, depth := *w, r.depth
	isOutermost := len(w.open) == 0
	w.open[function] = true
	r.depth = 0
	verdict := r.infer(function)
	r.depth = depth
	if verdict != nil {
		w.found++
	}
	if verdict != nil || isOutermost || w.undecided == before.undecided {
		w.verdicts[function] = verdict
		w.undecided = before.undecided
		delete(w.open, function)
	}
	if isOutermost {
		for other := range w.open {
			if w.found == before.found { // Functions that only call one another reach nothing that formats.
				w.verdicts[other] = nil
			}
			delete(w.open, other)
		}
	}
	return verdict
}

// A candidate is a function that may be a wrapper.
type candidate struct {
	function inspector.Cursor
	params   []*types.Var
	args     *types.Var // its list of arguments, or nil
}

func (r *Resolver) candidateOf(function inspector.Cursor) (candidate, bool) {
	sig := r.signatureOf(function)
	if sig == nil || !mayBeWrapper(sig) {
		return candidate{}, false
	}
	c := candidate{function: function, params: slices.Collect(sig.Params().Variables())}
	if takingArgs(sig) != nil {
		c.args = c.params[len(c.params)-1]
	}
	return c, true
}

// givesFormat reports whether a parameter is part of the format of a call.
func (c candidate) givesFormat(s site) bool {
	return slices.ContainsFunc(s.formats.Choices, func(f Format) bool {
		return slices.ContainsFunc(f.gaps, func(g gap) bool { return slices.Contains(c.params, g.param) })
	})
}

func (r *Resolver) infer(function inspector.Cursor) (merged *wrapperFact) {
	c, ok := r.candidateOf(function)
	if !ok {
		return nil
	}
	for _, s := range r.forwardingCalls(c) {
		for _, choice := range s.formats.Choices {
			f, ok := r.factOf(c, s, choice)
			if !ok || merged != nil && !merged.absorb(f) {
				return nil
			}
			merged = cmp.Or(merged, &f)
		}
	}
	if merged == nil {
		return nil
	}
	usesTextToo := merged.FormatAt >= 0 && r.hasOtherUse(c.params[merged.FormatAt], function)
	if merged.ArgsAt == absent {
		// Nothing in a call would then tell whether its format is only text.
		if usesTextToo || merged.NeedsArgs {
			return nil
		}
		return merged
	}
	testsArgs := slices.ContainsFunc(r.flow.Usage(c.args, function).Reads, func(read inspector.Cursor) bool { return isTested(flow.Outer(read)) })
	merged.NeedsArgs = merged.NeedsArgs || usesTextToo || testsArgs
	return merged
}

// forwardingCalls returns the calls that get the arguments of a function or, if
// there are none, its format. Arguments that go elsewhere too may be meant for
// another language, so it then returns nothing.
func (r *Resolver) forwardingCalls(c candidate) []site {
	var withArgs, withFormat []site
	for at := range c.function.Preorder((*ast.CallExpr)(nil)) {
		if !r.passesVariables(at.Node().(*ast.CallExpr)) {
			continue
		}
		undecided := r.wrappers.undecided
		s, formats := r.site(at)
		var branches []site
		if formats && s.args.isOpen {
			branches = r.splitByBranch(c, s)
		}
		switch {
		case formats && s.args.indexOf(c.args) >= 0:
			withArgs = append(withArgs, s)
		case len(branches) > 0:
			withArgs = append(withArgs, branches...)
		case formats && s.slice.Valid() && s.args.isOpen && c.args != nil && c.givesFormat(s):
			return nil
		case formats && c.givesFormat(s):
			withFormat = append(withFormat, s)
		case !formats && r.wrappers.undecided == undecided && r.getsList(at, c.args):
			return nil
		}
	}
	if len(withArgs) > 0 {
		return withArgs
	}
	return withFormat
}

// passesVariables is the quick test that a call gets a run-time string or a list.
func (r *Resolver) passesVariables(call *ast.CallExpr) bool {
	operands := call.Args
	if sig, ok := r.pass.TypesInfo.TypeOf(call.Fun).(*types.Signature); ok && sig.Variadic() && !call.Ellipsis.IsValid() {
		// A listed argument is no format, but a list among them goes elsewhere.
		isListed := func(e ast.Expr) bool { return isList(r.pass.TypesInfo.TypeOf(e)) }
		if !slices.ContainsFunc(operands, isListed) {
			operands = operands[:min(len(operands), sig.Params().Len()-1)]
		}
	}
	return slices.ContainsFunc(operands, func(e ast.Expr) bool {
		tv := r.pass.TypesInfo.Types[e]
		return tv.Value == nil && (isString(tv.Type) || isList(tv.Type))
	})
}

func (r *Resolver) getsList(at inspector.Cursor, args *types.Var) bool {
	call := at.Node().(*ast.CallExpr)
	if args == nil || r.buildsList(call) || !r.pass.TypesInfo.Types[call.Fun].IsValue() {
		return false
	}
	for i, e := range call.Args {
		if isList(r.pass.TypesInfo.TypeOf(e)) && r.listOf(at.ChildAt(edge.CallExpr_Args, i)).indexOf(args) >= 0 {
			return true
		}
	}
	return false
}

// hasOtherUse reports whether a wrapper does more with its format than to build
// on it, look at its ends, and hand it to a function that formats.
func (r *Resolver) hasOtherUse(format *types.Var, function inspector.Cursor) bool {
	return slices.ContainsFunc(r.flow.Usage(format, function).Reads, func(use inspector.Cursor) bool {
		for use = flow.Outer(use); ; use = flow.Outer(use.Parent()) {
			switch parent := use.Parent().Node().(type) {
			case *ast.BinaryExpr:
				if parent.Op != token.ADD {
					return true
				}
			case *ast.AssignStmt:
				return !slices.ContainsFunc(parent.Lhs, func(lhs ast.Expr) bool { _, ok := lhs.(*ast.Ident); return ok })
			case *ast.CallExpr:
				if _, passesOn := r.formatPassedBy(use.Parent()); passesOn {
					continue
				}
				undecided := r.wrappers.undecided
				s, formats := r.site(use.Parent())
				isFormat := formats && s.FormatAt >= 0 && s.operand(s.FormatAt) == use
				return !isFormat && r.wrappers.undecided == undecided && !r.calls(parent, "strings", "HasPrefix", "HasSuffix")
			default:
				return true
			}
		}
	})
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

// forwards reports whether a call is how a known wrapper hands on its format or
// its arguments, so that the wrapper's callers are checked in its place.
func (r *Resolver) forwards(s site) bool {
	for function := range s.at.Enclosing((*ast.FuncDecl)(nil), (*ast.FuncLit)(nil)) {
		c, ok := r.candidateOf(function)
		getsArgs := s.args.indexOf(c.args) >= 0 || s.slice.Valid() && c.args != nil && r.localVar(s.slice) == c.args
		if !ok || !getsArgs && !c.givesFormat(s) {
			continue
		}
		if decl, ok := function.Node().(*ast.FuncDecl); ok {
			if _, declared := r.declared[r.pass.TypesInfo.Defs[decl.Name]]; declared {
				return true
			}
		}
		_, inferred := r.inferWrapper(function)
		return inferred
	}
	return false
}
