package formatcore

import "github.com/fmtx/fmtx/formatcore/internal/dialect"

// LanguageVersion goes up only when a grammar changes, and not for a new rule
// or fix. An analyzer reads it from the program that it checks, and leaves
// the calls of fmtx unchecked if its own is lower.
const LanguageVersion = 3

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
