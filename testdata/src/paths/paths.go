// Package paths has formats that only some paths bring to their call.
package paths

import (
	"testing"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/exits"
)

func exitsByBody(hex bool, tb testing.TB) {
	format := "{} {}"
	if hex {
		format = "{:x}"
	} else {
		exits.Usage()
	}
	fmtx.Format(format, 1)

	second := "{} {}"
	if tb.Failed() {
		second = "{:x}"
	} else {
		tb.Fatal("out of sight")
	}
	fmtx.Format(second, 1)
}

func returnsDespiteName(long bool) {
	format := "{}"
	if long {
		format = "{} {}"
		exits.ExitRoom()
	}
	fmtx.Format(format, 1) // want `arg-missing`
}

func bothBools(hex bool) {
	format := "{} {}"
	switch hex {
	case true:
		format = "{:x}"
	case false:
		format = "{:d}"
	}
	fmtx.Format(format, 1)
}

func bothConditions(hex bool) {
	format := "{} {}"
	if hex {
		format = "{:x}"
	}
	if !hex {
		format = "{:d}"
	}
	fmtx.Format(format, 1)
	fmtx.Format(format, "none fits") // want `arg-missing: .* none of its other formats fits` `arg-type`
}

func oneBool(hex bool) {
	format := "{} {}"
	switch hex {
	case true:
		format = "{:x}"
	}
	fmtx.Format(format, 1) // want `arg-missing`
}

type layout string

func (l *layout) set(s string) { *l = layout(s) }
func (l layout) size() int     { return len(l) }

func methods() {
	changed, kept := layout("{:d}"), layout("{:d}")
	changed.set("{:s}")
	kept.size()
	fmtx.Format(string(changed), "x")
	fmtx.Format(string(kept), "x") // want `arg-type`
}

type countdown int

func (c *countdown) step() { *c-- }

func (c countdown) String() string {
	if c == 0 {
		return "go"
	}
	c.step()
	return fmtx.Format("tick {}", c)
}

//fmtx:format
func withApp(format string, args ...any) string {
	return fmtx.Format(format, append(args, fmtx.Named("app", "api"))...)
}

//fmtx:format
func plain(format string, args ...any) string { return fmtx.Format(format, args...) }

func counted(format string, items ...any) string { return fmtx.Format(format, len(items), items) }

func declared(logf exits.Logf, byName map[string]exits.Logf) {
	withApp("{} in {app}", 1)
	withApp("{:s} in {app}", 1) // want `arg-type`
	plain("{} in {app}", 1)     // want `arg-missing`
	logf("%d", 0.5)             // want `arg-type`
	byName["a"]("%d %d", 1)     // want `arg-missing`
}
