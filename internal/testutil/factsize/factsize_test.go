package factsize_test

import (
	"slices"
	"testing"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/internal/testutil/factsize"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

type nameFact struct{ Name string }

func (*nameFact) AFact() {}

func TestEncodeCountsOwnFactsOfRequiredAnalyzers(t *testing.T) {
	a := &analysis.Analyzer{
		Name:      "names",
		Doc:       "exports two facts",
		FactTypes: []analysis.Fact{new(nameFact)},
		Run: func(pass *analysis.Pass) (any, error) {
			pass.ExportPackageFact(&nameFact{pass.Pkg.Name()})
			pass.ExportObjectFact(pass.Pkg.Scope().Lookup("T"), &nameFact{"T"})
			return nil, nil
		},
	}
	for _, name := range []string{"middle", "top"} {
		a = &analysis.Analyzer{
			Name:     name,
			Doc:      "has no facts of its own",
			Requires: []*analysis.Analyzer{a},
			Run:      func(*analysis.Pass) (any, error) { return nil, nil },
		}
	}
	dir := t.TempDir()
	scratch.Write(t, dir, map[string]string{
		"go.mod":     "module user\n",
		"user.go":    "package user\n\nimport \"user/lib\"\n\ntype T lib.T\n",
		"lib/lib.go": "package lib\n\ntype T int\n",
	})

	facts, err := factsize.Encode(a, dir, ".")
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, fact := range facts {
		got = append(got, fact.Name)
	}
	if want := slices.Repeat([]string{"*factsize_test.nameFact of user"}, 2); !slices.Equal(got, want) {
		t.Errorf("got the facts %q, want %q", got, want)
	}
}
