// Package dialects has the errors of the languages other than Brace.
package dialects

import (
	"fmt"
	"time"

	"github.com/fmtx/fmtx"
)

func tcl(x float64, err error) {
	fmtx.Tcl.Format("%d", x)        // want `^arg-type: fmtx.Tcl.Format field %d needs an integer, but x is a float64`
	fmtx.Tcl.Format("%d", "abc")    // want `^arg-value: .* needs an integer, not "abc"`
	fmtx.Tcl.Format("%v", x)        // want `^option: .* belongs to Go's fmt, not to Tcl`
	fmtx.Tcl.Format("%1$s %s", x)   // want `^syntax: .* mixes`
	fmtx.Tcl.Format("%*s", 5)       // want `^arg-missing`
	fmtx.Tcl.Format("%*s", "x", "") // want `^arg-value: .* width`
	fmtx.Tcl.Format("%d %f %s %s", " 0x1f", 1, x, err)
}

func mtfmt(level uint8, name string, err error, s fmt.Stringer) {
	fmtx.MtFmt.Format("{1:s} {0:u8}", level, name) // want `^arg-order: .* uses id 1 before id 0`
	fmtx.MtFmt.Format("{0:u8} {0:i8}", level)      // want `^arg-type: .* but an earlier field as u8`
	fmtx.MtFmt.Format("{0:u8}", 300)               // want `^arg-value: .* from 0 to 255, not 300`
	fmtx.MtFmt.Format("{[0:u8]}", []int{1, 300})   // want `^arg-value: .* holds 300`
	fmtx.MtFmt.Format("{0:s:^8}", name)            // want `^option: .* MtFmt's spelling is =`
	fmtx.MtFmt.Format("{0:t}", err)                // want `^arg-type: .* needs a time.Time`
	fmtx.MtFmt.MustCompile("{0:u8} {2:u8}")        // want `^arg-order`
	fmtx.MtFmt.Format("{0:u8} {1:s} {0:u8:x} {2:t} {3:t}", level, err, time.Now(), s)
}

func braces(x float64, n int) {
	fmtx.Format("{:!3}", x)                  // want `^option: .* needs a fmtx.Sci`
	fmtx.Format("{:>9}", fmtx.Sci(x))        // want `^option: .* not to sciform`
	fmtx.Format("{:!0}", fmtx.Measurement{}) // want `^option: .* significant figure`
	fmtx.Format("{::g}", []fmtx.Sci{})       // want `^option`
	fmtx.Format("{:=+8}", n)                 // want `^option: .* belongs to BraceV5`
	fmtx.BraceV5.Format("{:L}", n)           // want `^option: .* BraceV5's spelling is n`
	fmtx.BraceV5.Format("{:=+8n} {:!3rp}", n, fmtx.Sci(x))
	fmtx.Format("{:!2()}", fmtx.Measurement{Value: x})
}
