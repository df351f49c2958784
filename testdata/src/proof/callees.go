// Package proof has calls that are proven wrong, beside right ones that only look wrong.
package proof

import (
	"os"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/adapter"
	"github.com/fmtx/fmtx/testdata/src/ports"
)

func acrossPackages(t ports.Tracer, n ports.Notifier) {
	adapter.Install()
	t.Tracef("{:d}", "x")     // want `^arg-type`
	ports.Tracef("{:d}", "x") // want `^arg-type`
	n.Notef("%d {", 1)
	ports.Notef("%d {", 1)
	ports.Say("%d {", 1)
	fmtx.Printf(ports.CurrentHeading(), "x")
	ports.Printers["line"]("{:d}", "x") // want `^arg-type`
}

type (
	sink interface {
		sinkf(format string, args ...any)
	}
	closing interface {
		sinkf(format string, args ...any)
		close()
	}

	file     struct{}
	discard  struct{}
	exiting  struct{}
	indented struct{ next sink }
	sinkFunc func(string, ...any)
)

func (file) sinkf(format string, args ...any)       { fmtx.Printfln(format, args...) }
func (file) close()                                 {}
func (discard) sinkf(string, ...any)                {}
func (exiting) sinkf(string, ...any)                { os.Exit(1) }
func (i indented) sinkf(format string, args ...any) { i.next.sinkf("  "+format, args...) }
func (f sinkFunc) sinkf(format string, args ...any) { f(format, args...) }

var (
	wide  closing = file{}
	sinks         = []sink{wide, discard{}, exiting{}, indented{}, sinkFunc(logf)}
)

func implementations(s sink) {
	s.sinkf("{:d}", "x") // want `^arg-type`
	s.sinkf("{:d}", 1)
}

// A type may come to an interface through an assertion.
type (
	marker interface {
		markf(format string, args ...any)
	}
	pen   struct{}
	brush struct{}
)

func (pen) markf(format string, args ...any)   { fmtx.Printfln(format, args...) }
func (brush) markf(format string, args ...any) { fmtx.Tcl.Printfln(format, args...) }

var (
	_     marker = pen{}
	tools        = []any{brush{}}
)

func asserted() { tools[0].(marker).markf("%d {", 1) }

func logf(format string, args ...any) { fmtx.Printfln(format, args...) }

type worker struct{ report func(string, ...any) }

func start(report func(string, ...any)) *worker {
	report("{:d}", "x") // want `^arg-type`
	return &worker{report}
}

func quoting(next func(string, ...any)) func(string, ...any) {
	return func(format string, args ...any) { next("> "+format, args...) }
}

func either(report func(string, ...any)) { report("{:d}", "x") }

func functionValues(w *worker, given func(string, ...any)) {
	start(logf)
	start(quoting(logf))
	start(func(string, ...any) {})
	w.report("{} {}", 1) // want `^arg-missing`
	either(logf)
	either(given)
}

var _ = functionValues
