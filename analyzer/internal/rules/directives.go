package rules

import (
	"errors"
	"fmt"
	"go/ast"
	"go/token"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/directive"
	"github.com/fmtx/fmtx/internal/excerpt"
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

// applyDirectives returns a finding for each directive that is malformed.
func (p *Pass) applyDirectives(directives []directive.Directive) (malformed []analysis.Diagnostic) {
	for _, d := range directives {
		apply := p.resolver.Declare
		if d.Verb == "ignore" {
			apply = p.applyIgnore
		}
		if err := apply(d); err != nil {
			malformed = append(malformed, analysis.Diagnostic{
				Pos: d.Pos(), End: d.End(), Category: wrapperName,
				Message: fmt.Sprintf("%s: malformed //fmtx:%s: %v", wrapperName, excerpt.Clip(d.Verb), err),
			})
		}
	}
	return malformed
}

func (p *Pass) applyIgnore(d directive.Directive) error {
	names, _, _ := strings.Cut(d.Rest, " ")
	if names == "" {
		return errors.New("it needs a rule and a reason")
	}
	var rules List
	err := rules.Set(names)
	for _, rule := range rules {
		i := &ignore{rule: rule, line: d.Line, comment: d.Comment}
		p.ignores = append(p.ignores, i)
		p.ignoresByLine[d.Line] = append(p.ignoresByLine[d.Line], i)
	}
	return err
}
