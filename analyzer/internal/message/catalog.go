package message

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/fmtx/fmtx/analyzer/internal/value"
	"github.com/fmtx/fmtx/internal/catalogfiles"
	"github.com/fmtx/fmtx/internal/gettext"
)

// A Catalog is an embedded .po or .mo file. It has no absolute path, so a fact is the same wherever the
// module lies. With the hash in a fact, an edit of the file makes a driver analyze the importers again.
type Catalog struct {
	Package string // that embeds it
	Name    string // in the directory of that package
	Hash    [sha256.Size]byte
}

// embeddedCatalogs returns the files of an embed.FS that match a pattern in one of its directories.
func (r *Result) embeddedCatalogs(files value.Option, sub, pattern string) (all []Catalog) {
	pkg, embedded := files.Text[0].Text, files.Text[1:]
	dir := r.directoryOf(pkg)
	if dir.err != nil {
		return []Catalog{{Package: pkg, Name: path.Join(sub, pattern)}} // Reading it reports the cause.
	}
	names, _ := fs.Glob(os.DirFS(filepath.Join(dir.path, filepath.FromSlash(sub))), pattern)
	for _, name := range names {
		name = path.Join(sub, name)
		if slices.ContainsFunc(embedded, func(p value.Part) bool { return embeds(p.Text, name) }) {
			all = append(all, Catalog{pkg, name, Read(filepath.Join(dir.path, filepath.FromSlash(name))).hash})
		}
	}
	return all
}

// embeds reports whether a pattern of //go:embed takes a file, by its own name or by that of a directory.
func embeds(pattern, name string) bool {
	for ; name != "."; name = path.Dir(name) {
		if matches, _ := path.Match(strings.TrimPrefix(pattern, "all:"), name); matches {
			return true
		}
	}
	return false
}

// A directory is that of a package, or the reason why it was not found.
type directory struct {
	path string
	err  error
}

func (r *Result) ownDirectory() string {
	return filepath.Dir(r.pass.Fset.Position(r.pass.Files[0].Package).Filename)
}

// directoryOf finds a package of the same module from this one, and asks the go command for any other.
func (r *Result) directoryOf(pkg string) directory {
	if pkg == r.pass.Pkg.Path() {
		return directory{path: r.ownDirectory()}
	}
	if dir, ok := r.dirs[pkg]; ok {
		return dir
	}
	if r.pass.Module != nil && r.pass.Module.Path != "" {
		root := catalogfiles.ModuleRoot(r.ownDirectory())
		below, isBelow := strings.CutPrefix(pkg+"/", r.pass.Module.Path+"/")
		dir := filepath.Join(root, filepath.FromSlash(below))
		if _, err := os.Stat(dir); isBelow && err == nil && catalogfiles.ModuleRoot(dir) == root && r.pass.Module.Version == "" {
			r.dirs[pkg] = directory{path: dir}
			return r.dirs[pkg]
		}
	}
	list := exec.Command("go", "list", "-e", "-find", "-f={{.Dir}}", "--", pkg)
	if r.pass.Module == nil || r.pass.Module.Version == "" {
		list.Dir = r.ownDirectory() // A dependency's own directory may not have the program's requirements.
	}
	out, err := list.Output()
	dir := directory{path: strings.TrimSpace(string(out))}
	if err != nil || dir.path == "" {
		dir.err = fmt.Errorf("go list does not find the directory of the package %s", pkg)
	}
	r.dirs[pkg] = dir
	return dir
}

// Open reads an embedded catalogue.
func (r *Result) Open(c Catalog) *File {
	dir := r.directoryOf(c.Package)
	if dir.err != nil {
		return &File{Path: path.Join(c.Package, c.Name), Err: dir.err, IsMissing: true}
	}
	return Read(filepath.Join(dir.path, filepath.FromSlash(c.Name)))
}

// Match returns the files that the flag -catalogs names.
func (r *Result) Match(patterns string) []string {
	return catalogfiles.Match(patterns, r.ownDirectory())
}

// A File is a catalogue that has been read. It never changes.
type File struct {
	Path    string
	Content []byte
	Parsed  *gettext.File // nil if there is an error
	Err     error
	// IsMissing means that the error is not in the file's content.
	IsMissing bool

	hash    [sha256.Size]byte
	entries map[[2]string]*gettext.Entry
}

// Entry returns the translation of a message, or nil.
func (f *File) Entry(u Use) *gettext.Entry { return f.entries[[2]string{u.Context, u.Singular}] }

// parsed maps a path to the last *File that was read from it, since many packages use one catalogue.
var parsed sync.Map

// Read reads a catalogue.
func Read(path string) *File {
	content, err := os.ReadFile(path)
	if err != nil {
		return &File{Path: path, Err: err, IsMissing: true}
	}
	f := &File{Path: path, Content: content, hash: sha256.Sum256(content), entries: map[[2]string]*gettext.Entry{}}
	if last, ok := parsed.Load(path); ok && last.(*File).hash == f.hash {
		return last.(*File)
	}
	f.Parsed, f.Err = gettext.Read(filepath.ToSlash(path), content)
	for i := 0; f.Err == nil && i < len(f.Parsed.Entries); i++ {
		entry := &f.Parsed.Entries[i]
		f.entries[[2]string{entry.Context, entry.ID}] = entry
	}
	parsed.Store(path, f)
	return f
}
