package catalogfiles

import (
	"crypto/sha256"
	"os"
	"path/filepath"
	"sync"

	"github.com/fmtx/fmtx/internal/gettext"
)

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
func (f *File) Entry(context, singular string) *gettext.Entry {
	return f.entries[[2]string{context, singular}]
}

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
