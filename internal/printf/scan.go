// Package printf parses the formats of package fmt, for the tools only. Package
// fmt is their runtime, so the parser takes the same steps as its scanner does,
// also on a malformed format, and a fuzz target holds the two together.
package printf

import (
	"math"
	"strings"
	"unicode/utf8"
)

// A Directive is %[flags][width][.precision]verb, or %%.
type Directive struct {
	Start, End       int
	Flags            string
	Width, Precision Count
	// Letter is the character in the place of the verb, or [NoLetter].
	Letter rune
	// Verb is Letter if the directive is well formed and package fmt has that
	// verb, and otherwise 0. A percent sign with options is not well formed,
	// because nobody means the "% %" in "5% %d" as a directive.
	Verb byte
	Arg  int // the index of its argument
	// Indexed means that it has an [n], and HasBadIndex that this is malformed or misplaced.
	Indexed, HasBadIndex bool
}

// NoLetter is the letter of a directive that the format ends in the middle of.
const NoLetter = -1

// A Count is a width or a precision.
type Count struct {
	Given bool
	Value int // 0 unless it is written out
	// Star is 1 more than the index of the argument that gives it, or 0.
	Star int
}

const verbs = "vTtbcdoOqxXUeEfFgGspw"

// Has reports whether the directive has a flag.
func (d Directive) Has(flag byte) bool { return strings.IndexByte(d.Flags, flag) >= 0 }

// TakesArg reports whether package fmt gives the directive an argument to show.
func (d Directive) TakesArg() bool { return d.Letter != '%' && d.Letter != NoLetter && !d.HasBadIndex }

// ScanAll returns the directives of a format, and how many arguments they reach.
func ScanAll(format string) (directives []Directive, args int) { return ScanCall(format, math.MaxInt) }

// ScanCall is like [ScanAll] for a call with the given number of arguments. That matters only
// to a percent sign, in which package fmt passes over an index that is out of range.
func ScanCall(format string, given int) (directives []Directive, args int) {
	for at, next := 0, 0; ; {
		i := strings.IndexByte(format[at:], '%')
		if i < 0 {
			return directives, args
		}
		d, after := Scan(format, at+i, next)
		if d.Letter == '%' && d.Indexed {
			d, after = scan(format, at+i, next, given)
		}
		directives = append(directives, d)
		at, next = d.End, after
		args = max(args, next, d.Width.Star, d.Precision.Star)
	}
}

// Scan reads the directive at format[start], where next is the index of the
// argument that is due, and returns the one due after it.
func Scan(format string, start, next int) (Directive, int) {
	return scan(format, start, next, math.MaxInt)
}

func scan(format string, start, next, maxIndex int) (Directive, int) {
	r := reader{Directive: Directive{Start: start}, rest: format[start+1:], next: next, maxIndex: maxIndex}
	afterFlags := strings.TrimLeft(r.rest, "+-# 0")
	r.Flags, r.rest = r.rest[:len(r.rest)-len(afterFlags)], afterFlags
	r.Width = r.count()
	hasPrecision := len(r.rest) > 1 && r.rest[0] == '.'
	// An index may precede the digits of a precision, but neither its point nor those of a width.
	if r.followsIndex && (r.Width.Given || hasPrecision) {
		r.HasBadIndex = true
	}
	if hasPrecision {
		r.rest = r.rest[1:]
		r.Precision = r.count()
		r.Precision.Given = true
	}
	if !r.followsIndex {
		r.index()
	}
	r.Letter = NoLetter
	if letter, size := utf8.DecodeRuneInString(r.rest); size > 0 {
		r.Letter, r.rest = letter, r.rest[size:]
	}
	r.Arg, r.End = r.next, len(format)-len(r.rest)
	if r.TakesArg() {
		r.next++
	}
	if r.TakesArg() && strings.ContainsRune(verbs, r.Letter) || format[start:r.End] == "%%" {
		r.Verb = byte(r.Letter)
	}
	return r.Directive, r.next
}

type reader struct {
	Directive
	rest         string
	next         int
	maxIndex     int
	followsIndex bool // an index was read, and nothing has used it
}

func (r *reader) index() {
	r.followsIndex = false
	if !strings.HasPrefix(r.rest, "[") {
		return
	}
	r.Indexed = true
	digits, after, isClosed := strings.Cut(r.rest[1:], "]")
	if !isClosed || len(r.rest) < len("[1]") {
		r.HasBadIndex, r.rest = true, r.rest[1:]
		return
	}
	n, left := number(digits)
	r.followsIndex, r.rest = n.Given && left == "", after
	if r.followsIndex && n.Value > 0 && n.Value <= r.maxIndex {
		r.next = n.Value - 1
	} else {
		r.HasBadIndex = true
	}
}

func (r *reader) count() (n Count) {
	r.index()
	if after, isStar := strings.CutPrefix(r.rest, "*"); isStar {
		r.rest, r.followsIndex = after, false
		r.next++
		return Count{Given: true, Star: r.next}
	}
	n, r.rest = number(r.rest)
	return n
}

// number reads the digits at the start of s. Package fmt gives up on all the
// rest of a format once another digit follows a number past a million.
func number(s string) (n Count, rest string) {
	for ; s != "" && '0' <= s[0] && s[0] <= '9'; s = s[1:] {
		if n.Value > 1e6 {
			return Count{}, ""
		}
		n = Count{Given: true, Value: n.Value*10 + int(s[0]-'0')}
	}
	return n, s
}
