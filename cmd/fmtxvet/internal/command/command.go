// Package command is fmtxvet when go vet has not called it: its flags, its output and its exit status.
package command

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"time"

	"github.com/fmtx/fmtx/cmd/fmtxvet/internal/report"
	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/tool/catalogfiles"
	"github.com/fmtx/fmtx/internal/tool/cli"
	"github.com/fmtx/fmtx/internal/tool/driver"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

const name = "fmtxvet"

// The exit statuses are those of the stock analysis driver.
const (
	exitOK = iota
	exitFailed
	exitBadFlag
	exitFindings
)

// A run is one use of the command.
type run struct {
	*options
	stdout, stderr *os.File
	sources        *report.Sources
}

// Main runs the command with the given arguments, and returns its exit status.
func Main(args []string) int {
	o, flags, err := parseOptions(args, os.Stderr)
	dir, _ := os.Getwd() // Without it, paths stay as they are.
	r := &run{o, os.Stdout, os.Stderr, &report.Sources{Dir: dir, ReadFile: os.ReadFile}}
	switch {
	case errors.Is(err, flag.ErrHelp):
		printHelp(r.stderr, flags)
		return exitOK
	case errors.Is(err, errReported):
		r.say("run %s -help for the flags", name)
		return exitBadFlag
	case err != nil:
		r.say("%v", err)
		return exitBadFlag
	case o.version:
		return r.statusOf(write(r.stdout, name+" "+version()+"\n"))
	case o.explain != "":
		return r.explainRule()
	case len(o.patterns) == 0 && o.Analyzer.Flags.Lookup("why").Value.String() != "":
		o.patterns = []string{"./..."}
	case len(o.patterns) == 0:
		printHelp(r.stderr, flags)
		return exitFailed
	}
	stopProfiles, err := o.profiles.Start()
	if err != nil {
		return r.statusOf(err)
	}
	status := r.check()
	return max(status, r.statusOf(stopProfiles()))
}

// say writes a line about the run itself to standard error.
func (r *run) say(format string, args ...any) {
	_ = write(r.stderr, name+": "+report.Printable(fmt.Sprintf(format, args...), true)+"\n")
}

func (r *run) statusOf(err error) int {
	if err == nil {
		return exitOK
	}
	r.say("%v", err)
	return exitFailed
}

func write(w io.Writer, s string) error {
	_, err := io.WriteString(w, s)
	return err
}

// writeSource writes text that may have pieces of the source. It stays byte
// for byte in a pipe, but must not control a terminal.
func writeSource(f *os.File, s string) error {
	if cli.IsTerminal(f) {
		s = report.Printable(strings.ReplaceAll(s, "\r\n", "\n"), true)
	}
	return write(f, s)
}

// takesEscapes reports whether f is a terminal that can move its cursor and show colours.
func takesEscapes(f *os.File) bool { return cli.IsTerminal(f) && os.Getenv("TERM") != "dumb" }

func (r *run) check() int {
	if r.format == "" && cli.IsTerminal(r.stderr) && r.contextLines < 0 {
		r.format = "pretty"
	}
	result, err := r.analyze()
	if err != nil {
		return r.statusOf(err)
	}
	r.sources.ReadFile = result.ReadFile
	status := exitOK
	isBroken := len(result.Errors) > 0
	if isBroken {
		_ = writeSource(r.stderr, strings.Join(result.Errors, "\n")+"\n")
		status = exitFailed
	}
	r.warnOfFlags(result)
	if isBroken {
		defer r.say("%s could not be checked in full, because of errors in compiling", excerpt.Count(len(result.Broken), "package"))
	}
	if name := r.Analyzer.Flags.Lookup("why").Value.String(); name != "" {
		if len(result.Explanations) == 0 {
			hint := ""
			if dot := strings.LastIndexByte(name, '.'); dot >= 0 {
				hint = "; try -why=" + name[dot+1:]
			}
			r.say("-why names %s, but these packages neither declare nor call a function with that name%s", name, hint)
		}
		return max(status, r.statusOf(writeSource(r.stdout, strings.Join(result.Explanations, "\n"))))
	}
	if r.fix {
		return max(status, r.statusOf(r.applyFixes(result)))
	}
	if isBroken && r.format == "pretty" && len(result.Findings()) == 0 {
		return status // A count of no errors would read as a pass.
	}
	return max(status, r.printFindings(result))
}

