package analyzer

import (
	"fmt"
	"strings"

	"github.com/fmtx/fmtx/analyzer/internal/rules"
)

const introduction = `check the formats and arguments of calls into package fmtx

It follows formats through wrappers, templates and variables, and is silent
where it cannot be sure. Each message starts with its rule.
`

const directives = `
Directives:

	//fmtx:format [DIALECT]    declares a formatting function, method, type, field or variable
	//fmtx:translate           declares a function whose result takes the arguments of the format that it gets
	//fmtx:spec REGEXP         declares the specs that an AppendSpec method takes
	//fmtx:ignore RULE reason  silences a rule on this line, or the next if alone`

// help returns the analyzer's documentation, with the table of rules.
func help() string {
	headings := map[string]string{
		rules.Error:   "Errors, of a call that fails at run time",
		rules.Warning: "Warnings, of a call that is hardly what was meant",
		rules.Note:    "Notes, on the check itself",
	}
	var b strings.Builder
	b.WriteString(introduction)
	severity := ""
	for _, rule := range rules.All() {
		if rule.Severity != severity {
			severity = rule.Severity
			fmt.Fprintf(&b, "\n%s:\n\n", headings[severity])
		}
		fmt.Fprintf(&b, "\t%-15s %s\n", rule.Name, rule.Description)
	}
	return b.String() + directives
}
