package analyzer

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
	verdicts     map[inspector.Cursor]*formatter // nil for a function that is no wrapper
	onlyRead     map[*types.Var]bool

	// A function is open while it is being inferred, and stays so until the
	// outermost inference ends if it only forwards to open ones.
	open      map[inspector.Cursor]bool
	undecided int // how often an open function was asked about
}

// declarationOf returns the declaration of a function of this package that
// takes a list of arguments, or an invalid cursor.
func (c *checker) declarationOf(fn types.Object) inspector.Cursor {
	if c.wrappers.declarations == nil {
		c.wrappers.declarations = map[types.Object]inspector.Cursor{}
		for file := range c.root.Children() {
			for decl := range file.Children() {
				if node, ok := decl.Node().(*ast.FuncDecl); ok && node.Body != nil {
					if obj := c.TypesInfo.Defs[node.Name]; obj != nil && takingArgs(obj.Type()) != nil {
						c.wrappers.declarations[obj] = decl
					}
				}
			}
		}
	}
	return c.wrappers.declarations[fn]
}

// signatureOf returns the signature of a declaration or literal, if it takes a list of arguments.
func (c *checker) signatureOf(function inspector.Cursor) *types.Signature {
	if decl, ok := function.Node().(*ast.FuncDecl); ok {
		return takingArgs(c.TypesInfo.TypeOf(decl.Name))
	}
	return takingArgs(c.TypesInfo.TypeOf(function.Node().(ast.Expr)))
}

// inferWrapper finds out whether a function hands its format and its arguments
// on to a formatter.
func (c *checker) inferWrapper(function inspector.Cursor) (formatter, bool) {
	w := &c.wrappers
	verdict, decided := w.verdicts[function]
	switch {
	case !function.Valid():
	case w.open[function]:
		w.undecided++
	case !decided:
		if w.verdicts == nil {
			w.verdicts, w.open = map[inspector.Cursor]*formatter{}, map[inspector.Cursor]bool{}
		}
		outermost, undecided, depth := len(w.open) == 0, w.undecided, c.depth
		w.open[function], c.depth = true, 0
		verdict = c.infer(function)
		if c.depth = depth; verdict != nil || outermost || w.undecided == undecided {
			w.verdicts[function], w.undecided = verdict, undecided
			delete(w.open, function)
		}
		if outermost {
			clear(w.open)
		}
	}
	if verdict == nil {
		return formatter{}, false
	}
	return *verdict, true
}

func (c *checker) infer(function inspector.Cursor) (merged *formatter) {
	sig := c.signatureOf(function)
	if sig == nil {
		return nil
	}
	args := sig.Params().At(sig.Params().Len() - 1)
	needsArgs := false
	for name := range function.Preorder((*ast.Ident)(nil)) {
		if c.TypesInfo.Uses[name.Node().(*ast.Ident)] != args {
			continue
		}
		use := flow.Outer(name)
		call, ok := use.Parent().Node().(*ast.CallExpr)
		if !ok || c.describer.Builtin(call) != "" {
			needsArgs = needsArgs || isTested(use)
			continue
		}
		undecided := c.wrappers.undecided
		s, formats := c.site(use.Parent())
		if !formats && c.wrappers.undecided > undecided || formats && s.slice != use {
			continue
		}
		// Arguments that go elsewhere too may be meant for another language.
		if !formats {
			return nil
		}
		if merged, ok = c.mergeForward(merged, s, sig); !ok {
			return nil
		}
	}
	if merged != nil {
		merged.NeedsArgs = merged.NeedsArgs || needsArgs ||
			merged.FormatAt >= 0 && c.hasOtherUse(sig.Params().At(int(merged.FormatAt)), function)
	}
	return merged
}

// hasOtherUse reports whether a wrapper does more with its format than to
// build on it, ask package strings about it, and hand it to a formatter.
func (c *checker) hasOtherUse(format *types.Var, function inspector.Cursor) bool {
	return slices.ContainsFunc(c.flow.Usage(format, function).Reads, func(use inspector.Cursor) bool {
		for use = flow.Outer(use); ; use = flow.Outer(use.Parent()) {
			switch parent := use.Parent().Node().(type) {
			case *ast.BinaryExpr:
				if parent.Op != token.ADD {
					return true
				}
			case *ast.AssignStmt:
				return !slices.ContainsFunc(parent.Lhs, func(lhs ast.Expr) bool { _, ok := lhs.(*ast.Ident); return ok })
			case *ast.CallExpr:
				fn := c.calledFunc(parent)
				return !c.mayFormat(parent) && (fn == nil || !strings.HasPrefix(fn.FullName(), "strings.Has")) ||
					isStandardPrinter(fn)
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
func (c *checker) mergeForward(merged *formatter, s site, sig *types.Signature) (*formatter, bool) {
	params := slices.Collect(sig.Params().Variables())
	if _, args, _ := c.sliceOrigin(s.slice); args == nil {
		return nil, false
	}
	for _, choice := range s.formats.choices {
		f := newFormatter()
		f.Dialect, f.ArgsAt, f.Wraps, f.NeedsArgs = s.Dialect, operand(len(params)-1), s.Wraps, s.NeedsArgs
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
func (f *formatter) absorb(other formatter) bool {
	if f.Prefix != other.Prefix || f.Suffix != other.Suffix {
		if f.FormatAt == absent || f.DialectAt != absent || !f.addsOnlyText() || !other.addsOnlyText() {
			return false
		}
	}
	f.Wraps, f.NeedsArgs = f.Wraps || other.Wraps, f.NeedsArgs || other.NeedsArgs
	return f.Dialect == other.Dialect && f.DialectAt == other.DialectAt && f.FormatAt == other.FormatAt
}

// addsOnlyText reports whether the prefix and the suffix have no fields.
func (f *formatter) addsOnlyText() bool {
	return formatcore.Parse(f.Dialect, f.Prefix).Check(formatcore.Call{}) == nil &&
		formatcore.Parse(f.Dialect, f.Suffix).Check(formatcore.Call{}) == nil
}

// enclosingArgs reports whether v is the list of arguments of a function
// around at, and returns that function.
func (c *checker) enclosingArgs(v *types.Var, at inspector.Cursor) (inspector.Cursor, *types.Signature) {
	for function := range at.Enclosing((*ast.FuncDecl)(nil), (*ast.FuncLit)(nil)) {
		if sig := c.signatureOf(function); sig != nil && sig.Params().At(sig.Params().Len()-1) == v {
			return function, sig
		}
	}
	return inspector.Cursor{}, nil
}

// forwards reports whether a call is how a known wrapper hands on its
// arguments, so that the wrapper's callers are checked in its place.
func (c *checker) forwards(s site) bool {
	if !s.slice.Valid() {
		return false
	}
	function, sig := c.enclosingArgs(c.localVar(s.slice), s.at)
	if sig == nil {
		return false
	}
	if decl, ok := function.Node().(*ast.FuncDecl); ok {
		if _, declared := c.declared[c.TypesInfo.Defs[decl.Name]]; declared {
			return true
		}
	}
	_, inferred := c.inferWrapper(function)
	return inferred
}
