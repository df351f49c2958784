package rules

import (
	"slices"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/internal/excerpt"
)

const unusedArg = "unused-arg"

// UnusedArg reports each argument that is left over for no apparent reason.
var UnusedArg = Rule{
	Name: unusedArg, Severity: Warning,
	Description: "The call has an argument that no verb or field uses.",
	Example: `fmtx.Printfln("{} has files", "Ada", 3)    // wrong
fmtx.Printfln("{} has {} files", "Ada", 3) // right`,
	checkCall: checkUnusedArgs,
	yieldsTo:  []*Rule{&ForeignSyntax},
}

func checkUnusedArgs(c *checker) []Finding {
	for i := range c.Format.Fields {
		if c.explainsSpareArg(&c.Format.Fields[i]) {
			return nil
		}
	}
	var findings []Finding
	for i, isUsed := range c.usedArgs() {
		if isUsed {
			continue
		}
		about := c.Subject(i)
		message := "has no field for " + about.Name + " (" + excerpt.Article(about.TypeName) + ")"
		findings = append(findings, Finding{Report: fault.Report{Rule: unusedArg, Message: message}, Arg: i})
	}
	return findings
}

// explainsSpareArg reports whether a field lacks an argument, and so was probably
// meant for a spare one. A fault that is not reported explains nothing.
func (c *checker) explainsSpareArg(field *syntax.Field) bool {
	if field.Spec == nil {
		return !c.skips(field.Fault.Rule)
	}
	return slices.ContainsFunc(append([]plan.Ref{field.Arg}, field.Nested...), func(ref plan.Ref) bool {
		_, mayExist := c.argument(ref)
		return c.isUnresolved(ref) && (mayExist || !c.skips(fault.ArgMissing))
	})
}

func (c *checker) usedArgs() []bool { return c.Format.Used(len(c.Args), c.index) }
