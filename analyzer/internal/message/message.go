// Package message brings together the messages that a catalog.Printer translates and the catalogues that a program loads.
//
// The two may lie in packages of which neither imports the other, so both travel in a fact until they
// meet, and a message is checked in the first package that knows of a catalogue too. Drivers give a package
// only the facts of its direct imports, so this fact is passed on. It exists only where package catalog is used.
package message

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/types"
	"reflect"
	"slices"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/tool/catalogfiles"
	"github.com/fmtx/fmtx/internal/tool/finding"
)

// NewAnalyzer returns an analyzer whose result is a [*Result]. It requires the one that finds the sites, and reports nothing.
func NewAnalyzer(sites *analysis.Analyzer) *analysis.Analyzer {
	return &analysis.Analyzer{
		Name:       "fmtxmessages",
		Doc:        "find the messages that are translated, and their catalogues",
		Requires:   []*analysis.Analyzer{sites},
		FactTypes:  []analysis.Fact{new(meetingFact), new(loaderFact)},
		ResultType: reflect.TypeFor[*Result](),
		Run: func(pass *analysis.Pass) (any, error) {
			return collect(pass, pass.ResultOf[sites].(*site.Result)), nil
		},
		RunDespiteErrors: true,
	}
}

// A Result has the messages and the catalogues that meet in one package.
type Result struct {
	*catalogfiles.Finder
	// Extracted are all the package's own messages, and Own those of them that are to be checked.
	Extracted []finding.Message
	Own       []Use
	// LeftOut are the calls whose message cannot be extracted.
	LeftOut []finding.Message
	// Imported are the messages of other packages that meet a catalogue here for the first time.
	Imported []Use
	// Catalogs are all that the package knows of, and Loaded those that it loads itself, last in the call Load.
	Catalogs, Loaded []catalogfiles.Catalog
	Load             *ast.CallExpr

	pass   *analysis.Pass
	sites  *site.Result
	values *value.Evaluator
	loads  map[*types.Func][]load
}

type meetingFact struct {
	Catalogs []catalogfiles.Catalog
	Waiting  []Use    // the uses that have met no catalogue yet
	Checked  []string // the packages whose uses have
}

// AFact implements [analysis.Fact].
func (*meetingFact) AFact() {}

func (f *meetingFact) String() string {
	return fmt.Sprintf("%d catalogues, %d waiting messages", len(f.Catalogs), len(f.Waiting))
}

func collect(pass *analysis.Pass, sites *site.Result) *Result {
	r := &Result{pass: pass, sites: sites, values: site.WholeGraph(sites).Evaluator, Finder: catalogfiles.NewFinder(pass), loads: map[*types.Func][]load{}}
	known, usesCatalog := importedFacts(pass)
	if !usesCatalog && pass.Pkg.Path() != base.CatalogPath || sites.NewerVersion != 0 {
		return r
	}
	r.findUses()
	r.findCatalogs()
	r.Catalogs = slices.Concat(known.Catalogs, r.Loaded)
	slices.SortFunc(r.Catalogs, func(a, b catalogfiles.Catalog) int {
		return cmp.Or(cmp.Compare(a.Package, b.Package), cmp.Compare(a.Name, b.Name))
	})
	r.Catalogs = slices.Compact(r.Catalogs)

	fact := meetingFact{Catalogs: r.Catalogs, Checked: known.Checked, Waiting: known.Waiting}
	for _, u := range r.Own {
		u.call = nil // A fact refers to no syntax.
		fact.Waiting = append(fact.Waiting, u)
	}
	if len(r.Catalogs) > 0 {
		r.Imported = known.Waiting
		for _, u := range fact.Waiting {
			fact.Checked = append(fact.Checked, u.Package)
		}
		fact.Waiting = nil
	}
	slices.Sort(fact.Checked)
	fact.Checked = slices.Compact(fact.Checked)
	pass.ExportPackageFact(&fact)
	return r
}

func importedFacts(pass *analysis.Pass) (all meetingFact, found bool) {
	var facts []meetingFact
	for _, imported := range pass.Pkg.Imports() {
		var fact meetingFact
		if pass.ImportPackageFact(imported, &fact) {
			facts = append(facts, fact)
			all.Catalogs = append(all.Catalogs, fact.Catalogs...)
			all.Checked = append(all.Checked, fact.Checked...)
		}
	}
	// Several imports may bring the uses of one package.
	taken := slices.Clone(all.Checked)
	for _, fact := range facts {
		before := taken
		for _, u := range fact.Waiting {
			if slices.Contains(before, u.Package) {
				continue
			}
			all.Waiting = append(all.Waiting, u)
			if !slices.Contains(taken, u.Package) {
				taken = append(taken, u.Package)
			}
		}
	}
	return all, len(facts) > 0
}
