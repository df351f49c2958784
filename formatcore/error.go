package formatcore

import (
	"strconv"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/internal/excerpt"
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

// A subject is the argument that a fault is about, as a message names it.
type subject struct{ name, typeName string }

func (f *Format) newError(field *lang.Field, fault *lang.Fault, about subject) *Error {
	e := &Error{Rule: fault.Rule, Start: field.Start, End: field.End, cause: fault.Cause}
	e.Field = excerpt.Clip(f.source[e.Start:e.End])
	if fault.InLiteral {
		e.Message = "format " + explain(fault, about)
	} else {
		e.Message = "field " + oneLine(e.Field) + " " + explain(fault, about)
	}
	return e
}

// explain words a fault after the name of its field.
func explain(fault *lang.Fault, about subject) string {
	message := fault.Reason
	switch typeName := excerpt.Clip(about.typeName); {
	case about.name == "":
	case fault.Found == "is "+about.name: // a literal
		message += ", not " + about.name + " (" + lang.Article(typeName) + ")"
	case fault.Found != "":
		message += ", but " + about.name + " (" + typeName + ") " + fault.Found
	case fault.Rule == lang.ArgType:
		message += ", but " + about.name + " is " + lang.Article(typeName)
	default:
		message += " (" + about.name + " is " + lang.Article(typeName) + ")"
	}
	if fault.Advice != "" {
		message += "; " + fault.Advice
	}
	return message
}

// oneLine quotes a field that would break the line of a message.
func oneLine(field string) string {
	if strings.ContainsFunc(field, func(c rune) bool { return c < ' ' }) {
		return strconv.Quote(field)
	}
	return field
}

// missing is the fault of a reference to no argument.
func missing(ref lang.Ref, args int) *lang.Fault {
	switch {
	case ref.Name != "":
		return lang.Faultf(lang.ArgMissing, "needs an argument named %s, but the call has none", excerpt.Clip(ref.Name))
	case ref.Index == 0:
		return lang.Faultf(lang.ArgMissing, "needs an argument, but the call has none")
	}
	return lang.Faultf(lang.ArgMissing, "needs %d arguments, but the call has %d", ref.Index+1, args)
}
