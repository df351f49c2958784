package command

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/internal/tool/cli"
	"github.com/fmtx/fmtx/internal/tool/driver"
)

// options are the flags and the packages of one run.
type options struct {
	patterns, systems []string
	*driver.Options

	format, explain string
	fix, diff, json bool
	version         bool
	contextLines    int
	debug           string
	profiles        cli.Profiles
}

var formats = []string{"plain", "pretty", "json", "sarif", "github"}

// errReported means that the flag package has said what is wrong.
var errReported = errors.New("bad flags")

func parseOptions(args []string, stderr io.Writer) (*options, *flag.FlagSet, error) {
	flags := flag.NewFlagSet(name, flag.ContinueOnError)
	o := &options{Options: driver.NewOptions(flags)}
	flags.BoolVar(&o.fix, "fix", false, "apply the fixes that are safe, and say what has changed")
	flags.BoolVar(&o.diff, "diff", false, "with -fix, print the changes as a diff and leave the files alone")
	flags.StringVar(&o.format, "format", "", "the `form` of the findings: "+strings.Join(formats, ", ")+" (default pretty on a terminal, and otherwise plain)")
	flags.Func("goos", "comma-separated `systems` to check the build of, such as linux,windows,darwin", func(s string) error {
		o.systems = strings.FieldsFunc(s, func(c rune) bool { return c == ',' || c == ' ' })
		return nil
	})
	flags.BoolVar(&o.json, "json", false, "the same as -format=json")
	flags.IntVar(&o.contextLines, "c", -1, "in the plain form, show the line of each finding with this many `lines` around it")
	flags.StringVar(&o.explain, "explain", "", "describe a `rule` with an example, and exit")
	flags.BoolVar(&o.version, "version", false, "print the version, and exit")
	flags.StringVar(&o.debug, "debug", "", "any of the `letters` f (log facts, without the cache), p (no parallelism), t (times) and v (verbose)")
	o.profiles.AddFlags(flags)

	// Scripts may pass the stock driver's other flags. Having no usage keeps them out of the help.
	flags.BoolVar(&o.version, "V", false, "")
	for _, unused := range []string{"all", "source", "v"} {
		flags.Bool(unused, false, "")
	}

	flags.SetOutput(stderr)
	flags.Usage = func() {}
	if err := flags.Parse(args); errors.Is(err, flag.ErrHelp) {
		return nil, flags, err
	} else if err != nil {
		return nil, flags, errReported
	}
	o.patterns = flags.Args()
	switch {
	case o.format != "" && !slices.Contains(formats, o.format):
		return nil, flags, fmt.Errorf("-format is %q, but must be one of %s", o.format, strings.Join(formats, ", "))
	case o.json && o.format != "" && o.format != "json":
		return nil, flags, fmt.Errorf("-json does not go with -format=%s", o.format)
	case o.fix && (o.format == "sarif" || o.format == "github"):
		return nil, flags, fmt.Errorf("-fix lists no findings, so it does not go with -format=%s", o.format)
	case o.json:
		o.format = "json"
	}
	return o, flags, nil
}

func (o *options) debugs(letter byte) bool { return strings.IndexByte(o.debug, letter) >= 0 }

func printHelp(w io.Writer, flags *flag.FlagSet) {
	summary, details, _ := strings.Cut(analyzer.Analyzer.Doc, "\n\n")
	_, _ = fmt.Fprintf(w, "%s: %s\n\nUsage: %[1]s [flags] packages\n\n%[3]s\n\nFlags:\n\n", name, summary, details)
	listed := flag.NewFlagSet(name, flag.ContinueOnError)
	flags.VisitAll(func(f *flag.Flag) {
		if f.Usage != "" {
			listed.Var(f.Value, f.Name, f.Usage)
			listed.Lookup(f.Name).DefValue = f.DefValue
		}
	})
	listed.SetOutput(w)
	listed.PrintDefaults()
	_, _ = fmt.Fprintln(w, "\nThe exit status is 3 if there are findings, 1 if the packages could not be checked, and 2 for a bad flag.\nWith -json or -fix, findings leave it at 0.\n\nFMTXVET_CACHE is the directory of the cache, or off.")
}
