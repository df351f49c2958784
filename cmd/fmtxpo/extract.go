package main

import (
	"cmp"
	"errors"
	"fmt"
	"go/token"
	"io"
	"log"
	"os"
	"path/filepath"
	"slices"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/packages"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/internal/finding"
)

// A use is a message at one call.
type use struct {
	finding.Message
	place   token.Position // its file is relative to the working directory
	comment []string       // the lines for translators
}

func extract(patterns []string, tags string, stdout io.Writer, complaints *log.Logger) int {
	uses, err := findUses(patterns, tags)
	if err == nil {
		_, err = io.WriteString(stdout, template(merge(uses, complaints)))
	}
	if err != nil {
		complaints.Println("fmtxpo:", err)
		return failed
	}
	return succeeded
}

// findUses returns the messages of the packages, without their tests, in the order of their places.
func findUses(patterns []string, tags string) ([]use, error) {
	dir, err := os.Getwd()
	if err != nil {
		return nil, err
	}
	pkgs, err := load(patterns, tags)
	if err != nil {
		return nil, err
	}
	graph, err := checker.Analyze([]*analysis.Analyzer{analyzer.Analyzer}, pkgs, nil)
	if err != nil {
		return nil, err
	}
	var uses []use
	for _, action := range graph.Roots {
		if action.Err != nil {
			return nil, fmt.Errorf("%s: %w", action.Package.PkgPath, action.Err)
		}
		for _, message := range action.Result.(*finding.Result).Messages {
			place := action.Package.Fset.Position(message.Call)
			if relative, err := filepath.Rel(dir, place.Filename); err == nil {
				place.Filename = relative
			}
			place.Filename = filepath.ToSlash(place.Filename)
			uses = append(uses, use{message, place, translatorsComment(action.Package, message.Call)})
		}
	}
	slices.SortStableFunc(uses, func(a, b use) int {
		return cmp.Or(
			cmp.Compare(a.place.Filename, b.place.Filename), cmp.Compare(a.place.Offset, b.place.Offset),
			cmp.Compare(a.Context, b.Context), cmp.Compare(a.Singular, b.Singular), cmp.Compare(a.Plural, b.Plural),
		)
	})
	return uses, nil
}

// load refuses code that does not compile, because msgmerge would make the
// translations of any message that was missed obsolete.
func load(patterns []string, tags string) ([]*packages.Package, error) {
	config := &packages.Config{Mode: packages.LoadAllSyntax | packages.NeedModule}
	if tags != "" {
		config.BuildFlags = []string{"-tags=" + tags}
	}
	pkgs, err := packages.Load(config, patterns...)
	if err != nil {
		return nil, err
	}
	if len(pkgs) == 0 {
		return nil, fmt.Errorf("no package matches %q", patterns)
	}
	var errs []error
	for pkg := range packages.Postorder(pkgs) {
		for _, err := range pkg.Errors {
			errs = append(errs, err)
		}
	}
	return pkgs, errors.Join(errs...)
}
