package rewrite

import (
	"os"
	"path/filepath"
	"slices"
	"sync"

	"golang.org/x/tools/go/packages"

	"github.com/fmtx/fmtx/internal/tool/cli"
)

// MayEdit reports whether a package is the user's own. Like go fix, no tool edits a dependency, be it in
// vendor or in the module cache. The package must have been loaded with its files and its module.
func MayEdit(pkg *packages.Package) bool {
	if pkg.Module != nil {
		return pkg.Module.Main
	}
	// The go command gives no module for files that are named one by one, nor for the standard library.
	return !slices.ContainsFunc(pkg.GoFiles, func(file string) bool {
		for dir := filepath.Dir(file); dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
			if _, err := os.Stat(filepath.Join(dir, "modules.txt")); err == nil && filepath.Base(dir) == "vendor" || slices.Contains(foreignRoots(), dir) {
				return true
			}
		}
		return false
	})
}

var foreignRoots = sync.OnceValue(func() []string { return []string{cli.GoEnv("GOROOT"), cli.GoEnv("GOMODCACHE")} })
