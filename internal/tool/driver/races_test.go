package driver_test

import (
	"os"
	"strings"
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
	if got := runWatched(t, cache, editAt(t, "user/first", "low/low.go", "package low\nconst Format = \"{}\"\n"), "./app").report; got != "" {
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
