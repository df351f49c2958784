package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"strings"

	"golang.org/x/tools/go/packages"

	migration "github.com/fmtx/fmtx/analyzer/migrate"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/tool/cli"
	"github.com/fmtx/fmtx/internal/tool/rewrite"
	"github.com/fmtx/fmtx/internal/tool/vetconfig"
)

// A fixCommand is a command line that asks to change files, for a diff of the changes, or for a report.
type fixCommand struct {
	patterns         []string
	diff, tests      bool
	isReport, asJSON bool
	contextLines     int
	wrappers         wrapperFlags
	profiles         cli.Profiles
}

// parseFix reads the flags of the stock driver, and reports whether they name packages to work on. It leaves
// all else to that driver: help, mistakes in the flags, and the requests of the go command.
func parseFix(args []string) (c fixCommand, ok bool) {
	flags := flag.NewFlagSet("fmtxfix", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	migration.Analyzer.Flags.VisitAll(func(f *flag.Flag) { flags.Var(f.Value, f.Name, "") })
	fix, listsFlags, verbose := flags.Bool("fix", false, ""), flags.Bool("flags", false, ""), flags.Bool("v", false, "")
	c.wrappers.addTo(flags)
	flags.BoolVar(&c.diff, "diff", false, "")
	flags.BoolVar(&c.tests, "test", true, "")
	c.profiles.AddFlags(flags)
	flags.StringVar((*string)(&debug), "debug", "", "")
	flags.String("tags", "", "") // See heedTags.
	// These have no effect on fixes.
	flags.IntVar(&c.contextLines, "c", -1, "")
	flags.BoolVar(&c.asJSON, "json", false, "")
	for _, name := range []string{"all", "source"} {
		flags.Bool(name, false, "")
	}
	if flags.Parse(args) != nil || *listsFlags || flags.NArg() == 0 {
		return c, false
	}
	c.patterns = flags.Args()
	isUnderGo := len(c.patterns) == 1 && strings.HasSuffix(c.patterns[0], ".cfg")
	switch {
	case isUnderGo && isDependency(c.patterns[0]): // A refusal would be repeated for each of those.
		return c, false
	case c.wrappers.moves && (isUnderGo || c.asJSON):
		log.Print("-wrappers needs the whole module, so it goes with neither go fix nor -json")
		os.Exit(2)
	case !c.wrappers.moves && c.wrappers != wrapperFlags{}:
		log.Print("-only and -unimported go with -wrappers")
		os.Exit(2)
	case isUnderGo && *fix && isOn("skipped"):
		log.Print("go fix shows no list, so run fmtxfix -skipped by itself")
		os.Exit(2)
	case isUnderGo:
		return c, false
	}
	c.isReport = !*fix && (!c.wrappers.moves || !isOn("skipped"))
	if *verbose {
		debug += "v"
	}
	return c, true
}

// isDependency reports whether the go command, in a file of settings, asks only for the facts of a package.
func isDependency(config string) bool {
	unit, err := vetconfig.Read([]string{config}) // The driver reports what is wrong with it.
	return err == nil && unit.VetxOnly
}

// run carries out the command and returns the exit status.
func (c fixCommand) run() int {
	if debug.has('v') {
		log.SetPrefix("")
		log.SetFlags(log.Lmicroseconds)
	}
	stopProfiles, err := c.profiles.Start()
	status := 0
	if err == nil {
		status, err = c.fix()
		err = errors.Join(err, stopProfiles())
	}
	if err != nil {
		log.Print(err)
		return 1
	}
	return status
}

func (c fixCommand) fix() (status int, _ error) {
	if c.isReport {
		return c.report()
	}
	if c.wrappers.moves {
		return c.moveWrappers()
	}
	var files rewrite.Files
	err := migrate(migration.Analyzer, &packages.Config{Tests: c.tests}, c.patterns, &files)
	partial, isPartial := errors.AsType[*partialError](err)
	if err != nil && !isPartial {
		return 1, err
	}
	if err := c.deliver(&files); err != nil {
		return 1, err
	}
	switch {
	case !isPartial:
		return 0, nil
	case partial.conflicts == 0:
		return 1, nil // The errors of the packages have been printed.
	case c.diff:
		return 1, fmt.Errorf("%d of %d fixes skipped (e.g. due to conflicts)", partial.conflicts, partial.fixes)
	default:
		return 1, fmt.Errorf("applied %d of %d fixes; %s updated. (Re-run the command to apply more.)",
			partial.fixes-partial.conflicts, partial.fixes, excerpt.Count(len(files.Names()), "file"))
	}
}

// deliver writes the files, or prints their diff.
func (c fixCommand) deliver(files *rewrite.Files) error {
	if c.diff {
		_, err := os.Stdout.WriteString(files.Diff())
		return err
	}
	if err := files.Write(); err != nil {
		return err
	}
	debug.logf("updated %s", excerpt.Count(len(files.Names()), "file"))
	return nil
}
