// Package language names the languages that a function may read its format in.
package language

import (
	"fmt"

	"github.com/fmtx/fmtx/formatcore"
)

// A Language is a format language. The zero value is [Unknown], and never a dialect.
type Language uint16

// The languages that are no dialect of fmtx.
const (
	Unknown Language = iota
	firstDialect
)

// Of returns the language of a dialect.
func Of(d formatcore.Dialect) Language { return firstDialect + Language(d) }

// Named reads a language in a flag or a directive, where the default is Brace.
func Named(name string) (Language, error) {
	d, ok := formatcore.LookupDialect(name)
	if !ok && name != "" {
		return Unknown, fmt.Errorf("unknown dialect %q", name)
	}
	return Of(d), nil
}

// Dialect returns the dialect of fmtx that l is, if it is one.
func (l Language) Dialect() (formatcore.Dialect, bool) {
	return formatcore.Dialect(l - firstDialect), l >= firstDialect
}

func (l Language) String() string {
	if d, ok := l.Dialect(); ok {
		return d.String()
	}
	return "an unknown language"
}

// Check returns the findings on a format in a call. There are none in an unknown language.
func (l Language) Check(format string, call formatcore.Call) []formatcore.Finding {
	if d, ok := l.Dialect(); ok {
		return formatcore.Parse(d, format).Check(call)
	}
	return nil
}

// IsPlain reports whether a format is known to be well formed and to have no field.
func (l Language) IsPlain(format string) bool {
	return format == "" || l != Unknown && l.Check(format, formatcore.Call{}) == nil
}

// IsMalformed reports whether a format fails whatever its arguments are.
func (l Language) IsMalformed(format string) bool {
	d, ok := l.Dialect()
	return ok && formatcore.Parse(d, format).Err() != nil
}
