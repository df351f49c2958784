package resolve

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// at returns what tables or structs hold under a key. An empty key may be any.
func (v values) at(key string) (found values) {
	if v.IsUnknown {
		return v
	}
	for _, o := range v.Options {
		for _, e := range o.Entries {
			if key == "" || e.Key == "" || e.Key == key {
				found.add(e.Values)
			}
		}
	}
	return found
}

func (v values) hasOneValueInEachEntry() bool {
	return !slices.ContainsFunc(v.Options, func(o option) bool {
		return slices.ContainsFunc(o.Entries, func(e entry) bool { return len(e.Values.Options) > 1 })
	})
}

// keyOf returns an index as [entry] keeps it.
func (r *Resolver) keyOf(index ast.Expr) string {
	v := r.pass.TypesInfo.Types[index].Value
	if v == nil {
		return ""
	}
	return v.ExactString()
}

// compositeValues finds the values of a table or a struct of the type t.
func (r *Resolver) compositeValues(at inspector.Cursor, t types.Type) values {
	switch e := at.Node().(type) {
	case *ast.UnaryExpr:
		if _, isLiteral := ast.Unparen(e.X).(*ast.CompositeLit); isLiteral && e.Op == token.AND {
			return r.valuesOf(at.ChildAt(edge.UnaryExpr_X, -1), t)
		}
	case *ast.CompositeLit:
		if len(e.Elts) > maxOptions {
			return unknownValues
		}
		if structOf(t) != nil {
			return r.structLiteral(at, structOf(t))
		}
		return r.tableLiteral(at, elementOf(t))
	case *ast.CallExpr:
		switch r.describer.Builtin(e) {
		case "make":
			return only(option{})
		case "append":
			all := r.appended(at, t)
			if len(e.Args) > 0 {
				all.add(r.valuesOf(at.ChildAt(edge.CallExpr_Args, 0), t))
			}
			return all
		}
	}
	return r.stored(at)
}

func (r *Resolver) tableLiteral(at inspector.Cursor, element types.Type) values {
	var table option
	next := int64(0) // the index of an element without a key
	for i, e := range at.Node().(*ast.CompositeLit).Elts {
		value, key := at.ChildAt(edge.CompositeLit_Elts, i), strconv.FormatInt(next, 10)
		if keyed, ok := e.(*ast.KeyValueExpr); ok {
			value, key = value.ChildAt(edge.KeyValueExpr_Value, -1), r.keyOf(keyed.Key)
			if index := r.pass.TypesInfo.Types[keyed.Key].Value; index != nil && index.Kind() == constant.Int {
				next, _ = constant.Int64Val(index)
			}
		}
		next++
		table.Entries = append(table.Entries, entry{key, r.valuesOf(value, element)})
	}
	return only(table)
}

func (r *Resolver) structLiteral(at inspector.Cursor, s *types.Struct) values {
	var record option
	given := r.fieldsGiven(at, s)
	for field := range s.Fields() {
		value, isGiven := given[field.Origin()]
		switch class := classOf(field.Type()); {
		case isGiven && class != holdsNothing:
			record.Entries = append(record.Entries, entry{field.Name(), r.valuesOf(value, field.Type())})
		case class == holdsString:
			record.Entries = append(record.Entries, entry{field.Name(), values{MayBeEmpty: true}})
		case class == holdsDialect:
			record.Entries = append(record.Entries, entry{field.Name(), only(option{})})
		}
	}
	return only(record)
}

// fieldsGiven returns the expression that a struct literal has for each field.
func (r *Resolver) fieldsGiven(at inspector.Cursor, s *types.Struct) map[*types.Var]inspector.Cursor {
	given := map[*types.Var]inspector.Cursor{}
	for i, e := range at.Node().(*ast.CompositeLit).Elts {
		value := at.ChildAt(edge.CompositeLit_Elts, i)
		if keyed, ok := e.(*ast.KeyValueExpr); ok {
			given[r.variableOf(keyed.Key)] = value.ChildAt(edge.KeyValueExpr_Value, -1)
		} else if i < s.NumFields() {
			given[s.Field(i).Origin()] = value
		}
	}
	return given
}

