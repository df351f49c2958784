package analyzer_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// moved returns the scenario with some declarations in the lower half of their package.
func (s *scenario) moved() *scenario {
	after := *s
	after.decls = slices.Clone(s.decls)
	for i, d := range after.decls {
		// A private name would have to be exported, and so be less closed than it was.
		private := slices.ContainsFunc(namePattern.FindAllString(d.text, -1), func(mention string) bool { return s.private[mention[1:]] })
		// The lower half cannot import what stays in the upper one.
		held := slices.ContainsFunc(after.usedBy(d.text), func(used declaration) bool { return used.pkg == d.pkg && used.name != d.name })
		if !d.pinned && !private && !held && s.IntN(4) > 0 {
			after.decls[i].pkg += lowerSuffix
		}
	}
	return &after
}

var scenarioQualifier = regexp.MustCompile(`\b(` + strings.Join(scenarioPackages, "|") + `)(` + lowerSuffix + `)?\.`)

// rulesAndCalls returns what a move must leave as it is. The messages name
// packages and files, so they may change.
func rulesAndCalls(findings []scenarioFinding) []string {
	var lines []string
	for _, f := range findings {
		// A hand-over is held against the callers in its own package and its imports, and a move changes which those are.
		if f.rule == rule.WrongDialect {
			continue
		}
		// gofmt spaces an expression by its depth, which a qualifier can change.
		code := strings.ReplaceAll(scenarioQualifier.ReplaceAllString(f.code, ""), " ", "")
		lines = append(lines, f.rule+" at "+code)
	}
	slices.Sort(lines)
	return lines
}

func TestMovingADeclarationChangesNoFinding(t *testing.T) {
	t.Parallel()
	scenarios := drawScenarios(2, scratch.Size(400, 1600))
	moved := make([]*scenario, len(scenarios))
	for i, s := range scenarios {
		moved[i] = s.moved()
	}
	before := analyzeScenarios(t, scratch.Module(t, scenarioFiles(t, scenarios)))
	after := analyzeScenarios(t, scratch.Module(t, scenarioFiles(t, moved)))

	telling := 0
	for i, s := range scenarios {
		if len(rulesAndCalls(before[i])) > 0 && !slices.Equal(s.decls, moved[i].decls) {
			telling++
		}
		if !slices.Equal(rulesAndCalls(before[i]), rulesAndCalls(after[i])) {
			t.Errorf("scenario %d has the findings %v in\n%s\nbut after a move it has %v in\n%s", i, before[i], s.source(t), after[i], moved[i].source(t))
		}
	}
	checkBalance(t, telling, len(scenarios), "have a finding and a move")
}
