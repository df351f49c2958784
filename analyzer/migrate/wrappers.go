package migrate

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/analysis/passes/inspect"

	"github.com/fmtx/fmtx/analyzer/internal/directive"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/migrate/internal/group"
	files "github.com/fmtx/fmtx/internal/tool/rewrite"
	"github.com/fmtx/fmtx/internal/tool/wrapperplan"
)

// A mover works out the edits of each group of a module.
type mover struct {
	*group.Module
	request    wrapperplan.Request
	migrations map[*group.File]*migration
	mapper     literal.Mapper
	constants  constants
	// These search the whole module, so each does it once.
	doubledPercent func() token.Pos
	discardsLogs   func() bool
}

// A move is a group, with the edits that it needs if nothing holds it back.
type move struct {
	*group.Group
	edits []analysis.TextEdit
	sinks []sink
	// mergedInto is set if it shares a constant with another, which now stands for both.
	mergedInto *move
}

// PlanWrappers serves the command fmtxfix, for its flag -wrappers. Its types are internal, so it is of no use to other programs.
func PlanWrappers(request wrapperplan.Request) (*wrapperplan.Plan, error) {
	w := &mover{request: request, migrations: map[*group.File]*migration{}}
	w.doubledPercent, w.discardsLogs = sync.OnceValue(w.findDoubledPercent), sync.OnceValue(w.findDiscardedLogs)
	all, err := w.readFiles()
	if err != nil {
		return nil, err
	}
	module, groups := group.Find(request.Packages, all, request.IsUnimported)
	w.Module, w.mapper = module, literal.Mapper{Fset: module.Fset, ReadFile: os.ReadFile}
	w.readConstants()

	var moves []*move
	for _, g := range groups {
		mv := &move{Group: g}
		moves = append(moves, mv)
		w.moveGroup(mv)
	}
	w.settleConstants()
	moves = slices.DeleteFunc(moves, func(mv *move) bool { return mv.mergedInto != nil || !w.isChosen(mv) })
	if request.Only != "" && len(moves) == 0 {
		return nil, fmt.Errorf("-only names %s, but no wrapper of package fmt in these packages has that name", request.Only)
	}
	return w.plan(moves)
}

// readFiles returns each file once, as a part of the largest variant of its package.
func (w *mover) readFiles() (all []*group.File, _ error) {
	type reading struct {
		*migration
		sites *site.Result
	}
	var lock sync.Mutex
	var readings []reading
	sites := site.NewAnalyzer(new(directive.Funcs))
	reader := &analysis.Analyzer{Name: "fmtxfix", Doc: "read the packages of the module", Requires: []*analysis.Analyzer{inspect.Analyzer, sites}}
	reader.Run = func(pass *analysis.Pass) (any, error) {
		m, err := newMigration(pass, settings{edges: w.request.Edges})
		lock.Lock()
		defer lock.Unlock()
		readings = append(readings, reading{m, pass.ResultOf[sites].(*site.Result)})
		return nil, err
	}
	graph, err := checker.Analyze([]*analysis.Analyzer{reader}, w.request.Packages, nil)
	for i := 0; err == nil && i < len(graph.Roots); i++ {
		err = graph.Roots[i].Err
	}
	if err != nil {
		return nil, err
	}
	slices.SortFunc(readings, func(a, b reading) int {
		return cmp.Or(cmp.Compare(a.Pkg.Path(), b.Pkg.Path()), len(b.Files)-len(a.Files))
	})
	isRead := map[ast.Node]bool{}
	for _, r := range readings {
		for at := range r.root.Children() {
			if !isRead[at.Node()] {
				isRead[at.Node()] = true
				all = append(all, &group.File{Graph: site.WholeGraph(r.sites), At: at})
				w.migrations[all[len(all)-1]] = r.migration
			}
		}
	}
	return all, nil
}

