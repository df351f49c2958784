// Package errs has each error rule beside calls that are right.
package errs

import (
	"fmt"
	"reflect"
	"time"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/testdata/src/kinds"
)

func syntax(n int) {
	fmtx.Format("{", n)         // want `^syntax: fmtx.Format field { is not closed`
	fmtx.Format("a } b")        // want `^syntax: .* closes no field; write }}`
	fmtx.Format("{} {1}", n, n) // want `^syntax: .* field \{1} mixes automatic and manual`
	fmtx.Format("{:.f}", 1.5)   // want `^syntax: .* no precision`
	fmtx.Format("{{{0}}} {0}", n)
}

func option(n int, at time.Time, err error) {
	fmtx.Format("{:z}", n)   // want `^option: .* unknown option "z" \(n is an int\)`
	fmtx.Format("{:.2d}", n) // want `^option: .* a precision, which does not go with d`
	fmtx.Format("{:%K}", at) // want `^option: .* unknown conversion %K`
	fmtx.Format("{:w}", err) // want `^option: .* only Errorf`
	_ = fmtx.Errorf("{:w}", err)
	fmtx.Format("{:z}", kinds.Echo{})
}

func argType(user kinds.User, n uint, d time.Duration, names []string) {
	fmtx.Format("{:d}", user.Name)                   // want `^arg-type: fmtx.Format field {:d} needs an integer, but user.Name is a string$`
	fmtx.Format("{:+}", n)                           // want `^arg-type: .* a sign`
	fmtx.Format("{:%Y}", d)                          // want `^arg-type: .* needs a time.Time, but d is a time.Duration`
	fmtx.Format("{:%Y}", n)                          // want `^arg-type: .* needs a time.Time or`
	fmtx.Format("{::d}", names)                      // want `^arg-type: .* in each element, but names is a \[\]string`
	fmtx.Format("{:{}}", n, 1.5)                     // want `^arg-type: .* as its width, but 1.5 is a float64`
	fmtx.Format("{a:d}", fmtx.Named("a", user.Name)) // want `^arg-type: .* but user.Name is a string`
	fmtx.Format("{:s}", user)                        // want `^arg-type: .* user is a kinds.User`
	fmtx.Format("{:d} {:s}", "a", 1)                 // want `^arg-type: .*{:d}` `^arg-type: .*{:s}`
	_ = fmtx.Errorf("{:w}", user.Name)               // want `^arg-type: .* needs an error`
	fmtx.Format("{:s} {:d} {::?}", &user, kinds.Color(1), names)
}

func argMissing(n int, name string, stored fmtx.NamedArg, anything any, s fmt.Stringer) {
	fmtx.Format("{} {}", n)                // want `^arg-missing: .* needs 2 arguments, but the call has 1`
	fmtx.Format("{:{}}", n)                // want `^arg-missing`
	fmtx.Format("{b}", fmtx.Named("a", n)) // want `^arg-missing: .* named b`
	fmtx.Format("{b}", s)                  // want `^arg-missing`
	fmtx.Format("{b}", fmtx.Named(name, n))
	fmtx.Format("{b:d}", stored)
	fmtx.Format("{b}", anything)
}

func argValue(n int) {
	const width = -3
	fmtx.Format("{:{}}", n, width)     // want `^arg-value: .* but width \(int\) is -3`
	fmtx.Format("{:c}", 0xD800)        // want `^arg-value: .* code point`
	fmtx.Format("{::c}", []int{n, -1}) // want `^arg-value: .* holds -1`
	fmtx.Format("{:{}c}", n, n)
}

func unknown(anything any, s fmt.Stringer, held reflect.Value, list []any, args []any) {
	fmtx.Format("{:d} {:.2f} {:x} {::d}", anything, s, held, list)
	fmtx.Format("{:{}}", 1, anything)
	_ = fmtx.Errorf("{:w} {:w}", anything, s)
	fmtx.Format("{:d} {x}", args...)
	fmtx.Format("{:d", args...) // want `^syntax`
}

func ignored() {
	fmtx.Format("{:d}", "x") //fmtx:ignore arg-type shows the marker
	fmtx.Format("{:d}", "x") // want `^arg-type`
	//fmtx:ignore arg-type shows the marker
	//fmtx:ignore arg-missing shows the marker
	fmtx.Format(
		"{:d} {}", "x")
	//fmtx:ignore option is another rule // want `^unused-ignore`
	fmtx.Format("{:d}", "x") // want `^arg-type`
}

func generic[T any](xs []T) {
	fmtx.Format("{:d}", xs) // want `^arg-type`
	fmtx.Format("{0:x} {0::d}", xs)
}
