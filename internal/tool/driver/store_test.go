package driver_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

// enterBare writes the project bare, and returns its arguments and its report.
func enterBare(t *testing.T) (args []string, want string) {
	t.Helper()
	enterModule(t, nil)
	args = project(bare).write(t, state{})
	if want = runWith(t, "off", args...).report; !strings.Contains(want, "arg-type") {
		t.Fatalf("the project has no findings:\n%s", want)
	}
	return args, want
}

// expectRecovery checks that a cache gives the right report, and is whole after that.
func expectRecovery(t *testing.T, cache, want string, args []string) {
	t.Helper()
	expectReport(t, "in the next run", runWith(t, cache, args...).report, want)
	warm := runWith(t, cache, args...)
	expectReport(t, "in the run after that", warm.report, want)
	if len(warm.analyzed) > 0 {
		t.Errorf("the cache still lacks %v", warm.analyzed)
	}
}

func TestDamagedFilesAreWorkedOutAgain(t *testing.T) {
	for name, damage := range map[string]func(path string, content []byte) error{
		"missing":   func(path string, _ []byte) error { return os.Remove(path) },
		"empty":     func(path string, _ []byte) error { return os.Truncate(path, 0) },
		"truncated": func(path string, content []byte) error { return os.Truncate(path, int64(len(content)/2)) },
		"longer":    func(path string, content []byte) error { return os.WriteFile(path, append(content, 0), 0o644) },
		"flipped": func(path string, content []byte) error {
			content[len(content)/2] ^= 1
			return os.WriteFile(path, content, 0o644)
		},
	} {
		t.Run(name, func(t *testing.T) {
			args, want := enterBare(t)
			cache, random := t.TempDir(), rand.New(rand.NewPCG(1, 0))
			runWith(t, cache, args...)
			rebuilt := 0
			for _, share := range []float64{0.2, 0.4, 1} {
				for _, file := range filesIn(t, cache) {
					if content := scratch.Read(t, file); random.Float64() < share && content != "" {
						must(t, damage(file, []byte(content)))
					}
				}
				// After an edit, the package needs the types and the facts of its imports.
				scratch.Write(t, ".", map[string]string{"app/note.go": fmt.Sprintln("package app //", share)})
				got := runWith(t, cache, args...)
				expectReport(t, "after the damage", got.report, want)
				rebuilt += len(got.analyzed) - 1
			}
			if rebuilt == 0 {
				t.Error("the damage hit nothing that was used")
			}
			expectRecovery(t, cache, want, args)
		})
	}
}

func TestLostTypesAndFactsAreRebuiltBehindWholeEntries(t *testing.T) {
	args, want := enterBare(t)
	cache := t.TempDir()
	runWith(t, cache, args...)
	for _, file := range filesIn(t, cache) {
		// A blob is stored under its own hash, so its index has the name of its data.
		if id, isData := strings.CutSuffix(file, "-d"); isData && os.Remove(id+"-a") == nil {
			must(t, os.Remove(file))
		}
	}
	if got := runWith(t, cache, args...).analyzed; len(got) > 0 {
		t.Fatalf("the entries of %v were lost too", got)
	}
	scratch.Write(t, ".", map[string]string{"app/note.go": "package app\n"})
	got := runWith(t, cache, args...)
	expectReport(t, "without the blobs", got.report, want)
	if all := []string{"user/app", "user/base", "user/far", "user/near"}; !slices.Equal(got.analyzed, all) {
		t.Errorf("%v were analyzed, want each of %v once", got.analyzed, all)
	}
}

func TestACacheThatCannotBeWrittenTo(t *testing.T) {
	args, want := enterBare(t)
	t.Run("below a file", func(t *testing.T) {
		expectReport(t, "below a file", runWith(t, filepath.Join("go.mod", "cache"), args...).report, want)
	})
	t.Run("files in place of directories", func(t *testing.T) {
		cache := t.TempDir()
		runWith(t, cache, args...)
		dir := filepath.Dir(filesIn(t, cache)[0])
		must(t, os.RemoveAll(dir))
		must(t, os.WriteFile(dir, nil, 0o644))
		expectReport(t, "with a file for a directory", runWith(t, cache, args...).report, want)
	})
	t.Run("directories in place of files", func(t *testing.T) {
		cache := t.TempDir()
		runWith(t, cache, args...)
		for _, file := range append(filesIn(t, cache), filepath.Join(cache, "trim.txt")) {
			must(t, os.Remove(file))
			must(t, os.Mkdir(file, 0o755))
		}
		expectReport(t, "with directories for files", runWith(t, cache, args...).report, want)
	})
}

func TestTheCacheTrimsWhatIsNotUsed(t *testing.T) {
	args, want := enterBare(t)
	cache := t.TempDir()
	runWith(t, cache, args...)
	used := filesIn(t, cache)
	runWith(t, cache, append([]string{"-fmt=off"}, args...)...)
	unused := slices.DeleteFunc(filesIn(t, cache), func(file string) bool { return slices.Contains(used, file) })
	if len(unused) == 0 {
		t.Fatal("another flag added nothing to the cache")
	}
	lastWeek := time.Now().AddDate(0, 0, -7)
	for _, file := range filesIn(t, cache) {
		must(t, os.Chtimes(file, lastWeek, lastWeek))
	}
	must(t, os.Remove(filepath.Join(cache, "trim.txt")))
	runWith(t, cache, args...)
	for _, file := range filesIn(t, cache) {
		if slices.Contains(unused, file) {
			t.Errorf("%s is still there", file)
		}
	}
	got := runWith(t, cache, args...)
	expectReport(t, "after the trim", got.report, want)
	if len(got.analyzed) > 0 {
		t.Errorf("the results of %v were in use, but are gone", got.analyzed)
	}
}
