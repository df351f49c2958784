package rules

import (
	"cmp"
	"slices"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

const recursion = "recursion"

// Recursion reads [plan.Plan.Method].
var Recursion = Rule{
	Name: recursion, Severity: Warning,
	Description: "A String, Error, GoString or AppendSpec method formats its own receiver in a way that calls it again.",
	Example: `type ID int
func (id ID) String() string { return fmtx.Format("#{}", id) } // wrong

type Key int
func (k Key) String() string { return fmtx.Format("#{}", int(k)) } // right`,
	checkField: checkRecursion,
}

func checkRecursion(f *boundField) *fault.Fault {
	method := reenteredMethod(f.plan, f.arg)
	if method == "" {
		return nil
	}
	return fault.New(recursion, "calls the enclosing %s method again", method).
		Advise("convert the receiver to a type without that method")
}

// reenteredMethod returns the method that the call is in, if showing arg by the
// plan p calls it on the same receiver again, and otherwise "".
func reenteredMethod(p *plan.Plan, arg Arg) string {
	switch {
	case p.Form == plan.GoText && p.Verb.Letter != 'T':
		return reenteredByFmt(p.Verb, arg, true)
	case arg.ReceiverOf != "" && arg.ReceiverOf == methodName(p.Method):
		return arg.ReceiverOf
	case p.Parts != nil:
		return cmp.Or(reenteredByParts(p.Parts.KeySpec, arg.Keys), reenteredByParts(p.Parts.ElemSpec, arg.Elems))
	}
	return ""
}

func reenteredByParts(spec plan.Spec, parts []Arg) (method string) {
	if spec == nil {
		return ""
	}
	for _, part := range parts {
		method = cmp.Or(method, reenteredMethod(plan.Bind(spec, part.Value.Type), part))
	}
	return method
}

// reenteredByFmt walks arg as package fmt would: it stops at the first formatting
// method, and follows only the outermost pointer.
func reenteredByFmt(verb plan.Verb, arg Arg, outermost bool) (method string) {
	t := arg.Value.Type
	called := methodCalledByFmt(verb, t)
	switch {
	case called != "" && called == arg.ReceiverOf:
		return called
	case called != "", t.Class == value.Pointer && !outermost:
		return ""
	}
	for _, part := range slices.Concat(arg.Keys, arg.Elems) {
		method = cmp.Or(method, reenteredByFmt(verb, part, false))
	}
	return method
}

// methodCalledByFmt returns the method of t that package fmt calls for v or q, or "".
func methodCalledByFmt(verb plan.Verb, t *value.Type) string {
	wantsGoSyntax := verb.Letter == 'v' && verb.Sharp
	switch {
	case !wantsGoSyntax || t.FmtMethod() == value.Format:
		return methodName(t.FmtMethod())
	case t.HasGoString:
		return "GoString"
	}
	return ""
}

func methodName(method value.Methods) string {
	switch method {
	case value.Stringer:
		return "String"
	case value.Error:
		return "Error"
	case value.Format:
		return "Format"
	case value.AppendSpec:
		return "AppendSpec"
	}
	return ""
}
