// Package site resolves Go code into call sites: the possible formats of a call,
// its language, its arguments, and what is not known of them. It knows no rule.
//
// Resolving is an Analyzer of its own, so that a dependency is only resolved, for
// its facts. The sites themselves are made on demand, from the evaluator's values and the graph.
package site

import (
	"reflect"
	"slices"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/passes/inspect"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/directive"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
)

// NewAnalyzer returns an analyzer whose result is a [*Result]. It reports nothing.
func NewAnalyzer(funcs *directive.Funcs) *analysis.Analyzer {
	return &analysis.Analyzer{
		Name:     "fmtxsites",
		Doc:      "find the calls that format, and what reaches them",
		Requires: []*analysis.Analyzer{inspect.Analyzer},
		FactTypes: slices.Concat(value.FactTypes(), wrapper.FactTypes(),
			[]analysis.Fact{new(directive.Declaration), new(flow.NeverReturns), new(newerLanguage)}),
		ResultType:       reflect.TypeFor[*Result](),
		Run:              func(pass *analysis.Pass) (any, error) { return resolve(pass, funcs), nil },
		RunDespiteErrors: true,
	}
}

// A Result is what is known of one package. It is not safe for concurrent use.
type Result struct {
	*wrapper.Graph
	// Directives are all that the package has, in the order of the source.
	Directives []directive.Directive
	// Malformed has the reason for each directive that declares something, and is malformed.
	Malformed map[int]error
	// NewerVersion is the language version of the program's fmtx if that is above the analyzer's, and otherwise 0.
	NewerVersion int64

	funcs     *directive.Funcs
	redacting *describe.Describer
}

func resolve(pass *analysis.Pass, funcs *directive.Funcs) *Result {
	r := &Result{Directives: directive.All(pass), Malformed: map[int]error{}, NewerVersion: readVersion(pass), funcs: funcs}
	declared := directive.NewDeclarations(pass, funcs)
	for i, d := range r.Directives {
		if d.Verb != "ignore" {
			r.Malformed[i] = declared.Apply(d)
		}
	}
	r.Graph = wrapper.Solve(value.New(pass, pass.ResultOf[inspect.Analyzer].(*inspector.Inspector).Root(), declared))
	r.redacting = &describe.Describer{Fset: pass.Fset, Pkg: pass.Pkg, Info: pass.TypesInfo, Redacts: true}
	r.ExportNeverReturns(pass.ExportObjectFact)
	r.ExportFacts()
	return r
}

// MatchedFuncs returns the names in the flag -funcs that mean something in the package.
func (r *Result) MatchedFuncs() []string { return r.funcs.Matched(r.Info) }
