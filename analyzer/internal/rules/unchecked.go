package rules

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/types"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/directive"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

func listUnchecked(p *Pass, s *site.Site) {
	if !p.ListUnchecked || !s.Properties().TakesFormat || s.IsTyped || s.MayNotFormat || s.PassesOwnSlice() || s.IsForwarding {
		return
	}
	if reason := p.whyUnchecked(s); reason != "" {
		p.report(s.Call.Pos(), newDiagnostic(s.Call, s.Call, rule.Unchecked, reason+directiveFor(s)))
	}
}

func directiveFor(s *site.Site) string {
	if s.KnowsFormats() {
		return ""
	}
	if name, ok := s.UnseenTranslation(); ok {
		return "; if " + name + " translates it, declare that with //fmtx:translate"
	}
	if !s.IsSpelledOut && !s.Has(wrapper.Compiles) && s.FormatOperand != nil && s.OnlyLanguage() != language.Unknown && s.IsInPossibleWrapper() {
		return "; if the function around it is a wrapper, declare that with //fmtx:format " + s.OnlyLanguage().InDirective()
	}
	return ""
}

// listUnseenCallee lists a call whose callee may be a logger, and has no language.
func listUnseenCallee(p *Pass, at inspector.Cursor) {
	if !p.ListUnchecked {
		return
	}
	u, ok := p.sites.Unchecked(at)
	if !ok {
		return
	}
	call := at.Node().(*ast.CallExpr)
	stop := describeStop(u.Chain)
	var note string
	switch {
	case u.Callee != nil && describe.IsIn(u.Callee, "fmt"): // All its other functions are well known.
		note = "scans text, and the formats of Scanf and its kin are not checked"
	case u.WritesBraces:
		note = fmt.Sprintf("gets Brace fields, but following stops%s; if it reads them unchanged, %s", stop, p.howToDeclare(call, u.Callee, language.Of(formatcore.Brace)))
	case !u.HasPlainMessage:
		note = fmt.Sprintf("gets package fmt's verbs, as in %s of %s in this package, but following stops%s; if it reads them unchanged, %s",
			excerpt.Count(u.Habit.WithVerbs, "call"), cmp.Or(u.Habit.Name, "it"), stop, p.howToDeclare(call, u.Callee, language.Printf))
	case len(u.Habit.Agreeing(language.Printf)) > len(u.Habit.Agreeing(language.KeyValue)):
		note = fmt.Sprintf("gets arguments and no verbs, but following stops%s; if it reads verbs, as its other calls suggest, %s", stop, p.howToDeclare(call, u.Callee, language.Printf))
	default:
		note = fmt.Sprintf("gets arguments and no verbs, but following stops%s; if it takes keys and values, %s; write printf instead if it reads verbs",
			stop, p.howToDeclare(call, u.Callee, language.KeyValue))
	}
	p.report(call.Pos(), newDiagnostic(call, call, rule.Unchecked, note))
}

func (p *Pass) howToDeclare(call *ast.CallExpr, callee types.Object, l language.Language) string {
	switch v, _ := callee.(*types.Var); {
	case describe.LastString(p.TypesInfo.TypeOf(call.Fun).Underlying().(*types.Signature)) < 0:
		return "give it a string parameter for the format, so that it can be declared"
	case callee == nil || v != nil && flow.IsLocal(v):
		return "give it a named function type, and declare that with //fmtx:format " + l.InDirective()
	case callee.Pkg() == p.Pkg || p.Module != nil && strings.HasPrefix(callee.Pkg().Path()+"/", p.Module.Path+"/"):
		return "declare " + callee.Name() + " with //fmtx:format " + l.InDirective()
	}
	selector, _ := ast.Unparen(call.Fun).(*ast.SelectorExpr)
	return "pass -funcs=" + directive.FullName(callee, p.TypesInfo.Selections[selector]) + "=" + l.InDirective()
}

// listLeftOutFiles names, once for a package, the Go files that its build constraints keep out of this run.
func listLeftOutFiles(p *Pass) {
	var names []string
	for _, path := range p.IgnoredFiles {
		if filepath.Ext(path) == ".go" {
			names = append(names, filepath.Base(path))
		}
	}
	if !p.ListUnchecked || len(names) == 0 || len(p.Files) == 0 || strings.HasSuffix(p.Pkg.Name(), "_test") {
		return
	}
	slices.Sort(names)
	name := p.Files[0].Name
	p.report(name.Pos(), analysis.Diagnostic{
		Pos: name.Pos(), End: name.End(), Category: rule.Unchecked,
		Message: rule.Unchecked + ": build constraints leave out " + strings.Join(names, ", ") + "; check those with -tags, or for another system",
	})
}

func (p *Pass) whyUnchecked(s *site.Site) string {
	switch {
	case !s.KnowsFormats() && s.FormatOperand == nil:
		return "has a template whose format is not known"
	case s.OnlyLanguage() == language.Unknown:
		return "has a dialect that is not known"
	case !s.KnowsFormats():
		return "has a format that is not constant"
	case slices.ContainsFunc(s.Formats, func(f site.Format) bool { return !f.IsSure }):
		return "has several possible formats, and it is not known which of them reach this call"
	case len(s.Operands) > value.MaxItems:
		return fmt.Sprintf("has more than %d arguments, so only its format is checked", value.MaxItems)
	case s.HasTooDeepArgument():
		return fmt.Sprintf("has an argument that embeds structs more than %d deep, so its type is not checked", describe.MaxEmbedding)
	case s.Has(wrapper.ChangesLength):
		return "may add or drop arguments, so only its format is checked"
	case s.Has(wrapper.ChangesArgs) && len(s.Operands) > 0:
		return "may replace arguments, so their types are not checked"
	case s.Arguments.Open && !s.Has(wrapper.Compiles):
		return "has its arguments in a slice whose elements are not known"
	}
	call := s.Arguments
	call.ListUnchecked = true
	for _, choice := range s.Formats {
		for _, finding := range p.check(s, choice, call) {
			if finding.Rule == rule.Unchecked {
				return finding.Message
			}
		}
	}
	return ""
}
