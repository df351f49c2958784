package migrate_test

import (
	"testing"

	"golang.org/x/tools/go/analysis/analysistest"

	"github.com/fmtx/fmtx/analyzer/migrate"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

func TestRewritesMatchTheGoldenFiles(t *testing.T) {
	analysistest.RunWithSuggestedFixes(t, scratch.Root(), migrate.Analyzer, "./testdata/src/migrated")
}
