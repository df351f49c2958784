package group

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"path"
	"path/filepath"
	"strconv"
	"strings"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// A mention is a name in a file that this build leaves out. Such a file has no types, so any name that is spelt alike counts.
type mention struct {
	pos token.Pos
	dir string
	// from is the path of the package that qualifies the name, if one does.
	from       string
	isSelected bool
}

// readOtherBuilds reads the Go files below the module's root that were not loaded: those
// for other tags and systems, and those of modules within, which may import its internal packages.
func (m *Module) readOtherBuilds() {
	m.unseen = map[string][]mention{}
	isRead := map[string]bool{}
	for _, pkg := range m.roots {
		for _, name := range pkg.GoFiles {
			isRead[name] = true
		}
	}
	for _, pkg := range m.roots {
		if pkg.Module == nil || isRead[pkg.Module.Dir] {
			continue
		}
		isRead[pkg.Module.Dir] = true
		_ = filepath.WalkDir(pkg.Module.Dir, func(name string, entry fs.DirEntry, err error) error {
			switch base := filepath.Base(name); {
			case err != nil || name == pkg.Module.Dir: // The go command could not build from such a directory either.
			case entry.IsDir() && (base == "testdata" || base == "vendor" || strings.ContainsAny(base[:1], "._")):
				return fs.SkipDir
			case filepath.Ext(base) == ".go" && !strings.ContainsAny(base[:1], "._") && !isRead[name]:
				// A file with syntax errors still gives the names that could be read.
				if file, _ := parser.ParseFile(m.Fset, name, nil, parser.ParseComments); file != nil {
					m.addMentions(file, filepath.Dir(name))
					m.addLinknames(file)
				}
			}
			return nil
		})
	}
}

// addLinknames notes the last word of each symbol in a directive such as
//
//	//go:linkname debugf example.com/log.(*Logger).debugf
func (m *Module) addLinknames(file *ast.File) {
	for _, group := range file.Comments {
		for _, comment := range group.List {
			if symbols, ok := strings.CutPrefix(comment.Text, "//go:linkname"); ok {
				for symbol := range strings.FieldsSeq(symbols) {
					m.linknames[symbol[strings.LastIndex(symbol, ".")+1:]] = comment.Pos()
				}
			}
		}
	}
}

func (m *Module) addMentions(file *ast.File, dir string) {
	imports := map[string]string{}
	for _, spec := range file.Imports {
		imported, _ := strconv.Unquote(spec.Path.Value)
		if spec.Name != nil {
			imports[spec.Name.Name] = imported
		} else {
			imports[path.Base(imported)] = imported
		}
	}
	for at := range inspector.New([]*ast.File{file}).Root().Preorder((*ast.Ident)(nil)) {
		id := at.Node().(*ast.Ident)
		found := mention{pos: id.Pos(), dir: dir, isSelected: at.ParentEdgeKind() == edge.SelectorExpr_Sel}
		if found.isSelected {
			at = at.Parent()
			found.from = packageOf(at.Node().(*ast.SelectorExpr).X, imports)
		}
		if !isCallWithPlainText(at) {
			m.unseen[id.Name] = append(m.unseen[id.Name], found)
		}
	}
}

// packageOf returns the path of an import that e names, or "testing" if e is a parameter of one of its types.
func packageOf(e ast.Expr, imports map[string]string) string {
	id, ok := e.(*ast.Ident)
	if !ok {
		return ""
	}
	declared := id.Obj // The parser's own resolution is all that there is without types.
	if declared == nil {
		return imports[id.Name]
	}
	if field, ok := declared.Decl.(*ast.Field); ok {
		if qualifier, _, _ := strings.Cut(strings.TrimPrefix(types.ExprString(field.Type), "*"), "."); imports[qualifier] == "testing" {
			return "testing"
		}
	}
	return ""
}

// isCallWithPlainText reports whether a function is called with one literal, which both languages read alike.
func isCallWithPlainText(function inspector.Cursor) bool {
	if function.ParentEdgeKind() != edge.CallExpr_Fun || function.Parent().ParentEdgeKind() != edge.ExprStmt_X {
		return false
	}
	args := function.Parent().Node().(*ast.CallExpr).Args
	if len(args) != 1 {
		return false
	}
	lit, ok := args[0].(*ast.BasicLit)
	if !ok {
		return false
	}
	text, err := strconv.Unquote(lit.Value)
	return err == nil && !strings.ContainsAny(text, "%{}")
}

// HoldIfUnseen holds a group back if a file of another build may use an object, by one of some names.
func (m *Module) HoldIfUnseen(g *Group, obj types.Object, names ...string) {
	dir := filepath.Dir(m.Fset.PositionFor(obj.Pos(), false).Filename)
	isHeld := map[*token.File]bool{}
	if pos, ok := m.linknames[obj.Name()]; ok && !flow.IsLocal(obj) {
		g.Hold(pos, "//go:linkname names "+obj.Name()+", so it may have callers that cannot be seen",
			"let the directive name a function of its own, which passes on the finished text of fmt.Sprintf")
	}
	for _, name := range names {
		isInScope := name != obj.Name() || obj.Parent() != nil
		for _, found := range m.unseen[name] {
			switch {
			case found.dir != dir && !token.IsExported(name):
			case found.from != "" && (!isInScope || found.from != obj.Pkg().Path()):
			case isInScope && found.from == "" && found.dir != dir && !found.isSelected:
			case isInScope && found.isSelected && found.from == "" && found.dir == dir:
			case !isHeld[m.Fset.File(found.pos)]:
				isHeld[m.Fset.File(found.pos)] = true
				g.Hold(found.pos, "this build leaves out the file, which may use "+name,
					"pass its tags with -tags, or let it call a function of every build that takes the finished text of fmt.Sprintf")
			}
		}
	}
}
