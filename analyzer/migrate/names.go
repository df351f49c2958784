package migrate

import (
	"bytes"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// meansAtEach reports whether name means obj, or nothing if that is nil, at every rewritten call.
func (m *migration) meansAtEach(name string, obj types.Object, rewrites []rewrite) bool {
	return name != "." && !slices.ContainsFunc(rewrites, func(r rewrite) bool {
		_, meant := m.Pkg.Scope().Innermost(r.call.Pos()).LookupParent(name, r.call.Pos())
		return meant != obj
	})
}

// freeName returns a name for package fmtx that clashes with nothing.
func (m *migration) freeName(file *ast.File, rewrites []rewrite) string {
	if m.taken == nil {
		m.taken = takenNames(filepath.Dir(m.Fset.File(file.Pos()).Name()))
	}
	for name, n := "fmtx", 2; ; name, n = "fmtx"+strconv.Itoa(n), n+1 {
		if !m.taken[name] && m.TypesInfo.Scopes[file].Lookup(name) == nil && m.meansAtEach(name, nil, rewrites) {
			return name
		}
	}
}

// takenNames returns the package-level names of the files in dir that mention
// fmtx. A pass does not see test files or those for other systems, but an
// import would clash with their names all the same.
func takenNames(dir string) map[string]bool {
	taken := map[string]bool{}
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) != ".go" {
			continue
		}
		source, _ := os.ReadFile(filepath.Join(dir, entry.Name()))
		if !bytes.Contains(source, []byte("fmtx")) {
			continue
		}
		file, _ := parser.ParseFile(token.NewFileSet(), "", source, parser.SkipObjectResolution)
		for _, decl := range file.Decls {
			for _, name := range namesOf(decl) {
				taken[name.Name] = true
			}
		}
	}
	return taken
}

// namesOf returns the names that a declaration brings into the scope of its package.
func namesOf(decl ast.Decl) (names []*ast.Ident) {
	if function, ok := decl.(*ast.FuncDecl); ok && function.Recv == nil {
		return []*ast.Ident{function.Name}
	}
	if group, ok := decl.(*ast.GenDecl); ok {
		for _, spec := range group.Specs {
			names = append(names, flow.DeclaredNames(spec)...)
		}
	}
	return names
}
