package lang

import "github.com/fmtx/fmtx/formatcore/internal/value"

// The rules of calls that work, but hardly as meant.
const (
	UnusedArg     = "unused-arg"
	ForeignSyntax = "foreign-syntax"
	NoEffect      = "no-effect"
	Narrowing     = "narrowing"
	Surprising    = "surprising"
	Recursion     = "recursion"
	Unchecked     = "unchecked"
)

// Idle returns the warning of an option that changes nothing.
func Idle(option, because string) *Fault {
	return Faultf(NoEffect, "has %s to no effect, since %s", option, because)
}

// IsErrorInterface reports whether t is error, or an interface like it that is no Formatter.
func IsErrorInterface(t *value.Type) bool {
	return t.Class == value.Dynamic && t.Methods&(value.Error|value.AppendSpec) == value.Error
}

// NumberOfError returns the warning of a number's spec on an error interface.
func NumberOfError(textField string) *Fault {
	return Faultf(Surprising, "has a number's spec, which few errors fit").Advise("write " + textField + " for the error's text")
}

// SomeTerm returns the first warning about t or, if t is a type parameter,
// about a term of it.
func SomeTerm(t *value.Type, warn func(*value.Type) *Fault) *Fault {
	for _, term := range t.Terms {
		if fault := SomeTerm(term, warn); fault != nil {
			return fault
		}
	}
	return warn(t)
}

// EveryTerm returns a warning if there is one about each term of a type parameter.
func EveryTerm(t *value.Type, warn func(*value.Type) *Fault) (fault *Fault) {
	for _, term := range t.Terms {
		if fault = warn(term); fault == nil {
			break
		}
	}
	return fault
}
