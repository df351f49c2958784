package render

import (
	"io"
	"reflect"
	"sync"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/internal/localedata"
)

// A Typed is a format for values of the type T. It is safe for concurrent use.
type Typed[T any] struct {
	format *typedFormat
	// copies holds places for a T on the heap. Reflection would otherwise move
	// the caller's value there on every call.
	copies sync.Pool
}

// Compile checks a format against T, and makes t show it.
func (t *Typed[T]) Compile(source string) (report *fault.Report) {
	t.format, report = compileTyped(source, reflect.TypeFor[T]())
	return report
}

// Source returns the text of the format.
func (t *Typed[T]) Source() string { return t.format.Source }

// Append appends the formatted value to dst, and returns the first fault.
func (t *Typed[T]) Append(dst []byte, v *T, loc localedata.Locale) ([]byte, *fault.Report) {
	var stack [stackSize]byte
	if size := putFlat(stack[:], t.format.flat, v); size >= 0 {
		return append(dst, stack[:size]...), nil
	}
	p, report := t.print(v, loc)
	dst = append(dst, p.buf...)
	p.release()
	return dst, report
}

// Text is like [Typed.Append], but returns a string.
func (t *Typed[T]) Text(v *T, loc localedata.Locale) (string, *fault.Report) {
	var stack [stackSize]byte
	if size := putFlat(stack[:], t.format.flat, v); size >= 0 {
		return string(stack[:size]), nil
	}
	p, report := t.print(v, loc)
	s := string(p.buf)
	p.release()
	return s, report
}

// Print writes what [Typed.Append] gives, and then end, in one call of Write.
func (t *Typed[T]) Print(w io.Writer, v *T, loc localedata.Locale, end string) (int, *fault.Report, error) {
	if w == nil {
		return 0, nil, errNilWriter
	}
	scratch := scratches.Get().(*[scratchSize]byte)
	text, report := t.Append(scratch[:0], v, loc)
	n, err := write(w, append(text, end...))
	scratches.Put(scratch)
	return n, report, err
}

// print returns a printer that holds the text. The caller releases it.
func (t *Typed[T]) print(v *T, loc localedata.Locale) (*printer, *fault.Report) {
	onHeap, ok := t.copies.Get().(*T)
	if !ok {
		onHeap = new(T)
	}
	*onHeap = *v
	p := newPrinter(loc)
	report := p.printTyped(t.format, reflect.ValueOf(onHeap).Elem())
	var zero T
	*onHeap = zero
	t.copies.Put(onHeap)
	return p, report
}
