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
func Match(patterns, dir string) []string { return MatchThrough(os.DirFS, patterns, dir) }

// MatchThrough is like [Match], and looks at directories through a function like [os.DirFS].
func MatchThrough(open func(dir string) fs.FS, patterns, dir string) (paths []string) {
	for pattern := range strings.SplitSeq(patterns, ",") {
		if pattern == "" {
			continue
		}
		matches := glob(open, ModuleRoot(dir), pattern)
		if len(matches) == 0 {
			if current, err := os.Getwd(); err == nil {
				matches = glob(open, current, pattern)
			}
		}
		paths = append(paths, matches...)
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

// glob keeps the directory out of the pattern, since its name may have a bracket.
func glob(open func(dir string) fs.FS, dir, pattern string) (paths []string) {
	if filepath.IsAbs(pattern) {
		dir = filepath.VolumeName(pattern) + string(filepath.Separator)
		pattern = "./" + pattern[len(dir):]
	}
	pattern = path.Clean(filepath.ToSlash(pattern))
	for strings.HasPrefix(pattern, "../") { // An fs.FS cannot look upwards.
		dir, pattern = filepath.Dir(dir), pattern[len("../"):]
	}
	names, _ := fs.Glob(open(dir), pattern)
	for _, name := range names {
		paths = append(paths, filepath.Join(dir, name))
	}
	return paths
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
