package analyzer_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

// sortedLines makes printouts comparable although a loop over a map has no order.
func (p printout) sortedLines() []string {
	return slices.Sorted(strings.Lines(string(p)))
}

func TestFixKeepsWhatARightProgramPrints(t *testing.T) {
	t.Parallel()
	scenarios := drawScenarios(3, scratch.Size(240, 1600))
	dir := scratch.Module(t, scenarioFiles(t, scenarios))
	before := runScenarios(t, dir)
	scratch.Must(t, dir, scratch.Build(t, "fmtxvet"), "-fix", "./...")
	after := runScenarios(t, dir)

	right, mended := 0, 0
	for i, s := range scenarios {
		if !before[i].right() {
			if after[i].right() {
				mended++
			}
			continue
		}
		right++
		if slices.Equal(before[i].sortedLines(), after[i].sortedLines()) {
			continue
		}
		var edits strings.Builder
		for name, original := range s.files(t) {
			if fixed := scratch.Read(t, filepath.Join(dir, name)); fixed != original {
				edits.WriteString("-- " + name + ", fixed --\n" + fixed)
			}
		}
		t.Errorf("scenario %d prints %q, but after -fix %q\n%s%s", i, before[i], after[i], s.source(t), &edits)
	}
	checkBalance(t, right, len(scenarios), "are right")
	t.Logf("%d of the others are mended", mended)
	if mended == 0 {
		t.Error("-fix mends no scenario, so the test shows nothing")
	}
}
