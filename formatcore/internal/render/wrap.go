package render

import (
	"cmp"
	"errors"
	"slices"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/internal/localedata"
)

// A wrapping is an error that a field has wrapped. It is the argument itself,
// or an element of it.
type wrapping struct {
	err        error
	arg, field int
}

// Wrap is like [Format.Text], but lets fields wrap errors, and appends those to wrapped.
func (f *Format) Wrap(args []any, wrapped []error) (string, []error, *fault.Report) {
	p := newPrinter(localedata.Locale{})
	report := p.print(f, &run{makesError: true}, args)
	text := string(p.buf)
	wrapped = p.appendWrapped(wrapped)
	p.release()
	return text, wrapped, report
}

// NewError returns an error with the formatted arguments as its text, which
// wraps what the fields do.
func (f *Format) NewError(args []any, loc localedata.Locale) (made error, report *fault.Report) { //nolint:revive,staticcheck // The error is the product, not a failure.
	var stack [stackSize]byte
	r := run{makesError: true}
	if r.takeSteps(stack[:], f.steps, args) {
		if r.wrapped.err == nil {
			return errors.New(string(stack[:r.size])), nil
		}
		return &wrapError{string(stack[:r.size]), r.wrapped.err}, nil
	}
	p := newPrinter(loc)
	report = p.finish(f, &r, stack[:], args)
	switch text := string(p.buf); len(p.wrapped) {
	case 0:
		made = errors.New(text)
	case 1:
		made = &wrapError{text, p.wrapped[0].err}
	default:
		made = &wrapErrors{text, p.appendWrapped(nil)}
	}
	p.release()
	return made, report
}

// appendWrapped appends the wrapped errors as package fmt lists them: in the
// order of the arguments, and each argument once.
func (p *printer) appendWrapped(errs []error) []error {
	slices.SortStableFunc(p.wrapped, func(a, b wrapping) int { return cmp.Compare(a.arg, b.arg) })
	var first wrapping // of the argument at hand
	for i, w := range p.wrapped {
		if i == 0 || w.arg != first.arg {
			first = w
		}
		// One field may wrap several elements of an argument. A second field adds nothing.
		if w.field == first.field {
			errs = append(errs, w.err)
		}
	}
	return errs
}

type wrapError struct {
	text    string
	wrapped error
}

func (e *wrapError) Error() string { return e.text }
func (e *wrapError) Unwrap() error { return e.wrapped }

type wrapErrors struct {
	text    string
	wrapped []error
}

func (e *wrapErrors) Error() string   { return e.text }
func (e *wrapErrors) Unwrap() []error { return e.wrapped }
