package resolve

import (
	"go/ast"
	"go/types"
	"strings"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/literal"
)

// printed finds the values of a call of fmt.Sprintf, as if it joined its
// operands with +. Only a plain string under %s or %v is known to stay as it is.
func (r *Resolver) printed(at inspector.Cursor) Formats {
	call := at.Node().(*ast.CallExpr)
	if len(call.Args) < 2 || call.Ellipsis.IsValid() {
		return unknownFormats
	}
	layout, isConstant := literal.Value(r.pass.TypesInfo, call.Args[0])
	pieces := strings.Split(layout, "%")
	if !isConstant || len(pieces) != len(call.Args) {
		return unknownFormats
	}
	all := textOnly(pieces[0])
	for i := 1; i < len(pieces); i++ {
		fromVerb := strings.TrimLeft(pieces[i], "+-# .0123456789")
		if fromVerb == "" || !strings.ContainsAny(fromVerb[:1], "svdq") {
			return unknownFormats
		}
		part := unknownFormats
		isVerbatim := pieces[i][0] == 's' || pieces[i][0] == 'v'
		if isVerbatim && types.Identical(r.pass.TypesInfo.TypeOf(call.Args[i]), types.Typ[types.String]) {
			part = r.formatsOf(at.ChildAt(edge.CallExpr_Args, i))
		}
		all = all.plus(part).plus(textOnly(fromVerb[1:]))
	}
	return all.reportedAt(at, true)
}
