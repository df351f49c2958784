// Package rules reads call sites and reports. The rules about a format are checked by
// package formatcore, and each rule about Go code is a file here. A rule has no search of its own: what it
// needs to know of variables, wrappers and other files, it asks of the site.
package rules

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	goversion "go/version"
	"runtime/debug"
	"slices"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/directive"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/message"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/internal/tool/finding"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// Settings are the flags that the rules heed.
type Settings struct {
	Disabled      rule.List
	ListUnchecked bool
	Fmt           FmtMode
	// Catalogs has patterns of files, joined by commas.
	Catalogs string
	Exclude  Exclusions
	// Why names something to explain. Nothing is checked then.
	Why string
}

// A Pass is the state of the rules in one package.
type Pass struct {
	*analysis.Pass
	Settings
	syntax        flow.Syntax
	sites         *site.Result
	messages      *message.Result
	mapper        literal.Mapper
	ignores       []*ignore // in the order of the source
	ignoresByLine map[token.Pos][]*ignore
	findings      []finding.Finding
	noLint        []literal.Span
	silenced      []analysis.Diagnostic
	excluded      map[string]bool // by the name of the file
	failures      []string
	goVersion     string // of the file at hand
}

// Run applies the rules to a package.
func Run(pass *analysis.Pass, sites *site.Result, messages *message.Result, settings Settings) *finding.Result {
	p := &Pass{
		Pass: pass, Settings: settings, syntax: flow.Syntax{Info: pass.TypesInfo}, sites: sites, messages: messages,
		mapper:        literal.Mapper{Fset: pass.Fset, ReadFile: pass.ReadFile},
		ignoresByLine: map[token.Pos][]*ignore{},
		noLint:        directive.NoLint(pass),
		excluded:      map[string]bool{},
	}
	if settings.Why != "" {
		return &finding.Result{Explanations: explain(p)}
	}
	p.readIgnores()
	if sites.NewerVersion != 0 {
		reportOutdated(p)
	}
	for _, file := range sites.Files {
		p.goVersion = goversion.Lang(pass.TypesInfo.FileVersions[file.Node().(*ast.File)])
		for call := range file.Preorder((*ast.CallExpr)(nil)) {
			p.checkCall(call)
		}
	}
	if sites.NewerVersion == 0 {
		listLeftOutFiles(p)
		checkDirectives(p)
		checkHandOvers(p)
		checkDeclarations(p)
		checkTranslations(p)
		checkUnusedIgnores(p) // It needs to know what the others have found.
	}
	return &finding.Result{Findings: p.findings, Silenced: p.silenced, Failures: p.failures, Messages: slices.Concat(messages.Extracted, messages.LeftOut)}
}

func (p *Pass) checkCall(call inspector.Cursor) {
	defer p.survive(call.Node().(*ast.CallExpr))
	s, formats := p.sites.Site(call)
	switch {
	case formats && s.OnlyLanguage() == language.KeyValue:
		checkPairsCall(p, s)
	case formats && !s.Properties().OfLibrary:
		checkFmtCall(p, s)
	case p.sites.NewerVersion != 0:
	case formats:
		checkFormats(p, s)
		checkNonConstant(p, s)
		checkJoinedText(p, s)
		checkUnusedResult(p, call, s)
		checkMissingDots(p, s)
		listUnchecked(p, s)
	default:
		checkUnusedResult(p, call, nil)
		listUnseenCallee(p, call)
	}
}

// survive turns a panic in the check of one call into a finding that nothing silences, so that the other calls are still checked.
func (p *Pass) survive(call *ast.CallExpr) {
	cause := recover()
	if cause == nil {
		return
	}
	d := newDiagnostic(call, call, rule.Unchecked, fmt.Sprintf("could not be checked, because of a fault in fmtxvet; please report it: %v", cause))
	p.findings = append(p.findings, finding.Finding{Diagnostic: d})
	p.failures = append(p.failures, fmt.Sprintf("the check of the call at %v panicked: %v\n%s", p.Fset.Position(call.Pos()), cause, debug.Stack()))
	p.Report(d)
}

// newDiagnostic returns a finding at a part of a call. Its message starts with the rule and the callee.
func newDiagnostic(call *ast.CallExpr, at ast.Node, rule, message string) analysis.Diagnostic {
	name := types.ExprString(call.Fun)
	if method, ok := call.Fun.(*ast.SelectorExpr); ok && len(name) > 60 {
		name = method.Sel.Name
	}
	return analysis.Diagnostic{Pos: at.Pos(), End: at.End(), Category: rule, Message: rule + ": " + name + " " + message}
}

// reportOn reports a finding on a site, and says what it rests on if that is not the callee's code.
func (p *Pass) reportOn(s *site.Site, d analysis.Diagnostic, notes ...finding.Note) {
	if s.Ground.IsDeclaration() {
		d.Message += "; this rests on " + describeDeclaration(s.Ground, s.OnlyLanguage())
	}
	if s.Habit != nil {
		d.Message += "; this rests on usage: " + describeUsage(s)
	}
	f := finding.Finding{Diagnostic: d, Notes: notes}
	if chain := s.Chain(); len(chain.Links) > 1 {
		f.Chain = chain.Names()
	}
	p.addUnlessIgnored(s.Call.Pos(), f)
}

// report reports d, about the code that starts at pos, unless a flag or a directive silences it.
func (p *Pass) report(pos token.Pos, d analysis.Diagnostic, notes ...finding.Note) {
	p.addUnlessIgnored(pos, finding.Finding{Diagnostic: d, Notes: notes})
}

func (p *Pass) addUnlessIgnored(pos token.Pos, f finding.Finding) {
	isIgnoredAtCode := p.useIgnore(f.Category, pos)
	isIgnoredAtFinding := p.useIgnore(f.Category, f.Pos)
	if !isIgnoredAtCode && !isIgnoredAtFinding && (!p.hasNoLint(pos) || p.hasNoLint(f.Pos)) {
		p.add(f)
	}
}

func (p *Pass) add(f finding.Finding) {
	switch {
	case slices.Contains(p.Disabled, f.Category), p.isExcluded(f):
	case p.hasNoLint(f.Pos):
		p.silenced = append(p.silenced, f.Diagnostic)
	default:
		p.findings = append(p.findings, f)
		p.Report(f.Diagnostic)
	}
}

func (p *Pass) hasNoLint(pos token.Pos) bool {
	return slices.ContainsFunc(p.noLint, func(span literal.Span) bool { return span.Contains(pos) })
}

// isOff reports whether a flag or a directive silences a rule on the line of pos.
func (p *Pass) isOff(rule string, pos token.Pos) bool {
	return slices.Contains(p.Disabled, rule) || slices.ContainsFunc(p.ignoresAt(pos), func(i *ignore) bool { return i.rule == rule })
}
