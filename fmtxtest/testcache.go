package fmtxtest

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/fmtx/fmtx/internal/tool/catalogfiles"
	"github.com/fmtx/fmtx/internal/tool/driver"
)

// showToGoTest makes the cache of go test notice any change to what was checked. That cache notes what the
// test process itself looks at, but the packages were listed by the go command. So this lists each directory
// of each module that can be edited, which shows the size and the time of each file, and any that is new.
func showToGoTest(result *driver.Result, dir, catalogs string) {
	_ = os.Getenv("GOFLAGS")
	root := catalogfiles.ModuleRoot(dir)
	// go test passes over a path that does not start with the root of the test's module.
	fromRoot := func(path string) string {
		if relative, err := filepath.Rel(root, path); err == nil {
			return root + string(filepath.Separator) + relative
		}
		return path
	}
	for _, module := range result.Modules {
		listAll(fromRoot(module))
		catalogfiles.MatchThrough(func(dir string) fs.FS { return os.DirFS(fromRoot(dir)) }, catalogs, module)
	}
	// These may lie in a directory that the go command's patterns leave out.
	isListed := map[string]bool{}
	for _, file := range result.Files {
		if parent := filepath.Dir(file); !isListed[parent] {
			isListed[parent] = true
			_, _ = os.ReadDir(fromRoot(parent))
		}
	}
}

func listAll(dir string) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if name := entry.Name(); entry.IsDir() && !strings.HasPrefix(name, ".") && !strings.HasPrefix(name, "_") && name != "testdata" {
			listAll(dir + string(filepath.Separator) + name) // filepath.Join would undo fromRoot.
		}
	}
}
