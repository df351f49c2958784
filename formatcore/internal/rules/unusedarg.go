package rules

import (
	"slices"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
)

const unusedArg = "unused-arg"

// UnusedArg reports each argument that is left over for no apparent reason.
var UnusedArg = Rule{
	Name: unusedArg, Severity: Warning,
	Description: "No field uses an argument.",
	checkCall:   checkUnusedArgs,
	yieldsTo:    []*Rule{&ForeignSyntax},
}

func checkUnusedArgs(c *checker) []Finding {
	for i := range c.Format.Fields {
		// A field without its argument was probably meant for a spare one.
		field := &c.Format.Fields[i]
		if field.Spec == nil || c.isUnresolved(field.Arg) || slices.ContainsFunc(field.Nested, c.isUnresolved) {
			return nil
		}
	}
	var findings []Finding
	for i, isUsed := range c.usedArgs() {
		if isUsed {
			continue
		}
		about := c.Subject(i)
		message := "has no field for " + about.Name + " (" + fault.Article(about.TypeName) + ")"
		findings = append(findings, Finding{Report: fault.Report{Rule: unusedArg, Message: message}, Arg: i})
	}
	return findings
}

func (c *checker) usedArgs() []bool { return c.Format.Used(len(c.Args), c.index) }
