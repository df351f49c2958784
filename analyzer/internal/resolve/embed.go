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

// A fileSystem is a directory in embedded files, or in those that a parameter brings.
type fileSystem struct {
	embedded embedFact
	param    *types.Var
	sub      string // as fs.Sub has chosen it
}

// glob returns the paths of the embedded files that match.
func (f fileSystem) glob(pattern string) (paths []string) {
	dir := filepath.Join(f.embedded.Dir, filepath.FromSlash(f.sub))
	names, _ := fs.Glob(os.DirFS(dir), pattern)
	for _, name := range names {
		if f.embedded.holds(path.Join(f.sub, name)) {
			paths = append(paths, filepath.Join(dir, filepath.FromSlash(name)))
		}
	}
	return paths
}

// fileSystemsOf returns those that an expression is known to stand for on some path.
func (r *Resolver) fileSystemsOf(at inspector.Cursor, depth int) (all []fileSystem) {
	at = flow.Unparen(at)
	if depth <= 0 {
		return nil
	}
	switch e := at.Node().(type) {
	case *ast.UnaryExpr:
		return r.fileSystemsOf(at.ChildAt(edge.UnaryExpr_X, -1), depth-1)
	case *ast.CallExpr:
		return r.fileSystemsFromCall(at, e, depth)
	}
	v := r.variableOf(at.Node().(ast.Expr))
	if v == nil {
		return nil
	}
	if files, ok := r.embedded(v); ok {
		return []fileSystem{{embedded: files, sub: "."}}
	}
	writes := r.writesAt(v, at)
	for _, write := range writes {
		switch write.Kind {
		case flow.Param:
			all = append(all, fileSystem{param: v, sub: "."})
		case flow.Assigned:
			// Each branch costs depth, so that variables which feed each other are soon given up.
			all = append(all, r.fileSystemsOf(write.Value, depth-len(writes))...)
		}
	}
	return all
}

// writesAt returns the writes whose value v may have at a use, if they are known.
func (r *Resolver) writesAt(v *types.Var, use inspector.Cursor) []flow.Write {
	if write, ok := r.flow.Usage(v, use).Sole(); ok {
		return []flow.Write{write}
	}
	if r.localVar(use) == nil {
		return nil
	}
	return r.flow.Reaching(v, use)
}

func (r *Resolver) fileSystemsFromCall(at inspector.Cursor, call *ast.CallExpr, depth int) (all []fileSystem) {
	switch fn := r.calledFunc(call); {
	case len(call.Args) == 2 && r.calls(call, "io/fs", "Sub"):
		dir, isConstant := literal.Value(r.pass.TypesInfo, call.Args[1])
		if !isConstant || !fs.ValidPath(dir) {
			return nil
		}
		for _, files := range r.fileSystemsOf(at.ChildAt(edge.CallExpr_Args, 0), depth-1) {
			files.sub = path.Join(files.sub, dir)
			all = append(all, files)
		}
	case len(call.Args) == 1 && (r.tuple(call) != nil || r.pass.TypesInfo.Types[call.Fun].IsType()):
		// That is a conversion, or a helper that drops the error of fs.Sub.
		return r.fileSystemsOf(at.ChildAt(edge.CallExpr_Args, 0), depth-1)
	case fn != nil && r.declarationOf(fn).Valid():
		returned, _ := returnedBy(r.declarationOf(fn))
		for _, result := range returned {
			all = append(all, r.fileSystemsOf(result, depth-len(returned))...)
		}
	}
	return all
}
