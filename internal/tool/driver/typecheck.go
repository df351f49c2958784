package driver

import (
	"bytes"
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/gcexportdata"
)

// A checked is a package with its syntax and types. It lives only while its unit is at work.
type checked struct {
	*unit
	run      *run
	fset     *token.FileSet
	files    []*ast.File
	contents sources
	pkg      *types.Package
	info     *types.Info
	sizes    types.Sizes

	problems     []string
	typeErrors   []types.Error
	hasCgoFailed bool
}

func (r *run) typeCheck(u *unit, read sources) *checked {
	c := &checked{
		unit: u, run: r, fset: r.fset, contents: read,
		pkg: types.NewPackage(u.PkgPath, u.Name), sizes: types.SizesFor("gc", r.environment["GOARCH"]),
	}
	c.parse(u.GoFiles)
	usesCgo := slices.ContainsFunc(c.files, func(file *ast.File) bool {
		return slices.ContainsFunc(file.Imports, func(spec *ast.ImportSpec) bool { return spec.Path.Value == `"C"` })
	})
	// The standard library shows no C types to its importers, so it can do without cgo.
	isFaked := usesCgo && r.isStandard(u)
	if usesCgo && !isFaked {
		if files, err := r.cgoFiles(u); err != nil {
			c.problems, c.hasCgoFailed, isFaked = append(c.problems, err.Error()), true, true
		} else {
			c.forgetFiles()
			c.files, c.problems = nil, nil
			c.parse(files)
		}
	}
	c.makeInfo()
	config := types.Config{Importer: c, Sizes: c.sizes, FakeImportC: isFaked}
	config.Error = func(err error) {
		if typeError, ok := errors.AsType[types.Error](err); ok {
			c.typeErrors = append(c.typeErrors, typeError)
		}
		if !isFaked {
			c.problems = append(c.problems, err.Error())
		}
	}
	config.GoVersion = r.goVersionOf(u)
	if err := types.NewChecker(&config, c.fset, c.pkg, c.info).Files(c.files); err != nil && len(c.typeErrors) == 0 {
		c.problems = append(c.problems, err.Error())
	}
	return c
}

// makeInfo sizes the largest maps by the source, since growing them is a good part of the time to check types.
func (c *checked) makeInfo() {
	size := 0
	for _, file := range c.files {
		size += int(file.FileEnd - file.FileStart)
	}
	c.info = &types.Info{
		Types: make(map[ast.Expr]types.TypeAndValue, size/24), Uses: make(map[*ast.Ident]types.Object, size/40),
		Defs: make(map[*ast.Ident]types.Object, size/160), Selections: make(map[*ast.SelectorExpr]*types.Selection, size/240),
		Instances: map[*ast.Ident]types.Instance{}, FileVersions: map[*ast.File]string{},
	}
}

func (c *checked) parse(paths []string) {
	for _, path := range paths {
		content, err := c.readFile(path)
		if err != nil {
			c.problems = append(c.problems, fmt.Sprintf("%s:1: %v", path, errors.Unwrap(err)))
			continue
		}
		c.contents[path] = content
		file, err := parser.ParseFile(c.fset, path, content, parser.AllErrors|parser.ParseComments|parser.SkipObjectResolution)
		list, _ := errors.AsType[scanner.ErrorList](err)
		for _, err := range list {
			c.problems = append(c.problems, err.Error())
		}
		c.files = append(c.files, file)
	}
}

func (c *checked) readFile(path string) ([]byte, error) {
	if content, ok := c.contents[path]; ok {
		return content, nil
	}
	return c.run.readFile(path)
}

func (c *checked) forgetFiles() {
	for _, file := range c.files {
		if positions := c.fset.File(file.FileStart); positions != nil {
			c.fset.RemoveFile(positions)
		}
	}
}

// Import implements [types.Importer].
func (c *checked) Import(path string) (*types.Package, error) {
	imported := c.byPath[path]
	switch {
	case path == "unsafe":
		return types.Unsafe, nil
	case imported == nil && (path == "syscall" || path == "runtime/cgo"):
		return cgoStandIn(path), nil
	case imported == nil:
		return nil, errors.New("it closes an import cycle, or the go command does not list it")
	}
	return c.run.typesOf(imported)
}

// cgoStandIn has the two types that cgo's own code names in packages which the user's does not import.
func cgoStandIn(path string) *types.Package {
	name, typeName, underlying := "syscall", "Errno", types.Type(types.Typ[types.Uintptr])
	if path != "syscall" {
		name, typeName, underlying = "cgo", "Incomplete", types.NewStruct(nil, nil)
	}
	pkg := types.NewPackage("C/"+path, name)
	named := types.NewNamed(types.NewTypeName(token.NoPos, pkg, typeName, nil), underlying, nil)
	if path == "syscall" { // The second result of a C function is an Errno.
		text := types.NewTuple(types.NewParam(token.NoPos, pkg, "", types.Typ[types.String]))
		named.AddMethod(types.NewFunc(token.NoPos, pkg, "Error", types.NewSignatureType(types.NewParam(token.NoPos, pkg, "", named), nil, nil, nil, text, false)))
	}
	pkg.Scope().Insert(named.Obj())
	pkg.MarkComplete()
	return pkg
}

// exportTypes returns a line with the packages that the types mention, and then the export data.
func (c *checked) exportTypes() ([]byte, error) {
	data := bytes.NewBufferString(strings.Join(mentionedPackages(c.pkg), " ") + "\n")
	err := gcexportdata.Write(data, c.fset, c.pkg)
	return data.Bytes(), err
}
