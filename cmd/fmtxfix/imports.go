package main

import (
	"bytes"
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"slices"
	"strconv"

	"golang.org/x/tools/go/ast/astutil"
)

// dropUnusedFmt removes the imports of package fmt that a file no longer uses. The analyzer leaves those
// that share their lines with something else to the driver. No other import can lose its last use.
func dropUnusedFmt(content []byte) []byte {
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, "", content, parser.ParseComments)
	if err != nil {
		return content
	}
	ast.SortImports(fset, file)
	dropped := false
	for _, spec := range slices.Clone(file.Imports) {
		// UsesImport looks only at the first import of a path, and a file may have several.
		view := *file
		view.Imports = []*ast.ImportSpec{spec}
		if path, _ := strconv.Unquote(spec.Path.Value); path != "fmt" || astutil.UsesImport(&view, path) {
			continue
		}
		name := ""
		if spec.Name != nil {
			name = spec.Name.Name
		}
		dropped = astutil.DeleteNamedImport(fset, file, name, "fmt") || dropped
	}
	var tidied bytes.Buffer
	if !dropped || format.Node(&tidied, fset, file) != nil {
		return content
	}
	return tidied.Bytes()
}
