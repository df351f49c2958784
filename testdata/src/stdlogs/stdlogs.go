// Package stdlogs wraps package fmt in the ways that real loggers do.
package stdlogs

import (
	"fmt"
	"log"
	"log/slog"
	"strings"
)

type Leveled interface {
	Noticef(format string, args ...any)
	Notice(args ...any)
}

type (
	stream struct{ tag string }
	mute   struct{}
	// Func adapts a function of which nothing is known.
	Func func(string, ...any)
)

func (s stream) Noticef(format string, args ...any) { log.Printf(s.tag+format+"\n", args...) }
func (s stream) Notice(args ...any)                 { log.Println(append([]any{s.tag}, args...)...) }
func (mute) Noticef(format string, args ...any)     { _, _ = format, args }
func (mute) Notice(...any)                          {}
func (f Func) Noticef(format string, args ...any)   { f(format, args...) }
func (f Func) Notice(...any)                        {}

var All = []Leveled{stream{}, mute{}, Func(nil)}

// Both serves calls with a format and calls without.
type Both struct{}

func (b Both) Sayf(format string, args ...any) { b.emit(format, args, nil) }
func (b Both) Say(args ...any)                 { b.emit("", args, nil) }
func (b Both) Sayw(text string, pairs ...any)  { b.emit(text, nil, pairs) }

func (Both) emit(format string, args, pairs []any) {
	text := format
	if format == "" {
		text = fmt.Sprint(args...)
	} else if len(args) > 0 {
		text = fmt.Sprintf(format, args...)
	}
	slog.Info(text, pairs...)
}

var Filter func(string, []any) (string, []any)

// Filtered shows in dead code what it is meant to do.
func Filtered(format string, args ...any) {
	if false {
		_ = fmt.Sprintf(format, args...)
	}
	if Filter != nil {
		format, args = Filter(format, args)
	}
	fmt.Printf(format, args...)
}

func Masked(format string, args ...any) {
	for i := range args {
		args[i] = "***"
	}
	log.Printf(format, args...)
}

func Annotate(err error, format string, args ...any) error {
	return fmt.Errorf(format+": %w", append(args, err)...)
}

func Line(format string, args ...any) {
	if format == "" {
		return
	}
	if format[len(format)-1] != '\n' {
		format += "\n"
	}
	fmt.Printf(strings.ReplaceAll(format, "\n", "\n\t"), args...)
}

func LoggedError(format string, args ...any) error {
	log.Printf(format, args...)
	return fmt.Errorf(format, args...)
}

func quoteAll(args []any) {
	for i := range args {
		args[i] = fmt.Sprint(args[i])
	}
}

func Shell(format string, args ...any) string {
	quoteAll(args)
	return fmt.Sprintf("sh "+format, args...)
}

func Query(text string, args ...any) { log.Println(append([]any{text}, args...)...) }

// These are no wrappers.

func Pairs(text string, args ...any) { log.Printf(text+strings.Repeat(" %v", len(args)), args...) }

func Optional(formats bool, text string, args ...any) {
	if formats {
		log.Printf("> "+text, args...)
	} else {
		log.Println(text, args)
	}
}

func Either(structured bool, text string, args ...any) {
	if structured {
		slog.Info(text, args...)
	} else {
		log.Printf("["+text+"]", args...)
	}
}

func Clause(format string, args ...any) string {
	return fmt.Sprintf(format, args[:strings.Count(format, "%")]...)
}

func Padded(width, format string, args ...any) string {
	return fmt.Sprintf("%-"+strings.ToLower(width)+"s "+format, args...)
}

//fmtx:format printf
func Remotef(format string, args ...any) {}

//fmtx:format print
func Remote(args ...any) {}
