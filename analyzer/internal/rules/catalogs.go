package rules

import (
	"crypto/sha256"
	"go/token"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/fmtx/fmtx/internal/gettext"
)

// A catalogFile is a .po or .mo file. With the hash in a fact, an edit of the
// file makes a driver analyze the packages that depend on it again.
type catalogFile struct {
	Path string
	Hash [sha256.Size]byte
}

func newCatalogFile(path string) catalogFile {
	data, _ := os.ReadFile(path) // Reading it for its entries reports the error.
	return catalogFile{path, sha256.Sum256(data)}
}

type messageKey struct{ context, id string }

// A readCatalog never changes.
type readCatalog struct {
	path    string
	hash    [sha256.Size]byte
	data    []byte
	file    *gettext.File // nil if there is an error
	entries map[messageKey]*gettext.Entry
	err     error
}

// readCatalogs maps a path to the last *readCatalog of it, since many packages use one catalogue.
var readCatalogs sync.Map

func (c catalogFile) read() *readCatalog {
	if last, ok := readCatalogs.Load(c.Path); ok && last.(*readCatalog).hash == c.Hash {
		return last.(*readCatalog)
	}
	catalog := &readCatalog{path: c.Path, hash: c.Hash, entries: map[messageKey]*gettext.Entry{}}
	catalog.data, catalog.err = os.ReadFile(c.Path)
	if catalog.err == nil {
		catalog.file, catalog.err = gettext.Read(filepath.ToSlash(c.Path), catalog.data)
	}
	for i := 0; catalog.err == nil && i < len(catalog.file.Entries); i++ {
		entry := &catalog.file.Entries[i]
		catalog.entries[messageKey{entry.Context, entry.ID}] = entry
	}
	readCatalogs.Store(c.Path, catalog)
	return catalog
}

// position adds the file to a file set, and returns the start of one of its lines.
func (c *readCatalog) position(fset *token.FileSet, line int) token.Pos {
	file := fset.AddFile(c.path, -1, len(c.data))
	if len(c.data) > 0 {
		file.SetLinesForContent(c.data)
	}
	return file.LineStart(min(max(line, 1), file.LineCount()))
}

// namedCatalogs returns the files of the flag -catalogs that are not among the
// embedded ones, if the package has any message to check against them.
func (p *Pass) namedCatalogs(embedded []catalogFile) (files []catalogFile) {
	if p.Catalogs == "" || len(p.translations.uses) == 0 || p.isDependency() {
		return nil
	}
	paths := p.matchCatalogs()
	if len(paths) == 0 {
		call := p.translations.uses[0].call
		p.report(call.Pos(), newDiagnostic(call, call.Fun, translationName, "has no catalogue, because -catalogs="+p.Catalogs+" matches no file"))
	}
	for _, path := range paths {
		if !slices.ContainsFunc(embedded, func(c catalogFile) bool { return c.Path == path }) {
			files = append(files, newCatalogFile(path))
		}
	}
	return files
}

func (p *Pass) isDependency() bool { return p.Module != nil && p.Module.Version != "" }

// matchCatalogs takes a pattern from the root of the module, because go vet
// runs in each package's own directory. Failing that, it tries the current one.
func (p *Pass) matchCatalogs() (paths []string) {
	for pattern := range strings.SplitSeq(p.Catalogs, ",") {
		if pattern == "" {
			continue
		}
		var matches []string
		if !filepath.IsAbs(pattern) {
			root := moduleRoot(filepath.Dir(p.Fset.Position(p.Files[0].Pos()).Filename))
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

func moduleRoot(start string) string {
	for dir := start; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
	}
	return start
}
