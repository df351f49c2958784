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
			if _, err := os.Stat(filepath.Join(dir, "modules.txt")); err == nil && filepath.Base(dir) == "vendor" || isForeignRoot(dir) {
				return true
			}
		}
		return false
	})
}

// isForeignRoot compares directories and not their names, since a setting may lead through a link or end in a slash.
func isForeignRoot(dir string) bool {
	info, err := os.Stat(dir)
	return err == nil && slices.ContainsFunc(foreignRoots(), func(root os.FileInfo) bool { return os.SameFile(root, info) })
}

var foreignRoots = sync.OnceValue(func() (roots []os.FileInfo) {
	for _, name := range []string{"GOROOT", "GOMODCACHE"} {
		if info, err := os.Stat(cli.GoEnv(name)); err == nil {
			roots = append(roots, info)
		}
	}
	return roots
})
