package migrate

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/internal/host"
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
		case imported.Imported().Path() == host.Path && m.meansAtEach(imported.Name(), imported, rewrites):
			name = imported.Name()
		}
	}
	added := ""
	if name == "" {
		if name, added = m.freeName(file.Node().(*ast.File), rewrites), strconv.Quote(host.Path); name != "fmtx" {
			added = name + " " + added
		}
	}
	for _, site := range fmtImports {
		edits = append(edits, m.editImport(site, !m.staysInUse(site.spec, file, rewrites), added)...)
		added = ""
	}
	return name, edits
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
		edits = append(edits, analysis.TextEdit{Pos: pos, End: end, NewText: []byte(text)})
	}
	decl, spec := site.decl, site.spec
	switch alone := len(decl.Specs) == 1; {
	case alone && drop && added == "":
		edit(decl.Pos(), decl.End(), "")
	case alone && drop:
		edit(spec.Pos(), spec.End(), added)
	case !decl.Lparen.IsValid() && added != "":
		edit(spec.Pos(), spec.Pos(), "(\n\t")
		end := spec.End()
		if spec.Comment != nil {
			end = spec.Comment.End()
		}
		edit(end, end, "\n\n\t"+added+"\n)")
	default:
		if drop {
			edit(m.extentOf(site))
		}
		if added != "" {
			edit(decl.Rparen, decl.Rparen, m.gapBefore(site, drop)+"\t"+added+"\n")
		}
	}
	return edits
}

// extentOf returns an edit that deletes an import, with its line if it has that to itself.
func (m *migration) extentOf(site importSite) (pos, end token.Pos, replacement string) {
	i := slices.Index(site.decl.Specs, ast.Spec(site.spec))
	before, after := site.decl.Lparen, site.decl.Rparen
	if i > 0 {
		before = site.decl.Specs[i-1].End()
	}
	if i+1 < len(site.decl.Specs) {
		after = site.decl.Specs[i+1].Pos()
	}
	file, line := m.Fset.File(after), m.line(site.spec.Pos())
	switch {
	case m.line(after) == line: // a semicolon may follow
		return site.spec.Pos(), after, ""
	case m.line(before) < line && site.spec.Comment == nil:
		return file.LineStart(line), file.LineStart(line + 1), ""
	}
	return site.spec.Pos(), site.spec.End(), ""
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
