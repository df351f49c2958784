// Package generics formats type parameters, aliases and recursive types.
package generics

import (
	"cmp"
	"fmt"
	"time"

	"github.com/fmtx/fmtx"
)

type (
	signed interface{ ~int | ~int64 }
	number interface{ signed | ~float64 }
	enum   interface {
		~int
		fmt.Stringer
	}
)

func terms[S signed, N number, E enum, O cmp.Ordered, A any](s S, n N, e E, o O, a A) {
	fmtx.Format("{:d}", n)       // want `^arg-type: .* but n is a N`
	fmtx.Format("{:+}", o)       // want `^arg-type`
	fmtx.Format("{::f}", []N{n}) // want `^arg-type`
	fmtx.Format("{:{}}", s, n)   // want `^arg-type`
	fmtx.Tcl.Format("%d", n)     // want `^arg-type`
	fmtx.Format("{:d} {:+8} {:>8} {:d} {:x} {:d}", s, n, o, a, []A{a}, &a)
	fmtx.Format("{0:s} {0:d}", e)
	fmtx.Tcl.Format("%f", n)
}

func narrowed[T interface {
	number
	int | string
}, B ~byte, L ~[]E, E signed](t T, bytes []B, list L) {
	fmtx.Format("{:d} {:s} {::d}", t, bytes, list)
	fmtx.Format("{::s}", list) // want `^arg-type`
}

type (
	moment      = time.Time
	tree        map[string]tree
	chain       []chain
	self        *self
	list[T any] []list[T]
)

func recursive[T ~[]T](m moment, t tree, c chain, s self, l list[int], own T) {
	fmtx.Format("{:%F} {} {::::n} {:p} {:n} {:::}", m, t, c, s, l, own)
	fmtx.Format("{::::d}", c)        // want `^arg-type`
	fmtx.Format("{:d}", own)         // want `^arg-type`
	fmtx.Format("{:q} {:q}", s, own) // want `^surprising: .* \(s is a self\)`
}
