package nofixes

import (
	"time"

	"github.com/fmtx/fmtx"
)

func swapped(name string, n int, x float64) {
	_ = fmtx.Format("{:s} has {:d}", n, name) // want `changed places with name` `changed places with n`
	_ = fmtx.Format("{:d} of {}", name, n)    // want `changed places with n`
	_ = fmtx.Tcl.Format("%d %s", x, n)        // want `changed places with n`
	_ = fmtx.Format("{:d} {:s}", name)        // want `{:s} would fit` `^arg-missing`
}

func lossy(name string, n int, b byte, d time.Duration, at time.Time) {
	_ = fmtx.Format("{:.2f}", n)                       // want `{:d} would fit`
	_ = fmtx.Format("{:.2f}", name)                    // want `{:s} would fit`
	_ = fmtx.Format("{:d}ns", d)                       // want `{} would fit`
	_ = fmtx.Format("{:d}", at)                        // want `{} would fit`
	_ = fmtx.Format("{:s}", b)                         // want `{:c} or {:d} would fit`
	_ = fmtx.Tcl.Format("%.2f", at)                    // want `%s would fit`
	_ = fmtx.MtFmt.Format("{0:q8}", name)              // want `{0:s} would fit`
	_ = fmtx.Format("{id}/{idx}", fmtx.Named("id", n)) // want `did you mean id`
}

func percentSigns(name string, n int) {
	_ = fmtx.Format("/find?q=a%20b", n)     // want `not meant as text`
	_ = fmtx.Format("{} has %d", name, n)   // want `not meant as text`
	_ = fmtx.Format("%d items, 50% off", n) // want `not meant as text`
	_ = fmtx.Format("%s: 5% off", name, n)  // want `not meant as text`
}

func rivals(name string, b uint8) {
	_ = fmtx.Format("{nam} {nme}", fmtx.Named("name", name)) // want `did you mean name` `did you mean name`
	_ = fmtx.MtFmt.Format("{1:u8} {0:s}", b, name)           // want `perhaps only the ids are wrong` `^arg-type` `^arg-type`
}
