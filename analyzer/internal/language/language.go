// Package language names the languages that a function may read its format in.
package language

import (
	"fmt"
	"strings"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/printf/check"
	"github.com/fmtx/fmtx/internal/rule"
)

// A Language is a format language. The zero value is [Unknown], and never a dialect.
type Language uint16

// The languages that are no dialect of fmtx.
const (
	Unknown Language = iota
	Printf           // that of fmt.Printf
	Print            // no format at all, as with fmt.Print
	// Message is a list whose first item is a format like that of Printf, if more items follow.
	Message
	firstDialect
)

// Of returns the language of a dialect.
func Of(d formatcore.Dialect) Language { return firstDialect + Language(d) }

// Named reads a language in a flag or a directive, where the default is Brace.
func Named(name string) (Language, error) {
	switch strings.ToLower(name) {
	case "printf":
		return Printf, nil
	case "print":
		return Print, nil
	}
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
	return [...]string{"an unknown language", "printf", "print", "printf"}[l]
}

// InDirective returns the name by which a directive or the flag -funcs declares the language.
func (l Language) InDirective() string { return strings.ToLower(l.String()) }

// IsFmt reports whether package fmt, or something like it, reads the language.
func (l Language) IsFmt() bool { return l != Unknown && l < firstDialect }

// UsesBraces reports whether the fields of the language are written in braces.
func (l Language) UsesBraces() bool { return l >= firstDialect && l != Of(formatcore.Tcl) }

// Check returns the findings on a format in a call. There are none in an unknown language.
func (l Language) Check(format string, call formatcore.Call, options check.Options) []formatcore.Finding {
	switch d, isDialect := l.Dialect(); {
	case isDialect:
		return formatcore.Parse(d, format).Check(call)
	case l == Printf:
		return check.Printf(format, call, options)
	case l == Print:
		return check.Print(format, call, options)
	}
	return nil
}

// IsPlain reports whether a format is known to be well formed and to have no field.
func (l Language) IsPlain(format string) bool {
	// A %% in a brace format is text, although it has a finding.
	call := formatcore.Call{Skip: func(name string) bool { return l.UsesBraces() && name == rule.ForeignSyntax }}
	return format == "" || l != Unknown && l.Check(format, call, check.Options{}) == nil
}

// IsMalformed reports whether a format fails whatever its arguments are.
func (l Language) IsMalformed(format string) bool {
	if l == Printf {
		return len(l.Check(format, formatcore.Call{Open: true, Wraps: true}, check.Options{})) > 0
	}
	d, ok := l.Dialect()
	return ok && formatcore.Parse(d, format).Err() != nil
}

// Verbatim returns the format that shows one string as it is, or "" if there is none.
func (l Language) Verbatim() string {
	if d, ok := l.Dialect(); ok {
		return d.Verbatim()
	}
	if l == Printf {
		return "%s"
	}
	return ""
}
