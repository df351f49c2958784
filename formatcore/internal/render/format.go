// Package render writes arguments by their plans. A call first runs the format's
// steps, which use kernels and a buffer on the stack. The general printer takes
// over at the first field that a kernel declines, and writes markers for faults.
package render

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"sync"

	"github.com/fmtx/fmtx/formatcore/internal/dialect"
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/internal/localedata"
)

// A Format is a parsed format with the plans that its calls have needed so far.
// It is safe for concurrent use, and its zero value is the empty format.
type Format struct {
	parsed  syntax.Format
	dialect dialect.Dialect
	// steps is nil unless the format came from [Prepare] and is small enough for the
	// cache. It then has one step for each field, and a last one for the tail.
	steps []step

	hash uint64
	// weight bounds the bytes that the format holds while it is in the cache,
	// and is 0 while it is not. The cache's lock guards it.
	weight int
}

// Parse returns a format that remembers no plans, and so uses no kernels.
func Parse(d dialect.Dialect, source string) *Format {
	return &Format{parsed: d.Parse(source), dialect: d}
}

// Syntax returns the fields of the format.
func (f *Format) Syntax() *syntax.Format { return &f.parsed }

// Dialect returns the language of the format.
func (f *Format) Dialect() dialect.Dialect { return f.dialect }

// stackSize is the scratch space of the steps. It holds most lines, and is
// cleared on every call.
const stackSize = 256

// Append appends the formatted arguments to dst, and returns the first fault.
func (f *Format) Append(dst []byte, args []any, loc localedata.Locale) ([]byte, *fault.Report) {
	var stack [stackSize]byte
	var r run
	if r.takeSteps(stack[:], f.steps, args) {
		return append(dst, stack[:r.size]...), nil
	}
	// Working in a buffer of our own keeps dst from escaping to the heap, and out of the
	// reach of a user's method.
	p := newPrinter(loc)
	report := p.finish(f, &r, stack[:], args)
	dst = append(dst, p.buf...)
	p.release()
	return dst, report
}

// Text is like [Format.Append], but returns a string.
func (f *Format) Text(args []any, loc localedata.Locale) (string, *fault.Report) {
	var stack [stackSize]byte
	var r run
	if r.takeSteps(stack[:], f.steps, args) {
		return string(stack[:r.size]), nil
	}
	p := newPrinter(loc)
	report := p.finish(f, &r, stack[:], args)
	s := string(p.buf)
	p.release()
	return s, report
}

// Print writes what [Format.Append] gives, and then end, in one call of Write.
func (f *Format) Print(w io.Writer, args []any, loc localedata.Locale, end string) (int, *fault.Report, error) {
	if w == nil {
		return 0, nil, errNilWriter
	}
	var stack [stackSize]byte
	var r run
	if r.takeSteps(stack[:], f.steps, args) {
		n, err := writeFromStack(w, append(stack[:r.size], end...))
		return n, nil, err
	}
	p := newPrinter(loc)
	report := p.finish(f, &r, stack[:], args)
	p.buf = append(p.buf, end...)
	n, err := write(w, p.buf)
	p.release()
	return n, report, err
}

// writeFromStack writes text without making it escape. The compiler can see that
// the writers in memory keep nothing. Any other gets a copy.
func writeFromStack(w io.Writer, text []byte) (int, error) {
	switch w := w.(type) {
	case *bytes.Buffer:
		return w.Write(text)
	case *strings.Builder:
		return w.Write(text)
	}
	scratch := scratches.Get().(*[scratchSize]byte)
	n, err := write(w, append(scratch[:0], text...))
	scratches.Put(scratch)
	return n, err
}

var errNilWriter = errors.New("fmtx: the writer is nil")

// scratches holds buffers for calls with a Writer, which would make a buffer on the
// stack escape to the heap.
var scratches = sync.Pool{New: func() any { return new([scratchSize]byte) }}

const scratchSize = 1024

func write(w io.Writer, text []byte) (int, error) {
	n, err := w.Write(text)
	if err == nil && n < len(text) {
		err = io.ErrShortWrite
	}
	return n, err
}
