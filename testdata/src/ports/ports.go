// Package ports declares places that other packages fill.
package ports

import "github.com/fmtx/fmtx"

// Nothing here implements Tracer or Auditor.
type (
	Tracer interface {
		Tracef(format string, args ...any)
	}
	Auditor interface {
		Auditf(format string, args ...any)
	}
)

var Current Tracer

func Tracef(format string, args ...any) { Current.Tracef("trace: "+format, args...) }

// Terminal has the method of an Auditor, but is never used as one.
type Terminal struct{}

func (Terminal) Auditf(format string, args ...any) { fmtx.Printfln(format, args...) }

func Audit(a Auditor) { a.Auditf("{:d}", "x") }

// Notifier has an implementation here, and package adapter brings one in another language.
type Notifier interface {
	Notef(format string, args ...any)
}

type bell struct{}

func (bell) Notef(format string, args ...any) { fmtx.Printfln(format, args...) }

var Bell Notifier = bell{}

func Notef(format string, args ...any) { Bell.Notef(format, args...) }

type Label struct{ Layout string }

var (
	Heading  = "{:d}"
	Printers = map[string]func(string, ...any) (int, error){"line": fmtx.Printfln}
)

func Unit(large bool) string {
	if large {
		return "d"
	}
	return "s"
}

// Anyone may call Each, with any function.
func Each(visit func(string, ...any) (int, error)) { visit("{:d}", "x") }

func init() { Each(fmtx.Printf) }

var Dialect = fmtx.Brace

func Say(format string, args ...any) { Dialect.Printfln(format, args...) }

func CurrentHeading() string { return Heading }
