package flow

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/cfg"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/known"
)

// NeverReturns is the fact of a function whose every path panics, exits or
// loops for ever. The ctrlflow pass finds the same, but no driver runs it on a
// package with type errors, and every pass that requires it would then be silent.
type NeverReturns struct{}

// AFact implements [analysis.Fact].
func (*NeverReturns) AFact() {}

func (*NeverReturns) String() string { return "never returns" }

// ExportNeverReturns tells other packages of the functions here that never return.
func (x *Index) ExportNeverReturns(export func(types.Object, analysis.Fact)) {
	for fn := range x.Declarations() {
		if fn.Exported() && x.neverReturns(fn) {
			export(fn, new(NeverReturns))
		}
	}
}

// MayReturn reports whether a call is not known never to return.
func (x *Index) MayReturn(call *ast.CallExpr) bool {
	if lit, ok := ast.Unparen(call.Fun).(*ast.FuncLit); ok {
		return !x.hasNoWayOut(lit.Body)
	}
	if typeutil.Callee(x.Info, call) == types.Universe.Lookup("panic") {
		return false
	}
	fn := typeutil.StaticCallee(x.Info, call)
	return fn == nil || !x.neverReturns(fn.Origin())
}

func (x *Index) neverReturns(fn *types.Func) bool {
	if verdict, ok := x.noReturn[fn]; ok {
		return verdict
	}
	body := x.bodyOf(fn)
	x.noReturn[fn] = false // A recursive call is taken to return.
	switch {
	case known.Lookup(fn).Effect == known.Exits:
		x.noReturn[fn] = true
	case body != nil:
		x.noReturn[fn] = !mayBeIntrinsic(fn, body) && x.hasNoWayOut(body)
	case x.ImportFact != nil:
		x.noReturn[fn] = x.ImportFact(fn, new(NeverReturns))
	}
	return x.noReturn[fn]
}

// mayBeIntrinsic reports whether the compiler may put other code in place of a body.
// It does so in the runtime and in internal packages of the standard library, where
// the body of such a function is a single panic:
//
//	func escape[T any](t T) { panic("unreachable") }
func mayBeIntrinsic(fn *types.Func, body *ast.BlockStmt) bool {
	path := fn.Pkg().Path()
	isNearCompiler := path == "runtime" || strings.HasPrefix(path, "internal/") || strings.HasPrefix(path, "crypto/internal/")
	return isNearCompiler && len(body.List) == 1
}

func (x *Index) hasNoWayOut(body *ast.BlockStmt) bool {
	if len(body.List) == 0 {
		return false
	}
	// Most functions show by their last statement that they can return, which spares the graph.
	switch last := body.List[len(body.List)-1].(type) {
	case *ast.ReturnStmt, *ast.AssignStmt, *ast.RangeStmt:
		if !x.hasEarlyExit(body) {
			return false
		}
	case *ast.ExprStmt:
		if call, ok := last.X.(*ast.CallExpr); ok && x.MayReturn(call) && !x.hasEarlyExit(body) {
			return false
		}
	}
	graph := cfg.New(body, x.MayReturn)
	if graph.NoReturn() {
		return true
	}
	// Package cfg takes every defer for a way out, but only one that recovers is.
	returns := slices.ContainsFunc(graph.Blocks, func(b *cfg.Block) bool { return b.Live && b.Return() != nil })
	return !returns && !x.defersRecover(body)
}

// defersRecover reports whether a body defers a literal, or a function of this package, that calls recover.
func (x *Index) defersRecover(body *ast.BlockStmt) bool {
	for node := range ast.Preorder(body) {
		stmt, ok := node.(*ast.DeferStmt)
		if !ok {
			continue
		}
		var deferred ast.Node = stmt.Call
		if fn := typeutil.StaticCallee(x.Info, stmt.Call); fn != nil && x.bodyOf(fn) != nil {
			deferred = x.bodyOf(fn)
		}
		for inner := range ast.Preorder(deferred) {
			if name, ok := inner.(*ast.Ident); ok && x.Info.Uses[name] == types.Universe.Lookup("recover") {
				return true
			}
		}
	}
	return false
}

// hasEarlyExit reports whether a statement of the body itself, outside any branch, never returns.
func (x *Index) hasEarlyExit(body *ast.BlockStmt) bool {
	return slices.ContainsFunc(body.List, func(stmt ast.Stmt) bool { return callIn(stmt) != nil && !x.MayReturn(callIn(stmt)) })
}

// callIn returns the call that a statement is, or nil.
func callIn(stmt ast.Node) (call *ast.CallExpr) {
	if expr, ok := stmt.(*ast.ExprStmt); ok {
		call, _ = expr.X.(*ast.CallExpr)
	}
	return call
}

// bodyOf returns the body of a function of this package, or nil.
func (x *Index) bodyOf(fn *types.Func) *ast.BlockStmt {
	if decl, ok := x.Declarations()[fn.Origin()]; ok {
		return decl.Node().(*ast.FuncDecl).Body
	}
	return nil
}

// hasUnseenBody reports whether a statement calls an interface method or a
// function value for its effect alone, as a logger's Fatal is called:
//
//	logger.Fatal(err)
func (x *Index) hasUnseenBody(stmt ast.Node) bool {
	call := callIn(stmt)
	return call != nil && x.Info.Types[call.Fun].IsValue() && typeutil.StaticCallee(x.Info, call) == nil
}