func (w *mover) moveGroup(mv *move) {
	rules := rulesOf(mv.Group)
	for _, f := range mv.Forwards {
		if err := w.moveForward(mv, f, &rules); err != nil {
			mv.Hold(f.At.Node().Pos(), err.Error(), "format the caller's text by itself, with fmt.Sprintf(format, args...), and add to the result")
		}
	}
	for _, call := range mv.Calls {
		if err := w.moveCall(mv, call, rules); errors.Is(err, errMistake) {
			mv.Hold(call.At.Node().Pos(), err.Error(), "mend it")
		} else if err != nil {
			mv.holdCall(call, err.Error())
		}
	}
}

// mayEdit returns an error for a file that fmtxfix leaves alone.
func mayEdit(file *group.File) error {
	if ast.IsGenerated(file.At.Node().(*ast.File)) {
		return errors.New("the file is generated, or uses cgo")
	}
	if isLibrary(file.Pass.Pkg) {
		return errors.New("the file is a part of fmtx")
	}
	return nil
}

func (w *mover) isChosen(mv *move) bool {
	isNamed := func(pos token.Pos) bool {
		return slices.Contains(w.request.Dirs, filepath.Dir(w.Fset.PositionFor(pos, false).Filename))
	}
	if only := w.request.Only; only != "" && !slices.ContainsFunc(mv.Members, func(member group.Member) bool {
		return strings.HasSuffix("."+member.Name, "."+only) || member.Name != "" && member.Object.Pkg().Name()+"."+member.Object.Name() == only
	}) {
		return false
	}
	return slices.ContainsFunc(mv.Members, func(member group.Member) bool { return isNamed(member.Object.Pos()) }) ||
		slices.ContainsFunc(mv.Calls, func(call group.Call) bool { return isNamed(call.At.Node().Pos()) })
}

func (w *mover) plan(moves []*move) (*wrapperplan.Plan, error) {
	plan := &wrapperplan.Plan{Edits: files.Set{}, OtherCalls: newAnalyzer(settings{edges: w.request.Edges, sparesWrappers: true})}
	var edits []analysis.TextEdit
	var sinks []sink
	for _, mv := range moves {
		g := wrapperplan.Group{Calls: len(mv.Calls), Members: memberNames(mv.Members)}
		slices.SortStableFunc(mv.Obstacles, func(a, b group.Obstacle) int { return w.Compare(a.Pos, b.Pos) })
		for _, o := range mv.Obstacles {
			if o.IsBridge && len(mv.Tests) > 0 {
				test := w.Fset.Position(mv.Tests[0].Pos)
				o.Remedy = fmt.Sprintf("make sure that the test of the format at %s:%d can do without this one, and then %s", filepath.Base(test.Filename), test.Line, o.Remedy)
			}
			g.Obstacles = append(g.Obstacles, wrapperplan.Obstacle{At: w.Fset.Position(o.Pos), Reason: o.Reason, Remedy: o.Remedy})
		}
		if plan.Groups = append(plan.Groups, g); len(g.Obstacles) == 0 {
			edits, sinks = append(edits, mv.edits...), append(sinks, mv.sinks...)
		}
	}
	for _, edit := range append(edits, w.writeSinks(sinks)...) {
		if !plan.Edits.Add([]files.Edit{files.EditOf(w.Fset, edit.Pos, edit.End, string(edit.NewText))}) {
			return nil, fmt.Errorf("%s: two edits overlap, so nothing is changed", w.Fset.Position(edit.Pos))
		}
	}
	return plan, nil
}

// memberNames puts functions and methods before variables and types.
func memberNames(members []group.Member) []string {
	var functions, others []string
	for _, member := range members {
		_, isFunction := member.Object.(*types.Func)
		switch {
		case member.Name == "" || slices.Contains(functions, member.Name) || slices.Contains(others, member.Name):
		case isFunction:
			functions = append(functions, member.Name)
		default:
			others = append(others, member.Name)
		}
	}
	return append(functions, others...)
}
