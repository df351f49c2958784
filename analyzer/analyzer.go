package analyzer

import (
	"go/ast"
	"go/types"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/passes/inspect"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
)

// Analyzer checks calls into package fmtx, and into functions that wrap it.
var Analyzer = &analysis.Analyzer{
	Name:             "fmtx",
	Doc:              doc,
	URL:              "https://github.com/fmtx/fmtx/blob/main/docs/rules.md",
	Requires:         []*analysis.Analyzer{inspect.Analyzer},
	FactTypes:        []analysis.Fact{new(formatter), new(templateFact), new(specFact), new(newerLanguage)},
	Run:              run,
	RunDespiteErrors: true,
}

// A checker is the state of one pass.
type checker struct {
	*analysis.Pass
	root      inspector.Cursor
	flow      flow.Index
	describer describe.Describer
	mapper    literal.Mapper

	newer    newerLanguage
	ignored  map[ignoredLine]bool
	declared map[types.Object]formatter // by //fmtx:format
	wrappers wrappers
	formats  map[flow.Write]*formats // the value of each write to a string; nil while it is being found
	depth    int                     // how many variables deep a function or template is being followed
}

func run(pass *analysis.Pass) (any, error) {
	root := pass.ResultOf[inspect.Analyzer].(*inspector.Inspector).Root()
	c := &checker{
		Pass:      pass,
		root:      root,
		flow:      flow.Index{Info: pass.TypesInfo, Root: root},
		describer: describe.Describer{Fset: pass.Fset, Pkg: pass.Pkg, Info: pass.TypesInfo},
		mapper:    literal.Mapper{Fset: pass.Fset, ReadFile: pass.ReadFile},
		ignored:   map[ignoredLine]bool{},
		declared:  map[types.Object]formatter{},
		formats:   map[flow.Write]*formats{},
	}
	c.describer.DeclareSpecs = c.declareSpecs
	c.readVersion()
	c.readDirectives()
	c.exportFacts()
	if c.isOutdated() {
		c.reportOutdated()
		return nil, nil
	}
	for call := range root.Preorder((*ast.CallExpr)(nil)) {
		c.checkCall(call)
	}
	return nil, nil
}
