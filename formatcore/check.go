package formatcore

import (
	"github.com/fmtx/fmtx/formatcore/internal/fix"
	"github.com/fmtx/fmtx/formatcore/internal/rules"
)

// A Finding is an error or a warning that a tool can report. If it is about an
// argument and no field, Start and End are 0.
type Finding struct {
	Error
	// Arg is the index of the argument that it is about, or -1.
	Arg int
	// Fix, if not nil, removes the finding and brings no new one. It is the only
	// plausible repair; one that would be a guess is advice in the message.
	// The fixes of one check do not overlap.
	Fix *Fix
}

// Check returns the findings on a call: first those on fields, in their
// order. It reports nothing that depends on a type or a value that is not known.
func (f *Format) Check(call Call) []Finding {
	checked := call.internal()
	checked.Format = f.syntax()
	checked.Dialect = f.dialect()
	found := rules.Check(&checked)
	cures := fix.For(&checked, found)
	findings := newFindings(found)
	for i, cure := range cures {
		findings[i].Fix = newFix(cure)
	}
	return findings
}

// CheckPrintf returns the warning, if any, about a format of package fmt that
// has a brace field, in a call that has an argument which no verb uses.
func CheckPrintf(format string, args int) []Finding {
	return newFindings(rules.CheckPrintf(format, args))
}

// CheckPrint is like [CheckPrintf] for the first string of a function that takes
// no format, such as fmt.Println. args is the number of arguments after it.
func CheckPrint(text string, args int) []Finding {
	return newFindings(rules.CheckPrint(text, args))
}

func newFindings(found []rules.Finding) []Finding {
	var findings []Finding
	for _, finding := range found {
		findings = append(findings, Finding{Error: *newError(&finding.Report), Arg: finding.Arg})
	}
	return findings
}
