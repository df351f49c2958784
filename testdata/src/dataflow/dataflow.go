// Package dataflow holds formats, dialects and arguments in local variables.
package dataflow

import (
	"log"

	"github.com/fmtx/fmtx"
)

func straight(unknown string) {
	f := "{:d}"
	fmtx.Format(f, "x") // want `^arg-type`
	f = "{:s}"
	fmtx.Format(f, "x")
	f += " {}"
	fmtx.Format(f, "x")      // want `^arg-missing`
	fmtx.Format(f+"}", 1, 2) // want `^arg-type` `^syntax`
	f = unknown
	fmtx.Format(f, "x")
}

func branches(n int, verbose bool, err error) {
	var f string
	switch n {
	case 0:
		f = "none: {:s}"
	case 1:
		f = "one: {:d}"
	case 2:
		f = "{} {}"
	default:
		f = "{"
		log.Fatal("no such count")
	}
	if err != nil {
		return
	}
	if verbose {
		fmtx.Format(f, "x") // want `^arg-type` `^arg-missing`
	}

	g := "{}"
	if verbose {
		g = "{} ({})"
	}
	fmtx.Format(g, 1, 2)
	fmtx.Format(g, 1, 2, 3) // want `^unused-arg: .* for 3`
}

func correlated(short bool, n int) {
	f, count := "{} {}", 2
	if short {
		f, count = "{}", 1
	}
	if short {
		fmtx.Format(f, 1)
	}
	if count == 1 {
		fmtx.Format(f, 1)
	}
	if f == "{}" {
		fmtx.Format(f, 1)
	}
	long := !short
	if long {
		return
	}
	fmtx.Format(f, 1)

	g := "{:d}"
	if n > 0 {
		g = "{:s"
	}
	if n <= 0 {
		fmtx.Format(g, 1)
	}
}

func builtInSteps(named bool) {
	f := "a"
	if named {
		f += "{"
	}
	f += " "
	if named {
		f += "}"
	}
	fmtx.Format(f, 1)
}

func loops(names []string) {
	f := "{:d}"
	for i, name := range names {
		if i == 0 {
			fmtx.Format(f, i)
		} else {
			fmtx.Format(f, name)
		}
		f = "{:s}"
	}
	g := ""
	for range names {
		g += "{} "
	}
	fmtx.Format(g, 1, 2)
	h := "{:d}"
	for _, h = range names {
		fmtx.Format(h, "x")
		h = "{:d}"
	}
}

func escapes(set func(*string)) {
	f := "{:d}"
	set(&f)
	fmtx.Format(f, "x")

	g := "{:d}"
	change := func() { g = "{:s}" }
	change()
	fmtx.Format(g, "x")

	h := "{:d}"
	defer func() { fmtx.Format(h, "x") }()
	h = "{:s}"

	once := "{:d}"
	defer func() { fmtx.Format(once, "x") }() // want `^arg-type`
}

func dialects(tcl bool) {
	d := fmtx.Tcl
	d.Format("%d", 1.5) // want `^arg-type`
	var e fmtx.Dialect
	if tcl {
		e = fmtx.Tcl
	}
	e.Format("%d", 1)
	e.Format("{:d}", "x")
}

func slices(more bool, change func([]any)) {
	fmtx.Format("{:d}", []any{"x"}...) // want `^arg-type`
	fixed := []any{1, "x"}
	fmtx.Format("{} {:d}", fixed...)  // want `^arg-type: .* but "x" is a string`
	fmtx.Format("{} {} {}", fixed...) // want `^arg-missing`
	fmtx.Format("{} {}", fixed...)

	grown := []any{1}
	grown = append(grown, 2)
	fmtx.Format("{} {}", grown...)

	edited := []any{"x"}
	edited[0] = 1
	fmtx.Format("{:d}", edited...)

	passed := []any{"x"}
	change(passed)
	fmtx.Format("{:d}", passed...)

	aliased := []any{"x"}
	alias := aliased
	alias[0] = 1
	fmtx.Format("{:d}", aliased...)

	f, args := "{}", []any{1}
	if more {
		f, args = "{} {}", []any{1, 2}
	}
	fmtx.Format(f, args...)
}

func operands() (string, int) { return "{}", 1 }

func oddities(v any) {
	fmtx.Format(operands())
	switch f := v.(type) {
	case string:
		fmtx.Format(f, 1)
		f = "{}"
	}
	f := "{:d}"
	{
		f := "{:s}"
		fmtx.Format(f, "x")
	}
	fmtx.Format(f, 1)

	var a, b func(string, ...any)
	a, b = b, a
	a("{:d}", "x")
}

func deadBranch() {
	const debug = false
	f := "{}"
	if debug {
		f = "{} {}"
	}
	fmtx.Format(f, 1)
}
