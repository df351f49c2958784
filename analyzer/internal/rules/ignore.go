package rules

import (
	"go/ast"
	"go/token"
	"slices"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/directive"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// An ignore is a rule that a directive silences on a line.
type ignore struct {
	rule    string
	line    token.Pos
	comment *ast.Comment
	isUsed  bool // it has silenced a finding
}

func (p *Pass) ignoresAt(pos token.Pos) []*ignore {
	if len(p.ignores) == 0 {
		return nil
	}
	return p.ignoresByLine[directive.LineOf(p.Fset, pos)]
}

// useIgnore reports whether a directive silences a finding of a rule on the line of pos, and notes that it does.
func (p *Pass) useIgnore(rule string, pos token.Pos) (isIgnored bool) {
	for _, i := range p.ignoresAt(pos) {
		if i.rule == rule {
			i.isUsed = true
			isIgnored = true
		}
	}
	return isIgnored
}

func (p *Pass) readIgnores() {
	for _, d := range p.sites.Directives {
		ignored, _ := d.Ignored()
		for _, name := range ignored {
			i := &ignore{rule: name, line: d.Line, comment: d.Comment}
			p.ignores = append(p.ignores, i)
			p.ignoresByLine[d.Line] = append(p.ignoresByLine[d.Line], i)
		}
	}
}

// excuseIgnores keeps the directives on a call that is not checked from counting as unused.
func (p *Pass) excuseIgnores(s *site.Site) {
	for _, i := range p.ignoresAt(s.Call.Pos()) {
		i.isUsed = true
	}
}

func checkUnusedIgnores(p *Pass) {
	if len(p.TypeErrors) > 0 {
		return // A type error may hide the finding that a directive is for.
	}
	for _, i := range p.ignores {
		if !i.isUsed && p.wouldSeeFindingsOf(i.rule) {
			p.report(i.line, analysis.Diagnostic{
				Pos: i.comment.Pos(), End: i.comment.End(), Category: rule.UnusedIgnore,
				Message: rule.UnusedIgnore + ": //fmtx:ignore names " + i.rule + ", but its line has no such finding",
			})
		}
	}
}

// wouldSeeFindingsOf reports whether a rule is on, and finds all that it can in this package's own run.
func (p *Pass) wouldSeeFindingsOf(name string) bool {
	switch name {
	case rule.Unchecked:
		return p.ListUnchecked && !slices.Contains(p.Disabled, name)
	case rule.Translation, rule.Version, rule.UnusedIgnore:
		return false
	}
	return !slices.Contains(p.Disabled, name)
}
