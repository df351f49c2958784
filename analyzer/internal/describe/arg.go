package describe

import (
	"go/ast"
	"go/constant"
	"go/types"
	"math"
	"slices"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/base"
)

const namedArg = base.LibraryPath + "/internal/host.Named"

// Args describes the arguments of a call, and returns its Describe function.
func (d *Describer) Args(exprs []ast.Expr) ([]formatcore.Arg, func(i int) (arg, typeName string)) {
	args := make([]formatcore.Arg, len(exprs))
	for i, e := range exprs {
		args[i], _ = d.Arg(e)
	}
	return args, func(i int) (arg, typeName string) {
		_, value := d.Arg(exprs[i])
		return Source(d.Fset, value), TypeName(d.Info.TypeOf(value), d.Pkg)
	}
}

// Arg describes an argument, and returns the expression of its value, which
// for a call of fmtx.Named is the one inside.
func (d *Describer) Arg(e ast.Expr) (formatcore.Arg, ast.Expr) {
	t, syntax := d.Info.TypeOf(e), flow.Syntax{Info: d.Info}
	call, _ := ast.Unparen(e).(*ast.CallExpr)
	if call != nil && len(call.Args) == 2 && Name(t) == namedArg {
		if syntax.Callee(call) == base.LibraryPath+".Named" {
			arg, value := d.Arg(call.Args[1])
			name, known := literal.Value(d.Info, call.Args[0])
			arg.Name, arg.AnyName = name, !known
			return arg, value
		}
	}
	arg := d.ArgOfType(t)
	arg.Constant = d.constant(e)
	if call != nil && t == types.Typ[types.Int] && slices.Contains([]string{"len", "cap"}, syntax.Callee(call)) {
		arg.Bounds = &[2]int64{0, math.MaxInt64}
	}
	return arg, e
}

// ArgOfType describes an argument of which only the type is known.
func (d *Describer) ArgOfType(t types.Type) formatcore.Arg {
	desc := d.Type(t)
	if desc == nil || IsNamed(t) {
		return formatcore.Arg{AnyName: true}
	}
	// Only an interface without methods can hold the result of fmtx.Named.
	if IsAny(t) && slices.ContainsFunc(desc.Terms, func(term *formatcore.Type) bool { return term == nil || term.Name == namedArg }) {
		return formatcore.Arg{AnyName: true}
	}
	return formatcore.Arg{Type: desc, AnyName: IsAny(t) && desc.Terms == nil}
}

// constant returns the value of e as [formatcore.Arg] wants it, or nil.
func (d *Describer) constant(e ast.Expr) any {
	tv := d.Info.Types[e]
	if tv.Type == nil {
		return nil
	}
	switch t := tv.Type.Underlying().(type) {
	case *types.Basic:
		if tv.Value != nil {
			return basicConstant(t, tv.Value)
		}
	case *types.Slice, *types.Array:
		if lit, ok := ast.Unparen(e).(*ast.CompositeLit); ok {
			return d.constantElements(lit)
		}
	}
	return nil
}

func (d *Describer) constantElements(lit *ast.CompositeLit) []any {
	var elements []any
	for _, element := range lit.Elts {
		if keyed, ok := element.(*ast.KeyValueExpr); ok {
			element = keyed.Value
		}
		if v := d.constant(element); v != nil {
			elements = append(elements, v)
		}
	}
	return elements
}

func basicConstant(t *types.Basic, v constant.Value) any {
	switch info := t.Info(); {
	case v.Kind() == constant.Bool:
		return constant.BoolVal(v)
	case v.Kind() == constant.String:
		return constant.StringVal(v)
	case v.Kind() != constant.Int && v.Kind() != constant.Float:
	case info&types.IsFloat != 0:
		x, _ := constant.Float64Val(v)
		return x
	case v.Kind() == constant.Int && info&types.IsInteger != 0:
		if n, exact := constant.Int64Val(v); exact {
			return n
		}
		if n, exact := constant.Uint64Val(v); exact {
			return n
		}
	}
	return nil
}

// IsNamed reports whether t is the type of the result of fmtx.Named.
func IsNamed(t types.Type) bool { return Name(t) == namedArg }
