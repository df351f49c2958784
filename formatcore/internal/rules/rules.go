// Package rules checks a format against what a tool knows of its arguments. It
// binds each field as the renderer would, and its rules read the plans: none of
// them decides again what fits what.
//
// A program that only formats must not link this package, so its variables
// are all constant data that needs no initialization at run time.
package rules

import (
	"slices"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
)

// A Severity says what a finding means for the call.
type Severity uint8

// The severities.
const (
	Error   Severity = iota // the call fails at run time, under the same rule
	Warning                 // the call works, but hardly as it was meant to
	Note                    // the finding is about the check itself
)

// A Rule is one kind of finding. It has at most one of the two checks. The
// errors have neither, because parsing and binding find them.
type Rule struct {
	Name        string
	Severity    Severity
	Description string
	Example     string

	// checkField is called for each field that fits its arguments.
	checkField func(*boundField) *fault.Fault
	// checkCall is called once, after all the fields are checked.
	checkCall func(*checker) []Finding
	// yieldsTo lists earlier rules of the table. If one of them has a finding
	// on the call, checkCall would only report its consequence.
	yieldsTo []*Rule
}

// table holds the rules in the order in which they report.
var table = [...]*Rule{
	&Syntax, &Option, &ArgType, &ArgMissing, &ArgOrder, &ArgValue,
	&Recursion, &Surprising, &Narrowing, &NoEffect, &Unchecked,
	&ForeignSyntax, &UnusedArg,
}

// All returns the rules about a format. The caller must not change them.
func All() []*Rule { return table[:] }

func (r *Rule) yieldsToAny(reported []*Rule) bool {
	return slices.ContainsFunc(r.yieldsTo, func(other *Rule) bool { return slices.Contains(reported, other) })
}
