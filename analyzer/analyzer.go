// Package analyzer provides the go/analysis pass that checks the formats of
// package fmt and of package fmtx. Command fmtxvet runs it, and package golangci plugs it into
// golangci-lint.
package analyzer

import (
	"reflect"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/directive"
	"github.com/fmtx/fmtx/analyzer/internal/message"
	"github.com/fmtx/fmtx/analyzer/internal/rules"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/internal/tool/finding"
)

// Analyzer checks calls into package fmt and package fmtx, and into functions that wrap them.
var Analyzer = New()

// New returns an analyzer like [Analyzer], with flags of its own.
// A driver may run only one of them at a time, since they have the same facts.
func New() *analysis.Analyzer {
	settings := rules.Settings{Fmt: rules.FmtAll}
	var funcs directive.Funcs
	sites := site.NewAnalyzer(&funcs)
	messages := message.NewAnalyzer(sites)
	a := &analysis.Analyzer{
		Name:       "fmtx",
		Doc:        help(),
		URL:        "https://github.com/fmtx/fmtx/blob/main/docs/rules.md",
		Requires:   []*analysis.Analyzer{sites, messages},
		ResultType: reflect.TypeFor[*finding.Result](),
		Run: func(pass *analysis.Pass) (any, error) {
			return rules.Run(pass, pass.ResultOf[sites].(*site.Result), pass.ResultOf[messages].(*message.Result), settings), nil
		},
		RunDespiteErrors: true,
	}
	a.Flags.Var(&settings.Disabled, "disable", "comma-separated `rules` to turn off")
	a.Flags.Var(&funcs, "funcs",
		"comma-separated `names` of further formatting functions, each with its language, like example.com/log.Infof=printf; without one it is brace")
	a.Flags.StringVar(&settings.Catalogs, "catalogs", "",
		"comma-separated `patterns` of .po and .mo files to check besides the embedded ones, from the root of the module")
	a.Flags.Var(&settings.Exclude, "exclude",
		"comma-separated `patterns` of files and directories whose findings to drop, from the root of the module; generated stands for generated files")
	a.Flags.Var(&settings.Fmt, "fmt", "`which` findings to report on calls of package fmt and of loggers: all, extra for those that go vet does not make, or off")
	a.Flags.BoolVar(&settings.ListUnchecked, "unchecked", false, "list each call that could not be fully checked, and why")
	a.Flags.StringVar(&settings.Why, "why", "", "say why the function, method or variable with this `name` is checked or is not, in place of all findings")
	return a
}
