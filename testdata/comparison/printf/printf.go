// Package printf has the mistakes of the comparison page in package fmt's syntax, one to a declaration.
package printf

import (
	"fmt"
)

var (
	n    int
	s    string
	err  error
	sink interface {
		Logf(format string, args ...any)
	}
	hook = fmt.Printf
)

type level int

func logf(format string, args ...any)     { fmt.Printf(format, args...) }
func prefixed(format string, args ...any) { fmt.Printf("log: "+format, args...) }

// a wrong type
func mistake1() { fmt.Printf("%d", s) }

// a missing argument
func mistake2() { fmt.Printf("%d %d", n) }

// an unused argument
func mistake3() { fmt.Printf("%d", n, n) }

// an unused argument, with indexes
func mistake4() { fmt.Printf("%[2]d", n, n) }

// an unknown letter
func mistake5() { fmt.Printf("%z", n) }

// an unfinished field
func mistake6() { fmt.Printf("%5", n) }

// a wrong type of element
func mistake7() { fmt.Printf("%d", []string{s}) }

// a width that is no integer
func mistake8() { fmt.Printf("%*d", s, n) }

// a constant width past the limit
func mistake9() { fmt.Printf("%*d", 2_000_000, n) }

// an alignment without a width
func mistake10() { fmt.Printf("%-d", n) }

// wrapping outside `Errorf`
func mistake11() { fmt.Printf("%w", err) }

// a run-time string as the format
func mistake12() { fmt.Printf(s) }

// an uncalled function
func mistake13() { fmt.Printf("%v", err.Error) }

// a pointer to a number
func mistake14() { fmt.Printf("%v", &n) }

// a wrong type through a wrapper
func mistake15() { logf("%d", s) }

// through a wrapper that adds text
func mistake16() { prefixed("%d", s) }

// through a func variable
func mistake17() { hook("%d", s) }

// through an interface method, undeclared
func mistake18() { sink.Logf("%d", s) }

// a format in a local variable
func mistake19() { f := "%d"; fmt.Printf(f, s) }

// a format chosen in branches
func mistake20() {
	f := "%s"
	if n > 0 {
		f = "%d"
	}
	fmt.Printf(f, s)
}

// arguments in a local slice
func mistake21() { args := []any{s}; fmt.Printf("%d", args...) }

// a wrong type in a local `any`
func mistake22() { var v any = s; fmt.Printf("%d", v) }

// a term of a type parameter
func generic[T int | string](t T) { fmt.Printf("%d", t) }

// a wrapper without `...`
func forward(format string, args ...any) { fmt.Printf(format, args) }

// a `String` method that formats its receiver
func (l level) String() string { return fmt.Sprintf("%v", l) }

// `q` of a struct with a float field
func mistake26() { fmt.Printf("%q", struct{ X float64 }{}) }

// a verb in `Println`, which takes no format
func mistake27() { fmt.Println("%d", n) }
