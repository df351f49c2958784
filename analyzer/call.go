package analyzer

import (
	"go/ast"
	"go/constant"
	"go/types"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/host"
)

func (c *checker) checkCall(call *ast.CallExpr) {
	fn := typeutil.StaticCallee(c.TypesInfo, call)
	if fn == nil || fn.Pkg() == nil || fn.Pkg().Path() != host.Path || !fn.Exported() {
		return
	}
	sig, ok := c.TypesInfo.TypeOf(call.Fun).(*types.Signature)
	if !ok {
		return
	}
	dialect, known := c.dialect(fn, call)
	for i := range min(sig.Params().Len(), len(call.Args)) {
		if sig.Params().At(i).Name() != "format" || !known {
			continue
		}
		if text, ok := literal.Of(c.TypesInfo, call.Args[i]); ok {
			args := formatcore.Call{Wraps: fn.Name() == "Errorf", Open: call.Ellipsis.IsValid() || !sig.Variadic()}
			if !args.Open {
				c.describeArgs(&args, call.Args[i+1:])
			}
			c.report(call, text, formatcore.Parse(dialect, text.String()).Check(args))
		}
	}
}

// dialect returns the language of a call of the library function fn.
func (c *checker) dialect(fn *types.Func, call *ast.CallExpr) (formatcore.Dialect, bool) {
	if recv := fn.Signature().Recv(); recv == nil || describe.Name(recv.Type()) != host.Path+".Dialect" {
		return formatcore.Brace, true
	}
	selector, ok := ast.Unparen(call.Fun).(*ast.SelectorExpr)
	if !ok {
		return 0, false
	}
	receiver := selector.X
	if c.TypesInfo.Types[receiver].IsType() && len(call.Args) > 0 {
		receiver = call.Args[0]
	}
	v := c.TypesInfo.Types[receiver].Value
	if v == nil || v.Kind() != constant.Int {
		return 0, false
	}
	n, _ := constant.Uint64Val(v)
	return formatcore.Dialect(n), true
}

func (c *checker) describeArgs(call *formatcore.Call, exprs []ast.Expr) {
	values := make([]ast.Expr, len(exprs))
	call.Args = make([]formatcore.Arg, len(exprs))
	for i, e := range exprs {
		call.Args[i], values[i] = c.describer.Arg(e)
	}
	call.Describe = func(i int) (arg, typeName string) {
		return describe.Source(c.Fset, values[i]), describe.TypeName(c.TypesInfo.TypeOf(values[i]), c.Pkg)
	}
}

func (c *checker) report(call *ast.CallExpr, text literal.Text, findings []formatcore.Finding) {
	for _, finding := range findings {
		d := analysis.Diagnostic{
			Category: finding.Rule,
			Message:  finding.Rule + ": " + types.ExprString(call.Fun) + " " + finding.Message,
		}
		if d.Pos, d.End = c.mapper.Range(text, finding.Start, finding.End); !d.Pos.IsValid() {
			d.Pos, d.End = call.Pos(), call.End()
		}
		if !c.isIgnored(d.Category, d.Pos) && !c.isIgnored(d.Category, call.Pos()) {
			c.Report(d)
		}
	}
}
