package finding

import (
	"go/token"
	"path/filepath"
	"strconv"

	"golang.org/x/tools/go/analysis"
)

// A Place is a position that has a meaning in other packages too. It has no
// absolute path, so a fact is the same wherever the module lies. The zero Place is none.
type Place struct {
	File         string // its directory's name and its own
	FileSize     int    // tells apart two files with the same name
	Line, Column int
}

// PlaceOf returns the place of a position in the package of a pass.
func PlaceOf(pass *analysis.Pass, pos token.Pos) Place {
	position := pass.Fset.Position(pos)
	dir, file := filepath.Split(position.Filename)
	if pass.Module != nil && pass.Module.Path == pass.Pkg.Path() {
		dir = pass.Module.Path // The directory of a module may have any name.
	}
	return Place{filepath.Base(dir) + "/" + file, pass.Fset.File(pos).Size(), position.Line, position.Column}
}

// String words the place for a message.
func (p Place) String() string { return p.File + ":" + strconv.Itoa(p.Line) }
