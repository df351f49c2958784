//go:build integration

package integration

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/testutil/scratch"
)

// service keeps its formats away from its calls. A comment names the rule that a line breaks.
// Package main does not import package console, so what it knows of the logger comes second hand.
var service = map[string]string{
	"console/console.go": `package console

import "github.com/fmtx/fmtx"

type Logger struct{ Prefix string }

func (l *Logger) Infof(format string, args ...any) { fmtx.Printfln(l.Prefix+format, args...) }
`,
	"app/app.go": `package app

import (
	"github.com/fmtx/fmtx"

	"user/console"
)

type Logger interface{ Infof(format string, args ...any) }

type Server struct {
	Log    Logger
	Banner string
}

func New(name string) *Server {
	return &Server{Log: &console.Logger{Prefix: name}, Banner: "port {:d}"}
}

func Wrapf(err error, format string, args ...any) error {
	return fmtx.Errorf(format+": {:w}", append(args, err)...)
}

func Count(format string, n int) string { return fmtx.Format(format, n) }
`,
	"app/app_test.go": `package app

import "testing"

type spy struct{ seen []any }

func (s *spy) Infof(_ string, args ...any) { s.seen = append(s.seen, args...) }

func TestNew(*testing.T) { New("test").Log = new(spy) }
`,
	"main_test.go": `package main

import (
	"testing"

	"user/app"
	"user/text"
)

type testLog struct{ *testing.T }

func (l testLog) Infof(format string, args ...any) { l.Logf(format, args...) }

func TestServer(t *testing.T) {
	text.Messages["left"] = t.Name()
	app.New("test").Log = any(testLog{t}).(app.Logger)
}
`,
	"text/text.go": `package text

import (
	"os"
	"sync"

	"github.com/fmtx/fmtx"
)

var (
	Messages = map[string]string{"sold": "{:d} sold", "left": "{:d} left in {:s}"}
	Price    = sync.OnceValue(func() *fmtx.Template { return fmtx.MustCompile("{:.2f}") })
	Footer   = os.Getenv("FOOTER")
	catalog  map[string]string
)

func Heading() string { return "page {:d}" }

func T(key string) string {
	if translated, ok := catalog[key]; ok {
		return translated
	}
	return key
}
`,
	"main.go": `package main

import (
	"os"

	"github.com/fmtx/fmtx"

	"user/app"
	"user/text"
)

func main() {
	s := app.New(os.Args[0])
	s.Log.Infof("{:d} workers", 4)
	s.Log.Infof("{:d} workers", "four") // arg-type
	s.Log.Infof(s.Banner, 80)
	s.Log.Infof(s.Banner, "http") // arg-type
	s.Log.Infof(text.Messages["left"], 1, "Oslo")
	s.Log.Infof(text.Messages["left"], 1) // arg-missing
	s.Log.Infof(text.Messages[os.Args[1]], 1)
	s.Log.Infof(text.Heading(), 1)
	s.Log.Infof(text.Heading(), "one") // arg-type
	s.Log.Infof(text.T("hello {}"), "you")
	s.Log.Infof(text.T("hello {}"), "you", "me") // unused-arg
	s.Log.Infof(text.Footer, 1, 2, 3)
	fmtx.Printfln("{}", text.Price().Format(1.5))
	fmtx.Printfln("{}", text.Price().Format([]string{"free"})) // arg-type
	_ = app.Wrapf(os.ErrClosed, "order {:d}", 7)
	_ = app.Wrapf(os.ErrClosed, "order {:d}", "seven") // arg-type
	_ = app.Count("{:d} items", 2)
	_ = app.Count("{:s} items", 2) // arg-type
}
`,
}

func TestRoutesAgreeOnAService(t *testing.T) {
	var want []string
	for i, line := range strings.Split(service["main.go"], "\n") {
		if _, rule, isMistake := strings.Cut(line, " // "); isMistake {
			want = append(want, fmt.Sprintf("main.go:%d %s", i+1, rule))
		}
	}
	// The adapter to t.Logf changes no verdict in the program, and is itself wrong for its formats.
	want = append(want, "main_test.go:16 wrong-dialect")
	found := onEveryRoute(t, scratch.Module(t, service), slices.Collect(maps.Keys(service)))
	var got []string
	for _, finding := range found {
		parts := strings.Split(finding, ":") // file, line, column, rule and message
		got = append(got, parts[0]+":"+parts[1]+parts[3])
	}
	if !slices.Equal(got, want) {
		t.Errorf("want %q, got:\n%s", want, strings.Join(found, "\n"))
	}
}

func TestRoutesAgreeOnALoggerThatMainWires(t *testing.T) {
	files := map[string]string{
		"jobs/jobs.go": `package jobs

type Logger interface{ Warnf(format string, args ...any) }

func Run(l Logger, name string) { l.Warnf("job %d is late", name) }
`,
	}
	found := onEveryRoute(t, scratch.Module(t, files), slices.Collect(maps.Keys(files)))
	if len(found) != 1 || !strings.Contains(found[0], "arg-type: l.Warnf") || !strings.Contains(found[0], "rests on usage") {
		t.Errorf("want one finding by usage, got %q", found)
	}
}
