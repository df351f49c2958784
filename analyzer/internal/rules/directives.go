package rules

import (
	"errors"
	"fmt"
	"go/token"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/directive"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// An ignoredLine is a rule that a directive silences on a line.
type ignoredLine struct {
	rule string
	line token.Pos
}

// applyDirectives returns a finding for each directive that is malformed.
func (p *Pass) applyDirectives(directives []directive.Directive) (malformed []analysis.Diagnostic) {
	for _, d := range directives {
		apply := p.resolver.Declare
		if d.Verb == "ignore" {
			apply = p.ignore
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

func (p *Pass) ignore(d directive.Directive) error {
	names, _, _ := strings.Cut(d.Rest, " ")
	if names == "" {
		return errors.New("it needs a rule and a reason")
	}
	var rules List
	err := rules.Set(names)
	for _, rule := range rules {
		p.ignored[ignoredLine{rule, d.Line}] = true
	}
	return err
}
