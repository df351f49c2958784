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
	// copies holds places for a T on the heap. Reflection and methods would otherwise
	// move the caller's value there on every call.
	copies sync.Pool
}

// A place is what [Typed.copies] holds.
type place[T any] struct {
	value T
	held  heldValue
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
	next, size := putFlat(stack[:], t.format.flat, v)
	if next < len(t.format.flat) {
		p, end := t.finish(stack[:], next, size, v, loc)
		if p != nil {
			dst = append(dst, p.buf...)
			report := p.firstFault
			p.release()
			return dst, report
		}
		size = end
	}
	return append(dst, stack[:size]...), nil
}

// Text is like [Typed.Append], but returns a string.
func (t *Typed[T]) Text(v *T, loc localedata.Locale) (string, *fault.Report) {
	var stack [stackSize]byte
	next, size := putFlat(stack[:], t.format.flat, v)
	if next < len(t.format.flat) {
		p, end := t.finish(stack[:], next, size, v, loc)
		if p != nil {
			s, report := string(p.buf), p.firstFault
			p.release()
			return s, report
		}
		size = end
	}
	return string(stack[:size]), nil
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

// finish goes on from where [putFlat] has stopped. If the steps can write the rest,
// it returns the size of the text in stack. Otherwise it returns a printer that holds
// the text and the first fault, and which the caller releases.
func (t *Typed[T]) finish(stack []byte, next, size int, v *T, loc localedata.Locale) (p *printer, end int) {
	onHeap, ok := t.copies.Get().(*place[T])
	if !ok {
		onHeap = new(place[T])
		onHeap.held = heldValue{reflect.ValueOf(&onHeap.value), make([]any, len(t.format.Fields))}
	}
	onHeap.value = *v
	r := run{next: next, size: size}
	if !r.takeHeldSteps(stack, t.format, &onHeap.held) {
		p = newPrinter(loc)
		p.buf = append(p.buf, stack[:r.size]...)
		p.printTyped(t.format, &r, &onHeap.held)
	}
	var zero T
	onHeap.value = zero
	t.copies.Put(onHeap)
	return p, r.size
}
