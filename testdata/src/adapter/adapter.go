// Package adapter fills the places of package ports.
package adapter

import (
	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/ports"
)

type (
	screen struct{}
	script struct{}
)

func (screen) Tracef(format string, args ...any) { fmtx.Printfln(format, args...) }
func (script) Notef(format string, args ...any)  { fmtx.Tcl.Printfln(format, args...) }

func Install() {
	ports.Current, ports.Bell = screen{}, script{}
	ports.Heading = "{:s}"
	ports.Dialect = fmtx.Tcl
}

var Title = ports.Label{Layout: "{:s}"}
