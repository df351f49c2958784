// Package factsize measures an analyzer's facts, for tests and benchmarks.
package factsize

import (
	"bytes"
	"encoding/gob"
	"errors"
	"fmt"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/packages"
)

// A Fact is the encoding of one fact.
type Fact struct {
	Name string // its type and its package
	Gob  []byte
}

// Total returns the size of the facts in bytes.
func Total(facts []Fact) (size int) {
	for _, fact := range facts {
		size += len(fact.Gob)
	}
	return size
}

// Encode returns the facts that a, and every analyzer that it requires directly
// or not, export from the packages that match pattern in dir.
//
// One encoder takes them all, so that gob describes each type only once and the
// sizes are those of the content. The names of the facts' objects are left out.
func Encode(a *analysis.Analyzer, dir, pattern string) ([]Fact, error) {
	pkgs, err := load(dir, pattern)
	if err != nil {
		return nil, err
	}
	graph, err := checker.Analyze([]*analysis.Analyzer{a}, pkgs, nil)
	if err != nil {
		return nil, err
	}
	matches := map[*packages.Package]bool{}
	for _, pkg := range pkgs {
		matches[pkg] = true
	}

	var facts []Fact
	var buf bytes.Buffer
	encoder := gob.NewEncoder(&buf)
	for action := range graph.All() { // includes the required analyzers
		if action.Err != nil {
			return nil, fmt.Errorf("%s: %w", action, action.Err)
		}
		if !matches[action.Package] {
			continue
		}
		for _, fact := range ownFacts(action) {
			name := fmt.Sprintf("%T of %s", fact, action.Package.PkgPath)
			buf.Reset()
			if err := encoder.Encode(fact); err != nil {
				return nil, fmt.Errorf("encoding %s: %w", name, err)
			}
			facts = append(facts, Fact{name, bytes.Clone(buf.Bytes())})
		}
	}
	return facts, nil
}

// load refuses packages with errors, whose facts would be misleadingly small.
func load(dir, pattern string) ([]*packages.Package, error) {
	pkgs, err := packages.Load(&packages.Config{Mode: packages.LoadAllSyntax | packages.NeedModule, Dir: dir}, pattern)
	if err != nil {
		return nil, err
	}
	if len(pkgs) == 0 {
		return nil, fmt.Errorf("%s matches no packages", pattern)
	}
	for pkg := range packages.Postorder(pkgs) {
		for _, pkgErr := range pkg.Errors {
			err = errors.Join(err, pkgErr)
		}
	}
	return pkgs, err
}

// ownFacts leaves out the facts that an action inherits from its imports.
func ownFacts(action *checker.Action) (facts []analysis.Fact) {
	for _, f := range action.AllObjectFacts() {
		if f.Object.Pkg() == action.Package.Types {
			facts = append(facts, f.Fact)
		}
	}
	for _, f := range action.AllPackageFacts() {
		if f.Package == action.Package.Types {
			facts = append(facts, f.Fact)
		}
	}
	return facts
}
