// Package foreign reads the formats of languages that fmtx does not print, as
// far as is needed to hold a translation against its message.
package foreign

import (
	"fmt"
	"strings"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// Kinds is a set of the kinds of value that an argument may be.
type Kinds uint16

// The kinds of value. A Char is an integer that is meant as a character.
const (
	Int Kinds = 1 << iota
	Char
	Float
	String
	Error
	Bool
	Pointer
	Date
	Other

	Integer = Int | Char
	Number  = Integer | Float
	Any     = Other<<1 - 1
)

// A Field is a use of an argument.
type Field struct {
	formatcore.Field
	// Path is what Python looks up in the argument, such as ".name" or "[0]".
	Path string
	// Accepts are the kinds of value that the field can show.
	Accepts Kinds
	// Size is the length modifier of C, if it changes the type that is passed.
	Size string
	// Rounds means that the field has a precision that may apply to a float.
	Rounds bool
}

// A Format is a text, taken apart.
type Format struct {
	// Fields has the fields up to the fault, each followed by those nested in it.
	Fields []Field
	// Fault tells why the text fails whatever its arguments are. It is empty if there is no such reason.
	Fault string
}

// failed returns f with a fault, whose pattern has one %s for the faulty part of the text.
func (f Format) failed(pattern, part string) Format {
	f.Fault = fmt.Sprintf(pattern, strings.ReplaceAll(excerpt.Clip(part), "\n", `\n`))
	return f
}

// size returns the field that takes a width or a precision for f from an argument.
func (f Field) size(index int) Field {
	return Field{Field: formatcore.Field{Start: f.Start, End: f.End, Nested: true, Index: index}, Accepts: Integer}
}

// A verbTable gives the kinds of value for groups of letters.
type verbTable map[string]Kinds

// field returns the field of a directive, which accepts nothing if the table lacks its letter.
func (t verbTable) field(start, end int, letter string, hasPrecision bool) Field {
	f := Field{Field: formatcore.Field{Start: start, End: end, Base: bases[letter]}}
	for letters, kinds := range t {
		if letter != "" && strings.Contains(letters, letter) {
			f.Accepts = kinds
		}
	}
	f.Rounds = hasPrecision && strings.ContainsAny(letter, "eEfFgG")
	return f
}

var bases = map[string]int{"b": 2, "o": 8, "O": 8, "x": 16, "X": 16}
