package formatcore

import "github.com/fmtx/fmtx/formatcore/internal/dialect"

// LanguageVersion goes up with each release that accepts a call which the one
// before rejects, or adds a dialect, rule or directive. An analyzer reads it
// from the program that it checks, and stands back if its own is lower.
const LanguageVersion = 1

// A Dialect is a format language. Its values are those of fmtx.Dialect.
type Dialect uint8

// The dialects.
const (
	Brace   = Dialect(dialect.Brace)
	BraceV5 = Dialect(dialect.BraceV5)
	Tcl     = Dialect(dialect.Tcl)
	MtFmt   = Dialect(dialect.MtFmt)
)

// String returns the name of the dialect's constant.
func (d Dialect) String() string { return dialect.Dialect(d).Traits().Name }

// Verbatim returns the format that shows one string as it is, or "" if d is no dialect.
func (d Dialect) Verbatim() string { return dialect.Dialect(d).Traits().Verbatim }

// LookupDialect returns the dialect with the given name, in any case.
func LookupDialect(name string) (Dialect, bool) {
	d, ok := dialect.Lookup(name)
	return Dialect(d), ok
}
