package formatcore

import (
	"strconv"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
)

// An Error is a fault in a call.
type Error struct {
	// Rule is syntax, option, arg-type, arg-missing, arg-order or arg-value,
	// or in a [Finding] also the rule of a warning.
	Rule string
	// Start and End are the bytes of the format that are at fault.
	Start, End int
	// Field is the text of those bytes, cut short if it is very long.
	Field string
	// Message says what is wrong, as in "field {:d} needs an integer, but
	// argument 0 is a string". Its wording may change.
	Message string

	cause error
}

// Error returns the rule, the message and the place.
func (e *Error) Error() string {
	return "fmtx: " + e.Rule + ": " + e.Message + " (at byte " + strconv.Itoa(e.Start) + ")"
}

// Unwrap returns the error that an argument's method returned or panicked with, if any.
func (e *Error) Unwrap() error { return e.cause }

func newError(r *fault.Report) *Error {
	return &Error{Rule: r.Rule, Start: r.Start, End: r.End, Field: r.Field, Message: r.Message, cause: r.Cause}
}

// asError returns a nil error for a nil report.
func asError(r *fault.Report) error {
	if r == nil {
		return nil
	}
	return newError(r)
}
