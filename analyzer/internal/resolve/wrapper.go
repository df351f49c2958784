package resolve

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/formatcore"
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
}

// declarationOf returns the declaration of a function of this package that
// takes a list of arguments, or an invalid cursor.
func (r *Resolver) declarationOf(fn types.Object) inspector.Cursor {
	if r.wrappers.declarations == nil {
		r.wrappers.declarations = map[types.Object]inspector.Cursor{}
		for file := range r.root.Children() {
			for decl := range file.Children() {
				if node, ok := decl.Node().(*ast.FuncDecl); ok && node.Body != nil {
					if obj := r.pass.TypesInfo.Defs[node.Name]; obj != nil && takingArgs(obj.Type()) != nil {
						r.wrappers.declarations[obj] = decl
					}
				}
			}
		}
	}
	return r.wrappers.declarations[fn]
}

// signatureOf returns the signature of a declaration or literal, if it takes a list of arguments.
func (r *Resolver) signatureOf(function inspector.Cursor) *types.Signature {
	if decl, ok := function.Node().(*ast.FuncDecl); ok {
		return takingArgs(r.pass.TypesInfo.TypeOf(decl.Name))
	}
	return takingArgs(r.pass.TypesInfo.TypeOf(function.Node().(ast.Expr)))
}

// inferWrapper finds out whether a function hands its format and its arguments
// on to a formatter.
func (r *Resolver) inferWrapper(function inspector.Cursor) (wrapperFact, bool) {
	w := &r.wrappers
	verdict, decided := w.verdicts[function]
	switch {
	case !function.Valid():
	case w.open[function]:
		w.undecided++
	case !decided:
		if w.verdicts == nil {
			w.verdicts, w.open = map[inspector.Cursor]*wrapperFact{}, map[inspector.Cursor]bool{}
		}
		outermost, undecided, depth := len(w.open) == 0, w.undecided, r.depth
		w.open[function], r.depth = true, 0
		verdict = r.infer(function)
		if r.depth = depth; verdict != nil || outermost || w.undecided == undecided {
			w.verdicts[function], w.undecided = verdict, undecided
			delete(w.open, function)
		}
		if outermost {
			clear(w.open)
		}
	}
	if verdict == nil {
		return wrapperFact{}, false
	}
	return *verdict, true
}

func (r *Resolver) infer(function inspector.Cursor) (merged *wrapperFact) {
	sig := r.signatureOf(function)
	if sig == nil {
		return nil
	}
	args := sig.Params().At(sig.Params().Len() - 1)
	needsArgs := false
	for name := range function.Preorder((*ast.Ident)(nil)) {
		if r.pass.TypesInfo.Uses[name.Node().(*ast.Ident)] != args {
			continue
		}
		use := flow.Outer(name)
		call, ok := use.Parent().Node().(*ast.CallExpr)
		if !ok || r.describer.Builtin(call) != "" {
			needsArgs = needsArgs || isTested(use)
			continue
		}
		undecided := r.wrappers.undecided
		s, formats := r.site(use.Parent())
		if !formats && r.wrappers.undecided > undecided || formats && s.slice != use {
			continue
		}
		// Arguments that go elsewhere too may be meant for another language.
		if !formats {
			return nil
		}
		if merged, ok = r.mergeForward(merged, s, sig); !ok {
			return nil
		}
	}
	if merged != nil {
		merged.NeedsArgs = merged.NeedsArgs || needsArgs ||
			merged.FormatAt >= 0 && r.hasOtherUse(sig.Params().At(int(merged.FormatAt)), function)
	}
	return merged
}

// hasOtherUse reports whether a wrapper does more with its format than to
// build on it, ask package strings about it, and hand it to a formatter.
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
				fn := r.calledFunc(parent)
				return !r.mayFormat(parent) && (fn == nil || !strings.HasPrefix(fn.FullName(), "strings.Has")) ||
					IsStandardPrinter(fn)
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

