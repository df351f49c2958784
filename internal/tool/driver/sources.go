package driver

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
)

// sources are the contents of Go files by their paths. The key of a unit and its analysis
// take them from one reading, so that no edit can come between the two.
type sources map[string][]byte

// readSources reads the files of a unit that may be edited. The others are known by size and time, and are read only if they are analyzed.
func (r *run) readSources(u *unit) sources {
	all := sources{}
	for _, path := range u.GoFiles {
		if _, isReplaced := r.overlay[path]; isReplaced || !r.isImmutable(u) {
			if content, err := r.readFile(path); err == nil {
				all[path] = content
			}
		}
	}
	return all
}

// readFile returns a file as the go command sees it.
func (r *run) readFile(path string) ([]byte, error) {
	return os.ReadFile(cmp.Or(r.overlay[path], path))
}

// absolute resolves a path that the go command has given or got.
func (r *run) absolute(path string) string {
	if !filepath.IsAbs(path) {
		path, _ = filepath.Abs(filepath.Join(r.Dir, path))
	}
	return filepath.Clean(path)
}

// readOverlay reads the file that -overlay names in GOFLAGS.
func (r *run) readOverlay() error {
	path := r.goFlags.Value("overlay")
	if path == "" {
		return nil
	}
	var overlay struct{ Replace map[string]string }
	data, err := os.ReadFile(r.absolute(path))
	if err == nil {
		err = json.Unmarshal(data, &overlay)
	}
	if err != nil {
		return fmt.Errorf("reading the overlay that GOFLAGS names: %w", err)
	}
	r.overlay = map[string]string{}
	for original, replacement := range overlay.Replace {
		r.overlay[r.absolute(original)] = r.absolute(replacement)
	}
	return nil
}

// hugeSource is the size from which only one package is analyzed at a time. Its syntax and types take about 40 times as much memory.
const hugeSource = 3 << 20

func isHuge(u *unit) bool {
	var size int64
	for _, path := range u.GoFiles {
		if info, err := os.Stat(path); err == nil {
			size += info.Size()
		}
	}
	return size >= hugeSource
}
