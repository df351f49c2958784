package migrate

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/passes/hostport"
	"golang.org/x/tools/go/analysis/passes/inspect"
	"golang.org/x/tools/go/analysis/passes/printf"
	"golang.org/x/tools/go/analysis/passes/unusedresult"
	"golang.org/x/tools/go/ast/inspector"
)

// vetChecks are the analyzers of go vet that know package fmt's functions by
// name, and so fall silent once a call is rewritten. The others, such as
// copylocks, treat a call of package fmtx like any other.
var vetChecks = []*analysis.Analyzer{hostport.Analyzer, printf.Analyzer, unusedresult.Analyzer}

// requirements returns the analyzers whose results the migration and vetChecks read.
func requirements() []*analysis.Analyzer {
	required := []*analysis.Analyzer{inspect.Analyzer}
	for _, check := range vetChecks {
		for _, needed := range check.Requires {
			if !slices.Contains(required, needed) {
				required = append(required, needed)
			}
		}
	}
	return required
}

// vetFindings returns a finding of vetChecks for each call that has one.
//
// A driver shows no analyzer the diagnostics of another, so the checks run on a
// copy of the pass. They get no facts, which tell only of wrappers: with facts
// the driver would have to analyze every dependency.
func vetFindings(pass *analysis.Pass, root inspector.Cursor) (map[*ast.CallExpr]string, error) {
	findings := map[*ast.CallExpr]string{}
	for _, check := range vetChecks {
		inner := *pass
		inner.Analyzer = check
		inner.ImportObjectFact = func(types.Object, analysis.Fact) bool { return false }
		inner.ExportObjectFact = func(types.Object, analysis.Fact) {}
		inner.Report = func(d analysis.Diagnostic) {
			if call := callAround(pass.TypesInfo, root, d); call != nil {
				findings[call] = check.Name + ": " + d.Message
			}
		}
		if _, err := check.Run(&inner); err != nil {
			return nil, fmt.Errorf("running go vet's %s check: %w", check.Name, err)
		}
	}
	return findings, nil
}

// callAround returns the innermost call of a function that holds a diagnostic, or nil.
func callAround(info *types.Info, root inspector.Cursor, d analysis.Diagnostic) *ast.CallExpr {
	at, ok := root.FindByPos(d.Pos, max(d.Pos, d.End))
	if !ok {
		return nil
	}
	for outer := range at.Enclosing((*ast.CallExpr)(nil)) {
		if call := outer.Node().(*ast.CallExpr); !info.Types[call.Fun].IsType() {
			return call
		}
	}
	return nil
}