// mergeForward adds to what is known of a wrapper a call that gets its
// arguments. It fails unless the call is a plain one that agrees with the others.
func (r *Resolver) mergeForward(merged *wrapperFact, s site, sig *types.Signature) (*wrapperFact, bool) {
	params := slices.Collect(sig.Params().Variables())
	if _, args, _ := r.sliceOrigin(s.slice); args == nil {
		return nil, false
	}
	for _, choice := range s.formats.Choices {
		f := newWrapperFact()
		f.Dialect, f.ArgsAt, f.Wraps, f.NeedsArgs = s.Dialect, operand(len(params)-1), s.Wraps, s.NeedsArgs
		f.ReturnsFault, f.Adds = s.ReturnsFault, s.Adds
		f.Prefix, f.Suffix = choice.before.String(), choice.after.String()
		if s.DialectAt != absent {
			if f.DialectAt = operand(slices.Index(params, s.dialectParam)); f.DialectAt < 0 {
				return nil, false
			}
		}
		if choice.variable {
			if f.FormatAt = operand(slices.Index(params, choice.param)); f.FormatAt < 0 || !choice.plain {
				return nil, false
			}
		}
		if merged == nil {
			merged = &f
		} else if !merged.absorb(f) {
			return nil, false
		}
	}
	return merged, true
}

// absorb makes f stand for other too, if one check can serve for both.
func (f *wrapperFact) absorb(other wrapperFact) bool {
	if f.Prefix != other.Prefix || f.Suffix != other.Suffix {
		if f.FormatAt == absent || f.DialectAt != absent || !f.addsOnlyText() || !other.addsOnlyText() {
			return false
		}
	}
	f.Wraps, f.NeedsArgs = f.Wraps || other.Wraps, f.NeedsArgs || other.NeedsArgs
	f.ReturnsFault, f.Adds = f.ReturnsFault || other.ReturnsFault, max(f.Adds, other.Adds)
	return f.Dialect == other.Dialect && f.DialectAt == other.DialectAt && f.FormatAt == other.FormatAt
}

// addsOnlyText reports whether the prefix and the suffix have no fields.
func (f *wrapperFact) addsOnlyText() bool {
	return formatcore.Parse(f.Dialect, f.Prefix).Check(formatcore.Call{}) == nil &&
		formatcore.Parse(f.Dialect, f.Suffix).Check(formatcore.Call{}) == nil
}

// enclosingArgs reports whether v is the list of arguments of a function
// around at, and returns that function.
func (r *Resolver) enclosingArgs(v *types.Var, at inspector.Cursor) (inspector.Cursor, *types.Signature) {
	for function := range at.Enclosing((*ast.FuncDecl)(nil), (*ast.FuncLit)(nil)) {
		if sig := r.signatureOf(function); sig != nil && sig.Params().At(sig.Params().Len()-1) == v {
			return function, sig
		}
	}
	return inspector.Cursor{}, nil
}

// forwards reports whether a call is how a known wrapper hands on its
// arguments, so that the wrapper's callers are checked in its place.
func (r *Resolver) forwards(s site) bool {
	if !s.slice.Valid() {
		return false
	}
	function, sig := r.enclosingArgs(r.localVar(s.slice), s.at)
	if sig == nil {
		return false
	}
	if decl, ok := function.Node().(*ast.FuncDecl); ok {
		if _, declared := r.declared[r.pass.TypesInfo.Defs[decl.Name]]; declared {
			return true
		}
	}
	_, inferred := r.inferWrapper(function)
	return inferred
}

// additionsIn returns which arguments the body of a declared wrapper may add.
func (r *Resolver) additionsIn(function inspector.Cursor) (adds addition) {
	sig := r.signatureOf(function)
	args := sig.Params().At(sig.Params().Len() - 1)
	for _, read := range r.flow.Usage(args, function).Reads {
		use := flow.Outer(read)
		call, isCall := use.Parent().Node().(*ast.CallExpr)
		switch _, index := use.ParentEdge(); {
		case !isCall:
		case r.describer.Builtin(call) == "append" && index == 0:
			adds = max(adds, addsAtEnd)
		case r.describer.Builtin(call) == "len":
		case r.describer.Builtin(call) != "" || returnsArguments(r.pass.TypesInfo.TypeOf(call)):
			adds = addsAnywhere
		case !IsStandardPrinter(r.calledFunc(call)) && (r.calledFunc(call) == nil || !inLibrary(r.calledFunc(call))):
			adds = max(adds, addsNames)
		}
	}
	return adds
}

func returnsArguments(t types.Type) bool {
	_, isSlice := t.(*types.Slice)
	return isSlice && types.IsInterface(t.(*types.Slice).Elem())
}
