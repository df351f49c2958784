package migrate

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/migrate/internal/group"
)

// A sink is a forward with its additions in Brace. Where the format leaves the group, the text is now made by fmtx.
type sink struct {
	*group.Forward
	before, after addition
	// isNested means that the caller's text is made first, and is an argument of the wrapper's own format.
	isNested bool
	// isLazy means that the callee may be a logger that formats only when its level is on.
	isLazy bool
}

const lazyDeclaration = `
// %[1]s makes its text only if a logger prints it.
type %[1]s func() string

func (text %[1]s) String() string { return text() }
`

// writeSinks returns the edits of some sinks, and of the imports and declarations that they need.
func (w *mover) writeSinks(sinks []sink) (edits []analysis.TextEdit) {
	lazyNames := map[*types.Package][]string{}
	for _, file := range w.Files {
		m := w.migrations[file]
		own := slices.DeleteFunc(slices.Clone(sinks), func(s sink) bool { return s.File != file })
		if len(own) == 0 {
			continue
		}
		var rewrites []rewrite
		for _, s := range own {
			rewrites = append(rewrites, rewrite{call: s.call()})
		}
		pkg, imports := m.mendImports(file.At, rewrites)
		edits = append(edits, imports...)
		lazy := ""
		// Each file has a type of its own, since no other file is sure to be in all of its builds.
		if slices.ContainsFunc(own, func(s sink) bool { return s.isLazy }) {
			lazy = "lazyText"
			for n := 2; slices.Contains(lazyNames[m.Pkg], lazy) || !m.meansAtEach(lazy, nil, rewrites) || m.builds.declaresElsewhere(lazy); n++ {
				lazy = "lazyText" + strconv.Itoa(n)
			}
			lazyNames[m.Pkg] = append(lazyNames[m.Pkg], lazy)
			end := file.At.Node().(*ast.File).FileEnd
			edits = append(edits, literal.Replace(literal.Span{From: end, To: end}, "\n"+fmt.Sprintf(lazyDeclaration, lazy)))
		}
		for _, s := range own {
			edits = append(edits, w.writeSink(s, pkg, lazy)...)
		}
	}
	return edits
}

func (s sink) call() *ast.CallExpr { return s.At.Node().(*ast.CallExpr) }

// mayDiscard reports whether a forward ends in Printf of package log, and the module may
// point a logger at io.Discard. That is how a level is turned off there, and nothing is then formatted.
func (w *mover) mayDiscard(f *group.Forward) bool {
	call, ok := f.At.Node().(*ast.CallExpr)
	return ok && (f.Callee(call) == "log.Printf" || f.Callee(call) == "(*log.Logger).Printf") && w.discardsLogs()
}

// findDiscardedLogs reports whether a file of the module uses both package log and io.Discard.
func (w *mover) findDiscardedLogs() bool {
	return slices.ContainsFunc(w.Files, func(file *group.File) bool {
		usesLog, discards := false, false
		for at := range file.At.Preorder((*ast.Ident)(nil)) {
			obj := file.Info.Uses[at.Node().(*ast.Ident)]
			usesLog = usesLog || describe.IsIn(obj, "log")
			discards = discards || describe.IsIn(obj, "io", "io/ioutil") && obj.Name() == "Discard"
		}
		return usesLog && discards
	})
}

// operands returns the format and the arguments for a function of fmtx.
func (s sink) operands(pkg string) string {
	if !s.isNested {
		return s.joinedFormat() + ", " + listWith(s.ListName, s.before.args, s.after.args) + "..."
	}
	format := sum(s.before.terms, []term{{text: "{}"}}, s.after.terms)
	return strings.Join(slices.Concat([]string{format}, s.before.args, []string{s.callersText(pkg)}, s.after.args), ", ")
}

func (s sink) callersText(pkg string) string {
	return pkg + ".Format(" + s.Text.Name + ", " + s.ListName + "...)"
}

// writeSink leaves the call in the same function, so that a log still names the same line.
func (w *mover) writeSink(s sink, pkg, lazy string) []analysis.TextEdit {
	call := s.call()
	operands := literal.Span{From: s.Format.Node().Pos(), To: call.Ellipsis + 3}
	text := pkg + ".Format(" + s.operands(pkg) + ")"
	lazily := func(text string) string { return lazy + "(func() string { return " + text + " })" }
	switch name, hasPrint := s.printMethod(); {
	case s.Kind == group.ToFmt:
		edits := rewrite{call: call, equal: equals[typeutil.Callee(s.Info, call).Name()]}.rename(pkg)
		if s.isNested {
			return append(edits, literal.Replace(operands, s.operands(pkg)))
		}
		return append(edits, s.editOperands()...)
	case !s.isLazy || !s.hasEffects(s.Before, s.First, 0) && !s.hasEffects(s.After, s.Last, 1):
		if s.isLazy {
			text = lazily(text)
		}
		if hasPrint {
			return []analysis.TextEdit{literal.Replace(call.Fun.(*ast.SelectorExpr).Sel, name), literal.Replace(operands, text)}
		}
		return []analysis.TextEdit{literal.Replace(operands, `"%s", `+text)}
	}
	// What the wrapper adds must be worked out whatever the level is, so it stays the logger's to format.
	var args []string
	for _, arg := range slices.Concat(s.First, []ast.Expr{nil}, s.Last) {
		if arg == nil {
			args = append(args, lazily(s.callersText(pkg)))
		} else {
			args = append(args, w.sourceOf(arg))
		}
	}
	return []analysis.TextEdit{literal.Replace(s.Text, `"%s"`), literal.Replace(literal.Span{From: s.List.Pos(), To: operands.To}, strings.Join(args, ", "))}
}

// hasEffects reports whether working out what the wrapper adds on one side may do more than give values.
func (s sink) hasEffects(terms []inspector.Cursor, args []ast.Expr, side int) bool {
	if s.Built != nil {
		terms = slices.Concat(terms, s.Built[side].Args)
	}
	return slices.ContainsFunc(args, s.HasEffects) ||
		slices.ContainsFunc(terms, func(at inspector.Cursor) bool { return s.HasEffects(at.Node().(ast.Expr)) })
}

// printMethod returns the name of the function of package log that takes finished text in place of the callee.
// Those of package testing are no such equals, since they add a newline even to a text that has one.
func (s sink) printMethod() (string, bool) {
	selector, ok := s.call().Fun.(*ast.SelectorExpr)
	if !ok || !describe.IsIn(s.Info.Uses[selector.Sel], "log") {
		return "", false
	}
	name := strings.TrimSuffix(selector.Sel.Name, "f")
	if selection := s.Info.Types[selector.X]; selection.IsValue() {
		// A type that embeds a logger may have a method of that name itself, or a second logger.
		_, printfPath, _ := types.LookupFieldOrMethod(selection.Type, true, s.Pass.Pkg, selector.Sel.Name)
		found, path, _ := types.LookupFieldOrMethod(selection.Type, true, s.Pass.Pkg, name)
		return name, describe.IsIn(found, "log") && slices.Equal(path[:len(path)-1], printfPath[:len(printfPath)-1])
	}
	return name, true
}
