package rules

import (
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

const recursion = "recursion"

// Recursion reads [plan.Plan.Method].
var Recursion = Rule{
	Name: recursion, Severity: Warning,
	Description: "A String, Error or AppendSpec method formats its own receiver in a way that calls it again.",
	checkField:  checkRecursion,
}

func checkRecursion(f *boundField) *fault.Fault {
	enclosing := methodNamed(f.arg.ReceiverOf)
	if enclosing == 0 || f.plan.Method != enclosing {
		return nil
	}
	return fault.New(recursion, "calls the %s method that it is in", f.arg.ReceiverOf).
		Advise("convert the receiver to a type without that method")
}

func methodNamed(name string) value.Methods {
	switch name {
	case "String":
		return value.Stringer
	case "Error":
		return value.Error
	case "AppendSpec":
		return value.AppendSpec
	}
	return 0
}
