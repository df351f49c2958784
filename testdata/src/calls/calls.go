// Package calls reaches the library in every direct way.
package calls

import (
	"os"

	. "github.com/fmtx/fmtx"
	fx "github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/formats"
)

func entryPoints(loc fx.Locale) {
	fx.Format("{:d}", "x")                 // want `^arg-type: fx.Format `
	fx.TryFormat("{:d}", "x")              // want `^arg-type`
	fx.Appendf(nil, "{:d}", "x")           // want `^arg-type`
	fx.Fprintf(os.Stdout, "{:d}", "x")     // want `^arg-type`
	fx.Printf("{:d}", "x")                 // want `^arg-type`
	_ = fx.Errorf("{:d}", "x")             // want `^arg-type`
	fx.Compile("{")                        // want `^syntax`
	fx.MustCompile("{")                    // want `^syntax`
	Printfln("{:d}", "x")                  // want `^arg-type`
	Brace.Printfln("{:d}", "x")            // want `^arg-type: Brace.Printfln `
	fx.Brace.MustCompile("}")              // want `^syntax`
	fx.Dialect.Format(Brace, "{:d}", "x")  // want `^arg-type`
	loc.Fprintf(os.Stdout, "{:Ld}", "x")   // want `^arg-type`
	go fx.Printf("{:d}", "x")              // want `^arg-type`
	defer (loc.Appendf)(nil, "{:Ld}", "x") // want `^arg-type`
	fx.MustCompile("{:d} {name}")
}

const prefix = "n = "

type typed string

func constants() {
	const local typed = "{:d}"
	Format(`{:d}`, "x")          // want `^arg-type`
	Format(prefix+"{:"+"d}", "") // want `^arg-type`
	Format(string(local), "x")   // want `^arg-type`
	Format(formats.Count, "x")   // want `^arg-type`
	Format(formats.Count, 3)
}

type impostor struct{}

func (impostor) Format(string, ...any) {}

func lookalikes(d fx.Dialect) {
	d.Format("{:d}", "x")
	fx := impostor{}
	fx.Format("{:d}", "x")
}
