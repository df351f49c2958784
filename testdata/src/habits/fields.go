// Package habits has what people write out of habit from other languages, beside right code that looks alike.
package habits

import "github.com/fmtx/fmtx"

func minus(n int, x float64, s string, ok bool, v any, err error) {
	fmtx.Format("{:-6d}", n)        // want `^no-effect: .* has -, .*; write <6d in place of -6d to align left$`
	fmtx.Format("{:-{}.1f}", x, n)  // want `^no-effect`
	fmtx.Format("{::-6}", []int{n}) // want `^no-effect`
	fmtx.Format("{:-06d}", n)       // want `^no-effect: .*; write <6d in place of -06d to align left$`
	fmtx.Format("{:-6s}", s)        // want `^option: .*; write <6s in place of -6s to align left$`
	fmtx.Format("{:-6}", ok)        // want `^arg-type: .*; write <6 in place of -6 to align left$`
	fmtx.Format("{:-6v}", v)        // want `^surprising: .*; write <6v in place of -6v to align left$`
	fmtx.Format("{:-20}", err)      // want `^surprising: .*; write <20 in place of -20 to align left$`
	fmtx.Format("{:-20d}", err)     // want `^surprising: .*; write {} for the error.s text$`
	fmtx.Format("{:-6s}", n)        // want `^arg-type: .*; {:<6d} would fit, if that is what is meant$`
	fmtx.Format("{:-<6}{:-}{:>-6}", n, n, n)
}

type toggle bool

func (toggle) String() string { return "on" }

func bools(ok bool, t toggle, v any) {
	fmtx.Format("{:d}", ok)          // want `^surprising: .*; write {} for the word, or {:b} for the digit$`
	fmtx.Format("{:>6s}", ok)        // want `^surprising`
	fmtx.BraceV5.Format("{:d}", ok)  // want `^surprising`
	fmtx.Format("{::d}", []bool{ok}) // want `^surprising`
	fmtx.Format("0x{:02x}", ok)      // want `^surprising`
	fmtx.Format("{:X}", ok)          // want `^surprising`
	fmtx.Format("{:#o}", ok)         // want `^surprising`
	fmtx.Format("{0} {0:02b} {0:b} {0:v} {0:6} {1:s} {2:d}", ok, t, v)
	fmtx.Tcl.Format("%d %s", ok, ok)
}

type (
	job  struct{ ID int }
	tree []tree
)

func pointers(jobs []*job, byName map[string]*job, set map[*job]bool, toggles []*toggle, t tree) {
	fmtx.Format("{}", jobs)                     // want `^surprising: .* shows addresses .*; write {::v}`
	fmtx.Format("{}", []*string{})              // want `^surprising: .*; pass the values that they point to`
	fmtx.Format("{}", fmtx.Join([]*int{}, " ")) // want `^surprising: .*; pass the values that they point to`
	fmtx.Format("{}", byName)                   // want `^surprising`
	fmtx.Format("{}", set)                      // want `^surprising`
	fmtx.Format("{}", [][]*job{jobs})           // want `^surprising`
	fmtx.Format("{}", fmtx.Join(jobs, " "))     // want `^surprising`
	fmtx.Format("{0::p} {0::v} {0:v} {1} {2}", jobs, toggles, t)
}
