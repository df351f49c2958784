package migrate

import (
	"fmt"
	"go/ast"
	"go/build"
	"go/build/constraint"
	"go/parser"
	"go/token"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// formattingMethods are the methods that decide how package fmt or fmtx shows a value.
var formattingMethods = []string{"AppendSpec", "Format", "Error", "String", "GoString"}

// builds is what a pass can know of its package under other tags and on other systems.
type builds struct {
	// conditions holds, for each file of this build, what must all be true for it to be built.
	conditions map[*ast.File][]string
	// elsewhere holds, for each file that this build leaves out, the names that it declares.
	elsewhere [][]string
}

func readBuilds(pass *analysis.Pass) (*builds, error) {
	b := &builds{conditions: map[*ast.File][]string{}}
	for _, file := range pass.Files {
		b.conditions[file] = conditionsOf(file, pass.Fset.File(file.FileStart).Name())
	}
	for _, path := range pass.IgnoredFiles {
		if filepath.Ext(path) != ".go" {
			continue
		}
		source, err := pass.ReadFile(path)
		if err != nil {
			return nil, fmt.Errorf("reading a file of another build: %w", err)
		}
		// A file with syntax errors still gives the declarations that could be read.
		file, _ := parser.ParseFile(token.NewFileSet(), path, source, parser.SkipObjectResolution|parser.ParseComments)
		if file.Name.Name != pass.Pkg.Name() || slices.Contains(conditionsOf(file, path), "ignore") {
			continue
		}
		var names []string
		for _, decl := range file.Decls {
			names = append(names, qualifiedNames(decl)...)
		}
		b.elsewhere = append(b.elsewhere, names)
	}
	return b, nil
}

// accompanies reports whether file is sure to be in every build that has user.
func (b *builds) accompanies(file, user *ast.File) bool {
	return !slices.ContainsFunc(b.conditions[file], func(condition string) bool {
		return !slices.Contains(b.conditions[user], condition)
	})
}

// declaresElsewhere reports whether another build declares name, which is T.M for a method.
func (b *builds) declaresElsewhere(name string) bool {
	return slices.ContainsFunc(b.elsewhere, func(names []string) bool { return slices.Contains(names, name) })
}

// addsMethod reports whether another build gives a method to this build's
// type, and not to a type of the same name that it declares itself.
func (b *builds) addsMethod(typeName, method string) bool {
	return slices.ContainsFunc(b.elsewhere, func(names []string) bool {
		return slices.Contains(names, typeName+"."+method) && !slices.Contains(names, typeName)
	})
}

// conditionsOf returns the system and architecture in a file's name, and the
// operands of && in its //go:build line.
func conditionsOf(file *ast.File, path string) []string {
	var conditions []string
	stem, _, _ := strings.Cut(filepath.Base(path), ".")
	words := strings.Split(strings.TrimSuffix(stem, "_test"), "_")
	for i := len(words) - 1; i >= max(1, len(words)-2) && isPlatform(words[i]); i-- {
		conditions = append(conditions, words[i])
	}
	for _, group := range file.Comments {
		for _, comment := range group.List {
			if comment.Pos() > file.Package || !constraint.IsGoBuild(comment.Text) {
				continue
			}
			if expr, err := constraint.Parse(comment.Text); err == nil {
				conditions = append(conditions, conjuncts(expr)...)
			}
		}
	}
	return conditions
}

func conjuncts(expr constraint.Expr) []string {
	if and, ok := expr.(*constraint.AndExpr); ok {
		return append(conjuncts(and.X), conjuncts(and.Y)...)
	}
	return []string{expr.String()}
}

// isPlatform reports whether word is a GOOS or a GOARCH. Package build keeps its
// lists to itself, but a context for no system rejects just the files so named.
func isPlatform(word string) bool {
	nowhere := build.Context{OpenFile: func(string) (io.ReadCloser, error) {
		return io.NopCloser(strings.NewReader("package p")), nil
	}}
	matches, err := nowhere.MatchFile("", "file_"+word+".go")
	return err == nil && !matches
}

// qualifiedNames returns the names that a declaration brings, with T.M for a method.
func qualifiedNames(decl ast.Decl) []string {
	if fn, ok := decl.(*ast.FuncDecl); ok && fn.Recv != nil {
		return []string{flow.ReceiverName(fn) + "." + fn.Name.Name}
	}
	var names []string
	for _, id := range namesOf(decl) {
		names = append(names, id.Name)
	}
	return names
}
