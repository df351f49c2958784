// Package warnings has each warning beside right code that looks alike.
package warnings

import (
	"fmt"
	"log"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/kinds"
)

func unusedArg(a, b int) {
	fmtx.Format("{}", a, b)                       // want `^unused-arg: fmtx.Format has no field for b \(an int\)`
	fmtx.Format("{1}", a, b)                      // want `^unused-arg: .* for a`
	fmtx.Tcl.Format("%2$d", a, b)                 // want `^unused-arg`
	fmtx.Format("{}", a, fmtx.Named("b", b))      // want `^unused-arg`
	fmtx.Format("{}% off, 100% sure", a, b)       // want `^unused-arg`
	fmtx.Format("name LIKE '%son%' AND {}", a, b) // want `^unused-arg`
	fmtx.Format("{:{}} {b}", a, b, fmtx.Named("b", b))
}

func foreignSyntax(n int) {
	fmtx.Format("%d items", n)     // want `^foreign-syntax: fmtx.Format format has %d`
	fmtx.MtFmt.Format("%dms", n)   // want `^foreign-syntax`
	fmtx.Tcl.Format("{} items", n) // want `^foreign-syntax: .* Tcl prints it as plain text`
	fmt.Printf("{:>4} items", n)   // want `^foreign-syntax: fmt.Printf .* package fmt`
	log.Printf("%d of {}", n, n)   // want `^foreign-syntax`
	fmtx.Format("{}% done, %d is a verb", n)
	fmtx.Format("name LIKE '%s%' LIMIT {}", n)
	fmtx.Tcl.Format(`{"count": %d, "tags": {}}`, n)
	fmt.Printf(`{"count": %d, "tags": {}}`, n)
}

func nonConstant(message string, args []any) {
	fmtx.Printfln(message)        // want `^non-constant: .* run-time string message`
	fmtx.Tcl.Format(message + "") // want `^non-constant`
	fmtx.Printfln(message, 1)
	fmtx.Printfln(message, args...)
	fmtx.Compile(message)
	fixed := "hello"
	fmtx.Printfln(fixed)
}

func noEffect(n int, x float64, s string, anything any) {
	fmtx.Format("{:>}", s)            // want `^no-effect: .* an alignment, which has no effect because there is no width`
	fmtx.Format("{:<05}", n)          // want `^no-effect: .* the alignment cancels it`
	fmtx.Format("{:#d}", n)           // want `^no-effect`
	fmtx.Format("{::^}", []int{n})    // want `^no-effect`
	fmtx.Format("{:fp}", fmtx.Sci(x)) // want `^no-effect`
	fmtx.Tcl.Format("%+s", s)         // want `^no-effect`
	fmtx.Tcl.Format("%05.2d", n)      // want `^no-effect`
	fmtx.MtFmt.Format("{0:s:+}", s)   // want `^no-effect`
	fmtx.Format("{:>{}} {:#x} {:#} {:L} {:L} {:>} {:>}", s, n, n, x, n, true, kinds.Echo{}, anything)
	fmtx.BraceV5.Format("{:n}", n)
	fmtx.Tcl.Format("%lf %-*s", x, n, s)
}

func narrowing(wide int64, small uint8, signed int8, s string, list []int) {
	fmtx.MtFmt.Format("{0:u8}", wide)    // want `^narrowing: .* from 0 to 255 \(wide is an int64\)`
	fmtx.MtFmt.Format("{0:u32}", signed) // want `^narrowing`
	fmtx.MtFmt.Format("{[0:u8]}", list)  // want `^narrowing`
	fmtx.Tcl.Format("%d", s)             // want `^narrowing`
	fmtx.MtFmt.Format("{0:i16} {1:u8} {2:u8} {[3:u8]}", small, wide&0xff, 200, []int{1, 2})
	fmtx.Tcl.Format("%d %hd %s", "12", wide, s)
}

func surprising(r rune, n int32, data []byte, p *int, err error, anything any, custom fmtx.Formatter) {
	fmtx.Format("{}", r)          // want `^surprising: .* shows a number \(r is a rune\); write {:c}`
	fmtx.Format("{}", 'x')        // want `^surprising`
	fmtx.Format("{}", data)       // want `^surprising: .* list of numbers`
	fmtx.Format("{}", p)          // want `^surprising: .* shows an address`
	fmtx.Format("{}", err.Error)  // want `^surprising: .* call it`
	fmtx.Format("{:d}", err)      // want `^surprising: .* a spec for a number`
	fmtx.Tcl.Format("%d", err)    // want `^surprising`
	fmtx.Format("{:.2f}", err)    // want `^surprising`
	fmtx.Format("{:z}", anything) // want `^surprising: .* only a fmtx.Formatter`
	fmtx.Format("{:q}", 1.5)      // want `^surprising`
	fmtx.Format("{} {:d} {:c} {:s} {:p} {}", n, r, r, data, p, kinds.Point{})
	fmtx.Format("{:>9} {:+v} {:.2f} {:%F} {:z}", err, err, anything, anything, custom)
}

type level int

func (l level) String() string {
	fmtx.Format("{}", l)     // want `^recursion: .* calls the enclosing String method again`
	fmtx.Format("{:v}", &l)  // want `^recursion`
	fmtx.Tcl.Format("%s", l) // want `^recursion`
	fmtx.Tcl.Format("%d", l)
	return fmtx.Format("{0:d} {0:#v} {0:T} {1}", l, int(l))
}

type failure struct{ next *failure }

func (f *failure) Error() string {
	fmtx.Format("{}", f) // want `^recursion`
	return fmtx.Format("{} {} {:p}", *f, f.next, f)
}

// String is not what {} calls, since Error comes first.
func (f *failure) String() string { return fmtx.Format("{}", f) }

type money int

func (m money) AppendSpec(dst []byte, spec fmtx.Spec) ([]byte, error) {
	if spec.String() == "" {
		return fmtx.Appendf(dst, "{:short}", m), nil
	}
	fmtx.Format("{:v}", m)
	return fmtx.Appendf(dst, "{:d}", m), nil // want `^recursion`
}

func wrapper(format string, args ...any) {
	fmtx.Printf(format, args) // want `^wrapper: fmtx.Printf gets args as one argument`
	fmtx.Printf("{} {}", format, args)
}

func showsItsList(label string, items ...any) { fmtx.Printf(label+": {}", items) } // want `^non-constant`

type guarded struct{ inside bool }

func (g guarded) String() string {
	if g.inside {
		return "x"
	}
	g.inside = true
	return fmtx.Format("<{}>", g)
}
