package analyzer

import (
	"go/ast"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/passes/inspect"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
)

// Analyzer checks calls into package fmtx.
var Analyzer = &analysis.Analyzer{
	Name:             "fmtx",
	Doc:              doc,
	URL:              "https://github.com/fmtx/fmtx/blob/main/docs/rules.md",
	Requires:         []*analysis.Analyzer{inspect.Analyzer},
	Run:              run,
	RunDespiteErrors: true,
}

// A checker is the state of one pass.
type checker struct {
	*analysis.Pass
	root      inspector.Cursor
	describer describe.Describer
	mapper    literal.Mapper
	ignored   map[ignoredLine]bool
}

func run(pass *analysis.Pass) (any, error) {
	c := &checker{
		Pass:      pass,
		root:      pass.ResultOf[inspect.Analyzer].(*inspector.Inspector).Root(),
		describer: describe.Describer{Info: pass.TypesInfo},
		mapper:    literal.Mapper{Fset: pass.Fset, ReadFile: pass.ReadFile},
	}
	c.readIgnores()
	for call := range c.root.Preorder((*ast.CallExpr)(nil)) {
		c.checkCall(call.Node().(*ast.CallExpr))
	}
	return nil, nil
}
