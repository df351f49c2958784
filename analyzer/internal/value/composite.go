package value

import (
	"go/ast"
	"go/constant"
	"go/types"
	"slices"
	"strconv"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
)

// maxEntries bounds a table.
const maxEntries = 4096

// literal returns the value of a composite literal. A table that is [Doubtful] may
// lack some of its entries, and may have elements that are zero.
func (e *Evaluator) literal(at inspector.Cursor, c class) Value {
	lit, t := at.Node().(*ast.CompositeLit), e.TypeOf(at)
	switch {
	case len(lit.Elts) > maxEntries:
	case c == holdsList:
		return e.listLiteral(at)
	case c == holdsTable:
		return e.table(at, t)
	case c == holdsStruct && flow.StructOf(t) != nil:
		var all []given
		for field, value := range e.FieldsGiven(at) {
			all = append(all, given{pathTo(field, flow.StructOf(t)), value})
		}
		return e.record(flow.StructOf(t), all, 0)
	}
	return unknown
}

func (e *Evaluator) table(at inspector.Cursor, t types.Type) Value {
	table := Option{Kind: Composite}
	_, isMap := t.Underlying().(*types.Map)
	next, length := int64(0), int64(0)
	for i, element := range at.Node().(*ast.CompositeLit).Elts {
		value, key := at.ChildAt(edge.CompositeLit_Elts, i), strconv.FormatInt(next, 10)
		if keyed, ok := element.(*ast.KeyValueExpr); ok {
			value, key = value.ChildAt(edge.KeyValueExpr_Value, -1), e.keyOf(keyed.Key)
			if index := e.Info.Types[keyed.Key].Value; index != nil && index.Kind() == constant.Int {
				next, _ = constant.Int64Val(index)
			}
		}
		next++
		length = max(length, next)
		table.Entries = append(table.Entries, Entry{key, e.entry(value, flow.ElementOf(t))})
	}
	if array, ok := t.Underlying().(*types.Array); ok {
		length = array.Len()
	}
	if !isMap && length > int64(len(table.Entries)) {
		table.Entries = append(table.Entries, Entry{zeroKey, e.zero(flow.ElementOf(t), classOf(flow.ElementOf(t)))})
	}
	return Value{table}
}

// zeroKey stands for the indexes that a literal leaves out. No constant is written so.
const zeroKey = "zero"

// A given is a value in a struct literal, with the indexes that lead to its field.
type given struct {
	path  []int
	value inspector.Cursor
}

func pathTo(field *types.Var, s *types.Struct) []int {
	_, path, _ := types.LookupFieldOrMethod(s, false, field.Pkg(), field.Name())
	return path
}

// record returns a struct, which lies depth embedded structs down in a literal.
func (e *Evaluator) record(s *types.Struct, all []given, depth int) Value {
	record := Option{Kind: Composite}
	for i := range s.NumFields() {
		field := s.Field(i)
		c := classOf(field.Origin().Type())
		if !isStorable(c) {
			continue
		}
		var own []given
		for _, g := range all {
			if len(g.path) > depth && g.path[depth] == i {
				own = append(own, g)
			}
		}
		value := unknown
		switch inner, isStruct := field.Type().Underlying().(*types.Struct); {
		case len(own) > 0 && len(own[0].path) == depth+1:
			value = e.entry(own[0].value, field.Type())
		case len(own) > 0 && isStruct:
			value = e.record(inner, own, depth+1)
		case len(own) == 0 && !c.isComposite():
			value = e.zero(field.Type(), c)
		}
		record.Entries = append(record.Entries, Entry{field.Name(), value})
	}
	return Value{record}
}

