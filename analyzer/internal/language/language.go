// Package language names the languages that a function may read its format in.
package language

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/tool/printfcheck"
	"github.com/fmtx/fmtx/internal/tool/rule"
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
	// KeyValue is a list of keys and values, which may follow a message that is printed as it is.
	KeyValue
	firstDialect
)

// Properties are what a language allows.
type Properties struct {
	// Name is what a message calls it.
	Name string
	// OfLibrary means that fmtx reads it. Code in any other language has not chosen our rules, so the flag -fmt governs its checks.
	OfLibrary bool
	// TakesFormat is false if it has only a list of arguments.
	TakesFormat bool
	// UsesBraces means that its fields are written in braces.
	UsesBraces bool
	// Verbatim is the format that shows one string as it is, if there is one.
	Verbatim string
	// ShowsAnything means that a slice or a function is a plausible argument, since every value has some text.
	ShowsAnything bool
	// FailsToWrap means that a field which wraps an error prints a mistake in a call that makes no error.
	FailsToWrap bool
	// ConstantSince is the version of Go from which a format without arguments has to be constant.
	ConstantSince string
}

// properties has a row for each language. A language that is not known is a dialect that is chosen at run time.
var properties = [...]Properties{
	Unknown:  {Name: "an unknown language", OfLibrary: true, TakesFormat: true},
	Printf:   {Name: "printf", TakesFormat: true, Verbatim: "%s", ShowsAnything: true, FailsToWrap: true, ConstantSince: "go1.24"},
	Print:    {Name: "print", ShowsAnything: true},
	Message:  {Name: "printf", ShowsAnything: true},
	KeyValue: {Name: "keyvalue", ShowsAnything: true},

	firstDialect + Language(formatcore.Brace):   dialect(formatcore.Brace, true),
	firstDialect + Language(formatcore.BraceV5): dialect(formatcore.BraceV5, true),
	firstDialect + Language(formatcore.Tcl):     dialect(formatcore.Tcl, false),
	firstDialect + Language(formatcore.MtFmt):   dialect(formatcore.MtFmt, true),
}

func dialect(d formatcore.Dialect, usesBraces bool) Properties {
	return Properties{Name: d.String(), OfLibrary: true, TakesFormat: true, UsesBraces: usesBraces, Verbatim: d.Verbatim()}
}

// Properties returns the row of the language. A program may name a dialect that the library does not have.
func (l Language) Properties() Properties {
	if int(l) >= len(properties) {
		return dialect(formatcore.Dialect(l-firstDialect), true)
	}
	return properties[l]
}

// Of returns the language of a dialect.
func Of(d formatcore.Dialect) Language { return firstDialect + Language(d) }

// Named reads a language in a flag or a directive, where the default is Brace.
func Named(name string) (Language, error) {
	i := slices.IndexFunc(properties[:], func(p Properties) bool { return strings.EqualFold(p.Name, cmp.Or(name, "Brace")) })
	if i <= 0 {
		return Unknown, fmt.Errorf("unknown dialect %q", name)
	}
	return Language(i), nil
}

// Dialect returns the dialect of fmtx that l is, if it is one.
func (l Language) Dialect() (formatcore.Dialect, bool) {
	return formatcore.Dialect(l - firstDialect), l >= firstDialect
}

func (l Language) String() string { return l.Properties().Name }

// InDirective returns the name by which a directive or the flag -funcs declares the language.
func (l Language) InDirective() string { return strings.ToLower(l.String()) }

// UsesBraces reports whether the fields of the language are written in braces.
func (l Language) UsesBraces() bool { return l.Properties().UsesBraces }

// Check returns the findings on a format in a call. There are none in an unknown language.
func (l Language) Check(format string, call formatcore.Call, options printfcheck.Options) []formatcore.Finding {
	switch d, isDialect := l.Dialect(); {
	case isDialect:
		return formatcore.Parse(d, format).Check(call)
	case l == Printf:
		return printfcheck.Printf(format, call, options)
	case l == Print:
		return printfcheck.Print(format, call, options)
	}
	return nil
}

// IsPlain reports whether a format is known to be well formed and to have no field.
func (l Language) IsPlain(format string) bool {
	// A %% in a brace format is text, although it has a finding.
	call := formatcore.Call{Skip: func(name string) bool { return l.UsesBraces() && name == rule.ForeignSyntax }}
	return format == "" || l != Unknown && l.Check(format, call, printfcheck.Options{}) == nil
}

// IsMalformed reports whether a format fails whatever its arguments are.
func (l Language) IsMalformed(format string) bool {
	if l == Printf {
		return len(l.Check(format, formatcore.Call{Open: true, Wraps: true}, printfcheck.Options{})) > 0
	}
	d, ok := l.Dialect()
	return ok && formatcore.Parse(d, format).Err() != nil
}
