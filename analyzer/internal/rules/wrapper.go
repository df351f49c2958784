package rules

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// checkMissingDots offers no fix in a dialect of fmtx, where the slice may be meant as a list.
func checkMissingDots(p *Pass, s *site.Site) {
	if !s.PassesOwnSlice() {
		return
	}
	list := s.Operands[0]
	name := describe.Source(p.Fset, list)
	d := newDiagnostic(s.Call, list, rule.Wrapper, "gets "+name+" as one argument; forward them with "+name+"...")
	if !s.Properties().OfLibrary && mayFixPrintf(s) && len(s.Call.Args) == s.Signature().Params().Len() {
		d.SuggestedFixes = []analysis.SuggestedFix{{Message: "Add ...", TextEdits: []analysis.TextEdit{literal.Replace(list, name+"...")}}}
	}
	p.reportOn(s, d)
}

// isSpacedDeclaration reports whether only a space keeps a comment from being a declaration. The calls would go unchecked in silence.
func isSpacedDeclaration(comment string) bool {
	rest, ok := strings.CutPrefix(comment, "// fmtx:format ")
	if !ok {
		return false
	}
	name, _, _ := strings.Cut(rest, "//")
	_, err := language.Named(strings.TrimSpace(name))
	return err == nil
}

// checkDirectives reports those that are malformed.
func checkDirectives(p *Pass) {
	report := func(comment *ast.Comment, verb string, cause error) {
		p.report(comment.Pos(), analysis.Diagnostic{
			Pos: comment.Pos(), End: comment.End(), Category: rule.Wrapper,
			Message: fmt.Sprintf("%s: malformed //fmtx:%s: %v", rule.Wrapper, excerpt.Clip(verb), cause),
		})
	}
	for _, file := range p.Files {
		for _, group := range file.Comments {
			for _, comment := range group.List {
				if isSpacedDeclaration(comment.Text) {
					report(comment, "format", errors.New("it has no effect with a space after //"))
				}
			}
		}
	}
	for i, d := range p.sites.Directives {
		_, err := d.Ignored()
		if err = cmp.Or(err, p.sites.Malformed[i]); err != nil {
			report(d.Comment, d.Verb, err)
		}
	}
}
