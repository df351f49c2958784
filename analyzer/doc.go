// Package analyzer provides the go/analysis pass that checks calls into
// package fmtx. Command fmtxvet runs it, and package golangci plugs it into
// golangci-lint.
package analyzer

const doc = `check the formats and arguments of calls into package fmtx

It follows formats through wrappers, templates and local variables, and is
silent where it cannot be sure. Each message starts with its rule.

Errors, of a call that fails at run time:

	syntax          malformed format; automatic and manual numbering mixed
	option          an option that the dialect lacks, or options that conflict
	arg-type        the field does not fit the argument's type
	arg-missing     no argument has that index or name
	arg-order       MtFmt ids out of order
	arg-value       a constant argument that does not fit

Warnings, of a call that is hardly what was meant:

	unused-arg      no field uses the argument
	foreign-syntax  a printf verb in a brace format, or the reverse
	non-constant    a run-time string as the format, with no arguments
	no-effect       an option that can never change anything
	narrowing       a variable that may not fit its field
	surprising      a value that does not show as one would expect
	recursion       a String, Error or AppendSpec method formats its receiver
	wrapper         arguments forwarded without ...; a malformed directive

Notes, on the check itself:

	unchecked       with -unchecked, a call that could not be fully checked
	version         the program's fmtx is newer than this analyzer

Directives:

	//fmtx:format [DIALECT]    declares a formatting function, method, field or variable
	//fmtx:spec REGEXP         declares the specs that an AppendSpec method takes
	//fmtx:ignore RULE reason  silences a rule on this line, or the next if alone`
