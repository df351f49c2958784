// Package logs wraps the library in every way, for other packages to call.
package logs

import (
	"fmt"
	"io"
	"strings"

	"github.com/fmtx/fmtx"
)

func Infof(format string, args ...any)       { fmtx.Printf("[info] "+format+"\n", args...) }
func Scriptf(format string, args ...any)     { fmtx.Tcl.Printfln(format, args...) }
func Failf(format string, args ...any) error { return fmtx.Errorf(format, args...) }

func In(d fmtx.Dialect, format string, args ...any) string { return d.Format(format, args...) }

func Result[T any](value T, format string, args ...any) T {
	go func() { Infof(format, args...) }()
	return value
}

// Numbered's own field takes the first of the caller's arguments.
func Numbered(format string, args ...any) { Infof("#{:d} "+format, args...) }

func Line(format string, args ...any) {
	if !strings.HasSuffix(format, "\n") {
		format += "\n"
	}
	fmtx.Printf(format, args...)
}

// Maybe takes its format as plain text if there are no arguments.
func Maybe(format string, args ...any) string {
	if len(args) == 0 {
		return format
	}
	return fmtx.Format(format, args...)
}

func Ping(n int, format string, args ...any) { pong(n, format, args...) }

func pong(n int, format string, args ...any) {
	if n > 0 {
		Ping(n-1, format, args...)
	}
	Infof(format, args...)
}

type Logger struct {
	W      io.Writer
	prefix string
}

func (l *Logger) Logf(format string, args ...any) { l.log(format, 0, args) }

func (l *Logger) log(format string, _ int, args []any) { fmtx.Fprintf(l.W, format, args...) }

type Box[T any] struct{}

func (Box[T]) Logf(format string, args ...any) { Infof(format, args...) }

// These change their format or their arguments.

func (l *Logger) Prefixed(format string, args ...any) { l.Logf(l.prefix+format, args...) }
func Upper(format string, args ...any)                { Infof(strings.ToUpper(format), args...) }
func Stamped(format string, args ...any)              { Infof("{} "+format, append([]any{0}, args...)...) }
func Rest(format string, args ...any)                 { Infof(format, args[1:]...) }

func Extra(format string, args ...any) {
	args = append(args, 0)
	Infof(format, args...)
}

func Redacted(format string, args ...any) {
	for i := range args {
		args[i] = 0
	}
	Infof(format, args...)
}

func Either(old bool, format string, args ...any) string {
	if old {
		return fmt.Sprintf(format, args...)
	}
	return fmtx.Format(format, args...)
}

var (
	Debugf  = Infof
	Literal = func(format string, args ...any) { Infof(format, args...) }
	Bound   = fmtx.Tcl.Format
	Late    func(string, ...any)
	Swapped = Infof
	Theirs  = Infof

	//fmtx:format tcl
	Plugged func(format string, args ...any)
)

func init() {
	Late = Infof
	Swapped = Scriptf
}

type Sink interface {
	//fmtx:format
	Logf(format string, args ...any)
	Other(format string, args ...any)
}

type Opaque interface {
	Logf(format string, args ...any)
}

type Hooks struct {
	Warn  func(level int, format string, args ...any) //fmtx:format mtfmt
	Other func(format string, args ...any)
}

var (
	Row      = fmtx.MustCompile("{:<8} {:d}")
	Frame, _ = fmtx.MtFmt.Compile("{0:u8}")
	Changing = fmtx.MustCompile("{:d}")
	Locale   fmtx.Locale
)

func Reconfigure() { Changing = fmtx.MustCompile("{:s}") }

type Celsius float64

//fmtx:spec [CF]?
func (Celsius) AppendSpec(dst []byte, _ fmtx.Spec) ([]byte, error) { return dst, nil }

// Raw takes its format as plain text if it is told to.
func Raw(raw bool, format string, args ...any) string {
	if raw || format == "" {
		return format
	}
	return fmtx.Format(format, args...)
}
