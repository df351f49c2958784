package formatcore

import (
	"strconv"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/brace"
	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/mtfmt"
	"github.com/fmtx/fmtx/formatcore/internal/tcl"
)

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
	name  string
	parse func(format string) lang.Parsed
}

var languages = [...]language{
	Brace:   {name: "Brace", parse: brace.Parse},
	BraceV5: {name: "BraceV5", parse: brace.ParseV5},
	Tcl:     {name: "Tcl", parse: tcl.Parse},
	MtFmt:   {name: "MtFmt", parse: mtfmt.Parse},
}

func (d Dialect) valid() bool { return int(d) < len(languages) }

// String returns the name of the dialect's constant.
func (d Dialect) String() string {
	if !d.valid() {
		return "Dialect(" + strconv.Itoa(int(d)) + ")"
	}
	return languages[d].name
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
