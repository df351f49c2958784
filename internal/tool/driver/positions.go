package driver

import (
	"bytes"
	"cmp"
	"go/ast"
	"go/token"
	"os"
	"path"
	"path/filepath"
	"slices"

	"github.com/fmtx/fmtx/internal/tool/finding"
	"github.com/fmtx/fmtx/internal/tool/rewrite"
)

func (c *checked) spanOf(pos, end token.Pos) Span {
	return Span{c.fset.Position(pos), c.fset.Position(end)}
}

func (c *checked) findingsOf(result *finding.Result) (all []Finding) {
	for _, found := range result.Findings {
		d := found.InDetail(c.fset)
		f := Finding{Span: c.spanOf(d.Pos, d.End), Rule: d.Category, Message: d.Message, Chain: found.Chain}
		for _, note := range found.Notes {
			n := Note{Span: c.spanOf(note.Pos, note.End), Message: note.Message, Place: note.Place}
			if _, isOwn := c.contents[n.Start.Filename]; note.Name != "" && !isOwn {
				n.Start.Column = columnOf(note.Name, n.Start) // Export data has only the line.
			}
			f.Notes = append(f.Notes, n)
		}
		for _, suggested := range d.SuggestedFixes[:min(len(d.SuggestedFixes), 1)] {
			f.Fix = &Fix{Message: suggested.Message}
			for _, edit := range suggested.TextEdits {
				f.Fix.Edits = append(f.Fix.Edits, rewrite.EditOf(c.fset, edit.Pos, cmp.Or(edit.End, edit.Pos), string(edit.NewText)))
				f.Fix.IsInGeneratedFile = f.Fix.IsInGeneratedFile || slices.ContainsFunc(c.files, func(file *ast.File) bool {
					return file.FileStart <= edit.Pos && edit.Pos <= file.FileEnd && ast.IsGenerated(file)
				})
			}
		}
		all = append(all, f)
	}
	return all
}

func columnOf(name string, at token.Position) int {
	content, _ := os.ReadFile(at.Filename)
	if lines := slices.Collect(bytes.Lines(content)); at.Line >= 1 && at.Line <= len(lines) {
		return max(bytes.Index(lines[at.Line-1], []byte(name)), 0) + 1
	}
	return 1
}

func (c *checked) messagesOf(result *finding.Result) (all []Message) {
	for _, m := range result.Messages {
		at, inFile := c.fset.Position(m.Call), c.fset.PositionFor(m.Call, false)
		m.Call = token.NoPos
		all = append(all, Message{m, at, inFile})
	}
	return all
}

// withPlaces gives the notes of some findings their files, and drops those that have none.
func (r *run) withPlaces(findings []Finding) []Finding {
	for i, f := range findings {
		for j, note := range f.Notes {
			if !note.Start.IsValid() && note.Place.Line > 0 {
				f.Notes[j].Start = r.positionOf(note.Place)
			}
		}
		findings[i].Notes = slices.DeleteFunc(f.Notes, func(note Note) bool { return !note.Start.IsValid() })
	}
	return findings
}

func (r *run) positionOf(place finding.Place) (position token.Position) {
	dir, name := path.Split(place.File)
	for _, u := range r.units {
		isInDir := filepath.Base(u.Dir) == path.Base(dir) || u.Module != nil && u.Module.Path == u.PkgPath && path.Base(u.PkgPath) == path.Base(dir)
		if file := filepath.Join(u.Dir, name); isInDir && slices.Contains(u.GoFiles, file) {
			if info, err := os.Stat(file); err == nil && info.Size() == int64(place.FileSize) {
				return token.Position{Filename: file, Line: place.Line, Column: place.Column}
			}
		}
	}
	return position
}
