package scratch

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"testing"
)

// built has the paths of the commands that this process has built.
var built = struct {
	sync.Mutex
	paths map[string]string
}{paths: map[string]string{}}

// Build builds a command of the checkout, and returns its path.
//
// The path is the same in each run, so the go command links the program only after an edit. Each
// package of tests has a directory of its own, so that none replaces a program that another is running.
func Build(t testing.TB, command string) string {
	t.Helper()
	built.Lock()
	defer built.Unlock()
	if built.paths[command] != "" {
		return built.paths[command]
	}
	cache, err := os.UserCacheDir()
	if err != nil {
		cache = os.TempDir()
	}
	owner := sha256.Sum256(fmt.Append(nil, Root(), filepath.Base(os.Args[0]), runtime.Version()))
	path := filepath.Join(cache, "fmtx-tests", fmt.Sprintf("%x", owner[:8]), command)
	if runtime.GOOS == "windows" {
		path += ".exe"
	}
	// A stamp of the commit would make it another tool after each commit, and so empty the caches of its results.
	Must(t, Root(), "go", "build", "-buildvcs=false", "-o", path, "./cmd/"+command)
	built.paths[command] = path
	return path
}
