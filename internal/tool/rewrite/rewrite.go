// Package rewrite makes edits to Go files, for fmtxvet -fix and fmtxfix. It formats what it
// changes, keeps the line ends, and writes all of the files or none.
package rewrite

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"go/format"
	"go/token"
	"maps"
	"os"
	"slices"
	"sort"
	"strings"

	"github.com/aymanbagabas/go-udiff"
)

// An Edit puts Text in place of the bytes of a file from Start to End.
type Edit struct {
	File       string
	FileSize   int // when the edit was worked out
	Start, End int
	Text       string
}

// EditOf returns the edit that puts a text in place of some code.
func EditOf(fset *token.FileSet, pos, end token.Pos, text string) Edit {
	file := fset.File(pos)
	return Edit{file.Name(), file.Size(), file.Offset(pos), file.Offset(end), text}
}

// A Set has edits that do not overlap, by their files and in the order of their places.
type Set map[string][]Edit

func byPlace(a, b Edit) int { return cmp.Or(a.Start-b.Start, a.End-b.End) }

// Add takes all of some edits, or none if one overlaps an earlier edit. An edit that is there already is made once.
func (s Set) Add(edits []Edit) (ok bool) {
	var fresh []Edit
	for _, e := range edits {
		earlier := s[e.File]
		i, isAtSamePlace := slices.BinarySearchFunc(earlier, e, byPlace)
		overlaps := func(other Edit) bool { return e.Start < other.End && other.Start < e.End }
		switch {
		case isAtSamePlace && slices.Contains(earlier[i:s.endOfPlace(e)], e):
		case isAtSamePlace, slices.ContainsFunc(earlier[max(i-1, 0):min(i+1, len(earlier))], overlaps):
			return false
		default:
			fresh = append(fresh, e)
		}
	}
	slices.SortStableFunc(fresh, byPlace)
	for _, e := range fresh {
		s[e.File] = slices.Insert(s[e.File], s.endOfPlace(e), e)
	}
	return true
}

// endOfPlace returns the index after all edits that come before one, or are at its place.
func (s Set) endOfPlace(e Edit) int {
	return sort.Search(len(s[e.File]), func(i int) bool { return byPlace(s[e.File][i], e) > 0 })
}

// Files are the contents of files as they are on disk, and as they are to be.
type Files struct{ before, after map[string][]byte }

// Contents returns the new contents of the files that have changed.
func (f *Files) Contents() map[string][]byte { return f.after }

// Names returns the files that have changed, in order.
func (f *Files) Names() []string { return slices.Sorted(maps.Keys(f.after)) }

// Apply makes some edits in memory. The function tidy, if not nil, gets each new content before it is formatted.
func (f *Files) Apply(s Set, tidy func(content []byte) []byte) error {
	if f.after == nil {
		f.before, f.after = map[string][]byte{}, map[string][]byte{}
	}
	for _, name := range slices.Sorted(maps.Keys(s)) {
		old, ok := f.after[name]
		if !ok {
			var err error
			if old, err = os.ReadFile(name); err != nil {
				return err
			}
			f.before[name] = old
		}
		var edits []udiff.Edit
		for _, e := range s[name] {
			if e.FileSize != len(old) {
				return fmt.Errorf("%s has changed since it was checked, so nothing is fixed", name)
			}
			edits = append(edits, udiff.Edit{Start: e.Start, End: e.End, New: e.Text})
		}
		edited, err := udiff.ApplyBytes(old, edits)
		if err != nil {
			return fmt.Errorf("fixing %s: %w", name, err)
		}
		if tidy != nil {
			edited = tidy(edited)
		}
		if formatted, err := format.Source(edited); err == nil {
			edited = formatted
		}
		f.after[name] = WithLineEndsOf(old, edited)
	}
	return nil
}

// Diff returns the changes as a unified diff.
func (f *Files) Diff() string {
	var diff strings.Builder
	for _, name := range f.Names() {
		diff.WriteString(udiff.Unified(name+" (old)", name+" (new)", string(f.before[name]), string(f.after[name])))
	}
	return diff.String()
}

// Write saves the changes, or none of them. It writes in place, so that a file keeps its owner and its links. A file that
// may not be written stops the whole before any has changed, and after any other failure the old contents are put back.
func (f *Files) Write() error {
	names := f.Names()
	for _, name := range names {
		file, err := os.OpenFile(name, os.O_WRONLY, 0)
		if err == nil {
			err = file.Close()
		}
		if err != nil {
			return fmt.Errorf("nothing is changed: %w", err)
		}
	}
	// No file is cut short until all are written, so on a full disk the old contents still have their room.
	for _, step := range []func(name string, content []byte) error{overwrite, cutToLength} {
		for _, name := range names {
			if err := step(name, f.after[name]); err != nil {
				return f.undo(err)
			}
		}
	}
	return nil
}

func (f *Files) undo(cause error) error {
	var failures error
	for _, name := range f.Names() {
		if now, _ := os.ReadFile(name); !bytes.Equal(now, f.before[name]) {
			failures = errors.Join(failures, overwrite(name, f.before[name]), cutToLength(name, f.before[name]))
		}
	}
	if failures != nil {
		return fmt.Errorf("%w, and not all changes could be undone: %w", cause, failures)
	}
	return fmt.Errorf("nothing is changed: %w", cause)
}

func overwrite(name string, content []byte) error {
	file, err := os.OpenFile(name, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	_, err = file.Write(content)
	return errors.Join(err, file.Close())
}

func cutToLength(name string, content []byte) error { return os.Truncate(name, int64(len(content))) }

// WithLineEndsOf gives a new content the line ends of the old one, and its byte order mark. If those are
// mixed, a line that is still there keeps its own, and any other gets that of the line before it.
func WithLineEndsOf(old, edited []byte) []byte {
	if mark := []byte("\ufeff"); bytes.HasPrefix(old, mark) && !bytes.HasPrefix(edited, mark) {
		edited = append(mark, edited...)
	}
	if !bytes.Contains(old, []byte("\r\n")) {
		return edited
	}
	ends := map[string][]string{} // of each line, in their order
	last := ""
	for line := range strings.Lines(string(old)) {
		text := strings.TrimRight(line, "\r\n")
		if end := line[len(text):]; end != "" {
			ends[text] = append(ends[text], end)
			if last == "" {
				last = end
			}
		}
	}
	var result bytes.Buffer
	for line := range strings.Lines(string(edited)) {
		text := strings.TrimRight(line, "\r\n")
		if own := ends[text]; len(own) > 0 {
			last, ends[text] = own[0], own[1:]
		}
		if result.WriteString(text); text != line {
			result.WriteString(last)
		}
	}
	return result.Bytes()
}
