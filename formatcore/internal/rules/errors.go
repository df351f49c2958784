package rules

import (
	"slices"
	"strconv"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/render"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// The rules of calls that fail.
var (
	Syntax = Rule{
		Name: fault.Syntax, Severity: Error,
		Description: "The format is malformed.",
		Example: `fmtx.Printfln("{} of {1}", 1, 2)  // wrong
fmtx.Printfln("{0} of {1}", 1, 2) // right`,
	}
	Option = Rule{
		Name: fault.Option, Severity: Error,
		Description: "A verb or an option is unknown, or cannot be used here, such as %w in a logger.",
		Example: `fmtx.Printfln("{:n}", 1000) // wrong
fmtx.Printfln("{:L}", 1000) // right`,
	}
	ArgType = Rule{
		Name: fault.ArgType, Severity: Error,
		Description: "A verb or a field does not fit the type of its argument.",
		Example: `fmtx.Printfln("{:d}", "Ada") // wrong
fmtx.Printfln("{:s}", "Ada") // right`,
	}
	ArgMissing = Rule{
		Name: fault.ArgMissing, Severity: Error,
		Description: "A verb or a field has no argument.",
		Example: `fmtx.Printfln("{} has {}", "Ada")    // wrong
fmtx.Printfln("{} has {}", "Ada", 3) // right`,
	}
	ArgOrder = Rule{
		Name: fault.ArgOrder, Severity: Error,
		Description: "The ids of a MtFmt format do not first appear in the order 0, 1, 2.",
		Example: `fmtx.MtFmt.Printfln("{1:s}: {0:u8}", 3, "Ada") // wrong
fmtx.MtFmt.Printfln("{0:s}: {1:u8}", "Ada", 3) // right`,
	}
	ArgValue = Rule{
		Name: fault.ArgValue, Severity: Error,
		Description: "A constant argument is a value that its field refuses, such as a negative width.",
		Example: `fmtx.Printfln("{:{}}", "Ada", -5) // wrong
fmtx.Printfln("{:{}}", "Ada", 5)  // right`,
	}
)

// reportErrors takes the steps that the renderer would take for a field, and
// reports where they fail. It returns the field if it fits its arguments.
func (c *checker) reportErrors(field *syntax.Field) *boundField {
	var parsedRule string
	if field.Fault != nil {
		parsedRule = field.Fault.Rule
		c.findings = append(c.findings, c.newFinding(field, field.Fault, NoArg))
	}
	if field.Spec == nil {
		return nil
	}
	bound := c.bind(field)
	if bound == nil {
		return nil
	}
	problem := bound.failure()
	if problem != nil && problem.Rule != parsedRule {
		c.blame(field, problem)
	}
	// If the format itself disagrees about the type, a warning would rest on a guess.
	if parsedRule == fault.ArgType && !c.skips(parsedRule) {
		return nil
	}
	// If the fault's rule is turned off, warnings are still looked for, as long as the
	// plan fits.
	if problem != nil && (!c.skips(problem.Rule) || bound.plan.Check(&bound.context) != nil) {
		return nil
	}
	return bound
}

// bind finds the arguments of a field and makes its plan. If an argument is
// missing, it reports that and returns nil.
func (c *checker) bind(field *syntax.Field) *boundField {
	arg, mayExist := c.argument(field.Arg)
	if !mayExist {
		c.reportMissing(field, field.Arg)
		return nil
	}
	context := plan.Context{MakesError: c.MakesError}
	for _, ref := range field.Nested {
		nested, mayExist := c.argument(ref)
		if !mayExist {
			c.reportMissing(field, ref)
			return nil
		}
		context.Nested = append(context.Nested, nested.Value)
	}
	return &boundField{Field: field, checker: c, arg: arg, context: context, plan: planOf(field, arg.Value.Type)}
}

// failure returns the fault that the field is sure to have at run time, or nil.
func (f *boundField) failure() *fault.Fault {
	problem := f.plan.Check(&f.context)
	if problem != nil || !f.arg.Value.IsValid() {
		return problem
	}
	return render.Try(f.Spec, f.arg.Value, f.context.Nested, f.context.MakesError)
}

// reportMissing reports a reference to no argument, with the repair of a misspelt name.
func (c *checker) reportMissing(field *syntax.Field, ref plan.Ref) {
	problem := ref.Missing(len(c.Args))
	var repairs []string
	if nearest := c.nearestName(ref); nearest != "" {
		problem = problem.Advise("did you mean " + nearest + "?")
		// If another field shows that argument, this field's argument may be missing rather
		// than misspelt, so there is no repair.
		i, _ := c.index(plan.Ref{Name: nearest})
		if !c.usedArgs()[i] && !c.hasRival(ref, nearest) {
			respell := strings.NewReplacer("{"+ref.Name+"}", "{"+nearest+"}", "{"+ref.Name+":", "{"+nearest+":")
			repairs = []string{respell.Replace(c.Format.Source[field.Start:field.End])}
		}
	} else if ref.Name != "" && c.hasSpareWithoutName() {
		problem = problem.Advise("give an argument that name with fmtx.Named(" + strconv.Quote(excerpt.Clip(ref.Name)) + ", …)")
	}
	finding := c.newFinding(field, problem, NoArg)
	finding.Repairs = repairs
	c.findings = append(c.findings, finding)
}

// hasSpareWithoutName reports whether an argument has neither a name nor a field.
func (c *checker) hasSpareWithoutName() bool {
	if len(c.findings) > MaxRepairable {
		return false
	}
	for i, isUsed := range c.usedArgs() {
		if !isUsed && c.Args[i].Name == "" {
			return true
		}
	}
	return false
}

// hasRival reports whether a field with another unknown name is nearest to the same argument.
func (c *checker) hasRival(ref plan.Ref, nearest string) bool {
	return slices.ContainsFunc(c.Format.Fields, func(f syntax.Field) bool {
		return f.Arg.Name != ref.Name && c.isUnresolved(f.Arg) && c.nearestName(f.Arg) == nearest
	})
}

func (c *checker) nearestName(ref plan.Ref) string {
	if ref.Name == "" || len(c.findings) > MaxRepairable {
		return ""
	}
	names := make([]string, len(c.Args))
	for i, arg := range c.Args {
		names[i] = arg.Name
	}
	return plan.NearestName(ref.Name, names)
}
