package analyzer_test

import (
	"fmt"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/packages"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/internal/testutil/scratch"
	"github.com/fmtx/fmtx/internal/tool/driver"
)

// A printout is what one scenario prints.
type printout string

// fails reports whether fmtx or package fmt has marked a fault.
func (p printout) fails() bool {
	return strings.Contains(string(p), "{!") || strings.Contains(string(p), "%!")
}

// Each format has "n=" before its field, and each value starts with 7.
var lostValuePattern = regexp.MustCompile(`n= *[^ 7]`)

// right reports whether no call has failed, and no value is lost.
func (p printout) right() bool { return !p.fails() && !lostValuePattern.MatchString(string(p)) }

// runScenarios runs the program in dir, and returns what each scenario prints.
func runScenarios(t *testing.T, dir string) []printout {
	t.Helper()
	var printouts []printout
	output := scratch.Must(t, dir, "go", "run", "-gcflags=user/...=-N -l", ".")
	for _, text := range strings.Split(output, scenarioSeparator)[1:] {
		printouts = append(printouts, printout(text))
	}
	return printouts
}

// A scenarioFinding is a diagnostic, with the line of code that it points at.
type scenarioFinding struct{ rule, code, message string }

func (f scenarioFinding) String() string { return f.code + "\n\t" + f.message }

func (f scenarioFinding) isError() bool { return slices.Contains(errorRules, f.rule) }

// analyzeScenarios analyzes the program in dir, and returns the findings by the number of their scenario.
// Some drivers analyze a package together with its tests, so it also checks that this gives the same findings.
func analyzeScenarios(t *testing.T, dir string) map[int][]scenarioFinding {
	t.Helper()
	pkgs, err := packages.Load(&packages.Config{Mode: packages.LoadAllSyntax, Dir: dir, Tests: true}, "./...")
	if err != nil || packages.PrintErrors(pkgs) > 0 {
		t.Fatal("cannot load the packages: ", err)
	}
	graph, err := checker.Analyze([]*analysis.Analyzer{analyzer.Analyzer}, slices.DeleteFunc(pkgs, driver.IsTestMain), nil)
	if err != nil {
		t.Fatal(err)
	}
	byVariant := map[string]map[int][]scenarioFinding{}
	for _, root := range graph.Roots {
		byVariant[root.Package.ID] = scenarioFindings(t, root)
	}
	findings, variants := map[int][]scenarioFinding{}, 0
	for id, found := range byVariant {
		path, _, isWithTests := strings.Cut(id, " ")
		if !isWithTests {
			for number := range found {
				findings[number] = append(findings[number], found[number]...)
			}
			continue
		}
		variants++
		if !maps.EqualFunc(found, byVariant[path], slices.Equal) {
			t.Errorf("with its tests, %s has findings in %d scenarios that are not those in the %d without", path, len(found), len(byVariant[path]))
		}
	}
	if variants == 0 {
		t.Error("no package has tests")
	}
	return findings
}

// scenarioFindings returns the findings of one package outside its tests.
func scenarioFindings(t *testing.T, root *checker.Action) map[int][]scenarioFinding {
	t.Helper()
	if root.Err != nil {
		t.Fatalf("cannot analyze %s: %v", root.Package, root.Err)
	}
	findings := map[int][]scenarioFinding{}
	for _, d := range root.Diagnostics {
		position := root.Package.Fset.Position(d.Pos)
		if strings.HasSuffix(position.Filename, "_test.go") {
			continue
		}
		var number int
		if _, err := fmt.Sscanf(filepath.Base(position.Filename), "s%d.go", &number); err != nil || d.Category == "unchecked" {
			t.Fatalf("a finding is in no scenario, or tells of a panic: %s: %s", position, d.Message)
		}
		code := strings.Split(scratch.Read(t, position.Filename), "\n")[position.Line-1]
		findings[number] = append(findings[number], scenarioFinding{d.Category, strings.TrimSpace(code), d.Message})
	}
	return findings
}

// checkBalance fails the test unless some, but not nearly all, scenarios are as described.
func checkBalance(t *testing.T, count, total int, description string) {
	t.Helper()
	t.Logf("%d of %d scenarios %s", count, total, description)
	if count < total/10 || count > total*9/10 {
		t.Error("the draw is too one-sided to show anything")
	}
}
