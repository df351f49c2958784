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
//	Field      string // their text
//	Message    string // what is wrong
type Error = formatcore.Error

// Errorf returns an error whose text is what [Format] returns. Each {:w} field
// shows an error and wraps it, so that [errors.Is] and [errors.As] find it. As
// with [fmt.Errorf], [errors.Unwrap] works only if exactly one is wrapped.
// Several come in the order of the arguments, each argument once.
func Errorf(format string, args ...any) error {
	if len(args) == 0 && strings.IndexByte(format, '{') < 0 && strings.IndexByte(format, '}') < 0 {
		return errors.New(format)
	}
	made, _ := Brace.parse(format).NewError(args, formatcore.Locale{})
	return made
}
