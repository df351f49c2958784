package main

import (
	"fmt"
	"go/token"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/packages"

	"github.com/fmtx/fmtx/internal/tool/rewrite"
)

// A partialError says that a pass has left some code alone. The changes that it has made are still good to write.
type partialError struct {
	loadErrors       int
	conflicts, fixes int
}

func (e *partialError) Error() string {
	return fmt.Sprintf("errors in the packages: %d; fixes that overlap another: %d", e.loadErrors, e.conflicts)
}

// migrate rewrites the calls in some packages, and keeps the result in files. It writes no file, and
// prints the errors of the packages. If files has changes already, config.Overlay must be their contents.
func migrate(analyzer *analysis.Analyzer, config *packages.Config, patterns []string, files *rewrite.Files) error {
	graph, loadErrors, err := analyze(analyzer, config, patterns)
	if err != nil {
		return err
	}
	partial := partialError{loadErrors: loadErrors}
	edits := rewrite.Set{}
	for _, action := range graph.Roots {
		// The analyzer passes over generated files, and each of its fixes stays in one file.
		for _, diagnostic := range action.Diagnostics {
			for _, fix := range diagnostic.SuggestedFixes {
				if partial.fixes++; !edits.Add(editsOf(action.Package.Fset, fix)) {
					partial.conflicts++
				}
			}
		}
	}
	if err := files.Apply(edits, dropUnusedFmt); err != nil {
		return err
	}
	if partial.loadErrors > 0 || partial.conflicts > 0 {
		return &partial
	}
	return nil
}

// analyze runs an analyzer on those of some packages that may be edited. It prints the errors of the packages, and counts them.
func analyze(analyzer *analysis.Analyzer, config *packages.Config, patterns []string) (_ *checker.Graph, loadErrors int, _ error) {
	debug.logf("load %s", patterns)
	load := *config
	load.Mode |= packages.LoadSyntax | packages.NeedModule // The analyzer uses no facts, so the dependencies need no syntax.
	pkgs, err := loadPackages(&load, patterns...)
	if err != nil {
		return nil, 0, err
	}
	if len(pkgs) == 0 {
		return nil, 0, fmt.Errorf("%s matched no packages", strings.Join(patterns, " "))
	}
	pkgs = slices.DeleteFunc(pkgs, func(pkg *packages.Package) bool { return !rewrite.MayEdit(pkg) })
	loadErrors = packages.PrintErrors(pkgs)
	debug.logf("building graph of analysis passes")
	graph, err := checker.Analyze([]*analysis.Analyzer{withOverlay(analyzer, config.Overlay)}, pkgs, debug.options())
	return graph, loadErrors, err
}

func editsOf(fset *token.FileSet, fix analysis.SuggestedFix) (edits []rewrite.Edit) {
	for _, edit := range fix.TextEdits {
		edits = append(edits, rewrite.EditOf(fset, edit.Pos, edit.End, string(edit.NewText)))
	}
	return edits
}

// withOverlay returns an analyzer that reads the source that was parsed. Package checker would give it what is on disk.
func withOverlay(a *analysis.Analyzer, overlay map[string][]byte) *analysis.Analyzer {
	wrapped := *a
	wrapped.Run = func(pass *analysis.Pass) (any, error) {
		inner := *pass
		inner.ReadFile = func(name string) ([]byte, error) {
			if content, ok := overlay[name]; ok {
				return slices.Clone(content), nil
			}
			return pass.ReadFile(name)
		}
		return a.Run(&inner)
	}
	return &wrapped
}
