// Package brace has the mistakes of the comparison page in Brace, one to a declaration.
package brace

import (
	"fmt"

	"github.com/fmtx/fmtx"
)

var (
	n    int
	s    string
	err  error
	sink interface {
		Logf(format string, args ...any)
	}
	hook = fmtx.Printf
)

type level int

func logf(format string, args ...any)     { fmtx.Printf(format, args...) }
func prefixed(format string, args ...any) { fmtx.Printf("log: "+format, args...) }

// a wrong type
func mistake1() { fmtx.Printf("{:d}", s) }

// a missing argument
func mistake2() { fmtx.Printf("{} {}", n) }

// an unused argument
func mistake3() { fmtx.Printf("{}", n, n) }

// an unused argument, with indexes
func mistake4() { fmtx.Printf("{1}", n, n) }

// an unknown letter
func mistake5() { fmtx.Printf("{:z}", n) }

// an unfinished field
func mistake6() { fmtx.Printf("{:5", n) }

// a wrong type of element
func mistake7() { fmtx.Printf("{::d}", []string{s}) }

// a width that is no integer
func mistake8() { fmtx.Printf("{:{}}", n, s) }

// a constant width past the limit
func mistake9() { fmtx.Printf("{:{}}", n, 2_000_000) }

// an alignment without a width
func mistake10() { fmtx.Printf("{:<}", n) }

// wrapping outside `Errorf`
func mistake11() { fmtx.Printf("{:w}", err) }

// a run-time string as the format
func mistake12() { fmtx.Printf(s) }

// an uncalled function
func mistake13() { fmtx.Printf("{}", err.Error) }

// a pointer to a number
func mistake14() { fmtx.Printf("{}", &n) }

// a wrong type through a wrapper
func mistake15() { logf("{:d}", s) }

// through a wrapper that adds text
func mistake16() { prefixed("{:d}", s) }

// through a func variable
func mistake17() { hook("{:d}", s) }

// through an interface method, undeclared
func mistake18() { sink.Logf("{:d}", s) }

// a format in a local variable
func mistake19() { f := "{:d}"; fmtx.Printf(f, s) }

// a format chosen in branches
func mistake20() {
	f := "{:s}"
	if n > 0 {
		f = "{:d}"
	}
	fmtx.Printf(f, s)
}

// arguments in a local slice
func mistake21() { args := []any{s}; fmtx.Printf("{:d}", args...) }

// a wrong type in a local `any`
func mistake22() { var v any = s; fmtx.Printf("{:d}", v) }

// a term of a type parameter
func generic[T int | string](t T) { fmtx.Printf("{:d}", t) }

// a wrapper without `...`
func forward(format string, args ...any) { fmtx.Printf(format, args) }

// a `String` method that formats its receiver
func (l level) String() string { return fmtx.Format("{}", l) }

// `q` of a struct with a float field
func mistake26() { fmtx.Printf("{:q}", struct{ X float64 }{}) }

// a verb in `Println`, which takes no format
func mistake27() { fmt.Println("{}", n) }
