package fmtx

import (
	"errors"
	"strings"

	"github.com/fmtx/fmtx/formatcore"
)

// An Error is the fault of a bad call. Its fields are:
//
//	Rule       string // syntax, option, arg-type, arg-missing, arg-order or arg-value
//	Start, End int    // the bytes of the format that are at fault
//	Field      string // their text, cut short if it is long
//	Message    string // what is wrong
type Error = formatcore.Error

// Errorf is like [Format], but returns an error with the text, and allows {:w}.
// Such a field shows an error and wraps it, so that [errors.Is] and [errors.As]
// find it. As with [fmt.Errorf], [errors.Unwrap] returns nil if several fields
// wrap an error. The result then has the method Unwrap() []error, which lists
// them in the order of the arguments, each argument once.
func Errorf(format string, args ...any) error {
	if len(args) == 0 && strings.IndexByte(format, '{') < 0 && strings.IndexByte(format, '}') < 0 {
		return errors.New(format)
	}
	made, _ := Brace.parse(format).NewError(args, formatcore.Locale{})
	return made
}
