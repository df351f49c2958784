// Package resolve turns Go code into call sites: the possible formats, the
// dialect, the arguments, and what is not known of them. It knows no rule. It
// works on demand, so that code without formats costs next to nothing.
package resolve

import (
	"go/types"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// FactTypes returns the facts that a Resolver passes between packages.
func FactTypes() []analysis.Fact {
	return []analysis.Fact{
		new(wrapperFact), new(heldFact), new(resultFact), new(implementationsFact),
		new(specFact), new(embedFact), new(loaderFact), new(newerLanguage), new(flow.NeverReturns),
	}
}

// A Resolver answers for one package. Call [Resolver.Declare] for each
// directive and then [Resolver.ExportFacts], before asking for sites.
type Resolver struct {
	pass      *analysis.Pass
	root      inspector.Cursor
	flow      flow.Index
	describer describe.Describer
	funcs     *Funcs

	newer        newerLanguage
	declared     map[types.Object]wrapperFact // by //fmtx:format
	translations map[types.Object]bool        // by //fmtx:translate

	// The rest remembers what has been found so far.
	wrappers     wrappers
	variables    map[*types.Var]heldFact
	results      map[inspector.Cursor]resultFact
	lists        map[flow.Write]argList
	inspected    map[*types.Var]bool
	structIndex  *structIndex
	implementers []implementation
	interfaces   map[interfaceMethod]*wrapperFact
	formats      map[flow.Write]*Formats // the value of each write to a string; nil while it is being found
	depth        int                     // how many variables deep a function or template is being followed
}

// New returns the resolver of a package, whose syntax is below root.
func New(pass *analysis.Pass, root inspector.Cursor, funcs *Funcs) *Resolver {
	r := &Resolver{
		pass:         pass,
		root:         root,
		flow:         flow.Index{Info: pass.TypesInfo, Root: root, ImportFact: pass.ImportObjectFact},
		describer:    describe.Describer{Fset: pass.Fset, Pkg: pass.Pkg, Info: pass.TypesInfo},
		funcs:        funcs,
		declared:     map[types.Object]wrapperFact{},
		translations: map[types.Object]bool{},
		wrappers: wrappers{
			verdicts: map[inspector.Cursor]*wrapperFact{}, open: map[inspector.Cursor]bool{}, onlyRead: map[*types.Var]bool{},
		},
		variables:  map[*types.Var]heldFact{},
		results:    map[inspector.Cursor]resultFact{},
		lists:      map[flow.Write]argList{},
		inspected:  map[*types.Var]bool{},
		interfaces: map[interfaceMethod]*wrapperFact{},
		formats:    map[flow.Write]*Formats{},
	}
	r.describer.DeclareSpecs = r.declareSpecs
	r.readVersion()
	return r
}
