package site

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/directive"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/formatcore"
)

// An Unchecked is a call that writes a format or gives a logger arguments, and whose callee has no language.
type Unchecked struct {
	// Callee is nil if the function has no name.
	Callee types.Object
	// WritesBraces means that the format has Brace fields, and no verbs.
	WritesBraces bool
	// HasPlainMessage means that there are neither verbs nor fields, but arguments for a callee without a body and a result.
	HasPlainMessage bool
	Habit           *Habit
	Chain           wrapper.Chain
}

// Unchecked reports whether a call without a site is worth a note.
func (r *Result) Unchecked(at inspector.Cursor) (Unchecked, bool) {
	call, resolver := at.Node().(*ast.CallExpr), r.resolverAt(at.Node().Pos())
	c := resolver.openCallAt(at)
	if c == nil {
		return Unchecked{}, false
	}
	hasFields := func(text string) bool { return !strings.Contains(text, "%") && len(formatcore.CheckPrint(text, 1)) > 0 }
	writesBraces := c.Use.Format != nil && slices.ContainsFunc(resolver.messagesOf(at), hasFields)
	isPlain := !writesBraces && !resolver.writesVerbs(at)
	if isPlain && (!c.HasNoBody || c.Use.Format == nil || c.witness == nil || isSQL(c.witness.Message)) {
		return Unchecked{}, false
	}
	return Unchecked{typeutil.Callee(resolver.Info, call), writesBraces, isPlain, c.habit, resolver.ChainOfCall(at)}, true
}

// Chain returns the way from the callee to the function that formats. It is empty for a callee of the standard library.
func (s *Site) Chain() wrapper.Chain {
	pass := s.resolver.Pass
	if callee := typeutil.Callee(pass.TypesInfo, s.Call); s.Habit != nil || callee != nil && callee.Pkg() != nil && isStandard(callee.Pkg(), pass) {
		return wrapper.Chain{}
	}
	return s.resolver.ChainOfCall(s.At)
}

// isStandard goes by the go command's rule that the path of any other module's dependency starts with a domain.
func isStandard(pkg *types.Package, pass *analysis.Pass) bool {
	first, _, _ := strings.Cut(pkg.Path(), "/")
	own, _, _ := strings.Cut(pass.Pkg.Path(), "/")
	return !strings.Contains(first, ".") && first != own
}

// A Reason says on which ground something is checked in a package, or why it is not.
type Reason struct {
	Object types.Object
	// Language is unknown if neither the code nor a declaration gives one, or if it is chosen at run time.
	Language language.Language
	Ground   wrapper.Ground
	Chain    wrapper.Chain
	// Habit is nil unless the package has calls of it, and those have no other ground than usage.
	Habit *Habit
	// HasNoBody means that a call with verbs needs no other witness.
	HasNoBody bool
}

// Reasons returns one for each function, method and variable with a name like those of the flag -funcs, that the package calls or declares.
func (r *Result) Reasons(name string) (all []Reason) {
	seen := map[types.Object]bool{}
	isWanted := func(obj types.Object, selection *types.Selection) bool {
		if obj == nil || seen[flow.Origin(obj)] || !directive.IsNamed(obj, selection, name) {
			return false
		}
		seen[flow.Origin(obj)] = true
		_, isFunction := obj.Type().Underlying().(*types.Signature)
		return isFunction
	}
	for _, resolver := range []*resolver{r.program, r.whole} {
		for at := range resolver.Preorder((*ast.CallExpr)(nil)) {
			callee := typeutil.Callee(resolver.Info, at.Node().(*ast.CallExpr))
			if !isWanted(callee, resolver.SelectionAt(at.ChildAt(edge.CallExpr_Fun, -1))) {
				continue
			}
			reason := Reason{Object: callee, Chain: resolver.ChainOfCall(at)}
			if use, ok := resolver.Use(at); ok {
				reason.Language, reason.Ground = soleLanguage(use.Language), use.Ground
			} else if c := resolver.openCallAt(at); c != nil {
				reason.Habit, reason.HasNoBody = c.habit, c.HasNoBody && c.MayBePrintf
			}
			all = append(all, reason)
		}
		for at := range resolver.Preorder((*ast.Ident)(nil)) {
			if obj := resolver.Info.Defs[at.Node().(*ast.Ident)]; isWanted(obj, nil) {
				chain, reading := resolver.ChainOfObject(obj, at)
				all = append(all, Reason{Object: obj, Language: soleLanguage(reading.Language), Ground: reading.Ground, Chain: chain})
			}
		}
	}
	return all
}

func soleLanguage(dialects value.Value) language.Language {
	if all := dialects.Languages(); len(all) == 1 {
		return all[0]
	}
	return language.Unknown
}

// IsInPossibleWrapper reports whether the function around a call takes a string and a list, so that a directive may stand on it.
func (s *Site) IsInPossibleWrapper() bool {
	function := flow.Function(s.At)
	return function.Valid() && s.resolver.Signature(function) != nil && describe.TakesStringAndList(s.resolver.Signature(function))
}
