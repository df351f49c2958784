package rules

import (
	"strconv"

	"github.com/fmtx/fmtx/formatcore/internal/dialect"
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// A Call is a format and what a tool knows of its arguments.
type Call struct {
	Format  *syntax.Format
	Dialect dialect.Dialect
	Args    []Arg
	// Open means that more arguments may follow, of which nothing is known.
	Open bool
	// MakesError means that the call is one of Errorf, so it can wrap errors.
	MakesError bool
	// ListUnchecked turns on the rule [Unchecked].
	ListUnchecked bool
	// IntBits is the size of int on the target, or 0 for that of this machine.
	IntBits int
	// Skip, if not nil, reports whether a rule is turned off.
	Skip func(rule string) bool
	// Describe, if not nil, returns the words for Args[i] and its type in a message.
	Describe func(i int) (arg, typeName string)
}

// An Arg is what a tool knows of one argument.
type Arg struct {
	// Value always has a Type, and is valid only if the argument is a constant.
	Value value.Value
	// Bounds, if not nil, are the least and the greatest value of an integer.
	Bounds *[2]int64
	// Name is the name that fmtx.Named gave it. AnyName means that it may have
	// a name that is not known.
	Name    string
	AnyName bool
	// ReceiverOf names the method that the call is in, if the argument is its receiver.
	ReceiverOf string
	// Keys and Elems are the parts that are, or hold, that receiver. Elems are
	// elements, exported fields, or what a pointer points to.
	Keys, Elems []Arg
}

func (c *Call) skips(rule string) bool { return c.Skip != nil && c.Skip(rule) }

// Subject returns Args[i] as a message names it.
func (c *Call) Subject(i int) fault.Subject {
	if c.Describe == nil {
		return fault.Subject{Name: "argument " + strconv.Itoa(i), TypeName: c.Args[i].Value.Type.Kind.String()}
	}
	name, typeName := c.Describe(i)
	return fault.Subject{Name: excerpt.Clip(name), TypeName: typeName}
}

// NoArg is the [Finding.Arg] of a finding that is about no known argument.
const NoArg = -1

// A Finding is what a rule reports. If it is about an argument and no field,
// its Start and End are 0.
type Finding struct {
	fault.Report
	Arg int // the index of the argument that it is about, or NoArg
	// Repairs are texts to try in place of the bytes from Start to End. Nothing
	// has checked yet that they help.
	Repairs []string
	// Guesses are like Repairs, but fit only for advice.
	Guesses []string
}
