package resolve

import (
	"go/ast"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/guard"
	"github.com/fmtx/fmtx/formatcore"
)

// refine adds to an argument what the code around its call tells of it.
func (r *Resolver) refine(at inspector.Cursor, arg *formatcore.Arg) {
	_, value := r.describer.Arg(at.Node().(ast.Expr))
	if at, ok := at.FindNode(value); ok {
		guard.Reader{Flow: &r.flow, Describer: &r.describer, Sizes: r.pass.TypesSizes}.Refine(at, arg)
	}
}
