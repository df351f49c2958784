// Package printf reads the formats of package fmt, and translates their
// directives to Brace.
package printf

import (
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/text"
)

// A Directive is %[flags][width][.precision]verb, or %%.
type Directive struct {
	Start, End int
	Flags      string
	// A count's Nested is 1 more than the index of the argument that * takes.
	Width, Precision syntax.Number
	Verb             byte // 0 if the directive is malformed
	Arg              int
	Indexed          bool // it has an [n]
}

const verbs = "vTtbcdoOqxXUeEfFgGspw"

// Scan reads the directive at format[start], where next is the index of the
// argument that is due, and returns the one due after it.
func Scan(format string, start, next int) (Directive, int) {
	r := reader{Scanner: syntax.Scanner{Text: format, Pos: start + 1}, next: next}
	d := Directive{Start: start}
	if r.Take("%") {
		d.Verb, d.End = '%', r.Pos
		return d, next
	}
	d.Flags = r.TakeAll("+-# 0")
	d.Width = r.count()
	// An index may precede the digits of a precision, but neither its point nor those of a width.
	if r.pending && (d.Width.Given || r.Peek(0) == '.') {
		r.malformed = true
	}
	if r.Take(".") {
		d.Precision = r.count()
		d.Precision.Given = true
	}
	if !r.pending {
		r.index()
	}
	// Package fmt ignores the options of a percent sign, and gives it no argument.
	// It counts as malformed all the same, because nobody means the "% %" in "5% %d" as a
	// directive.
	takesArg := r.Peek(0) != '%'
	d.Verb = r.TakeOne(verbs)
	if d.Verb == 0 {
		r.Pos += len(text.First(r.Rest()))
	}
	if r.malformed {
		d.Verb = 0
	}
	d.Arg, d.End, d.Indexed = r.next, r.Pos, r.indexed
	if takesArg {
		r.next++
	}
	return d, r.next
}

type reader struct {
	syntax.Scanner
	next               int
	indexed, malformed bool
	pending            bool // an index was read, and nothing has used it
}

func (r *reader) index() {
	if !r.Take("[") {
		return
	}
	n := r.Number()
	r.malformed = !r.Take("]") || n.Value < 1 || r.malformed
	r.next, r.indexed, r.pending = max(n.Value-1, 0), true, true
}

func (r *reader) count() syntax.Number {
	r.index()
	if r.Take("*") {
		r.next, r.pending = r.next+1, false
		return syntax.Number{Given: true, Nested: r.next}
	}
	n := r.Number()
	r.malformed = r.malformed || n.Value > plan.MaxCount
	return n
}

// ScanAll returns the directives of a format, and how many arguments they reach.
func ScanAll(format string) (directives []Directive, args int) {
	for at, next := 0, 0; ; {
		i := strings.IndexByte(format[at:], '%')
		if i < 0 {
			return directives, args
		}
		var d Directive
		d, next = Scan(format, at+i, next)
		directives, at = append(directives, d), d.End
		args = max(args, next, d.Width.Nested, d.Precision.Nested)
	}
}

func (d Directive) has(flag byte) bool { return syntax.In(flag, d.Flags) }
