package analyzer_test

import (
	"fmt"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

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
	output := scratch.Output(t, dir)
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
	byVariant := map[string]map[int][]scenarioFinding{}
	for _, pkg := range analyzeModule(t, dir).Packages {
		byVariant[pkg.ID] = scenarioFindings(t, pkg)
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
func scenarioFindings(t *testing.T, pkg driver.Package) map[int][]scenarioFinding {
	t.Helper()
	findings := map[int][]scenarioFinding{}
	for _, d := range pkg.Findings {
		position := d.Start
		if strings.HasSuffix(position.Filename, "_test.go") {
			continue
		}
		var number int
		if _, err := fmt.Sscanf(filepath.Base(position.Filename), "s%d.go", &number); err != nil {
			t.Fatalf("a finding is in no scenario: %s: %s", position, d.Message)
		}
		code := strings.Split(scratch.Read(t, position.Filename), "\n")[position.Line-1]
		findings[number] = append(findings[number], scenarioFinding{d.Rule, strings.TrimSpace(code), d.Message})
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
