package lang

import (
	"fmt"
	"strings"
)

// The rules of calls that fail.
const (
	Syntax     = "syntax"
	Option     = "option"
	ArgType    = "arg-type"
	ArgMissing = "arg-missing"
	ArgOrder   = "arg-order"
	ArgValue   = "arg-value"
)

// A Fault is what is wrong with a field.
type Fault struct {
	Rule string
	// Reason continues the words "field {…}", as in "needs an integer". A
	// fault in literal text has a reason that stands alone.
	Reason string
	// Found continues the name of the argument, as in "is 300". If it is
	// empty, a message gives the argument's type.
	Found  string
	Advice string
	// Nested is 1 more than the index in Field.Nested of the argument at
	// fault, or 0 for the field's own argument.
	Nested    int
	InLiteral bool // the fault is in literal text, not in a field
	// Unshowable means that no spec could show the argument.
	Unshowable bool
	Repairs    []string // texts to try in place of the field, the best first
	Cause      error    // what a method returned
}

// Faultf returns a fault with a formatted reason.
func Faultf(rule, reason string, args ...any) *Fault {
	return &Fault{Rule: rule, Reason: fmt.Sprintf(reason, args...)}
}

// Needs returns the fault of an argument whose type is not what.
func Needs(what string) *Fault { return &Fault{Rule: ArgType, Reason: "needs " + what} }

// NeedsValue returns the fault of an argument whose value, got, is not what.
func NeedsValue(what, got string) *Fault {
	return &Fault{Rule: ArgValue, Reason: "needs " + what, Found: "is " + got}
}

// First returns the first of faults that every value would have or, failing
// that, the first that is not nil.
func First(faults ...*Fault) (first *Fault) {
	for _, fault := range faults {
		if first == nil || fault != nil && first.Rule == ArgValue && fault.Rule != ArgValue {
			first = fault
		}
	}
	return first
}

// Advise returns a copy of f with advice and repairs.
func (f Fault) Advise(advice string, repairs ...string) *Fault {
	f.Advice, f.Repairs = advice, repairs
	return &f
}

// Reword returns a copy of f with each repair passed through change.
func (f Fault) Reword(change func(repair string) string) *Fault {
	repairs := make([]string, len(f.Repairs))
	for i, repair := range f.Repairs {
		repairs[i] = change(repair)
	}
	f.Repairs = repairs
	return &f
}

// InElement returns a copy of f that speaks of an element of the argument.
func (f Fault) InElement() *Fault {
	const each = " in each element"
	if f.Nested != 0 || strings.HasSuffix(f.Reason, each) {
		return &f
	}
	if f.Rule == ArgType {
		f.Reason += each
	}
	if found, ok := strings.CutPrefix(f.Found, "is "); ok {
		f.Found = "holds " + found
	}
	return &f
}
