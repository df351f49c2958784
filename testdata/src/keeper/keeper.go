// Package keeper keeps loggers and formats for package kept.
package keeper

import (
	"cmp"
	"os"
	"slices"
	"strings"
	"sync"

	"github.com/fmtx/fmtx"
)

type Log interface {
	Debugf(format string, args ...any)
}

type console struct{ name string }

func (c console) Debugf(format string, args ...any) {
	fmtx.Printfln("<"+c.name+"> "+strings.TrimSuffix(format, "\n"), args...)
}

type numbered struct {
	next Log
	line int
}

func (n *numbered) Debugf(format string, args ...any) {
	n.next.Debugf("{:d}: "+format, slices.Insert(args, 0, any(n.line))...)
}

func Open(name string) Log { return &numbered{next: console{name}} }

func Annotate(cause error, format string, args ...any) error {
	args = append(args, cause)
	return fmtx.Errorf(format+" ({:w})", args...)
}

func Tagged(tag, format string, args ...any) { fmtx.Printfln(tag+format, args...) }

func Percent(format string, share float64) string { return fmtx.Format(format, share*100) }

func Greet(format, name string) string { return fmtx.Format(format, fmtx.Named("name", name)) }

type Problem struct {
	Status int
	Text   string
}

var (
	Problems = map[string]Problem{"gone": {410, "{:s} is gone"}, "busy": {503, "retry {:s} in {:d} s"}}
	Plain    = "no fields"
	Language = fmtx.Tcl
	Row      = sync.OnceValue(func() *fmtx.Template { return fmtx.MustCompile("{:d}") })
	FromEnv  = os.Getenv("FORMAT")
)

type Options struct {
	Title, Footer string
	Decoded       string `json:"decoded"`
	Printf        func(string, ...any) (int, error)
}

func Defaults() *Options { return &Options{Title: "{:d}", Decoded: "{:d}", Printf: fmtx.Printf} }

func Unit(short bool) string {
	if short {
		return "{:d}B"
	}
	return "{:d} {:s}"
}

var words map[string]map[string]string

func Tr(language, key string) string { return cmp.Or(words[language][key], key) }

//fmtx:translate
func Ask(key string) string { return os.Getenv(key) }

func Shout(text string) string {
	if text == "" {
		return text
	}
	return strings.ToUpper(text)
}
