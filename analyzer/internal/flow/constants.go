package flow

import (
	"go/ast"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/literal"
)

// WithLocalConstants lets a fix edit each constant of text, which is written
// at, that nothing else can use. Even an unexported constant of the package
// may have users in files that a pass does not see.
func (x *Index) WithLocalConstants(text literal.Text, at inspector.Cursor) literal.Text {
	for i, part := range text {
		id, ok := part.Expr.(*ast.Ident)
		if !ok || x.Info.Uses[id] == nil || !IsLocal(x.Info.Uses[id]) {
			continue
		}
		u := x.Usage(x.Info.Uses[id], at)
		if len(u.Reads) != 1 || len(u.Writes) != 1 || u.Writes[0].Kind != Assigned {
			continue
		}
		next, hasNext := u.Writes[0].Name.Parent().NextSibling()
		if hasNext && len(next.Node().(*ast.ValueSpec).Values) == 0 {
			continue // the next constant repeats this one
		}
		text[i].Lit, _ = u.Writes[0].Value.Node().(*ast.BasicLit)
	}
	return text
}
