package analyzer_test

import (
	"fmt"
	"go/token"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/packages"
	"golang.org/x/tools/txtar"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

// The expectation of a fact has a name before its quote.
var vetDiagnostic = regexp.MustCompile("// want *[\"`]")

// vetDifferences are the calls on which the analyzer differs from go vet, and why.
var vetDifferences = map[string]string{
	`f.Warnf(0, "%#s", "hello")`:    "go vet knows Warnf only by its name, and an idle flag is reported only where go vet knows the callee",
	`fmt.Printf("%d", ptr)`:         "it shows an address, which go vet lets pass",
	`f.Warnf2(0, "%#s", "hello")`:   "it wraps Warnf",
	`Printf(someString(), "hello")`: "the function returns a format without verbs, which go vet cannot see",
}

// vetModules returns the files of the test packages of go vet's printf pass, as modules by name.
func vetModules(t *testing.T) map[string]map[string]string {
	tools := strings.TrimSpace(scratch.Must(t, scratch.Root(), "go", "list", "-m", "-f", "{{.Dir}}", "golang.org/x/tools"))
	// In GOPATH, for which src is written, go vet leaves out the checks that came with Go 1.24 and later.
	modules := map[string]map[string]string{"src": {"go.mod": "module vet\n\ngo 1.23\n"}}
	for path, content := range scratch.ReadTree(t, filepath.Join(tools, "go/analysis/passes/printf/testdata"), "") {
		if strings.HasSuffix(path, ".txtar") {
			modules[path] = map[string]string{}
			for _, file := range txtar.Parse([]byte(content)).Files {
				if !strings.HasSuffix(file.Name, ".golden") {
					modules[path][file.Name] = string(file.Data)
				}
			}
			continue
		}
		modules["src"][strings.TrimPrefix(path, "src/")] = strings.Replace(content, "\t\"b\"\n", "\t\"vet/b\"\n", 1)
	}
	return modules
}

// vetFindings returns the messages under a mode of -fmt, by their file's path below dir and their line.
func vetFindings(t *testing.T, dir string, forGo127 []*packages.Package, mode, funcs string) map[string][]string {
	findings := map[string][]string{}
	add := func(position token.Position, message string) {
		place := vetPlace(dir, position.Filename, position.Line)
		findings[place] = append(findings[place], message)
	}
	flags := []string{"disable=", "fmt=" + mode, "funcs=" + funcs}
	for _, f := range analyzeModule(t, dir, flags...).Findings() {
		if len(forGo127) == 0 || filepath.Dir(f.Start.Filename) != forGo127[0].Dir {
			add(f.Start, f.Message)
		}
	}
	graph, err := checker.Analyze([]*analysis.Analyzer{newAnalyzer(t, flags...)}, forGo127, nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, root := range graph.Roots {
		if root.Err != nil {
			t.Fatalf("cannot analyze %s: %v", root.Package, root.Err)
		}
		for _, d := range root.Diagnostics {
			add(root.Package.Fset.Position(d.Pos), d.Message)
		}
	}
	return findings
}

// loadForGo127 returns the package w, if the module has it. It tests a check for Go 1.27, and Go 1.26 would not load a module that says so.
func loadForGo127(t *testing.T, dir string) []*packages.Package {
	if _, err := os.Stat(filepath.Join(dir, "w")); err != nil {
		return nil
	}
	pkgs, err := packages.Load(&packages.Config{Mode: packages.LoadAllSyntax, Dir: dir}, "./w")
	if err != nil || packages.PrintErrors(pkgs) > 0 {
		t.Fatal("cannot load the package: ", err)
	}
	for _, file := range pkgs[0].Syntax {
		pkgs[0].TypesInfo.FileVersions[file] = "go1.27"
	}
	return pkgs
}

func vetPlace(dir, file string, line int) string {
	return fmt.Sprint(filepath.ToSlash(strings.TrimPrefix(file, dir+string(filepath.Separator))), ":", line)
}

func TestAnalyzerFindsWhatVetFinds(t *testing.T) {
	t.Parallel()
	modules := vetModules(t)
	excused := map[string]int{}
	for _, name := range slices.Sorted(maps.Keys(modules)) {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			scratch.Write(t, dir, modules[name])
			pkgs, err := packages.Load(&packages.Config{Mode: packages.NeedFiles, Dir: dir}, "./...")
			if err != nil || len(pkgs) == 0 {
				t.Fatal("cannot list the packages: ", err)
			}
			forGo127 := loadForGo127(t, dir)
			// What our -funcs names is unknown to go vet, and so counts as extra.
			const funcs = "Warn=print,Warnf=printf"
			all, extra := vetFindings(t, dir, forGo127, "all", funcs), vetFindings(t, dir, forGo127, "extra", "")
			wanted := 0
			for _, pkg := range pkgs {
				for _, file := range pkg.GoFiles {
					for i, line := range strings.Split(scratch.Read(t, file), "\n") {
						place, isWanted := vetPlace(dir, file, i+1), vetDiagnostic.MatchString(line)
						if isWanted {
							wanted++
						}
						code, _, _ := strings.Cut(line, " //")
						code = strings.TrimSpace(code)
						switch reason := vetDifferences[code]; {
						case isWanted == (all[place] != nil):
						case !isWanted && strings.Contains(all[place][0], "rests on usage"): // go vet has no such ground.
						case reason != "":
							excused[code]++
							t.Logf("%s differs: %s", place, reason)
						default:
							t.Errorf("%s has the findings %q\n%s", place, all[place], line)
						}
						if isWanted && extra[place] != nil {
							t.Errorf("%s has the findings %q with -fmt=extra\n%s", place, extra[place], line)
						}
					}
				}
			}
			t.Logf("go vet reports %d lines, and the analyzer %d", wanted, len(all))
			if off := vetFindings(t, dir, forGo127, "off", funcs); len(off) > 0 {
				t.Errorf("-fmt=off leaves %q", off)
			}
		})
	}
	for code := range vetDifferences {
		if excused[code] != 1 {
			t.Errorf("the entry for %s excuses %d lines, want 1", code, excused[code])
		}
	}
}
