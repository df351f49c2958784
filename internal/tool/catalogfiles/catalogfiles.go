// Package catalogfiles finds and reads the catalogues that a program embeds, and those that the flag -catalogs names.
// It serves the analyzer and the key of its cache, and knows nothing of Go code.
package catalogfiles

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// Match returns the files that some patterns, joined by commas, name for the package in dir. It takes a pattern from the root
// of the module, because go vet runs in each package's own directory. Failing that, it tries the current one.
func Match(patterns, dir string) (paths []string) {
	for pattern := range strings.SplitSeq(patterns, ",") {
		if pattern == "" {
			continue
		}
		var matches []string
		if !filepath.IsAbs(pattern) {
			root := ModuleRoot(dir)
			names, _ := fs.Glob(os.DirFS(root), path.Clean(filepath.ToSlash(pattern)))
			for _, name := range names {
				matches = append(matches, filepath.Join(root, name))
			}
		}
		if len(matches) == 0 {
			absolute, _ := filepath.Abs(pattern)
			matches, _ = filepath.Glob(absolute)
		}
		paths = append(paths, matches...)
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

// ModuleRoot returns the directory of the module that start lies in, or else start itself.
func ModuleRoot(start string) string {
	for dir := start; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
	}
	return start
}
