package rules

import (
	"slices"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// MaxRepairable is the most findings that a call can have and still get
// repairs, because finding and trying each one takes a pass over the whole call.
const MaxRepairable = 64

// Check returns the findings on a call: first those on fields, in their order.
// It reports nothing that depends on a type or a value that is not known.
func Check(call *Call) []Finding {
	c := &checker{Call: call}
	c.anyName = slices.ContainsFunc(call.Args, func(arg Arg) bool { return arg.AnyName })
	for i := range call.Format.Fields {
		if fitting := c.reportErrors(&call.Format.Fields[i]); fitting != nil {
			c.applyFieldRules(fitting)
		}
	}
	c.applyCallRules()
	return slices.DeleteFunc(c.findings, func(f Finding) bool { return c.skips(f.Rule) })
}

// A checker is the state of one [Check].
type checker struct {
	*Call
	resolver plan.Resolver
	anyName  bool // some argument may have any name
	findings []Finding
}

// A boundField is a field with its argument and their plan.
type boundField struct {
	*syntax.Field
	checker *checker
	arg     Arg
	context plan.Context
	plan    *plan.Plan
}

// argType returns the static type of the field's argument.
func (f *boundField) argType() *value.Type { return f.arg.Value.Type }

// wouldFit reports whether the field would fit an argument of the type t.
func (f *boundField) wouldFit(t *value.Type) bool {
	return plan.Bind(f.Spec, t).Check(&f.context) == nil
}

func (c *checker) applyFieldRules(field *boundField) {
	for _, rule := range table {
		if rule.checkField == nil || c.skips(rule.Name) {
			continue
		}
		if problem := rule.checkField(field); problem != nil {
			c.blame(field.Field, problem)
		}
	}
}

func (c *checker) applyCallRules() {
	var reported []*Rule
	for _, rule := range table {
		if rule.checkCall == nil || c.skips(rule.Name) || rule.yieldsToAny(reported) {
			continue
		}
		if findings := rule.checkCall(c); len(findings) > 0 {
			c.findings = append(c.findings, findings...)
			reported = append(reported, rule)
		}
	}
}

// index finds an argument, if it is certain which one ref means.
func (c *checker) index(ref plan.Ref) (int, bool) {
	return c.resolver.Find(ref, len(c.Args), func(i int) string { return c.Args[i].Name })
}

// isUnresolved reports whether ref means none of the known arguments.
func (c *checker) isUnresolved(ref plan.Ref) bool {
	_, found := c.index(ref)
	return !found
}

// argument returns what is known of an argument, and false if it is surely missing.
func (c *checker) argument(ref plan.Ref) (Arg, bool) {
	if i, found := c.index(ref); found {
		return c.Args[i], true
	}
	return Arg{Value: value.Value{Type: value.Unknown}}, c.Open || ref.Name != "" && c.anyName
}

// blame reports a fault that is about one of the field's arguments.
func (c *checker) blame(field *syntax.Field, problem *fault.Fault) {
	arg, found := c.index(field.Blamed(problem))
	if !found {
		arg = NoArg
	}
	c.findings = append(c.findings, c.newFinding(field, problem, arg))
}

func (c *checker) newFinding(field *syntax.Field, problem *fault.Fault, arg int) Finding {
	var about fault.Subject
	if arg != NoArg {
		about = c.Subject(arg)
	}
	finding := Finding{Report: *c.Format.Report(field, problem, about), Arg: arg}
	for _, repair := range problem.Repairs {
		finding.Repairs = append(finding.Repairs, c.Format.Repaired(field, repair))
	}
	for _, guess := range problem.Guesses {
		finding.Guesses = append(finding.Guesses, c.Format.Repaired(field, guess))
	}
	return finding
}
