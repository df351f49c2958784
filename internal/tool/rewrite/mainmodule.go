package rewrite

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
	"golang.org/x/tools/go/packages"

	"github.com/fmtx/fmtx/internal/tool/catalogfiles"
)

// MayEdit reports whether a package is the user's own. Like go fix, no tool edits a dependency, be it in
// vendor or in the module cache. The package must have been loaded with its files and its module.
func MayEdit(pkg *packages.Package) bool {
	if pkg.Module != nil {
		return pkg.Module.Main
	}
	// The go command gives no module for files that are named one by one, nor for the standard library.
	return !slices.ContainsFunc(pkg.GoFiles, func(file string) bool {
		root := catalogfiles.ModuleRoot(filepath.Dir(file))
		module, _ := os.ReadFile(filepath.Join(root, "go.mod"))
		return strings.HasPrefix(file, filepath.Join(root, "vendor")+string(filepath.Separator)) || strings.Contains(filepath.Base(root), "@v") ||
			slices.Contains([]string{"std", "cmd"}, modfile.ModulePath(module))
	})
}
