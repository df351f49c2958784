package formatcore

import (
	"errors"
	"io"

	"github.com/fmtx/fmtx/formatcore/internal/quick"
	"github.com/fmtx/fmtx/internal/localedata"
)

// A Locale is how numbers are punctuated. The zero value is "C", and a
// fmtx.Locale converts to it.
type Locale = localedata.Locale

// stackSize is the scratch space of the quick path. It holds most lines, and
// is cleared on every call.
const stackSize = 256

// Append appends the formatted arguments to dst. If the call is at fault, the
// text has a marker at each fault, and the error is the first as an [*Error].
func (f *Format) Append(dst []byte, args []any, loc Locale) ([]byte, error) {
	var stack [stackSize]byte
	n, done := quick.Run(stack[:], 0, f.steps, args)
	if done > len(f.fields) {
		return append(dst, stack[:n]...), nil
	}
	// Working in a buffer of our own keeps dst from escaping, and from a user's method.
	p := newPrinter(loc)
	p.Buf = append(p.Buf, stack[:n]...)
	err := p.print(f, done, args)
	dst = append(dst, p.Buf...)
	p.release()
	return dst, err
}

// Text is like [Format.Append], but returns a string.
func (f *Format) Text(args []any, loc Locale) (string, error) {
	var stack [stackSize]byte
	n, done := quick.Run(stack[:], 0, f.steps, args)
	if done > len(f.fields) {
		return string(stack[:n]), nil
	}
	p := newPrinter(loc)
	p.Buf = append(p.Buf, stack[:n]...)
	err := p.print(f, done, args)
	s := string(p.Buf)
	p.release()
	return s, err
}

// Wrap is like [Format.Text] in the "C" locale, but allows {:w}, and appends
// the errors that such fields show to wrapped.
func (f *Format) Wrap(args []any, wrapped []error) (string, []error, error) {
	p := newPrinter(Locale{})
	p.Wraps = true
	err := p.print(f, 0, args)
	s, wrapped := string(p.Buf), append(wrapped, p.Wrapped...)
	p.release()
	return s, wrapped, err
}

// Print writes what [Format.Append] gives, and then end, in one call of Write.
// If both the format and the write fail, the error joins the two.
func (f *Format) Print(w io.Writer, args []any, loc Locale, end string) (int, error) {
	if w == nil {
		return 0, errors.New("fmtx: the writer is nil")
	}
	p := newPrinter(loc)
	fault := p.print(f, 0, args)
	p.Buf = append(p.Buf, end...)
	n, err := w.Write(p.Buf)
	if err == nil && n < len(p.Buf) {
		err = io.ErrShortWrite
	}
	p.release()
	switch {
	case err == nil:
		return n, fault
	case fault == nil:
		return n, err
	}
	return n, errors.Join(err, fault)
}
