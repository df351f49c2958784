package resolve

import (
	"go/ast"
	"go/token"
	"go/types"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
)

// An embedFact says which files a variable of the type embed.FS holds.
type embedFact struct {
	Dir      string   // of its package, as the driver names it
	Patterns []string // of its //go:embed lines
}

// AFact implements [analysis.Fact].
func (*embedFact) AFact() {}

func (f *embedFact) String() string { return "embeds " + strings.Join(f.Patterns, " ") }

// holds reports whether a file is embedded by its own name or by that of a directory.
func (f *embedFact) holds(name string) bool {
	return slices.ContainsFunc(f.Patterns, func(pattern string) bool {
		for part := name; part != "."; part = path.Dir(part) {
			if matches, _ := path.Match(strings.TrimPrefix(pattern, "all:"), part); matches {
				return true
			}
		}
		return false
	})
}

// embedded returns what a package-level variable embeds.
func (r *Resolver) embedded(v *types.Var) (fact embedFact, ok bool) {
	if describe.Name(v.Type()) != "embed.FS" || flow.IsLocal(v) || v.IsField() {
		return fact, false
	}
	if v.Pkg() != r.pass.Pkg {
		return fact, r.pass.ImportObjectFact(v, &fact)
	}
	name, ok := r.root.FindByPos(v.Pos(), v.Pos()+token.Pos(len(v.Name())))
	if !ok {
		return fact, false
	}
	for at := range name.Enclosing((*ast.ValueSpec)(nil), (*ast.GenDecl)(nil)) {
		fact.Patterns = append(fact.Patterns, r.embedPatternsBefore(at)...)
	}
	fact.Dir = filepath.Dir(r.pass.Fset.Position(v.Pos()).Filename)
	return fact, len(fact.Patterns) > 0
}

// embedPatternsBefore reads the comments between a declaration and the one
// before it, since blank lines may follow a //go:embed line.
func (r *Resolver) embedPatternsBefore(decl inspector.Cursor) (patterns []string) {
	start := decl.Parent().Node().Pos()
	for before, ok := decl.PrevSibling(); ok; before, ok = before.PrevSibling() {
		if _, isComment := before.Node().(*ast.CommentGroup); !isComment {
			start = before.Node().End()
			break
		}
	}
	for file := range decl.Enclosing((*ast.File)(nil)) {
		for _, group := range file.Node().(*ast.File).Comments {
			for _, comment := range group.List {
				if start <= comment.Pos() && comment.End() <= decl.Node().Pos() {
					patterns = append(patterns, embedPatternsIn(comment)...)
				}
			}
		}
	}
	return patterns
}

func embedPatternsIn(comment *ast.Comment) (patterns []string) {
	directive, ok := ast.ParseDirective(comment.Pos(), comment.Text)
	if !ok || directive.Tool != "go" || directive.Name != "embed" {
		return nil
	}
	args, _ := directive.ParseArgs()
	for _, arg := range args {
		patterns = append(patterns, arg.Arg)
	}
	return patterns
}

// LoadedCatalogs returns the paths of the embedded files that a call gives to catalog.Load.
func (r *Resolver) LoadedCatalogs(at inspector.Cursor) (paths []string) {
	call := at.Node().(*ast.CallExpr)
	if len(call.Args) != 3 || !r.calls(call, catalogPath, "Load", "MustLoad") {
		return nil
	}
	files, sub, ok := r.fileSystemOf(at.ChildAt(edge.CallExpr_Args, 0), maxDepth)
	if !ok {
		return nil
	}
	dir := filepath.Join(files.Dir, filepath.FromSlash(sub))
	for _, choice := range r.formatsOf(at.ChildAt(edge.CallExpr_Args, 1)).Choices {
		if pattern, isConstant := choice.Constant(); isConstant {
			names, _ := fs.Glob(os.DirFS(dir), pattern.String())
			for _, name := range names {
				if files.holds(path.Join(sub, name)) {
					paths = append(paths, filepath.Join(dir, filepath.FromSlash(name)))
				}
			}
		}
	}
	return paths
}

// fileSystemOf follows an expression to embedded files, and the directory in them that fs.Sub has chosen.
func (r *Resolver) fileSystemOf(at inspector.Cursor, depth int) (files embedFact, sub string, ok bool) {
	at = flow.Unparen(at)
	if depth == 0 {
		return files, "", false
	}
	switch e := at.Node().(type) {
	case *ast.UnaryExpr:
		return r.fileSystemOf(at.ChildAt(edge.UnaryExpr_X, -1), depth-1)
	case *ast.CallExpr:
		return r.fileSystemFromCall(at, e, depth)
	}
	v := r.variableOf(at.Node().(ast.Expr))
	if v == nil {
		return files, "", false
	}
	if files, ok := r.embedded(v); ok {
		return files, ".", true
	}
	if write, ok := r.flow.Usage(v, at).Sole(); ok && write.Kind == flow.Assigned {
		return r.fileSystemOf(write.Value, depth-1)
	}
	return files, "", false
}

func (r *Resolver) fileSystemFromCall(at inspector.Cursor, call *ast.CallExpr, depth int) (files embedFact, sub string, ok bool) {
	switch fn := r.calledFunc(call); {
	case len(call.Args) == 2 && r.calls(call, "io/fs", "Sub"):
		files, sub, ok = r.fileSystemOf(at.ChildAt(edge.CallExpr_Args, 0), depth-1)
		dir, isConstant := literal.Value(r.pass.TypesInfo, call.Args[1])
		return files, path.Join(sub, dir), ok && isConstant && fs.ValidPath(dir)
	case len(call.Args) == 1 && (r.tuple(call) != nil || r.pass.TypesInfo.Types[call.Fun].IsType()):
		// That is a conversion, or a helper that drops the error of fs.Sub.
		return r.fileSystemOf(at.ChildAt(edge.CallExpr_Args, 0), depth-1)
	case fn != nil && r.declarationOf(fn).Valid():
		if returned, _ := returnedBy(r.declarationOf(fn)); len(returned) == 1 {
			return r.fileSystemOf(returned[0], depth-1)
		}
	}
	return files, "", false
}
