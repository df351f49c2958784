package rules

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/directive"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/resolve"
	"github.com/fmtx/fmtx/internal/usage"
)

// Settings are the flags that the rules heed.
type Settings struct {
	Disabled      List
	ListUnchecked bool
	// Catalogs has patterns of files, joined by commas.
	Catalogs string
}

// A Pass is the state of the rules in one package.
type Pass struct {
	*analysis.Pass
	Settings
	root          inspector.Cursor
	resolver      *resolve.Resolver
	mapper        literal.Mapper
	ignores       []*ignore // in the order of the source
	ignoresByLine map[token.Pos][]*ignore
	translations  translations
}

// Run applies the directives and the rules to a package, whose syntax is below
// root. It returns the messages that the package has translated.
func Run(pass *analysis.Pass, root inspector.Cursor, resolver *resolve.Resolver, settings Settings) []usage.Message {
	p := &Pass{
		Pass: pass, Settings: settings, root: root, resolver: resolver,
		mapper:        literal.Mapper{Fset: pass.Fset, ReadFile: pass.ReadFile},
		ignoresByLine: map[token.Pos][]*ignore{},
	}
	malformed := p.applyDirectives(directive.All(pass))
	resolver.ExportFacts()
	if resolver.NewerVersion() != 0 {
		reportOutdated(p)
		return nil
	}
	for _, d := range malformed {
		p.report(d.Pos, d)
	}
	for call := range root.Preorder((*ast.CallExpr)(nil)) {
		p.checkCall(call)
	}
	for _, rule := range table {
		if rule.checkPackage != nil {
			rule.checkPackage(p)
		}
	}
	return p.translations.extracted
}

func (p *Pass) checkCall(call inspector.Cursor) {
	site, formats := p.resolver.Site(call)
	if formats {
		checkFormats(p, site)
	}
	for _, rule := range table {
		if formats && rule.checkSite != nil {
			rule.checkSite(p, site)
		}
		if !formats && rule.checkOtherCall != nil {
			rule.checkOtherCall(p, call)
		}
	}
}

// newDiagnostic returns a finding at a part of a call. Its message starts with the rule and the callee.
func newDiagnostic(call *ast.CallExpr, at ast.Node, rule, message string) analysis.Diagnostic {
	name := types.ExprString(call.Fun)
	if method, ok := call.Fun.(*ast.SelectorExpr); ok && len(name) > 60 {
		name = method.Sel.Name
	}
	return analysis.Diagnostic{Pos: at.Pos(), End: at.End(), Category: rule, Message: rule + ": " + name + " " + message}
}

// report reports d, about the code that starts at pos, unless a flag or a directive silences it.
func (p *Pass) report(pos token.Pos, d analysis.Diagnostic) {
	isIgnoredAtCode := p.useIgnore(d.Category, pos)
	isIgnoredAtFinding := p.useIgnore(d.Category, d.Pos)
	if !isIgnoredAtCode && !isIgnoredAtFinding && !slices.Contains(p.Disabled, d.Category) {
		p.Report(d)
	}
}

// isOff reports whether a flag or a directive silences a rule on the line of pos.
func (p *Pass) isOff(rule string, pos token.Pos) bool {
	return slices.Contains(p.Disabled, rule) || slices.ContainsFunc(p.ignoresAt(pos), func(i *ignore) bool { return i.rule == rule })
}
