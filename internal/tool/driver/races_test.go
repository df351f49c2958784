package driver_test

import (
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

// editAt returns a function for [run] that writes a file once the analysis gets to a package.
func editAt(t *testing.T, pkg, name, content string) func(string) {
	return func(path string) {
		if path == pkg {
			if err := os.WriteFile(name, []byte(content), 0o644); err != nil {
				t.Error(err)
			}
		}
	}
}

func TestACatalogueOfAnImportThatIsEditedDuringARunHidesNothingLater(t *testing.T) {
	t.Chdir(scratch.Module(t, nil))
	s := state{"catalogue of an import": true}
	args := project(translated).write(t, s)
	runWatched(t, sharedCache, editAt(t, "user/app", "i18n/de.po", catalogue("Far {}", "Fern {}")), args...)
	project(translated).write(t, s)
	if got := runWith(t, sharedCache, args...).report; !strings.Contains(got, "de.po:5:") {
		t.Errorf("the catalogue is faulty again, but the report is\n%s", got)
	}
}

func TestAnImportThatIsEditedBeforeItsLostTypesAreRebuiltHidesNothingLater(t *testing.T) {
	const faulty = "package low\nconst Format = \"{:d}\"\n"
	enterModule(t, map[string]string{
		"low/low.go":     faulty,
		"mid/mid.go":     "package mid\nimport _ \"user/low\"\n",
		"first/first.go": "package first\nimport _ \"user/mid\"\n",
		"app/app.go":     "package app\nimport (_ \"user/first\"; \"user/low\")\n//fmtx:format\nfunc log(format string, args ...any) {}\nfunc _() { log(low.Format, \"\") }\n",
	})
	cache := t.TempDir()
	runWith(t, cache, "./mid")
	for _, file := range filesIn(t, cache) {
		if strings.Contains(scratch.Read(t, file), "{:d}") {
			must(t, os.Remove(file))
		}
	}
	if got := runWatched(t, cache, editAt(t, "2 done", "low/low.go", "package low\nconst Format = \"{}\"\n"), "./app").report; got != "" {
		t.Fatalf("the run did not see the edit:\n%s", got)
	}
	scratch.Write(t, ".", map[string]string{"low/low.go": faulty})
	expectReport(t, "after the edit is undone", runWith(t, cache, "./app").report, runWith(t, "off", "./app").report)
}

func TestAFailureOfCgoIsNotRemembered(t *testing.T) {
	if strings.TrimSpace(scratch.Must(t, ".", "go", "env", "CGO_ENABLED")) != "1" {
		t.Skip("cgo is off")
	}
	enterModule(t, map[string]string{
		"app.go": "package app\n// #include \"include/count.h\"\nimport \"C\"\n//fmtx:format\nfunc log(format string, args ...any) {}\nfunc _() { log(\"{:s}\", C.count(1)) }\n",
	})
	if got := runWith(t, sharedCache, ".").report; !strings.Contains(got, "count.h") {
		t.Fatalf("the header is missing, but the report is\n%s", got)
	}
	scratch.Write(t, ".", map[string]string{"include/count.h": "typedef int count;\n"})
	if got := runWith(t, sharedCache, ".").report; !strings.Contains(got, "arg-type") || strings.Contains(got, "error: ") {
		t.Errorf("the header is there now, but the report is\n%s", got)
	}
}

func TestAFileThatChangesAndChangesBackLeavesNoFinding(t *testing.T) {
	const right = "package app\nimport _ \"user/low\"\n//fmtx:format\nfunc log(format string, args ...any) {}\nfunc _() { log(\"{}\", 1) }\n"
	enterModule(t, map[string]string{"low/low.go": "package low\n", "app/app.go": right})
	cache := t.TempDir()
	stop := make(chan struct{})
	var editor sync.WaitGroup
	editor.Go(func() {
		for _, content := range slices.Repeat([]string{strings.Replace(right, "{}", "{:s}", 1), right}, 1<<16) {
			select {
			case <-stop:
				return
			default:
				if os.WriteFile("next", []byte(content), 0o644) != nil || os.Rename("next", "app/app.go") != nil {
					t.Error("cannot edit the file")
				}
			}
		}
	})
	for range 5 {
		runWith(t, cache, "./app")
	}
	close(stop)
	editor.Wait()
	scratch.Write(t, ".", map[string]string{"app/app.go": right})
	expectReport(t, "after the edits", runWith(t, cache, "./app").report, "")
}

func TestFactsDoNotDependOnWhereImportsCameFrom(t *testing.T) {
	enterModule(t, map[string]string{
		"in/in.go":   "package in\ntype Logger interface {\n//fmtx:format\nInfof(string, ...any)\n}\n",
		"out/out.go": "package out\nimport \"user/in\"\ntype Logger in.Logger\nvar L Logger\nfunc Infof(format string, args ...any) { L.Infof(format, args...) }\n",
	})
	cold, warm := t.TempDir(), t.TempDir()
	runWith(t, cold, "./out")
	runWith(t, warm, "./in")
	runWith(t, warm, "./out")
	// The cache names data by its hash, so the same types and facts have the same names.
	for _, file := range filesIn(t, cold) {
		if _, err := os.Stat(warm + strings.TrimPrefix(file, cold)); err != nil {
			t.Errorf("only the cold run has stored %q", scratch.Read(t, file))
		}
	}
}
