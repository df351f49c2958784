package resolve

import (
	"go/token"
	"path/filepath"
	"strconv"
)

// A Place is a position that has a meaning in other packages too. The zero Place is none.
type Place struct {
	File         string
	Line, Column int
}

// PlaceOf returns the place of a position in this package.
func (r *Resolver) PlaceOf(pos token.Pos) Place {
	position := r.pass.Fset.Position(pos)
	return Place{position.Filename, position.Line, position.Column}
}

// String words the place alike under every driver, wherever the module lies.
func (p Place) String() string {
	dir, file := filepath.Split(p.File)
	return filepath.Base(dir) + "/" + file + ":" + strconv.Itoa(p.Line)
}
