package rules

import (
	"fmt"
	"go/ast"
	"go/token"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/tool/finding"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// checkHandOvers offers no fix, because it may as well be the callers that are to change.
func checkHandOvers(p *Pass) {
	for _, m := range p.sites.Mismatches() {
		given := m.At.Node().(ast.Expr)
		p.report(given.Pos(), analysis.Diagnostic{
			Pos: given.Pos(), End: given.End(), Category: rule.WrongDialect,
			Message: rule.WrongDialect + ": " + describeMismatch(m, describe.Source(p.Fset, given), given),
		}, finding.Note{Place: m.Caller.Place, Message: "a caller writes the format here"})
	}
}

func describeMismatch(m wrapper.Mismatch, source string, given ast.Expr) string {
	subject, callee := excerpt.Clip(source), source
	if _, isLiteral := given.(*ast.FuncLit); isLiteral {
		subject, callee = "the function", "f"
	} else if subject != source {
		callee = "f"
	}
	written, rendered, verbatim := "Brace fields", "fmtx.Format", m.Reads.Properties().Verbatim
	if m.Reads.UsesBraces() {
		written, rendered = "printf verbs", "fmt.Sprintf"
	}
	bridge := fmt.Sprintf("pass func(format string, args ...any) { %s(%q, %s(format, args...)) }", callee, verbatim, rendered)
	if m.Method != "" {
		subject = "the method " + m.Method + " of " + subject
		bridge = fmt.Sprintf("pass a type whose %s calls this one's as %[1]s(%q, %s(format, args...))", m.Method, verbatim, rendered)
	}
	return fmt.Sprintf("%s reads %v, but is given to callers that write %s, such as %q at %v; %s", subject, m.Reads, written, m.Caller.Format, m.Caller.Place, bridge)
}

// describeDeclaration names the directive or the flag that gives a language. Either means
// Brace if it names none, so it also says what a user of package fmt has to write.
func describeDeclaration(ground wrapper.Ground, l language.Language) string {
	if l == language.Message {
		l = language.Printf
	}
	description := fmt.Sprintf("%s, which declares that %s reads %v", declarerOf(ground), ground.Name, l)
	if l.Properties().OfLibrary {
		description += "; if it reads package fmt's verbs, write " + declarationOf(ground, language.Printf)
	}
	return description
}

func declarerOf(ground wrapper.Ground) string {
	if ground.Kind == wrapper.ByFlag {
		return "-funcs"
	}
	return "//fmtx:format"
}

func declarationOf(ground wrapper.Ground, l language.Language) string {
	if ground.Kind == wrapper.ByFlag {
		return "-funcs=" + ground.Name + "=" + l.InDirective()
	}
	return "//fmtx:format " + l.InDirective()
}

// checkDeclarations offers no fix, because it may as well be the code that is to change.
func checkDeclarations(p *Pass) {
	for _, c := range p.sites.Contradictions() {
		name, advice := c.Object.Name(), "write "+declarationOf(c.Ground, c.Reads)+", or delete the declaration"
		if c.Reads == language.Message {
			advice = "delete the declaration"
		}
		p.report(c.Object.Pos(), analysis.Diagnostic{
			Pos: c.Object.Pos(), End: c.Object.Pos() + token.Pos(len(name)), Category: rule.WrongDialect,
			Message: fmt.Sprintf("%s: %s declares that %s reads %v, but its code reads %v, and so its calls are checked in that; %s",
				rule.WrongDialect, declarerOf(c.Ground), name, c.Declared, c.Reads, advice),
		})
	}
}

// mayRewriteIntoDeclaredLanguage reports whether a fix may rewrite a format that is right in the language which the callee truly reads:
//
//	//fmtx:format
//	Sendf(format string, args ...any)
//
//	s.Sendf("cannot open %s", name)
func mayRewriteIntoDeclaredLanguage(s *site.Site, v verdict) bool {
	isInOtherLanguage := slices.Contains([]string{rule.ForeignSyntax, "option", "syntax"}, v.Rule) || strings.Contains(v.Text.String(), "%")
	return s.Ground.IsDeclaration() && isInOtherLanguage
}
