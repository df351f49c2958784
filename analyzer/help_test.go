package analyzer_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/analyzer/internal/rules"
	"github.com/fmtx/fmtx/internal/scratch"
)

func TestHelpAndManualListTheTable(t *testing.T) {
	var want, got []string
	for _, rule := range rules.All() {
		want = append(want, rule.Name)
		if rule.Description == "" || !strings.Contains(analyzer.Analyzer.Doc, "\t"+rule.Name+" ") {
			t.Errorf("the help does not describe %s", rule.Name)
		}
	}
	for _, m := range regexp.MustCompile(`(?m)^### ([a-z-]+)$`).FindAllStringSubmatch(scratch.Read(t, "../docs/rules.md"), -1) {
		got = append(got, m[1])
	}
	slices.Sort(got)
	slices.Sort(want)
	if !slices.Equal(got, want) {
		t.Errorf("the rules page has %v, and the table %v", got, want)
	}
}
