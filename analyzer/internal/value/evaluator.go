package value

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/directive"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/formatcore"
)

// An Evaluator answers for one package.
type Evaluator struct {
	*flow.Index
	Pass      *analysis.Pass
	Describer *describe.Describer
	Declared  *directive.Declarations

	memo              map[memoKey]*Value // nil while the value is being found
	uses              map[*types.Var]*tableUse
	lendings          map[*types.Var]*Lending
	inspected         map[*types.Var]bool
	lengthKeepers     map[*types.Func]bool
	sight             sight
	changed           map[string]Value // see changedFact
	importedVariables []*types.Var
}

// A memoKey is an object, the name in an assignment, a function literal or a call.
type memoKey struct {
	object types.Object
	at     inspector.Cursor
	class  class
}

// New returns an evaluator that takes some files of a package as its evidence.
func New(pass *analysis.Pass, files []inspector.Cursor, declared *directive.Declarations) *Evaluator {
	index := flow.NewIndex(pass.TypesInfo, files)
	index.ImportFact = pass.ImportObjectFact
	return &Evaluator{
		Index:     index,
		Pass:      pass,
		Describer: &describe.Describer{Fset: pass.Fset, Pkg: pass.Pkg, Info: pass.TypesInfo, DeclareSpecs: declared.AddSpecs},
		Declared:  declared,
		memo:      map[memoKey]*Value{},
		uses:      map[*types.Var]*tableUse{},
		lendings:  map[*types.Var]*Lending{},
		inspected: map[*types.Var]bool{},

		lengthKeepers: map[*types.Func]bool{},
	}
}

// remember finds a value once. If that leads back to the same value, it is unknown there.
func (e *Evaluator) remember(key memoKey, find func() Value) Value {
	known, isAsked := e.memo[key]
	switch {
	case known != nil:
		return *known
	case isAsked:
		return unknown
	}
	e.memo[key] = nil
	found := find()
	e.memo[key] = &found
	return found
}

// Of returns what an expression can hold.
func (e *Evaluator) Of(at inspector.Cursor) Value { return e.evaluate(at, classOf(e.TypeOf(at))) }

// Functions returns the functions that an expression can hold, whatever their type is.
func (e *Evaluator) Functions(at inspector.Cursor) Value { return e.evaluate(at, holdsFunc) }

// evaluate returns what an expression can hold, or for a call with several results the first of them.
func (e *Evaluator) evaluate(at inspector.Cursor, c class) Value {
	at = flow.Unparen(at)
	expr := at.Node().(ast.Expr)
	switch tv := e.Info.Types[expr]; {
	case c == holdsNothing:
		return unknown
	case c == holdsArgument:
		return e.argument(at)
	case tv.IsNil():
		return e.zero(tv.Type, c)
	case tv.Value != nil:
		return e.constant(at, tv.Value, c)
	case c == holdsFunc && e.Declared.OfType(tv.Type) != nil:
		return Value{{Kind: Function, object: e.Declared.OfType(tv.Type), at: at}}
	}
	switch expr := expr.(type) {
	case *ast.Ident:
		return e.named(e.Info.Uses[expr], at, c)
	case *ast.SelectorExpr:
		if selection := e.Info.Selections[expr]; selection != nil && selection.Kind() == types.FieldVal {
			return e.selected(selection, at)
		}
		return e.named(e.Info.Uses[expr.Sel], at, c)
	case *ast.FuncLit:
		return Value{{Kind: Function, at: at}}
	case *ast.CallExpr:
		return e.remember(memoKey{at: at, class: c}, func() Value { return e.called(at, c) })
	case *ast.CompositeLit:
		return e.literal(at, c)
	case *ast.IndexExpr, *ast.IndexListExpr:
		base, _ := at.FirstChild()
		if _, isGeneric := e.TypeOf(base).(*types.Signature); isGeneric {
			return e.evaluate(base, c)
		}
		if _, ok := expr.(*ast.IndexExpr); ok {
			return e.indexed(at, c)
		}
	case *ast.BinaryExpr:
		if c == holdsString && expr.Op == token.ADD {
			return concat(e.evaluate(at.ChildAt(edge.BinaryExpr_X, -1), c), e.evaluate(at.ChildAt(edge.BinaryExpr_Y, -1), c))
		}
	case *ast.UnaryExpr:
		if _, isLiteral := ast.Unparen(expr.X).(*ast.CompositeLit); expr.Op == token.AND && (isLiteral || c == holdsFiles) {
			return e.evaluate(at.ChildAt(edge.UnaryExpr_X, -1), c)
		}
	case *ast.SliceExpr:
		// This is the form of args[:len(args):len(args)].
		if c == holdsList && expr.Low == nil && (expr.High == nil || types.ExprString(expr.High) == "len("+types.ExprString(expr.X)+")") {
			return e.evaluate(at.ChildAt(edge.SliceExpr_X, -1), c)
		}
		if c == holdsString && e.dropsNewline(at) {
			return e.evaluate(at.ChildAt(edge.SliceExpr_X, -1), c).altered(Trimmed)
		}
	}
	return unknown
}

func (e *Evaluator) constant(at inspector.Cursor, v constant.Value, c class) Value {
	if text, ok := literal.Of(e.Info, at.Node().(ast.Expr)); ok {
		return spelled(e.WithLocalConstants(text, at))
	}
	if n, exact := constant.Uint64Val(constant.ToInt(v)); c == holdsDialect && exact {
		return DialectValue(language.Of(formatcore.Dialect(n)))
	}
	return unknown
}

// DialectValue returns the value that is one language.
func DialectValue(l language.Language) Value { return Value{{Kind: Dialect, Language: l}} }

// zero returns the zero value of a type.
func (e *Evaluator) zero(t types.Type, c class) Value {
	switch c {
	case holdsString:
		return TextValue()
	case holdsDialect:
		return DialectValue(language.Of(formatcore.Brace))
	case holdsList:
		return ListValue()
	case holdsTable:
		return Value{{Kind: Composite, Marks: Doubtful}}
	case holdsStruct:
		if s, ok := t.Underlying().(*types.Struct); ok {
			return e.record(s, nil, 0)
		}
	case holdsNothing, holdsArgument, holdsAnything:
		return unknown
	}
	return nil
}

// named returns the value of an object where it is mentioned.
func (e *Evaluator) named(obj types.Object, at inspector.Cursor, c class) Value {
	v, isVar := obj.(*types.Var)
	_, isFunc := obj.(*types.Func)
	switch {
	case isFunc, isVar && c == holdsFunc && e.isDeclared(v, at):
		return Value{{Kind: Function, object: flow.Origin(obj), at: at}}
	case !isVar:
		return unknown
	case flow.IsLocal(v):
		return e.local(v, at, c)
	}
	return e.read(v, at)
}

// SelectionAt returns the selection that an expression is, or nil.
func (e *Evaluator) SelectionAt(at inspector.Cursor) *types.Selection {
	if !at.Valid() {
		return nil
	}
	selector, _ := at.Node().(*ast.SelectorExpr)
	return e.Info.Selections[selector]
}

func (e *Evaluator) isDeclared(v *types.Var, at inspector.Cursor) bool {
	return e.Declared.Of(v) != directive.Declaration{} || e.Declared.ByFlag(v, e.SelectionAt(at)) != directive.Declaration{}
}
