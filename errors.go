package fmtx

import (
	"errors"

	"github.com/fmtx/fmtx/formatcore"
)

// An Error is the fault of a bad call. Its fields are:
//
//	Rule       string // syntax, option, arg-type, arg-missing, arg-order or arg-value
//	Start, End int    // the bytes of the format that are at fault
//	Field      string // their text
//	Message    string // what is wrong
type Error = formatcore.Error

// Errorf returns an error whose text is what [Format] returns. Each {:w} field
// shows an error and wraps it, so that [errors.Is] and [errors.As] find it. As
// with [fmt.Errorf], [errors.Unwrap] works only if there is exactly one.
func Errorf(format string, args ...any) error {
	text, wrapped, _ := Brace.parse(format).Wrap(args, make([]error, 0, 1))
	switch len(wrapped) {
	case 0:
		return errors.New(text)
	case 1:
		return &wrapError{text, wrapped[0]}
	}
	return &wrapErrors{text, append([]error(nil), wrapped...)} // a copy, so that the usual one error stays on the stack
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