// entry returns the value of an element or a field. A table or a struct counts only if it is
// written out there. So no two values share one, and none is larger than its source.
func (e *Evaluator) entry(at inspector.Cursor, t types.Type) Value {
	c, inner := classOf(t), ast.Unparen(at.Node().(ast.Expr))
	if address, ok := inner.(*ast.UnaryExpr); ok {
		inner = address.X
	}
	if _, isLiteral := inner.(*ast.CompositeLit); c.isComposite() && !isLiteral {
		return unknown
	}
	return e.kept(e.evaluate(at, c), at)
}

// keyOf returns an index as an [Entry] keeps it.
func (e *Evaluator) keyOf(index ast.Expr) string {
	if v := e.Info.Types[index].Value; v != nil {
		return v.ExactString()
	}
	return ""
}

// entries returns what tables or structs hold under a key, where an empty key may be any.
// The value missing stands for an entry that may not be there.
func (v Value) entries(key string, missing Value) Value {
	alternatives := make([]Value, len(v))
	for i, o := range v {
		if o.Kind != Composite {
			return unknown
		}
		var found []Value
		isThere := false
		for _, entry := range o.Entries {
			if key == "" || entry.Key == "" || entry.Key == key {
				found = append(found, entry.Value)
				isThere = isThere || key != "" && entry.Key == key
			}
		}
		if !isThere {
			found = append(found, missing)
		}
		alternatives[i] = oneOf(found...).marked(o.Marks)
	}
	if all := join(alternatives...); all.IsComplete() {
		return all
	}
	return unknown
}

func (e *Evaluator) indexed(at inspector.Cursor, c class) Value {
	expr := at.Node().(*ast.IndexExpr)
	found, base := unknown, at.ChildAt(edge.IndexExpr_X, -1)
	if t := e.TypeOf(base); classOf(t) == holdsTable {
		tables, key, missing := e.Of(base), e.keyOf(expr.Index), e.zero(flow.ElementOf(t), c)
		if _, isMap := t.Underlying().(*types.Map); !isMap && key == "" && !tables.Has(Doubtful) {
			missing = nil
		}
		if found = tables.entries(key, missing); tables.Has(Doubtful) {
			found = oneOf(found, missing)
		}
		if !slices.ContainsFunc(found, func(o Option) bool { return !o.isEmpty() }) {
			found = unknown
		}
	}
	if index := at.ChildAt(edge.IndexExpr_Index, -1); c == holdsString && describe.IsString(e.TypeOf(index)) {
		found = filedUnder(found, e.Of(index))
	}
	return found.shownAt(at, true)
}

// filedUnder notes that a string was looked up by a parameter, if the key is one. See [asTranslation].
func filedUnder(found, key Value) Value {
	if len(key) != 1 || key[0].soleParam() == nil {
		return found
	}
	return found.with(func(o *Option) { o.filedAs = key[0].soleParam() })
}

// elements returns what a loop over tables of the type t yields. An option is sure if a whole loop yields it.
func (e *Evaluator) elements(tables Value, t types.Type) Value {
	var all []Value
	for _, table := range tables {
		if table.Kind != Composite {
			return unknown
		}
		for _, entry := range table.Entries {
			all = append(all, oneOf(entry.Value).marked(table.Marks))
		}
		if _, isMap := t.Underlying().(*types.Map); !isMap && table.Marks&Doubtful != 0 {
			all = append(all, e.zero(flow.ElementOf(t), classOf(flow.ElementOf(t))).marked(Doubtful))
		}
	}
	if elements := join(all...); len(elements) > 0 && elements.IsComplete() {
		return elements
	}
	return unknown
}

// appended returns the entries that a call of append adds to a table of the type t.
func (e *Evaluator) appended(call inspector.Cursor, t types.Type) (added []Entry) {
	for i := 1; i < len(call.Node().(*ast.CallExpr).Args); i++ {
		value := e.entry(flow.Operand(call, i), flow.ElementOf(t))
		if call.Node().(*ast.CallExpr).Ellipsis.IsValid() {
			value = e.elements(e.Of(flow.Operand(call, i)), t)
		}
		added = append(added, Entry{Value: value})
	}
	return added
}
