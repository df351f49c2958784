// Package fault describes what is wrong with a field, and words it. The runtime
// and the analyzer use the same faults, so their messages agree.
package fault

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

// A Fault is what is wrong with a field. Remembered plans share their faults
// among goroutines, so a Fault never changes once it has been returned: its
// methods return copies.
type Fault struct {
	Rule string
	// Reason continues the words "field {…}", as in "needs an integer". If
	// InLiteral is set, it continues the word "format" instead.
	Reason string
	// Found continues the name of the argument, as in "is 300". If it is
	// empty, a message gives the argument's type.
	Found  string
	Advice string
	// AdvisesLeft means that Advice names the spec that aligns left, in place of one with printf's minus.
	AdvisesLeft bool
	// Nested is 1 more than the index of the nested field whose argument is at
	// fault, or 0 for the field's own argument.
	Nested    int
	InLiteral bool // the fault is in literal text, not in a field
	// Unshowable means that a marker must not try to show the argument.
	Unshowable bool
	// Repairs are texts to try in place of the field, the best first. In the
	// brace dialects they replace only the spec.
	Repairs []string
	// Guesses are like Repairs, but they drop or reinterpret something that the
	// author wrote. So a tool may name them, and must not make them.
	Guesses []string
	Cause   error // what a method returned or panicked with
}

// New returns a fault with a formatted reason.
func New(rule, reason string, args ...any) *Fault {
	return &Fault{Rule: rule, Reason: fmt.Sprintf(reason, args...)}
}

// Needs returns the fault of an argument of the wrong type. The text what describes
// the right one, as in "an integer".
func Needs(what string) *Fault { return &Fault{Rule: ArgType, Reason: "needs " + what} }

// NeedsValue returns the fault of an argument with the wrong value. The text what
// describes the values that fit, and got is the one that was found.
func NeedsValue(what, got string) *Fault {
	return &Fault{Rule: ArgValue, Reason: "needs " + what, Found: "is " + got}
}

// Outranks reports whether f is to be reported in place of an earlier fault. A
// fault that every value would have outranks a fault of one value.
func (f *Fault) Outranks(earlier *Fault) bool {
	return earlier == nil || f != nil && earlier.Rule == ArgValue && f.Rule != ArgValue
}

// First returns the first of faults that no later one outranks, or nil if all are nil.
func First(faults ...*Fault) (first *Fault) {
	for _, f := range faults {
		if f.Outranks(first) {
			first = f
		}
	}
	return first
}

// Advise returns a copy of f with advice and repairs.
func (f Fault) Advise(advice string, repairs ...string) *Fault {
	f.Advice = advice
	f.Repairs = repairs
	return &f
}

// WithGuesses returns a copy of f with guesses.
func (f Fault) WithGuesses(guesses ...string) *Fault {
	f.Guesses = guesses
	return &f
}

// WithRepairsIn returns a copy of f whose repairs and guesses stand between before and after.
func (f Fault) WithRepairsIn(before, after string) *Fault {
	enclose := func(texts []string) []string {
		enclosed := make([]string, len(texts))
		for i, text := range texts {
			enclosed[i] = before + text + after
		}
		return enclosed
	}
	f.Repairs = enclose(f.Repairs)
	f.Guesses = enclose(f.Guesses)
	return &f
}

// OfNested returns a copy of f that blames the argument of a nested field, which counts from 1.
func (f Fault) OfNested(nested int) *Fault {
	f.Nested = nested
	return &f
}

// AfterNested returns a copy of f for a spec that has count more nested fields in front.
func (f Fault) AfterNested(count int) *Fault {
	if f.Nested > 0 {
		f.Nested += count
	}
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
