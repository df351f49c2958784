package migrate

import (
	"go/ast"
	"go/types"
	"math/big"
	"reflect"
	"slices"
	"time"

	"golang.org/x/tools/go/analysis"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/printf"
)

// This file keeps the letter of %s for two kinds of Stringer that would lose it, because {:s} does not take a time or
// a duration. Their fields would be {} and {:v}, which fit any argument, so nothing would check them after the migration.

// isOnlyUnderS reports whether every verb that uses an argument is a bare %s.
func isOnlyUnderS(format string, arg int) bool {
	directives, _ := printf.ScanAll(format)
	return !slices.ContainsFunc(directives, func(d printf.Directive) bool {
		return d.Verb != '%' && d.Arg == arg && (d.Verb != 's' || d.Flags != "" || d.Width.Given || d.Precision.Given) ||
			d.Width.Star == arg+1 || d.Precision.Star == arg+1
	})
}

// narrowStringers describes as a plain Stringer each interface under %s whose other methods leave it nothing else to hold.
func (m *migration) narrowStringers(format string, exprs []ast.Expr, args []formatcore.Arg) {
	for i, arg := range args {
		iface, ok := m.TypesInfo.TypeOf(exprs[i]).Underlying().(*types.Interface)
		if ok && iface.IsMethodSet() && arg.Type.Stringer && holdsOnlyPlainStringers(iface) && isOnlyUnderS(format, i) {
			plain := *arg.Type
			plain.Kind, plain.Elem = reflect.Struct, nil
			args[i].Type = &plain
		}
	}
}

// holdsOnlyPlainStringers reports whether an interface rules out each type that Brace does not show by its String method.
func holdsOnlyPlainStringers(iface *types.Interface) bool {
	others := []reflect.Type{reflect.TypeFor[time.Time](), reflect.TypeFor[time.Duration](), reflect.TypeFor[*big.Int](), reflect.TypeFor[reflect.Value]()}
	return !slices.ContainsFunc(others, func(t reflect.Type) bool {
		for method := range iface.Methods() {
			own, ok := t.MethodByName(method.Name())
			if sig := method.Signature(); !ok || own.Type.NumIn()-1 != sig.Params().Len() || own.Type.NumOut() != sig.Results().Len() {
				return false
			}
		}
		return true
	})
}

// durationsAsText returns the indexes of the durations under %s whose String method a call can spell out.
func (m *migration) durationsAsText(format string, exprs []ast.Expr) (indexes []int) {
	for i, e := range exprs {
		t := m.TypesInfo.TypeOf(e)
		_, isNamed := types.Unalias(t).(*types.Named)
		// The compiler may read the receiver before a later call, and a plain variable after it.
		if isNamed && describe.Is(t, "time", "Duration") && isOnlyUnderS(format, i) && !slices.ContainsFunc(exprs[i+1:], m.flow.HasEffects) {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// callString returns the edits that call the String method of an expression.
func callString(e ast.Expr) []analysis.TextEdit {
	switch e.(type) {
	case *ast.BinaryExpr, *ast.UnaryExpr, *ast.StarExpr:
		return literal.Surround(e, "(", ").String()")
	}
	return literal.Surround(e, "", ".String()")[1:]
}
