package driver

import (
	"fmt"
	"runtime/debug"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/internal/tool/finding"
)

// analyze works out the result of a unit whose imports are done. The rules run only if it is asked to report.
func (r *run) analyze(u *unit, read sources, reports bool) (e entry, out output) {
	if u.PkgPath == "unsafe" || len(u.GoFiles) == 0 || u.Name == "" {
		return e, out
	}
	defer func() {
		if cause := recover(); cause != nil {
			e.Failure = fmt.Sprintf("%v\n%s", cause, debug.Stack())
		}
		e.Types, e.Facts = hashOfBlob(out.types), hashOfBlob(out.facts)
	}()
	c := r.typeCheck(u, read)
	defer c.forgetFiles()
	e.Errors, e.hasCgoFailed = c.problems, c.hasCgoFailed
	isExternalTest := strings.HasSuffix(u.Name, "_test") && strings.HasSuffix(u.GoFiles[0], "_test.go") // Nothing can import one.
	var err error
	if !isExternalTest {
		out.types, err = c.exportTypes()
	}
	if err != nil {
		out.types, e.Failure = nil, err.Error()
	}
	if len(c.files) == 0 {
		return e, out
	}
	p := &passes{checked: c, facts: newFactSet(c), results: map[*analysis.Analyzer]any{}}
	for _, required := range r.Analyzer.Requires {
		if matcher, ok := p.resultOf(required).(finding.FuncsMatcher); ok {
			e.MatchedFuncs = matcher.MatchedFuncs()
		}
	}
	if reports {
		result := p.resultOf(r.Analyzer).(*finding.Result)
		e.Findings, e.Messages, e.Explanations = c.findingsOf(result), c.messagesOf(result), result.Explanations
		e.Failure += strings.Join(result.Failures, "\n")
	}
	out.facts = p.facts.encode()
	if p.facts.err != nil {
		e.Failure = p.facts.err.Error()
	}
	return e, out
}

// passes runs analyzers on one package.
type passes struct {
	*checked
	facts   *factSet
	results map[*analysis.Analyzer]any
}

func (p *passes) resultOf(a *analysis.Analyzer) any {
	if result, ok := p.results[a]; ok {
		return result
	}
	pass := &analysis.Pass{
		Analyzer: a, Fset: p.fset, Files: p.files, OtherFiles: p.OtherFiles, IgnoredFiles: p.IgnoredFiles, ReadFile: p.readFile,
		Pkg: p.pkg, TypesInfo: p.info, TypesSizes: p.sizes, TypeErrors: p.typeErrors, Module: new(analysis.Module),
		ResultOf: map[*analysis.Analyzer]any{},
		Report:   func(analysis.Diagnostic) {}, // The result has the findings, with more details.

		ImportObjectFact: p.facts.importObjectFact, ExportObjectFact: p.facts.exportObjectFact,
		ImportPackageFact: p.facts.importPackageFact, ExportPackageFact: p.facts.exportPackageFact,
	}
	if m := p.Module; m != nil {
		pass.Module = &analysis.Module{Path: m.Path, Version: m.Version, GoVersion: m.GoVersion}
	}
	for _, required := range a.Requires {
		pass.ResultOf[required] = p.resultOf(required)
	}
	result, err := a.Run(pass)
	if err != nil {
		panic(fmt.Errorf("%s: %w", a.Name, err))
	}
	p.results[a] = result
	return result
}
