package analyzer

import (
	"fmt"
	"strings"

	"github.com/fmtx/fmtx/internal/tool/rule"
)

const introduction = `check the formats and arguments of calls into package fmt and package fmtx

It follows formats through wrappers, interfaces, function values and variables,
and is silent where it cannot be sure. Each message starts with its rule.
It finds mistakes like these:

	log.Printf("%d files", name)      // a format of package fmt
	slog.Error("not saved", err)      // keys and values
	fmtx.Printfln("{:d} files", name) // a format of package fmtx
`

const directives = `
Directives:

	//fmtx:format LANGUAGE     declares a formatting function, method, type, field or variable;
	                           printf for package fmt's verbs, keyvalue for keys and values, and brace if none is given
	//fmtx:translate           declares a function whose result takes the arguments of the format that it gets
	//fmtx:spec REGEXP         declares the specs that an AppendSpec method takes
	//fmtx:ignore RULE reason  silences a rule on this line, or the next if alone
	//nolint:fmtx              silences all rules, as in golangci-lint`

// help returns the analyzer's documentation, with the table of rules.
func help() string {
	headings := map[string]string{
		rule.Error:   "Errors, of a call that fails at run time",
		rule.Warning: "Warnings, of a call that is hardly what was meant",
		rule.Note:    "Notes, on the check itself",
	}
	var b strings.Builder
	b.WriteString(introduction)
	severity := ""
	for _, r := range rule.All() {
		if r.Severity != severity {
			severity = r.Severity
			fmt.Fprintf(&b, "\n%s:\n\n", headings[severity])
		}
		fmt.Fprintf(&b, "\t%-15s %s\n", r.Name, r.Description)
	}
	return b.String() + directives
}
