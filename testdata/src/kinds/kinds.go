// Package kinds has a type for each way in which a value can format itself.
package kinds

import (
	"errors"
	"fmt"

	"github.com/fmtx/fmtx"
)

type (
	ID    int
	Name  string
	Ratio float64
	Blob  []byte
	Tree  []Tree
	Point struct{ X, Y int }
)

// Color is an enum.
type Color uint8

func (c Color) String() string { return [...]string{"red", "green"}[c] }

// Path is a slice that is a Stringer.
type Path []int

func (p Path) String() string { return fmt.Sprint(len(p), " steps") }

// User is a Stringer only through a pointer.
type User struct{ Name string }

func (u *User) String() string { return "user " + u.Name }

// Admin gets its method by embedding.
type Admin struct{ *User }

// Code is both an error and a Stringer.
type Code int

func (c Code) Error() string  { return fmt.Sprint("failure ", int(c)) }
func (c Code) String() string { return "code" }

// Odd has methods of the right names and the wrong signatures.
type Odd int

func (Odd) String(int) string { return "" }
func (Odd) Format() string    { return "" }

// Verbose shows what it is called with as a fmt.Formatter.
type Verbose struct{}

func (Verbose) Format(s fmt.State, verb rune) { fmt.Fprint(s, fmt.FormatString(s, verb)) }

// ErrRefused is what Echo returns for the spec "refuse".
var ErrRefused = errors.New("refused")

// Echo shows what it is called with as a fmtx.Formatter.
type Echo struct{ N int }

func (Echo) AppendSpec(dst []byte, spec fmtx.Spec) ([]byte, error) {
	if spec.String() == "refuse" {
		return nil, ErrRefused
	}
	return fmt.Appendf(dst, "<%s in %s>", spec, spec.Locale()), nil
}
