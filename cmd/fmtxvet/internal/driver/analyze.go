package driver

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"go/ast"
	"go/token"
	"slices"
	"strings"
	"sync"
	"time"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/packages"

	"github.com/fmtx/fmtx/cmd/fmtxvet/internal/report"
	"github.com/fmtx/fmtx/internal/finding"
	"github.com/fmtx/fmtx/internal/rule"
)

type analysisResult struct {
	named        []*packages.Package
	graph        *checker.Graph
	matchedFuncs []string
}

// analyze loads the packages with all that they import, and runs the analyzer on them.
func (r *run) analyze() (*analysisResult, error) {
	progress := startProgress(r.stderr, takesEscapes(r.stderr) && r.debug == "")
	defer progress.stop()
	start := time.Now()
	config := &packages.Config{Mode: packages.LoadAllSyntax | packages.NeedModule, Tests: r.tests}
	if r.tags != "" {
		config.BuildFlags = []string{"-tags=" + r.tags}
	}
	named, err := packages.Load(config, r.patterns...)
	if err != nil {
		return nil, err
	}
	if len(named) == 0 {
		return nil, fmt.Errorf("%s matched no packages", strings.Join(r.patterns, " "))
	}
	loaded := time.Now()

	progress.total.Store(int64(len(slices.Collect(packages.Postorder(named)))))
	var matched struct {
		sync.Mutex
		names []string
	}
	resolver := r.analyzer.Requires[0] // It runs on every package.
	resolve := resolver.Run
	defer func() { resolver.Run = resolve }()
	resolver.Run = func(pass *analysis.Pass) (any, error) {
		defer progress.done.Add(1)
		result, err := resolve(pass)
		matched.Lock()
		defer matched.Unlock()
		matched.names = append(matched.names, result.(finding.FuncsMatcher).MatchedFuncs()...)
		return result, err
	}
	settings := &checker.Options{SanityCheck: r.debugs('s'), Sequential: r.debugs('p')}
	if r.debugs('f') {
		settings.FactLog = r.stderr
	}
	graph, err := checker.Analyze([]*analysis.Analyzer{r.analyzer}, named, settings)
	if err != nil {
		return nil, err
	}
	withdrawDisputed(graph.Roots)
	if r.debugs('t') || r.debugs('v') {
		r.say("loading took %v, and analyzing %d packages %v", loaded.Sub(start), progress.total.Load(), time.Since(loaded))
	}
	return &analysisResult{named, graph, matched.names}, nil
}

// printLoadErrors prints what keeps the packages from compiling, and reports whether there is any.
func (r *run) printLoadErrors(result *analysisResult) bool {
	var lines []string
	for pkg := range packages.Postorder(result.named) {
		for _, err := range pkg.Errors {
			lines = append(lines, err.Error()+"\n")
		}
		if module := pkg.Module; module != nil && module.Error != nil && !slices.Contains(lines, module.Error.Err+"\n") {
			lines = append(lines, module.Error.Err+"\n")
		}
	}
	_ = writeSource(r.stderr, strings.Join(lines, ""))
	return len(lines) > 0
}

// failure returns an error if some package could not be analyzed.
func (a *analysisResult) failure() error {
	for action := range a.graph.All() {
		if action.Err != nil {
			return errors.New("could not analyze " + action.Package.ID + ": " + action.Err.Error())
		}
	}
	return nil
}

// unmatchedFuncs returns the names in the flag -funcs that mean nothing in the packages and their imports.
func (a *analysisResult) unmatchedFuncs(checks *analysis.Analyzer) []string {
	names := checks.Flags.Lookup("funcs").Value.(flag.Getter).Get().([]string)
	return slices.DeleteFunc(names, func(name string) bool { return slices.Contains(a.matchedFuncs, name) })
}

// findings returns the findings in the order of their places. A file that is
// part of a package and of its tests is analyzed twice, but reported once.
func (a *analysisResult) findings() (all []report.Finding) {
	for _, action := range a.graph.Roots {
		fset := action.Package.Fset
		for _, d := range action.Diagnostics {
			f := report.Finding{Span: spanOf(fset, d.Pos, d.End), Message: strings.TrimPrefix(d.Message, d.Category+": ")}
			f.Rule, _ = rule.Lookup(d.Category)
			for _, related := range d.Related {
				f.Related = append(f.Related, report.Label{Span: spanOf(fset, related.Pos, related.End), Text: related.Message})
			}
			if len(d.SuggestedFixes) > 0 {
				f.Fix = fixOf(action.Package, d.SuggestedFixes[0])
			}
			all = append(all, f)
		}
	}
	slices.SortStableFunc(all, func(a, b report.Finding) int {
		return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line, a.Column-b.Column, cmp.Compare(a.Message, b.Message))
	})
	return slices.CompactFunc(all, func(a, b report.Finding) bool { return a.Span == b.Span && a.Message == b.Message })
}

func spanOf(fset *token.FileSet, pos, end token.Pos) report.Span {
	from, to := fset.Position(pos), fset.Position(end)
	return report.Span{File: from.Filename, Line: max(from.Line, 1), Column: max(from.Column, 1), EndLine: to.Line, EndColumn: to.Column}
}

// fixOf returns nil for a fix that would edit a generated file.
func fixOf(pkg *packages.Package, suggested analysis.SuggestedFix) *report.Fix {
	fix := &report.Fix{Message: suggested.Message}
	for _, edit := range suggested.TextEdits {
		file := pkg.Fset.File(edit.Pos)
		if slices.ContainsFunc(pkg.Syntax, func(f *ast.File) bool { return pkg.Fset.File(f.FileStart) == file && ast.IsGenerated(f) }) {
			return nil
		}
		end := cmp.Or(edit.End, edit.Pos)
		fix.Edits = append(fix.Edits, report.Edit{File: file.Name(), Start: file.Offset(edit.Pos), End: file.Offset(end), Text: string(edit.NewText)})
	}
	return fix
}

// sizes returns how long each Go file was when it was loaded.
func (a *analysisResult) sizes() map[string]int {
	sizes := map[string]int{}
	for _, pkg := range a.named {
		for _, syntax := range pkg.Syntax {
			file := pkg.Fset.File(syntax.FileStart)
			sizes[file.Name()] = file.Size()
		}
	}
	return sizes
}
