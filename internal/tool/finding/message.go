package finding

import "go/token"

// A Message is one constant message of one call of a catalog.Printer. Command fmtxpo extracts them.
type Message struct {
	Context  string // empty for none
	Singular string
	Plural   string    // empty unless the call chooses among plural forms
	Call     token.Pos // the start of the call
	Args     []Arg
	// LeftOut, if not empty, says why there is nothing to extract from the call.
	LeftOut string
}

// An Arg is an argument as a translator needs to know it.
type Arg struct {
	Name   string // what fmtx.Named calls it, or empty
	Source string // its expression
	Type   string
}
