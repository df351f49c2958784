package proof

import (
	"errors"

	"github.com/fmtx/fmtx"
)

// Each interface here gets a braced, and a tcl in a way that is easy to overlook.
type (
	braced struct{}
	tcl    struct{ error }
	plain  struct{}
	relay  struct{ to func(string, ...any) }

	asKey     interface{ linef(string, ...any) }
	inLoop    interface{ linef(string, ...any) }
	elided    interface{ linef(string, ...any) }
	generic   interface{ linef(string, ...any) }
	reflected interface{ linef(string, ...any) }
	asText    interface{ linef(string, ...any) }
	relayed   interface{ linef(string, ...any) }
)

func (braced) linef(format string, args ...any)  { fmtx.Printfln(format, args...) }
func (tcl) linef(format string, args ...any)     { fmtx.Tcl.Printfln(format, args...) }
func (plain) linef(format string, _ ...any)      { println(format) }
func (r relay) linef(format string, args ...any) { r.to(format, args...) }

func listOf[S ~[]generic]() S { return S{tcl{}} }

func Overlooked(to func(string, ...any), a asKey, c elided, d generic) {
	var (
		_ asKey     = braced{}
		b inLoop    = braced{}
		_ elided    = braced{}
		_ generic   = braced{}
		e reflected = braced{}
		f asText    = braced{}
		g relayed   = braced{}
	)
	map[asKey]bool{}[tcl{}] = true
	for _, b = range []tcl{{}} {
	}
	_ = []*[]elided{{tcl{}}}
	errors.As(tcl{}, &e)
	f, g = plain{}, relay{to}
	unnamed := []interface{ linef(string, ...any) }{braced{}}
	unnamed = []interface{ linef(string, ...any) }{tcl{}}

	a.linef("%d {", 1)
	b.linef("%d {", 1)
	c.linef("%d {", 1)
	d.linef("%d {", 1)
	e.linef("%d {", 1)
	f.linef("%d {", 1)
	g.linef("%d {", 1)
	unnamed[0].linef("%d {", 1)
}

func overwrittenByAppend() {
	args := []any{"x"}
	_ = append(args[:0], 1)
	fmtx.Printf("{:d}", args...)
}

func padded(s string) string {
	if s == "" {
		return s
	}
	return s + " "
}

// Each call is evaluated once, or this would take for ever.
func nested() {
	fmtx.Printf(padded(padded(padded(padded(padded(padded(padded(padded(padded(padded(padded(padded(padded(padded(padded(
		padded(padded(padded(padded(padded(padded(padded(padded(padded(padded(padded(padded(padded(padded(padded("{}")))))))))))))))))))))))))))))), 1)
}
