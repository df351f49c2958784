package analyzer_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

// reportedPercent is the least share of the failing scenarios that must get an
// error. It keeps an analyzer that says nothing from passing. Many scenarios fail
// in a way that cannot be proved, so it is far from 100. It is just under what is caught.
var reportedPercent = scratch.Size(56, 58)

func TestAnalyzerAgreesAcrossPackages(t *testing.T) {
	t.Parallel()
	scenarios := drawScenarios(1, scratch.Size(400, 1600))
	dir := scratch.Module(t, scenarioFiles(t, scenarios))
	printouts, findings := runScenarios(t, dir), analyzeScenarios(t, dir)

	failing, caught := 0, 0
	for i, s := range scenarios {
		first := slices.IndexFunc(findings[i], scenarioFinding.isError)
		switch {
		case printouts[i].fails():
			failing++
			if first >= 0 {
				caught++
			}
		case first >= 0 && strings.Contains(fmt.Sprint(findings[i][first]), "rests on usage") && strings.TrimSpace(string(printouts[i])) == "":
			// Usage judges the call, also if the logger that it gets prints nothing.
		case first >= 0:
			t.Errorf("no call of scenario %d fails, but the analyzer reports\n%s\n%s", i, findings[i][first], s.source(t))
		}
	}
	checkBalance(t, failing, len(scenarios), "fail")
	t.Logf("%d of those are reported", caught)
	if caught*100 < failing*reportedPercent {
		t.Errorf("fewer than %d%% of the failing scenarios are reported", reportedPercent)
	}
}
