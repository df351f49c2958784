// Fmtxpo extracts the messages of a Go program for translation, and checks
// gettext catalogues.
//
//	fmtxpo extract [-tags=LIST] [-funcs=NAMES] [PACKAGE...] > messages.pot
//	fmtxpo check FILE...
//
// Extract writes a template with the messages that the packages give to a
// catalog.Printer. Check holds each translation in .po and .mo files against its
// own message, so it needs no Go code and serves C, C++, Python and Tcl too.
//
// The exit status is 1 for a finding or a failure, and 2 for wrong usage.
package main

import (
	"errors"
	"flag"
	"io"
	"log"
	"os"

	"github.com/fmtx/fmtx/analyzer"
	"github.com/fmtx/fmtx/internal/tool/driver"
)

const help = `usage:
  fmtxpo extract [-tags=LIST] [-funcs=NAMES] [PACKAGE...]
        write a .pot file with the packages' messages to standard output
  fmtxpo check FILE...
        check each translation in .po and .mo files against its message
`

// The exit statuses.
const (
	succeeded = iota
	failed
	misused
)

func main() { os.Exit(run(os.Args[1:], os.Stdout, os.Stderr)) }

func run(args []string, stdout, stderr io.Writer) int {
	complaints := log.New(stderr, "", 0)
	if len(args) == 0 {
		complaints.Print(help)
		return misused
	}
	flags := flag.NewFlagSet("fmtxpo "+args[0], flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.Usage = func() {
		complaints.Print(help)
		flags.PrintDefaults()
	}
	var command func() int
	switch args[0] {
	case "extract":
		options := &driver.Options{Analyzer: analyzer.New()}
		flags.StringVar(&options.Tags, "tags", "", "comma-separated build `tags`")
		funcs := options.Analyzer.Flags.Lookup("funcs")
		flags.Var(funcs.Value, funcs.Name, funcs.Usage)
		command = func() int { return extract(flags.Args(), options, stdout, complaints) }
	case "check":
		command = func() int { return check(flags.Args(), stdout, complaints) }
	case "help", "-h", "-help", "--help":
		_, _ = io.WriteString(stdout, help)
		return succeeded
	default:
		complaints.Printf("fmtxpo: unknown command %q\n%s", args[0], help)
		return misused
	}
	switch err := flags.Parse(args[1:]); {
	case errors.Is(err, flag.ErrHelp):
		return succeeded
	case err != nil:
		return misused
	}
	return command()
}
