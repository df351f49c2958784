package resolve

import (
	"go/token"
	"path/filepath"
	"strconv"
)

// A Place is a position that has a meaning in other packages too. It has no
// absolute path, so a fact is the same wherever the module lies. The zero Place is none.
type Place struct {
	File         string // its directory's name and its own
	FileSize     int    // tells apart two files with the same names
	Line, Column int
}

// PlaceOf returns the place of a position in this package.
func (r *Resolver) PlaceOf(pos token.Pos) Place {
	position := r.pass.Fset.Position(pos)
	return Place{shortName(position.Filename), r.pass.Fset.File(pos).Size(), position.Line, position.Column}
}

func shortName(path string) string {
	dir, file := filepath.Split(path)
	return filepath.Base(dir) + "/" + file
}

// String words the place for a message.
func (p Place) String() string { return p.File + ":" + strconv.Itoa(p.Line) }

// PosIn finds the place in a file set. For another package's place, that works
// only under a driver that has loaded them all from source.
func (p Place) PosIn(fset *token.FileSet) (pos token.Pos) {
	if p.Line == 0 {
		return pos
	}
	fset.Iterate(func(file *token.File) bool {
		if file.Size() == p.FileSize && shortName(file.Name()) == p.File && p.Line <= file.LineCount() {
			pos = file.LineStart(p.Line) + token.Pos(max(p.Column-1, 0))
		}
		return !pos.IsValid()
	})
	return pos
}
