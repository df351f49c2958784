package resolve

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/formatcore"
)

// describeArguments fills in the arguments of a site, in the core's terms.
func (r *Resolver) describeArguments(result *Site, s site) {
	call := &result.Args
	call.Wraps = s.Wraps
	if tuple := r.tuple(s.call); tuple != nil && s.ArgsAt == 0 && s.addsNoArguments() {
		r.describeTuple(result, tuple)
		return
	}
	items := s.args.items
	call.Open = s.args.isOpen
	if unknown := slices.IndexFunc(items, func(a argument) bool { return a.list != nil }); unknown >= 0 {
		items = items[:unknown]
		call.Open = true
	}
	shown := make([]ast.Expr, len(items))
	result.ArgsAreListed = len(items) == len(s.listed())
	for i, item := range items {
		arg, value := r.describeArgument(item)
		if value.Valid() {
			shown[i] = value.Node().(ast.Expr)
		}
		call.Args = append(call.Args, arg)
		origin := Origin{value: value, IsWrappers: !item.expr.Valid() || item.own.Name != ""}
		if item.expr.Valid() && item.expr.Parent() == s.at {
			origin.Operand = item.expr.Node().(ast.Expr)
		}
		result.Origins = append(result.Origins, origin)
		result.ArgsAreListed = result.ArgsAreListed && origin.Operand == s.listed()[i] && r.heldExpr(item.expr) == item.expr
	}
	if result.ArgsAreListed {
		r.markReceivers(s, call.Args)
	}
	if s.args.hasOpenNames && len(items) > 0 {
		// A name that no argument is known to have is then no fault.
		call.Args[len(items)-1].AnyName = true
	}
	call.Describe = func(i int) (arg, typeName string) {
		if shown[i] == nil {
			return "an argument that the wrapper adds", types.Typ[items[i].own.Kind].Name()
		}
		return describe.Source(r.pass.Fset, shown[i]), describe.TypeName(r.pass.TypesInfo.TypeOf(shown[i]), r.pass.Pkg)
	}
}

func (r *Resolver) describeTuple(result *Site, tuple *types.Tuple) {
	for v := range tuple.Variables() {
		result.Args.Args = append(result.Args.Args, r.describer.ArgOfType(v.Type()))
		result.Origins = append(result.Origins, Origin{})
	}
	result.Args.Describe = func(i int) (arg, typeName string) {
		return "a result of " + describe.Source(r.pass.Fset, result.Call.Args[0]), describe.TypeName(tuple.At(i).Type(), r.pass.Pkg)
	}
}

// describeArgument also returns the expression that a message is to name, if there is one.
func (r *Resolver) describeArgument(item argument) (arg formatcore.Arg, value inspector.Cursor) {
	if item.expr.Valid() {
		value = r.heldExpr(item.expr)
		var inner ast.Expr
		arg, inner = r.describer.Arg(value.Node().(ast.Expr))
		if inner != value.Node() {
			value, _ = value.FindNode(inner)
		}
		r.guards().NarrowType(value, &arg)
		// A value that is passed for a parameter takes the type of that, unless it is an interface.
		if t := r.pass.TypesInfo.TypeOf(item.expr.Node().(ast.Expr)); item.as != nil && t != nil && !types.IsInterface(item.as) && !types.Identical(t, item.as) {
			arg = r.describer.ArgOfType(item.as)
		}
	} else if item.own.Kind != types.Invalid {
		arg = r.describer.ArgOfType(types.Typ[item.own.Kind])
	}
	if item.own.Name != "" || item.own.AnyName {
		arg.Name, arg.AnyName = item.own.Name, item.own.AnyName
	}
	return arg, value
}

// heldExpr looks through variables that hide what an argument is: a local one
// of an interface type, and any that holds the result of fmtx.Named.
func (r *Resolver) heldExpr(at inspector.Cursor) inspector.Cursor {
	for range maxDepth {
		name, _ := ast.Unparen(at.Node().(ast.Expr)).(*ast.Ident)
		v, ok := r.pass.TypesInfo.Uses[name].(*types.Var)
		if !ok {
			break
		}
		isNamed := describe.IsNamed(v.Type())
		var writes []flow.Write
		switch {
		case v.Kind() == types.ParamVar: // Its value comes from the caller, nearly always.
		case flow.IsLocal(v) && (isNamed || types.IsInterface(v.Type()) && !r.isInspected(v, at)):
			writes = r.flow.Reaching(v, flow.Unparen(at))
		case isNamed && !r.flow.Usage(v, at).Aliased:
			writes = r.flow.Usage(v, at).Writes
		}
		if len(writes) != 1 || writes[0].Kind != flow.Assigned {
			break
		}
		t := r.pass.TypesInfo.TypeOf(writes[0].Value.Node().(ast.Expr))
		if _, isTuple := t.(*types.Tuple); isTuple || t == types.Typ[types.UntypedNil] {
			break
		}
		at = writes[0].Value
	}
	return at
}

// isInspected reports whether code may choose its way by the dynamic type of a local variable.
func (r *Resolver) isInspected(v *types.Var, at inspector.Cursor) bool {
	verdict, ok := r.inspected[v]
	if ok {
		return verdict
	}
	verdict = slices.ContainsFunc(r.flow.Usage(v, at).Reads, func(read inspector.Cursor) bool {
		use := flow.Outer(read)
		call, isCall := use.Parent().Node().(*ast.CallExpr)
		return use.ParentEdgeKind() == edge.TypeAssertExpr_X ||
			isCall && (r.pass.TypesInfo.Types[call.Fun].IsType() || r.calls(call, "reflect", "TypeOf", "ValueOf"))
	})
	r.inspected[v] = verdict
	return verdict
}

// calledFunc returns the function or method, of an interface too, that a call names, or nil.
func (r *Resolver) calledFunc(call *ast.CallExpr) *types.Func {
	fn, _ := typeutil.Callee(r.pass.TypesInfo, call).(*types.Func)
	return fn
}

// IsStandardPrinter reports whether fn is of a standard package that takes package fmt's formats.
func IsStandardPrinter(fn *types.Func) bool {
	return fn != nil && fn.Pkg() != nil && slices.Contains([]string{"fmt", "log", "testing"}, fn.Pkg().Path())
}
