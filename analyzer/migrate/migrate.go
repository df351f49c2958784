// Package migrate provides the go/analysis pass that rewrites calls of package
// fmt to calls of package fmtx that print the same. Command fmtxfix runs it.
package migrate

import (
	"errors"
	"fmt"
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/passes/inspect"
	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/base"
)

const doc = `rewrite calls of package fmt to package fmtx

It rewrites Sprintf, Errorf, Printf, Fprintf and Appendf with a constant format
to their Brace equals, where they are sure to print the same, and mends the
imports. It leaves alone generated files, calls on which go vet's printf,
hostport or unusedresult check has a finding, and calls that depend on a
declaration that another build replaces. It changes the files unless -diff,
-skipped or -json is given, so -fix is not needed.`

// Analyzer gives each file one fix, which rewrites all the calls that it can.
var Analyzer = newAnalyzer(settings{})

// settings are the flags of the analyzer.
type settings struct {
	edges, skipped bool
	// sparesWrappers leaves a call alone that builds on the format of a wrapper, which would otherwise be half moved.
	sparesWrappers bool
}

func newAnalyzer(flags settings) *analysis.Analyzer {
	a := &analysis.Analyzer{
		Name:     "fmtxfix",
		Doc:      doc,
		URL:      "https://github.com/fmtx/fmtx/blob/main/docs/migration.md",
		Requires: requirements(),
		Run:      func(pass *analysis.Pass) (any, error) { return nil, run(pass, flags) },
	}
	a.Flags.BoolVar(&flags.edges, "edges", flags.edges,
		"also rewrite calls that differ only in the spelling of infinity and NaN, or in padding double-width characters")
	a.Flags.BoolVar(&flags.skipped, "skipped", false, "rewrite nothing, but list the calls that would be left alone, and why")
	return a
}

// equals maps a function of package fmt to that of package fmtx.
var equals = map[string]string{"Sprintf": "Format", "Errorf": "Errorf", "Printf": "Printf", "Fprintf": "Fprintf", "Appendf": "Appendf"}

// A migration is the state of one pass.
type migration struct {
	*analysis.Pass
	settings
	flow      *flow.Index
	describer describe.Describer
	mapper    literal.Mapper
	taken     map[string]bool // see takenNames
	root      inspector.Cursor
	builds    *builds
	vetted    map[*ast.CallExpr]string // see vetFindings
}

// A rewrite is a call to change, and the edits of its operands.
type rewrite struct {
	call  *ast.CallExpr
	equal string
	edits []analysis.TextEdit
}

// rename returns the edits that name the new function, and keep any comment between.
func (r rewrite) rename(pkg string) []analysis.TextEdit {
	fun := ast.Unparen(r.call.Fun)
	if selector, ok := fun.(*ast.SelectorExpr); ok {
		return []analysis.TextEdit{literal.Replace(selector.X, pkg), literal.Replace(selector.Sel, r.equal)}
	}
	return []analysis.TextEdit{literal.Replace(fun, pkg+"."+r.equal)}
}

func run(pass *analysis.Pass, flags settings) error {
	if isLibrary(pass.Pkg) {
		return nil
	}
	m, err := newMigration(pass, flags)
	if err != nil {
		return err
	}
	if m.vetted, err = vetFindings(pass, m.root); err != nil {
		return err
	}
	for file := range m.root.Children() {
		if !ast.IsGenerated(file.Node().(*ast.File)) {
			m.migrateFile(file)
		}
	}
	return nil
}

// isLibrary reports whether a package is one that fmtx itself is made of, which cannot import fmtx.
func isLibrary(pkg *types.Package) bool {
	return pkg.Path() == base.LibraryPath || strings.HasPrefix(pkg.Path(), base.LibraryPath+"/formatcore")
}

func newMigration(pass *analysis.Pass, flags settings) (*migration, error) {
	root := pass.ResultOf[inspect.Analyzer].(*inspector.Inspector).Root()
	builds, err := readBuilds(pass)
	return &migration{
		settings:  flags,
		root:      root,
		builds:    builds,
		Pass:      pass,
		flow:      flow.NewIndex(pass.TypesInfo, slices.Collect(root.Children())),
		describer: describe.Describer{Fset: pass.Fset, Pkg: pass.Pkg, Info: pass.TypesInfo},
		mapper:    literal.Mapper{Fset: pass.Fset, ReadFile: pass.ReadFile},
	}, err
}

