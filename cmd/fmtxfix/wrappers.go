package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"

	migration "github.com/fmtx/fmtx/analyzer/migrate"
	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/tool/driver"
	"github.com/fmtx/fmtx/internal/tool/rewrite"
	"github.com/fmtx/fmtx/internal/tool/wrapperplan"
)

// wholeModule is the go command's pattern for all packages of the main module, or of those in a workspace.
const wholeModule = "work"

// wrapperFlags are those that only the command has. They need the whole module, which go fix never shows to a tool.
type wrapperFlags struct {
	moves, isUnimported bool
	only                string
}

func (w *wrapperFlags) addTo(flags *flag.FlagSet) {
	flags.BoolVar(&w.moves, "wrappers", false, "also move each group of wrappers, with all of its callers, that can move whole")
	flags.BoolVar(&w.isUnimported, "unimported", false, "with -wrappers, trust that no other module imports this one")
	flags.StringVar(&w.only, "only", "", "with -wrappers, move nothing but the group of the wrapper with this `name`, such as logs.Infof")
}

func isOn(analyzerFlag string) bool {
	return migration.Analyzer.Flags.Lookup(analyzerFlag).Value.String() == "true"
}

// moveWrappers moves the groups and then the other calls, and writes nothing unless the result compiles.
func (c fixCommand) moveWrappers() (status int, _ error) {
	plan, err := c.planWrappers()
	if err != nil {
		return 1, err
	}
	if isOn("skipped") {
		return listStaying(os.Stderr, plan.Groups), nil
	}
	var files rewrite.Files
	if err := files.Apply(plan.Edits, dropUnusedFmt); err != nil {
		return 1, err
	}
	if len(plan.Edits) > 0 {
		if err := checkCompiles(&files); err != nil {
			return 1, err
		}
	}
	if c.wrappers.only == "" {
		if err := migrate(plan.OtherCalls, &packages.Config{Mode: modeFor(&files), Tests: c.tests, Overlay: files.Contents()}, c.patterns, &files); err != nil {
			return 1, fmt.Errorf("nothing is changed: %w", err)
		}
	}
	if err := c.deliver(&files); err != nil {
		return 1, err
	}
	summarize(os.Stderr, plan.Groups, c.diff)
	return 0, nil
}

func (c fixCommand) planWrappers() (*wrapperplan.Plan, error) {
	request := wrapperplan.Request{Only: c.wrappers.only, IsUnimported: c.wrappers.isUnimported, Edges: isOn("edges")}
	named, err := loadPackages(&packages.Config{Mode: packages.NeedFiles | packages.NeedName}, c.patterns...)
	if err != nil {
		return nil, err
	}
	if len(named) == 0 || packages.PrintErrors(named) > 0 {
		return nil, fmt.Errorf("%s matched no packages that can be read", strings.Join(c.patterns, " "))
	}
	for _, pkg := range named {
		request.Dirs = append(request.Dirs, pkg.Dir)
	}
	// What a function of another module does with a format is read off its source.
	all, err := loadPackages(&packages.Config{Mode: packages.LoadAllSyntax | packages.NeedModule, Tests: true}, wholeModule)
	if err != nil {
		return nil, err
	}
	if len(all) == 0 || packages.PrintErrors(all) > 0 {
		return nil, errors.New("-wrappers must see every call, so all of the module must compile, its tests too")
	}
	request.Packages = slices.DeleteFunc(all, driver.IsTestMain)
	return migration.PlanWrappers(request)
}

func checkCompiles(files *rewrite.Files) error {
	library, err := loadPackages(&packages.Config{Mode: packages.NeedFiles | packages.NeedImports | packages.NeedDeps}, base.LibraryPath)
	if err != nil || packages.PrintErrors(library) > 0 {
		return fmt.Errorf("nothing is changed, since the module does not have fmtx yet; run go get %s", base.LibraryPath)
	}
	all, err := loadPackages(&packages.Config{Mode: modeFor(files), Tests: true, Overlay: files.Contents()}, wholeModule)
	if err == nil && packages.PrintErrors(all) > 0 {
		err = errors.New("nothing is changed, since the moved code would not compile")
	}
	return err
}

// listStaying returns the exit status, which is that of findings if a group stays.
func listStaying(w io.Writer, groups []wrapperplan.Group) (status int) {
	dir, _ := os.Getwd() // Without it, paths stay as they are.
	var list strings.Builder
	for _, g := range slices.SortedStableFunc(slices.Values(groups), func(a, b wrapperplan.Group) int { return b.Calls - a.Calls }) {
		if !stays(g) {
			continue
		}
		status = 3
		fmt.Fprintf(&list, "the group of %s stays, with %s:\n", nameOf(g), excerpt.Count(g.Calls, "call"))
		for _, o := range g.Obstacles {
			if relative, err := filepath.Rel(dir, o.At.Filename); err == nil {
				o.At.Filename = relative
			}
			fmt.Fprintf(&list, "  %s: %s\n      %s\n", o.At, o.Reason, o.Remedy)
		}
	}
	_, _ = io.WriteString(w, list.String())
	return status
}

// stays leaves out a group that nothing calls, such as a bridge, since there is nothing to gain from it.
func stays(g wrapperplan.Group) bool { return len(g.Obstacles) > 0 && g.Calls > 0 }

func nameOf(g wrapperplan.Group) string {
	const shown = 3
	switch {
	case len(g.Members) == 0:
		return "a function literal"
	case len(g.Members) > shown:
		return fmt.Sprintf("%s and %d more", strings.Join(g.Members[:shown], ", "), len(g.Members)-shown)
	}
	return strings.Join(g.Members, ", ")
}

func summarize(w io.Writer, groups []wrapperplan.Group, isPreview bool) {
	var moved, left struct{ groups, calls int }
	for _, g := range groups {
		if len(g.Obstacles) == 0 {
			moved.groups, moved.calls = moved.groups+1, moved.calls+g.Calls
		} else if stays(g) {
			left.groups, left.calls = left.groups+1, left.calls+g.Calls
		}
	}
	verb := "moved"
	if isPreview {
		verb = "would move"
	}
	line := fmt.Sprintf("fmtxfix: %s %s of wrappers, with %s", verb, excerpt.Count(moved.groups, "group"), excerpt.Count(moved.calls, "call"))
	if left.groups > 0 {
		line += fmt.Sprintf("; -skipped says what holds back %s, with %s", excerpt.Count(left.groups, "group"), excerpt.Count(left.calls, "call"))
	}
	_, _ = fmt.Fprintln(w, line)
}
