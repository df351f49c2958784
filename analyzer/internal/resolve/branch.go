package resolve

import (
	"go/types"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// splitByBranch handles a wrapper that extends its format and its arguments
// together in one block. It returns the forwarding call as it is without that
// block and with it, or nil for any other code.
func (r *Resolver) splitByBranch(c candidate, s site) []site {
	passesOnAsIs := s.Prefix == "" && s.Suffix == "" && len(s.PlainTextAt) == 0 && !s.Trims && !s.Translates
	if !passesOnAsIs || !s.addsNoArguments() || s.FormatAt < 0 || !s.slice.Valid() {
		return nil
	}
	format, args := r.localVar(s.operand(s.FormatAt)), r.localVar(s.slice)
	if format == nil || args == nil || args != c.args || !r.onlyRead(args, s.slice) {
		return nil
	}
	formatWrites, argsWrites := r.paramAndChange(format, s.operand(s.FormatAt)), r.paramAndChange(args, s.slice)
	if formatWrites == nil || argsWrites == nil || blockOf(formatWrites[1]) != blockOf(argsWrites[1]) {
		return nil
	}
	branches := []site{s, s}
	for i := range branches {
		branches[i].formats = r.formatsWritten(format, formatWrites[i])
		branches[i].args = r.listWritten(args, argsWrites[i])
		if branches[i].args.indexOf(args) < 0 {
			return nil
		}
	}
	return branches
}

// paramAndChange returns the writes that reach a use, if they are a parameter's own and then one other.
func (r *Resolver) paramAndChange(v *types.Var, use inspector.Cursor) []flow.Write {
	switch writes := r.flow.Reaching(v, use); {
	case len(writes) != 2:
	case writes[0].Kind == flow.Param:
		return writes
	case writes[1].Kind == flow.Param:
		return []flow.Write{writes[1], writes[0]}
	}
	return nil
}

// blockOf returns the block or the clause that has the statement of a write.
// In the header of a statement it returns that statement.
func blockOf(w flow.Write) inspector.Cursor { return w.Name.Parent().Parent() }