// warnOfFlags says which names and patterns have had no effect.
func (r *run) warnOfFlags(result *driver.Result) {
	for _, name := range result.UnmatchedFuncs {
		if strings.Contains(name, "*") {
			r.say("-funcs names %s, but it has no wildcards; name each function", name)
		} else {
			r.say("-funcs names %s, but no function with that name takes a format", name)
		}
	}
	for pattern := range strings.SplitSeq(r.Analyzer.Flags.Lookup("catalogs").Value.String(), ",") {
		paths := catalogfiles.Match(pattern, r.sources.Dir)
		for _, module := range result.Modules {
			paths = append(paths, catalogfiles.Match(pattern, module)...)
		}
		if pattern != "" && len(paths) == 0 {
			r.say("-catalogs has the pattern %s, which matches no file", pattern)
		}
		for _, path := range slices.Compact(slices.Sorted(slices.Values(paths))) {
			isReported := slices.ContainsFunc(result.Findings(), func(f driver.Finding) bool { return f.Start.Filename == path })
			if err := catalogfiles.Read(path).Err; err != nil && !isReported {
				r.say("-catalogs matches %s, which is no catalogue: %v", r.sources.Relative(path), err)
			}
		}
	}
}

func (r *run) analyze() (*driver.Result, error) {
	progress := startProgress(r.stderr, takesEscapes(r.stderr) && r.debug == "")
	defer progress.stop()
	r.Progress, r.Sequential = progress.set, r.debugs('p')
	if r.debugs('f') {
		r.FactLog = r.stderr
	}
	start := time.Now()
	result, err := driver.RunFor(r.systems, r.Options, r.patterns...)
	if r.debugs('t') || r.debugs('v') {
		r.say("loading and analyzing %d packages took %v", progress.total.Load(), time.Since(start))
	}
	return result, err
}

func (r *run) printFindings(result *driver.Result) int {
	findings := report.Findings(result.Sorted())
	var err error
	switch r.format {
	case "json": // As under go vet, the status does not tell of findings.
		return r.statusOf(errors.Join(report.JSON(r.stdout, result, r.Analyzer.Name), errors.Join(result.Failures...)))
	case "pretty":
		err = report.Pretty(r.stderr, findings, r.sources, takesEscapes(r.stderr) && os.Getenv("NO_COLOR") == "")
	case "sarif":
		tool := report.Tool{Name: name, Version: version(), RulesPage: r.Analyzer.URL, Rules: rule.All()}
		err = report.SARIF(r.stdout, findings, r.sources.FromRepository(), tool)
	case "github":
		err = report.GitHub(r.stdout, findings, r.sources.FromRepository())
	default:
		err = writeSource(r.stderr, report.Plain(result.Findings(), r.sources, r.contextLines))
	}
	if err := errors.Join(err, errors.Join(result.Failures...)); err != nil {
		return r.statusOf(err)
	}
	if len(findings) > 0 {
		return exitFindings
	}
	return exitOK
}

func (r *run) explainRule() int {
	explained, err := rule.Lookup(r.explain)
	if err != nil {
		r.say("%v", err)
		return exitBadFlag
	}
	var examples strings.Builder
	for _, example := range rule.Examples(explained) {
		fmt.Fprintf(&examples, "%s:\n\n    %s\n\n", example.Title, strings.ReplaceAll(example.Code, "\n", "\n    "))
	}
	return r.statusOf(write(r.stdout, fmt.Sprintf("%s (%s)\n\n%s\n\n%sMore: %s#%[1]s\n",
		explained.Name, explained.Severity, explained.Description, &examples, r.Analyzer.URL)))
}

// version returns that of the module which the command was built from.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, module := range append(info.Deps, &info.Main) {
			if module.Path == base.LibraryPath && module.Version != "" {
				return module.Version
			}
		}
	}
	return "(devel)"
}
