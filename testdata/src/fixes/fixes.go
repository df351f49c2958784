// Fixes has mistakes with one obvious repair. Once fixed, it prints output.txt.
package main

import (
	"io"

	"github.com/fmtx/fmtx"
)

func main() {
	name, count, price := "Ada", int32(7), 2.5

	fmtx.Printfln("%-5s|%5s|%03d|%+.2f|100%%", name, name, count, price) // want `^foreign-syntax`
	fmtx.Printfln("\x41\t%[2]*[1]d %[3]v %[3]T", count, 3, []int{1})     // want `^foreign-syntax`
	fmtx.Printfln(`{"who": %q}`, name)                                   // want `^syntax` `^foreign-syntax`
	fmtx.Printfln("%v has %#04x"+" of %c", name, count, 'x')             // want `^foreign-syntax`
	fmtx.Printfln("{}", fmtx.Errorf("read %s: %w", name, io.EOF))        // want `^foreign-syntax`

	fmtx.Printfln("{cuont:>{width}}", fmtx.Named("count", count), fmtx.Named("width", 3)) // want `^arg-missing`

	fmtx.Printfln("{:\u00b7>5d}", name)                    // want `^arg-type`
	fmtx.Printfln("{:f}", count)                           // want `^arg-type`
	fmtx.Printfln("{:.1d}", price)                         // want `^arg-type`
	fmtx.Printfln(`{:02d} {:w}`, []int{1, 2}, io.EOF)      // want `^arg-type` `^option`
	fmtx.Tcl.Printfln("%4d %d", price, struct{ X int }{1}) // want `^arg-type` `^arg-type`
	fmtx.MtFmt.Printfln("{0:u8:>4}", name)                 // want `^arg-type`
	fmtx.MtFmt.Printfln("{0:s}", count)                    // want `^arg-type`

	fmtx.Printfln("{:n} {:0=+4}", count, count) // want `^option` `^option`
	fmtx.BraceV5.Printfln("{:3Ld}", count)      // want `^option`
	fmtx.Tcl.Printfln("%-4v|", count)           // want `^option`
	fmtx.MtFmt.Printfln("{0:s:*^7}", name)      // want `^option`

	fmtx.MtFmt.Printfln("{2:s} {0:i32} {[1:u8]} {2:s}", count, []byte{1, 2}, name) // want `^arg-order`

	fmtx.Printfln("{:s}", 'x') // want `^arg-type`

	const own = "{:d}!"
	fmtx.Printfln(own, name) // want `^arg-type`

	fmtx.MtFmt.Printfln("{1:s} {0:i32}", // want `^arg-order`
		count, // how many
		// who
		name,
	)
}