func (m *migration) migrateFile(file inspector.Cursor) {
	var rewrites []rewrite
	for at := range file.Preorder((*ast.CallExpr)(nil)) {
		call := at.Node().(*ast.CallExpr)
		fn := typeutil.StaticCallee(m.TypesInfo, call)
		if fn == nil || fn.Pkg() == nil || fn.Pkg().Path() != "fmt" || equals[fn.Name()] == "" {
			continue
		}
		if edits, err := m.translate(at, fn); err == nil {
			rewrites = append(rewrites, rewrite{call, equals[fn.Name()], edits})
		} else if m.skipped {
			m.Report(analysis.Diagnostic{
				Pos: call.Pos(), End: call.End(), Category: "skipped", Message: fmt.Sprintf("skipped: fmt.%s: %v", fn.Name(), err),
			})
		}
	}
	if len(rewrites) == 0 || m.skipped {
		return
	}
	name, edits := m.mendImports(file, rewrites)
	for _, r := range rewrites {
		edits = append(append(edits, r.rename(name)...), r.edits...)
	}
	m.Report(analysis.Diagnostic{
		Pos: rewrites[0].call.Pos(), End: rewrites[0].call.Fun.End(), Category: "migrate",
		Message:        fmt.Sprintf("migrate: calls in this file that can use fmtx: %d", len(rewrites)),
		SuggestedFixes: []analysis.SuggestedFix{{Message: "Rewrite them", TextEdits: edits}},
	})
}

// translate returns the edits of a call's operands, or why it must stay.
func (m *migration) translate(at inspector.Cursor, fn *types.Func) ([]analysis.TextEdit, error) {
	call, formatAt := at.Node().(*ast.CallExpr), fn.Signature().Params().Len()-2
	if formatAt >= len(call.Args) {
		return nil, errors.New("the format is not constant")
	}
	text, ok := literal.Of(m.TypesInfo, call.Args[formatAt])
	if !ok {
		return nil, errors.New("the format is not constant")
	}
	if call.Ellipsis.IsValid() {
		return nil, errors.New("the arguments are in a slice")
	}
	if m.sparesWrappers && m.usesFormatOfWrapper(at) || fn.Name() == "Sprintf" && m.mayBuildFormatOfWrapper(at) {
		return nil, errors.New("it uses the format of a wrapper")
	}
	if finding, ok := m.vetted[call]; ok {
		return nil, fmt.Errorf("go vet has a finding to mend first: %s", finding)
	}
	exprs := call.Args[formatAt+1:]
	asText := m.durationsAsText(text.String(), exprs)
	fix, err := m.translateText(at, call.Args[formatAt], text.String(), exprs, fn.Name() == "Errorf", asText...)
	if err != nil {
		return nil, err
	}
	edits, ok := m.mapper.Edits(m.flow.WithLocalConstants(text, at.ChildAt(edge.CallExpr_Args, formatAt)), fix.Edits)
	if !ok {
		return nil, errors.New("the format is in a constant that other code may use")
	}
	for _, i := range asText {
		edits = append(edits, callString(exprs[i])...)
	}
	conversions, err := m.convert(exprs, fix.Conversions)
	return append(edits, conversions...), err
}

// translateText returns the changes that make a format, which an operand at some place spells, print the same in Brace.
// The caller turns the arguments at the indexes asText into strings.
func (m *migration) translateText(at inspector.Cursor, operand ast.Expr, format string, exprs []ast.Expr, wraps bool, asText ...int) (*formatcore.Fix, error) {
	if name := m.replacedName(at, append([]ast.Expr{operand}, exprs...)); name != "" {
		return nil, fmt.Errorf("it depends on %s, which differs under another build tag or system", name)
	}
	args := formatcore.Call{Wraps: wraps}
	args.Args, args.Describe = m.describer.Args(exprs)
	if slices.ContainsFunc(args.Args, func(arg formatcore.Arg) bool { return arg.Type == nil || arg.Name != "" }) {
		return nil, errors.New("an argument is named")
	}
	m.narrowStringers(format, exprs, args.Args)
	for _, i := range asText {
		args.Args[i] = m.describer.ArgOfType(types.Typ[types.String])
	}
	return formatcore.FromPrintf(format, args, m.edges)
}

// convert returns the edits that give some arguments the types that their fields need.
func (m *migration) convert(exprs []ast.Expr, conversions []formatcore.Conversion) (edits []analysis.TextEdit, _ error) {
	for _, conversion := range conversions {
		// The compiler may read a converted variable before a later call, and a plain one after it.
		if !m.flow.HasEffects(exprs[conversion.Arg]) && slices.ContainsFunc(exprs[conversion.Arg+1:], m.flow.HasEffects) {
			return nil, errors.New("an argument needs converting, and a later one may change it")
		}
		wrap, ok := describe.Convert(m.Pkg, exprs[conversion.Arg], conversion.To)
		if !ok {
			return nil, fmt.Errorf("an argument needs converting to %s, which means something else here", conversion.To)
		}
		edits = append(edits, wrap...)
	}
	return edits, nil
}
