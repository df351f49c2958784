package formatcore

import (
	"strconv"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/brace"
	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/mtfmt"
	"github.com/fmtx/fmtx/formatcore/internal/tcl"
)

// LanguageVersion goes up with each release that accepts a call which the one
// before rejects, or adds a dialect, rule or directive. An analyzer reads it
// from the program that it checks, and stands back if its own is lower.
const LanguageVersion = 1

// A Dialect is a format language. Its values are those of fmtx.Dialect.
type Dialect uint8

// The dialects.
const (
	Brace Dialect = iota
	BraceV5
	Tcl
	MtFmt
)

type language struct {
	name     string
	parse    func(format string) lang.Parsed
	verbatim string
	firstArg int  // the number that its formats give the first argument
	percent  bool // its fields start with %
}

var languages = [...]language{
	Brace:   {name: "Brace", parse: brace.Parse, verbatim: "{}"},
	BraceV5: {name: "BraceV5", parse: brace.ParseV5, verbatim: "{}"},
	Tcl:     {name: "Tcl", parse: tcl.Parse, verbatim: "%s", firstArg: 1, percent: true},
	MtFmt:   {name: "MtFmt", parse: mtfmt.Parse, verbatim: "{0:s}"},
}

func (d Dialect) valid() bool { return int(d) < len(languages) }

// String returns the name of the dialect's constant.
func (d Dialect) String() string {
	if !d.valid() {
		return "Dialect(" + strconv.Itoa(int(d)) + ")"
	}
	return languages[d].name
}

// Verbatim returns the format that shows one string as it is, or "" if d is no dialect.
func (d Dialect) Verbatim() string {
	if !d.valid() {
		return ""
	}
	return languages[d].verbatim
}

// LookupDialect returns the dialect with the given name, in any case.
func LookupDialect(name string) (Dialect, bool) {
	for d := range languages {
		if strings.EqualFold(name, languages[d].name) {
			return Dialect(d), true
		}
	}
	return 0, false
}
