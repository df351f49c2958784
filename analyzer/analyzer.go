// Package analyzer provides the go/analysis pass that checks calls into
// package fmtx. Command fmtxvet runs it, and package golangci plugs it into
// golangci-lint.
package analyzer

import (
	"reflect"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/passes/inspect"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/resolve"
	"github.com/fmtx/fmtx/analyzer/internal/rules"
	"github.com/fmtx/fmtx/internal/driverhook"
	"github.com/fmtx/fmtx/internal/usage"
)

// Analyzer checks calls into package fmtx, and into functions that wrap it.
var Analyzer = &analysis.Analyzer{
	Name:             "fmtx",
	Doc:              help(),
	URL:              "https://github.com/fmtx/fmtx/blob/main/docs/rules.md",
	Requires:         []*analysis.Analyzer{inspect.Analyzer},
	FactTypes:        append(resolve.FactTypes(), rules.FactTypes()...),
	ResultType:       reflect.TypeFor[[]usage.Message](),
	Run:              run,
	RunDespiteErrors: true,
}

var (
	settings rules.Settings
	funcs    resolve.Funcs
)

func init() {
	driverhook.Rules = rules.All
	driverhook.LookupRule = rules.Lookup
	driverhook.UnmatchedFuncs = funcs.Unmatched
	Analyzer.Flags.Var(&settings.Disabled, "disable", "comma-separated `rules` to turn off")
	Analyzer.Flags.Var(&funcs, "funcs",
		"comma-separated `names` of further formatting functions, each like example.com/log.Infof or log.Logger.Infof=tcl")
	Analyzer.Flags.StringVar(&settings.Catalogs, "catalogs", "",
		"comma-separated `patterns` of .po and .mo files to check besides the embedded ones, from the root of the module")
	Analyzer.Flags.BoolVar(&settings.ListUnchecked, "unchecked", false, "list each call that could not be fully checked, and why")
}

func run(pass *analysis.Pass) (any, error) {
	root := pass.ResultOf[inspect.Analyzer].(*inspector.Inspector).Root()
	return rules.Run(pass, root, resolve.New(pass, root, &funcs), settings), nil
}
