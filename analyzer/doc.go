// Package analyzer provides the go/analysis pass that checks calls into
// package fmtx. Command fmtxvet runs it.
package analyzer

const doc = `check the formats and arguments of calls into package fmtx

It reports a call exactly when the call would fail at run time, wherever the
format and the types are known. Each message starts with its rule.

Errors:

	syntax       malformed format; automatic and manual numbering mixed
	option       an option that the dialect lacks, or options that conflict
	arg-type     the field does not fit the argument's type
	arg-missing  no argument has that index or name
	arg-order    MtFmt ids out of order
	arg-value    a constant argument that does not fit

Directives:

	//fmtx:ignore RULE reason   silences a rule on this line, or the next if alone`