// appended returns the elements that a call of append adds, as a table of their own.
func (r *Resolver) appended(at inspector.Cursor, t types.Type) values {
	call := at.Node().(*ast.CallExpr)
	var added option
	for i := 1; i < len(call.Args); i++ {
		operand := at.ChildAt(edge.CallExpr_Args, i)
		if call.Ellipsis.IsValid() {
			added.Entries = append(added.Entries, entry{"", r.valuesOf(operand, t).at("")})
		} else {
			added.Entries = append(added.Entries, entry{"", r.valuesOf(operand, elementOf(t))})
		}
	}
	// A second, empty table says that the elements may not be there yet.
	return values{Options: []option{added, {}}}
}

// addedThrough returns what a use of a table of the type t may put into it.
func (r *Resolver) addedThrough(use inspector.Cursor, t types.Type) values {
	_, isArray := t.Underlying().(*types.Array)
	switch kind, index := use.ParentEdge(); kind {
	case edge.IndexExpr_X:
		added := r.addedToElement(flow.Outer(use.Parent()), elementOf(t))
		if !added.IsUnknown && !added.isKnown() {
			return added
		}
		key := r.keyOf(use.Parent().Node().(*ast.IndexExpr).Index)
		return values{Options: []option{{Entries: []entry{{key, added}}}, {}}}
	case edge.RangeStmt_X:
		yieldsTables := use.Parent().Node().(*ast.RangeStmt).Value != nil && classOf(elementOf(t)) == holdsTable
		if !yieldsTables || r.loopLeavesTables(use.Parent()) {
			return values{}
		}
	case edge.SliceExpr_X:
		if part := flow.Outer(use.Parent()); part.ParentEdgeKind() == edge.RangeStmt_X {
			return r.addedThrough(part, t)
		}
	case edge.BinaryExpr_X, edge.BinaryExpr_Y:
		return values{}
	case edge.CallExpr_Args:
		if isArray || r.onlyReadsOperand(use.Parent().Node().(*ast.CallExpr), index) {
			return values{}
		}
	case edge.AssignStmt_Rhs, edge.ValueSpec_Values, edge.ReturnStmt_Results:
		if isArray { // It is copied.
			return values{}
		}
	}
	return unknownValues
}

func (r *Resolver) addedToElement(element inspector.Cursor, t types.Type) values {
	switch kind, index := element.ParentEdge(); {
	case kind == edge.AssignStmt_Lhs:
		stmt := element.Parent().Node().(*ast.AssignStmt)
		if stmt.Tok != token.ASSIGN || len(stmt.Lhs) != len(stmt.Rhs) {
			return unknownValues
		}
		return r.valuesOf(element.Parent().ChildAt(edge.AssignStmt_Rhs, index), t)
	case flow.IsModified(element), r.flow.IsReceiverOfPointerMethod(element) && classOf(t) == holdsString:
		return unknownValues
	case classOf(t) == holdsTable:
		return r.addedThrough(element, t)
	}
	return values{}
}

// loopLeavesTables reports whether a loop over a table of tables puts nothing into them.
func (r *Resolver) loopLeavesTables(loop inspector.Cursor) bool {
	name, _ := loop.Node().(*ast.RangeStmt).Value.(*ast.Ident)
	v, ok := r.pass.TypesInfo.Defs[name].(*types.Var)
	return ok && !slices.ContainsFunc(r.flow.Usage(v, loop).Reads, func(read inspector.Cursor) bool {
		added := r.addedThrough(flow.Outer(read), v.Type())
		return added.IsUnknown || added.isKnown()
	})
}

// onlyReadsOperand reports whether a call is known to leave the elements of one of its operands as they are.
func (r *Resolver) onlyReadsOperand(call *ast.CallExpr, index int) bool {
	switch r.describer.Builtin(call) {
	case "len", "cap", "delete", "clear":
		return true
	case "append", "copy":
		return index > 0
	}
	fn := r.calledFunc(call)
	return IsStandardPrinter(fn) && !strings.Contains(strings.ToLower(fn.Name()), "scan") || fn != nil && inLibrary(fn) ||
		r.calls(call, "maps", "Keys", "Values", "All", "Clone", "Equal") ||
		r.calls(call, "slices", "Contains", "Index", "Values", "All", "Clone", "Concat", "Equal") ||
		r.calls(call, "strings", "Join")
}
