// Package dialect is the table of format languages. Each language parses and
// binds in a package below this one.
package dialect

import (
	"strconv"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/dialect/brace"
	"github.com/fmtx/fmtx/formatcore/internal/dialect/mtfmt"
	"github.com/fmtx/fmtx/formatcore/internal/dialect/tcl"
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/internal/base"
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

// Traits are what code outside a language needs to know of it.
type Traits struct {
	Name     string
	Verbatim string // the format that shows one string as it is
	FirstArg int    // the number that its formats give the first argument
	Percent  bool   // its fields start with %

	parse func(format string) syntax.Format
}

var table = [...]Traits{
	Brace:   {Name: "Brace", Verbatim: "{}", parse: brace.Parse},
	BraceV5: {Name: "BraceV5", Verbatim: "{}", parse: brace.ParseV5},
	Tcl:     {Name: "Tcl", Verbatim: "%s", FirstArg: 1, Percent: true, parse: tcl.Parse},
	MtFmt:   {Name: "MtFmt", Verbatim: "{0:s}", parse: mtfmt.Parse},
}

// Traits returns the traits of d. If d is no dialect, they have only a name.
func (d Dialect) Traits() Traits {
	if int(d) >= len(table) {
		return Traits{Name: "Dialect(" + strconv.Itoa(int(d)) + ")"}
	}
	return table[d]
}

// Lookup returns the dialect with the given name, in any case.
func Lookup(name string) (Dialect, bool) {
	for d := range table {
		if strings.EqualFold(name, table[d].Name) {
			return Dialect(d), true
		}
	}
	return 0, false
}

// Parse takes a format apart. It never fails: what is malformed becomes a field with a fault.
func (d Dialect) Parse(source string) syntax.Format {
	switch {
	case int(d) < len(table):
		return table[d].parse(source)
	case d == base.UncompiledDialect:
		return syntax.Unusable(source, fault.New(fault.Option, "is missing, because the Template is nil or was not compiled"))
	}
	return syntax.Unusable(source, fault.New(fault.Option, "is in the unknown %s", d.Traits().Name))
}
