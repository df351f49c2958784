// Package site resolves Go code into call sites: the possible formats of a call,
// its language, its arguments, and what is not known of them. It knows no rule.
//
// Resolving is an Analyzer of its own, so that a dependency is only resolved, for
// its facts. The sites themselves are made on demand, from the evaluator's values and the graph.
package site

import (
	"go/token"
	"go/types"
	"reflect"
	"slices"
	"strings"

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
	Files []inspector.Cursor
	// Directives are all that the package has, in the order of the source.
	Directives []directive.Directive
	// Malformed has the reason for each directive that declares something, and is malformed.
	Malformed map[int]error
	// NewerVersion is the language version of the program's fmtx if that is above the analyzer's, and otherwise 0.
	NewerVersion int64

	funcs *directive.Funcs
	// whole takes all files as evidence, and answers for the tests. program leaves the tests out, so that
	// a test double has no bearing on a call outside them. The two are the same if that leaves nothing out.
	whole, program *resolver
	fset           *token.FileSet
}

// A resolver makes sites from the graph of some files.
type resolver struct {
	*wrapper.Graph
	redacting *describe.Describer

	constantConditions, testsOfType flow.Marker
	// openCalls is nil until a rule asks for one.
	openCalls map[inspector.Cursor]*openCall
}

func newResolver(g *wrapper.Graph) *resolver {
	r := &resolver{Graph: g, redacting: &describe.Describer{Fset: g.Pass.Fset, Pkg: g.Pass.Pkg, Info: g.Info, Redacts: true}}
	r.constantConditions, r.testsOfType = flow.NewMarker(r.IsConstantCondition), flow.NewMarker(r.isTestOfType)
	return r
}

func resolve(pass *analysis.Pass, funcs *directive.Funcs) *Result {
	r := &Result{
		Files:      slices.Collect(pass.ResultOf[inspect.Analyzer].(*inspector.Inspector).Root().Children()),
		Directives: directive.All(pass), Malformed: map[int]error{}, NewerVersion: readVersion(pass), funcs: funcs, fset: pass.Fset,
	}
	declared := directive.NewDeclarations(pass, funcs)
	for i, d := range r.Directives {
		if d.Verb != "ignore" {
			r.Malformed[i] = declared.Apply(d)
		}
	}
	// Each graph gives the facts of its own objects, so that no test double reaches an importer either.
	solve := func(files []inspector.Cursor, pass analysis.Pass) *resolver {
		resolver := newResolver(wrapper.Solve(value.New(&pass, files, declared)))
		resolver.ExportNeverReturns(pass.ExportObjectFact)
		resolver.ExportFacts()
		return resolver
	}
	r.program = solve(slices.DeleteFunc(slices.Clone(r.Files), func(file inspector.Cursor) bool { return r.isInTest(file.Node().Pos()) }), *pass)
	if r.whole = r.program; len(r.program.Files) < len(r.Files) {
		tests := *pass
		tests.ExportPackageFact = func(analysis.Fact) {}
		tests.ExportObjectFact = func(obj types.Object, fact analysis.Fact) {
			if r.isInTest(obj.Pos()) {
				pass.ExportObjectFact(obj, fact)
			}
		}
		r.whole = solve(r.Files, tests)
	}
	return r
}

func (r *Result) isInTest(pos token.Pos) bool {
	file := r.fset.File(pos)
	return file != nil && strings.HasSuffix(file.Name(), "_test.go")
}

func (r *Result) resolverAt(pos token.Pos) *resolver {
	if r.isInTest(pos) {
		return r.whole
	}
	return r.program
}

// Site reports whether a call formats, and how.
func (r *Result) Site(call inspector.Cursor) (*Site, bool) {
	return r.resolverAt(call.Node().Pos()).site(call)
}

// Mismatches returns the places where a function is handed to callers that write another language.
func (r *Result) Mismatches() []wrapper.Mismatch {
	return fromBoth(r, (*wrapper.Graph).Mismatches, func(m wrapper.Mismatch) token.Pos { return m.At.Node().Pos() })
}

// Contradictions returns the objects whose code reads another language than the one that is declared.
func (r *Result) Contradictions() []wrapper.Contradiction {
	return fromBoth(r, (*wrapper.Graph).Contradictions, func(c wrapper.Contradiction) token.Pos { return c.Object.Pos() })
}

// CallsWith returns the calls whose callee has a trait.
func (r *Result) CallsWith(trait wrapper.Traits) []inspector.Cursor {
	find := func(g *wrapper.Graph) []inspector.Cursor { return g.CallsWith(trait) }
	return fromBoth(r, find, func(call inspector.Cursor) token.Pos { return call.Node().Pos() })
}

// fromBoth asks the graph of the program, and the whole graph for what lies in tests.
func fromBoth[T any](r *Result, ask func(*wrapper.Graph) []T, position func(T) token.Pos) []T {
	all := ask(r.program.Graph)
	if r.program != r.whole {
		all = append(all, slices.DeleteFunc(ask(r.whole.Graph), func(found T) bool { return !r.isInTest(position(found)) })...)
	}
	return all
}

// MatchedFuncs returns the names in the flag -funcs that mean something in the package.
func (r *Result) MatchedFuncs() []string { return r.funcs.Matched(r.whole.Info) }

// WholeGraph returns the graph of all files. It is for the search for catalogues and for the
// migration, which follow values themselves. It is no method, because a rule has no use for it.
func WholeGraph(r *Result) *wrapper.Graph { return r.whole.Graph }
