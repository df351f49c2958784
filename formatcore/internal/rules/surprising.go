package rules

import (
	"cmp"
	"reflect"
	"slices"

	"github.com/fmtx/fmtx/formatcore/internal/dialect"
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

const surprising = "surprising"

// Surprising reads the form of a plan, whether the type alone chose it, and its alternatives.
var Surprising = Rule{
	Name: surprising, Severity: Warning,
	Description: "A value does not show as one would expect, such as a rune as a number or a struct as its address.",
	Example: `fmtx.Printfln("{}", 'x')   // wrong
fmtx.Printfln("{:c}", 'x') // right`,
	checkField: checkSurprising,
}

func checkSurprising(f *boundField) *fault.Fault {
	p := f.plan
	if problem := surpriseOfParts(f); problem != nil {
		return problem
	}
	switch {
	case isBoolInDisguise(f.checker.Dialect, p, f.argType()):
		return surpriseOfBool(p, "write {} for the word, or {:b} for the digit")
	case p.Form == plan.Dynamic:
		return surpriseOfInterface(f)
	case p.Form == plan.Time:
		return surpriseOfPattern(p.Time, f.checker.Dialect)
	case p.Form == plan.GoText || p.Form == plan.Union:
		return surpriseOfGoText(p, f.argType())
	case p.Parts != nil && p.Parts.Elem != nil && p.Parts.Elem.Form == plan.Time:
		return surpriseOfPattern(p.Parts.Elem.Time, f.checker.Dialect)
	case p.Parts != nil && p.Parts.Elem != nil:
		return surpriseOfGoText(p.Parts.Elem, f.argType().Elem)
	case p.ByDefault && f.argType().Methods == 0:
		return surpriseOfDefault(f)
	}
	return nil
}

func surprise(reason, advice string) *fault.Fault {
	return &fault.Fault{Rule: surprising, Reason: reason, Advice: advice}
}

// surpriseOfDefault warns of a type whose default form Go programmers tend not to expect.
func surpriseOfDefault(f *boundField) *fault.Fault {
	form, t := f.plan.Form, f.argType()
	switch {
	case form == plan.Integer && t.Name == "rune" && !asksForNumber(f):
		return surprise("shows a number", "write {:c} for the character, or {:d} for the number")
	case form == plan.List && t.Name == "" && t.Kind == reflect.Slice && t.Elem.Name == "byte":
		return surprise("shows a list of numbers", "write {:s} for text, {:x} for hex, or {::d} for the list")
	case form == plan.Address && t.Class == value.Func:
		return surprise("shows the address of a function", "call it, or write {:p}")
	case form == plan.Address && t.Kind == reflect.Pointer && t.Elem.IsBasic():
		return surprise("shows an address", "dereference the pointer, or write {:p}")
	case form == plan.Address && t.Kind == reflect.Pointer && (t.Elem.Class == value.Struct || t.Elem.IsCollection()):
		return surprise("shows an address", "write {:v} for what it points to, or {:p} for the address")
	}
	return nil
}

// surpriseOfGoText warns of a value for which package fmt's verb shows nothing useful.
func surpriseOfGoText(p *plan.Plan, t *value.Type) *fault.Fault {
	switch {
	case p.Form == plan.Union:
		for _, term := range p.Alternatives {
			if problem := surpriseOfGoText(term.Plan, term.Type); problem != nil {
				return problem
			}
		}
	case p.Form != plan.GoText:
	case p.Verb.Letter == 'q':
		return quoteWalk{}.surprise(t, true)
	case p.Verb.Letter == 'v' && t.Class == value.Func && t.FmtMethods == 0 && !t.HasGoString:
		return surprise("shows the address of a function", "call it")
	}
	return nil
}

// asksForNumber reports whether the field has an option that nobody would write for a character.
func asksForNumber(f *boundField) bool {
	hasIdleZero := f.plan.Idle != nil && f.plan.Idle.Option == "0"
	return hasIdleZero || f.plan.Grouping != plan.Ungrouped || !f.wouldFit(&value.Type{Class: value.Char})
}

// surpriseOfInterface warns of a spec that only an unlikely dynamic type would take.
func surpriseOfInterface(f *boundField) *fault.Fault {
	t := f.argType()
	if t == value.Unknown || len(t.Terms) > 0 || t.Methods&value.AppendSpec != 0 {
		return nil
	}
	if t.Methods&value.Error != 0 && hasSpecOfNumber(f) {
		textField := f.checker.Dialect.Traits().Verbatim
		if f.checker.Dialect == dialect.MtFmt { // Its fields need an id, which the advice cannot know.
			textField = "the type s"
		}
		return surprise("has a spec for a number, but few errors are numbers", cmp.Or(adviceOnMinus(f.plan), "write "+textField+" for the error's text"))
	}
	for _, alternative := range f.plan.Alternatives {
		if alternative.Type.Methods&value.AppendSpec == 0 && alternative.Plan.Check(&f.context) == nil {
			return nil
		}
	}
	return surprise("has a spec that only a fmtx.Formatter could take", adviceOnMinus(f.plan))
}

// adviceOnMinus returns the advice on printf's flag for "left" that a struct with a text would get in an interface, if there is any.
func adviceOnMinus(p *plan.Plan) string {
	for _, alternative := range p.Alternatives {
		if problem := alternative.Plan.Fault; problem != nil && problem.AdvisesLeft && alternative.Type.Class == value.Struct {
			return problem.Advice
		}
	}
	return ""
}

// hasSpecOfNumber reports whether a field on an error interface suits a number
// but not a struct, which most errors are.
func hasSpecOfNumber(f *boundField) bool {
	if f.checker.Dialect == dialect.MtFmt { // Its fields declare their type, also that of an array's elements.
		return mayShowInteger(f.plan)
	}
	methods := f.argType().Methods
	if f.wouldFit(value.NewType(reflect.Struct, "", methods)) {
		return false
	}
	return f.wouldFit(value.NewType(reflect.Int, "", methods)) ||
		f.wouldFit(value.NewType(reflect.Float64, "", methods)) ||
		f.wouldFit(value.NewType(reflect.Float64, "", 0))
}

func mayShowInteger(p *plan.Plan) bool {
	if p.Parts != nil && p.Parts.Elem != nil {
		return mayShowInteger(p.Parts.Elem)
	}
	return p.Form == plan.Integer ||
		slices.ContainsFunc(p.Alternatives, func(a plan.Alternative) bool { return mayShowInteger(a.Plan) })
}
