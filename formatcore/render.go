package formatcore

import (
	"errors"
	"io"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/internal/host"
	"github.com/fmtx/fmtx/internal/localedata"
)

// A Locale is how L writes numbers and times. The zero value is "C", and a
// fmtx.Locale converts to it.
type Locale = host.Locale

// Append appends the formatted arguments to dst. If the call is at fault, the
// text has a marker at each fault, and the error is one of them as an [*Error]: the
// first that any value would have, or else the first of all.
func (f *Format) Append(dst []byte, args []any, loc Locale) ([]byte, error) {
	dst, report := f.renderer().Append(dst, args, localedata.Locale(loc))
	return dst, asError(report)
}

// Text is like [Format.Append], but returns a string.
func (f *Format) Text(args []any, loc Locale) (string, error) {
	text, report := f.renderer().Text(args, localedata.Locale(loc))
	return text, asError(report)
}

// Wrap is like [Format.Text] in the "C" locale, but allows {:w}, and appends
// the errors that such fields show to wrapped. They come in the order of the
// arguments, each argument once.
func (f *Format) Wrap(args []any, wrapped []error) (string, []error, error) {
	text, wrapped, report := f.renderer().Wrap(args, wrapped)
	return text, wrapped, asError(report)
}

// NewError makes the error that fmtx.Errorf returns, in a locale. If the call
// is at fault, the text of that error has markers, and failure is an [*Error].
func (f *Format) NewError(args []any, loc Locale) (made, failure error) {
	made, report := f.renderer().NewError(args, localedata.Locale(loc))
	return made, asError(report)
}

// Print writes what [Format.Append] gives, and then end, in one call of Write.
// If both the format and the write fail, the error joins the two.
func (f *Format) Print(w io.Writer, args []any, loc Locale, end string) (int, error) {
	return joinFaults(f.renderer().Print(w, args, localedata.Locale(loc), end))
}

func joinFaults(n int, report *fault.Report, err error) (int, error) {
	switch {
	case report == nil:
		return n, err
	case err == nil:
		return n, newError(report)
	}
	return n, errors.Join(err, newError(report))
}
