package driver

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"go/types"
	"os"
	"slices"

	"golang.org/x/tools/go/gcexportdata"
)

// A checked is a package with its syntax and types. It lives only while its unit is at work.
type checked struct {
	*unit
	run      *run
	fset     *token.FileSet
	files    []*ast.File
	contents map[string][]byte
	pkg      *types.Package
	info     *types.Info
	sizes    types.Sizes

	imported     map[string]*types.Package
	problems     []string
	typeErrors   []types.Error
	hasCgoFailed bool
}

func (r *run) typeCheck(u *unit) *checked {
	c := &checked{
		unit: u, run: r, fset: token.NewFileSet(), contents: map[string][]byte{}, imported: map[string]*types.Package{},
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
	if u.Module != nil && u.Module.GoVersion != "" {
		config.GoVersion = "go" + u.Module.GoVersion
	}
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
		content, err := os.ReadFile(path)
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
	return os.ReadFile(path)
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
	case c.imported[imported.PkgPath] != nil && c.imported[imported.PkgPath].Complete():
		return c.imported[imported.PkgPath], nil
	}
	data := c.run.typesOf(imported)
	if data == nil {
		return nil, errors.New(cmp.Or(imported.entry.Failure, errNoFiles.Error()))
	}
	return gcexportdata.Read(bytes.NewReader(data), c.fset, c.imported, imported.PkgPath)
}

// cgoStandIn has the two types that cgo's own code names in packages which the user's does not import.
func cgoStandIn(path string) *types.Package {
	name, typeName, underlying := "syscall", "Errno", types.Type(types.Typ[types.Uintptr])
	if path != "syscall" {
		name, typeName, underlying = "cgo", "Incomplete", types.NewStruct(nil, nil)
	}
	pkg := types.NewPackage("C/"+path, name)
	pkg.Scope().Insert(types.NewNamed(types.NewTypeName(token.NoPos, pkg, typeName, nil), underlying, nil).Obj())
	pkg.MarkComplete()
	return pkg
}

func (c *checked) exportTypes() ([]byte, error) {
	var data bytes.Buffer
	err := gcexportdata.Write(&data, c.fset, c.pkg)
	return data.Bytes(), err
}
