package migrate

import (
	"go/ast"
	"go/token"
	"go/types"
	"strconv"
	"strings"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/internal/base"
)

// An importSite is an import and its declaration.
type importSite struct {
	decl *ast.GenDecl
	spec *ast.ImportSpec
}

// mendImports returns the name by which the rewritten calls reach package
// fmtx, and the edits that import it and drop a package fmt that nothing uses.
func (m *migration) mendImports(file inspector.Cursor, rewrites []rewrite) (name string, edits []analysis.TextEdit) {
	var fmtImports []importSite
	for at := range file.Preorder((*ast.ImportSpec)(nil)) {
		spec := at.Node().(*ast.ImportSpec)
		switch imported := m.TypesInfo.PkgNameOf(spec); {
		case imported == nil || imported.Name() == "_":
		case imported.Imported().Path() == "fmt":
			fmtImports = append(fmtImports, importSite{at.Parent().Node().(*ast.GenDecl), spec})
		case imported.Imported().Path() == base.LibraryPath && m.meansAtEach(imported.Name(), imported, rewrites):
			name = imported.Name()
		}
	}
	added := ""
	if name == "" {
		if name, added = m.freeName(file.Node().(*ast.File), rewrites), strconv.Quote(base.LibraryPath); name != "fmtx" {
			added = name + " " + added
		}
	}
	for _, site := range fmtImports {
		edits = append(edits, m.editImport(site, !m.staysInUse(site.spec, file, rewrites), added)...)
		added = ""
	}
	if added != "" {
		edits = m.addImport(file, added)
	}
	return name, edits
}

// addImport serves a file that does not import package fmt.
func (m *migration) addImport(file inspector.Cursor, added string) []analysis.TextEdit {
	for at := range file.Preorder((*ast.ImportSpec)(nil)) {
		return m.editImport(importSite{at.Parent().Node().(*ast.GenDecl), at.Node().(*ast.ImportSpec)}, false, added)
	}
	first := file.Node().(*ast.File).Decls[0]
	start := first.Pos()
	if doc, ok := file.Child(first).FirstChild(); ok {
		start = min(start, doc.Node().Pos())
	}
	return []analysis.TextEdit{literal.Replace(literal.Span{From: start, To: start}, "import "+added+"\n\n")}
}

// staysInUse reports whether anything but the rewritten calls uses an import of package fmt.
func (m *migration) staysInUse(spec *ast.ImportSpec, file inspector.Cursor, rewrites []rewrite) bool {
	imported := m.TypesInfo.PkgNameOf(spec)
	rewritten := map[token.Pos]bool{}
	for _, r := range rewrites {
		rewritten[ast.Unparen(r.call.Fun).Pos()] = true
	}
	for at := range file.Preorder((*ast.Ident)(nil)) {
		id := at.Node().(*ast.Ident)
		obj := m.TypesInfo.Uses[id]
		byDot := imported.Name() == "." && obj != nil && obj.Pkg() == imported.Imported() && at.ParentEdgeKind() != edge.SelectorExpr_Sel
		if (obj == types.Object(imported) || byDot) && !rewritten[id.Pos()] {
			return true
		}
	}
	return false
}

// editImport drops an import if told to, and adds another, unless that is empty, to its declaration.
func (m *migration) editImport(site importSite, drop bool, added string) (edits []analysis.TextEdit) {
	edit := func(pos, end token.Pos, text string) {
		edits = append(edits, literal.Replace(literal.Span{From: pos, To: end}, text))
	}
	decl, spec := site.decl, site.spec
	switch alone := len(decl.Specs) == 1; {
	case alone && drop && added == "":
		edits = m.dropImport(decl, spec)
	case alone && drop:
		edits = append(edits, literal.Replace(spec, added))
	case !decl.Lparen.IsValid() && added != "":
		edit(spec.Pos(), spec.Pos(), "(\n\t")
		end := spec.End()
		if spec.Comment != nil {
			end = spec.Comment.End()
		}
		edit(end, end, "\n\n\t"+added+"\n)")
	default:
		if drop {
			edits = m.dropImport(spec, spec)
		}
		if added != "" {
			edit(decl.Rparen, decl.Rparen, m.gapBefore(site, drop)+"\t"+added+"\n")
		}
	}
	return edits
}

// dropImport deletes n, which is spec or its declaration, if it has its lines
// to itself. In any other layout the import stays for the driver, which drops
// unused ones from the syntax tree; a dot import, which it would keep, goes blank.
func (m *migration) dropImport(n ast.Node, spec *ast.ImportSpec) []analysis.TextEdit {
	file := m.Fset.File(n.Pos())
	if next := m.line(n.End()) + 1; next <= file.LineCount() && spec.Doc == nil {
		lines := literal.Span{From: file.LineStart(m.line(n.Pos())), To: file.LineStart(next)}
		own, _ := m.mapper.Source(n)
		if all, ok := m.mapper.Source(lines); ok && strings.TrimSpace(all) == own {
			return []analysis.TextEdit{literal.Replace(lines, "")}
		}
	}
	if spec.Name != nil && spec.Name.Name == "." {
		return []analysis.TextEdit{literal.Replace(spec.Name, "_")}
	}
	return nil
}

// gapBefore returns what must precede an import added at the end of a
// declaration: it stands apart from those of the standard library.
func (m *migration) gapBefore(site importSite, dropped bool) (gap string) {
	specs := site.decl.Specs
	if m.line(specs[len(specs)-1].End()) == m.line(site.decl.Rparen) {
		gap = "\n"
	}
	if dropped && specs[len(specs)-1] == ast.Spec(site.spec) {
		specs = specs[:len(specs)-1]
	}
	if root, _, _ := strings.Cut(specs[len(specs)-1].(*ast.ImportSpec).Path.Value, "/"); !strings.Contains(root, ".") {
		gap += "\n"
	}
	return gap
}

func (m *migration) line(pos token.Pos) int { return m.Fset.PositionFor(pos, false).Line }
