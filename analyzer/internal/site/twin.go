package site

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/formatcore"
)

// A Twin is the function that reads verbs beside one that does not, as Infof is beside Info.
type Twin struct {
	Name string
	// Wraps means that it takes %w. NeedsNewline means that the other ends its line, and the twin does not.
	Wraps, NeedsNewline bool
}

// PrintfTwin looks beside the callee for its name with an f, in place of any ln. The name only says where to
// look: the body must show that the twin is printf, and its signature must be the callee's with a format.
func (s *Site) PrintfTwin() (twin Twin, ok bool) {
	r := s.resolver
	callee, isFunction := typeutil.Callee(r.Info, s.Call).(*types.Func)
	if !isFunction || flow.Name(s.Call.Fun) == nil {
		return twin, false
	}
	twin.Name = strings.TrimSuffix(callee.Name(), "ln") + "f"
	fn, ok := r.lookUpBeside(s.Call, callee, twin.Name).(*types.Func)
	if !ok || !addsFormat(callee.Signature(), fn.Signature()) || flow.Declaration(s.At) == r.Declarations()[fn.Origin()] {
		return twin, false
	}
	chain, reading := r.ChainOfObject(fn.Origin(), flow.Anywhere)
	if chain.Stop != "" || !reading.IsPlainPrintf(fn.Signature()) {
		return twin, false
	}
	twin.Wraps = reading.Has(wrapper.Wraps)
	twin.NeedsNewline = s.Has(wrapper.EndsLine|wrapper.WritesNewline) && !reading.AddsNewline()
	last := chain.Links[len(chain.Links)-1]
	switch {
	case !twin.NeedsNewline || len(chain.Links) == 1:
		return twin, true
	case last.Place == "" && (last.Package == "log" || last.Package == "testing"): // Those end each line themselves.
		twin.NeedsNewline = false
		return twin, true
	}
	// If a wrapper gets its text from Sprintf, it is not known how that is written.
	return twin, s.Has(wrapper.EndsLine) && last.Place == "" && (last.Name == "Printf" || last.Name == "Fprintf")
}

func (r *resolver) lookUpBeside(call *ast.CallExpr, callee *types.Func, name string) types.Object {
	selector, isSelected := call.Fun.(*ast.SelectorExpr)
	switch selection := r.Info.Selections[selector]; {
	case selection != nil && selection.Kind() == types.MethodVal:
		method, _, _ := types.LookupFieldOrMethod(selection.Recv(), r.Info.Types[selector.X].Addressable(), r.Pass.Pkg, name)
		return method
	case selection != nil:
		return nil
	case isSelected:
		return callee.Pkg().Scope().Lookup(name)
	}
	// A local name may hide the function.
	if scope := r.Pass.Pkg.Scope().Innermost(call.Pos()); scope != nil {
		_, found := scope.LookupParent(name, call.Pos())
		return found
	}
	return nil
}

// addsFormat reports whether a signature is another with a string before its list.
func addsFormat(plain, twin *types.Signature) bool {
	params := slices.Collect(twin.Params().Variables())
	at := len(params) - 2
	if at < 0 || !twin.Variadic() || params[at].Type() != types.Typ[types.String] {
		return false
	}
	return types.Identical(plain.Params(), types.NewTuple(slices.Delete(params, at, at+1)...)) && types.Identical(plain.Results(), twin.Results())
}

// ArgOfType describes an argument of some type in the core's terms.
func (s *Site) ArgOfType(t types.Type) formatcore.Arg { return s.resolver.Describer.ArgOfType(t) }
