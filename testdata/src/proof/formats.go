package proof

import (
	"cmp"
	"encoding/json"
	"hash/maphash"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/adapter"
	"github.com/fmtx/fmtx/testdata/src/ports"
)

type field struct{ layout string }

var (
	_     = []field{{}, {"{:x}"}}
	units = map[string]string{"bytes": "{:d} B", "help": "{a|b"}
)

func overrides(f field, key string) {
	fmtx.Printf(cmp.Or(f.layout, "{:s}"), "x")
	fmtx.Printf(cmp.Or(f.layout, "{:s}"), 1)
	fmtx.Printf(cmp.Or(f.layout, "{:s}")) // want `^arg-missing: .* none of its other formats`
	layout, ok := units[key]
	if !ok {
		layout = "{:s}"
	}
	fmtx.Printf(layout, 1)
	fmtx.Printf(units[key], 1)
}

type meter[T int | float32] struct {
	layout  string
	reading T
}

var _ = meter[int]{"{:b}", 1}

func (m meter[T]) show() {
	fmtx.Printf(m.layout, m.reading)
	fmtx.Printf(m.layout, "x") // want `^arg-type`
}

var own = ports.Label{Layout: "{:d}"}

func builtElsewhere(l ports.Label) {
	fmtx.Printf(l.Layout, "x")
	fmtx.Printf(own.Layout, "x")         // want `^arg-type`
	fmtx.Printf(adapter.Title.Layout, 1) // want `^arg-type`
	fmtx.Printf(ports.Heading, "x")
	fmtx.Printf(ports.Heading, 1.5) // want `^arg-type`
	fmtx.Printf("{:"+ports.Unit(false)+"}", "x")
	fmtx.Printf("{:"+ports.Unit(false)+"}", 1.5) // want `^arg-type`
}

type (
	inner struct{ Layout string }
	outer struct{ inner }
	twin  struct{ text string }
	other struct{ text string }
)

func (*outer) UnmarshalText([]byte) error { return nil }

func decode(into interface{ UnmarshalText([]byte) error }) { json.Unmarshal(nil, into) }

func unnamedWrites() {
	o := &outer{inner{"{:d}"}}
	decode(o)
	fmtx.Printf(o.Layout, "x")

	t := &twin{"{:d}"}
	(*other)(t).text = "{:s}"
	fmtx.Printf(t.text, "x")
}

type (
	port   struct{ dialect fmtx.Dialect }
	device struct{ port port }
	shell  struct{ dialect fmtx.Dialect }
)

var _, _ = port{fmtx.Tcl}, &shell{fmtx.Tcl}

func dialects(d device, s *shell) {
	d.port.dialect.Printf("{} %", 1) // A device may have the zero port.
	s.dialect.Printf("%d %d", 1)     // want `^arg-missing`
}

func loops(name string) error {
	layouts := []string{"{}", "{:d}"}
	json.Marshal(layouts)
	for _, layout := range layouts {
		if _, err := fmtx.Printf(layout, name); err != nil { // want `^arg-type`
			return err
		}
	}
	for _, layout := range layouts {
		fmtx.Printf(layout, name)
		break
	}
	left := map[int]string{1: "{}", 2: "{:d}"}
	delete(left, 2)
	for _, layout := range left {
		fmtx.Printf(layout, name)
	}
	return nil
}

func afterIntrinsic(seed maphash.Seed) {
	layout := "{}"
	var h maphash.Hash
	maphash.WriteComparable(&h, layout)
	layout = "{:d}"
	fmtx.Printf(layout, "x") // want `^arg-type`
}
