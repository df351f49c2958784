// Package habits has what people write out of habit from other languages, beside right code that looks alike.
package habits

import (
	"time"

	"github.com/fmtx/fmtx"
)

func minus(n int, x float64) {
	fmtx.Format("{:-6d}", n)        // want `^no-effect: .* has -, .*; write < to align left$`
	fmtx.Format("{:-{}.1f}", x, n)  // want `^no-effect`
	fmtx.Format("{::-6}", []int{n}) // want `^no-effect`
	fmtx.Format("{:-<6}{:-}{:>-6}", n, n, n)
}

func percent(n int, at time.Time) {
	fmtx.Format("100%% of {}", n) // want `^foreign-syntax: .* prints both; write a single %$`
	fmtx.Format("{} %%", n)       // want `^foreign-syntax`
	fmtx.Format("100%%")          // want `^foreign-syntax`
	fmtx.Format("{}%%", n, n)     // want `^unused-arg`
	fmtx.Format("%%Page: {}", n)
	fmtx.Format("%{}d is 5%%", n)
	fmtx.Format("%%{}%%", n)
	fmtx.Format("{:%H1%%}", at)
	fmtx.Tcl.Format("%d%%", n)
}

type toggle bool

func (toggle) String() string { return "on" }

func bools(ok bool, t toggle, v any) {
	fmtx.Format("{:d}", ok)          // want `^surprising: .*; write {} for the word, or {:b} for the digit$`
	fmtx.Format("{:>6s}", ok)        // want `^surprising`
	fmtx.BraceV5.Format("{:d}", ok)  // want `^surprising`
	fmtx.Format("{::d}", []bool{ok}) // want `^surprising`
	fmtx.Format("{0} {0:b} {0:v} {0:6} {1:s} {2:d}", ok, t, v)
	fmtx.Tcl.Format("%d %s", ok, ok)
}

type (
	job  struct{ ID int }
	tree []tree
)

func pointers(jobs []*job, byName map[string]*job, set map[*job]bool, toggles []*toggle, t tree) {
	fmtx.Format("{}", jobs)                 // want `^surprising: .* shows addresses .*; write {::v}`
	fmtx.Format("{}", byName)               // want `^surprising`
	fmtx.Format("{}", set)                  // want `^surprising`
	fmtx.Format("{}", [][]*job{jobs})       // want `^surprising`
	fmtx.Format("{}", fmtx.Join(jobs, " ")) // want `^surprising`
	fmtx.Format("{0::p} {0::v} {0:v} {1} {2}", jobs, toggles, t)
}
