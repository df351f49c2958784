package migrate

import (
	"go/ast"
	"iter"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
)

// usesFormatOfWrapper reports whether a call mentions what may be the format of a function around it.
func (m *migration) usesFormatOfWrapper(call inspector.Cursor) bool {
	for format := range m.readsOfWrappers(call) {
		if slices.ContainsFunc(format, call.Contains) {
			return true
		}
	}
	return false
}

// mayBuildFormatOfWrapper reports whether a call has such a format as an operand, in a function that passes
// on its list. fmtxvet follows a format through fmt.Sprintf, so a rewrite would leave the wrapper unchecked.
func (m *migration) mayBuildFormatOfWrapper(call inspector.Cursor) bool {
	isOperand := func(read inspector.Cursor) bool { return read.Parent() == call }
	for format, list := range m.readsOfWrappers(call) {
		if slices.ContainsFunc(format, isOperand) && slices.ContainsFunc(list, isSpread) {
			return true
		}
	}
	return false
}

func isSpread(operand inspector.Cursor) bool {
	call, ok := operand.Parent().Node().(*ast.CallExpr)
	return ok && call.Ellipsis.IsValid() && operand.ParentEdgeKind() == edge.CallExpr_Args && operand.ParentEdgeIndex() == len(call.Args)-1
}

// readsOfWrappers yields the reads of the last string parameter and of the list, for each function around a call that has both.
func (m *migration) readsOfWrappers(call inspector.Cursor) iter.Seq2[[]inspector.Cursor, []inspector.Cursor] {
	return func(yield func(format, list []inspector.Cursor) bool) {
		for function := range call.Enclosing((*ast.FuncDecl)(nil), (*ast.FuncLit)(nil)) {
			sig := m.flow.Signature(function)
			if sig == nil || !describe.TakesStringAndList(sig) {
				continue
			}
			format, list := sig.Params().At(describe.LastString(sig)), sig.Params().At(sig.Params().Len()-1)
			if !yield(m.flow.Usage(format, call).Reads, m.flow.Usage(list, call).Reads) {
				return
			}
		}
	}
}
