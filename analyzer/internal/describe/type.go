// Package describe puts the types and arguments of go/types in formatcore's
// terms. It says what they are, never what they fit.
package describe

import (
	"go/token"
	"go/types"
	"reflect"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/base"
)

// maxDepth stops at a generic type that expands without end, which only code
// with type errors has. What lies deeper is unknown.
const maxDepth = 128

// A Describer describes the types and expressions of one package.
type Describer struct {
	Fset *token.FileSet
	Pkg  *types.Package
	Info *types.Info
	// DeclareSpecs, if not nil, fills in t.Specs for an AppendSpec method.
	DeclareSpecs func(t *formatcore.Type, method *types.Func)

	// IgnoresTypeParams makes a type parameter a type of which nothing is known.
	IgnoresTypeParams bool

	// Redacts makes a type that cockroachdb's redact leaves to its own methods count as a fmt.Formatter.
	Redacts bool

	known      map[types.Type]*formatcore.Type
	unbounded  map[*formatcore.Type]bool
	embeddings map[*types.Struct]int
}

// Type describes t, or returns nil if nothing is known of it.
func (d *Describer) Type(t types.Type) *formatcore.Type { return d.describe(t, 0) }

func (d *Describer) describe(t types.Type, depth int) *formatcore.Type {
	if t == nil || depth > maxDepth || d.EmbeddingOf(t) > MaxEmbedding {
		return nil
	}
	t = types.Unalias(t)
	if desc, ok := d.known[t]; ok {
		return desc
	}
	kind, ok := kindOf(t)
	if _, isParam := t.(*types.TypeParam); !ok || isParam && d.IgnoresTypeParams {
		return nil
	}
	desc := &formatcore.Type{Kind: kind, Name: Name(t)}
	if d.known == nil {
		d.known, d.unbounded = map[types.Type]*formatcore.Type{}, map[*formatcore.Type]bool{}
	}
	d.known[t] = desc
	d.addMethods(desc, t)
	if param, ok := t.(*types.TypeParam); ok {
		d.addTerms(desc, param, depth)
		return desc
	}
	switch under := t.Underlying().(type) {
	case *types.Map:
		desc.Key, desc.Elem = d.describe(under.Key(), depth+1), d.describe(under.Elem(), depth+1)
	case *types.Struct:
		desc.Fields = func() []formatcore.StructField { return d.fields(under) }
		if named, ok := t.(*types.Named); ok && desc.Name == base.LibraryPath+".Joined" && named.TypeArgs().Len() == 1 {
			desc.Elem = d.describe(named.TypeArgs().At(0), depth+1)
		}
	case *types.Chan:
	case interface{ Elem() types.Type }:
		desc.Elem = d.describe(under.Elem(), depth+1)
		if _, generic := types.Unalias(under.Elem()).(*types.TypeParam); generic && !d.IgnoresTypeParams {
			spreadOverElem(desc)
		}
	}
	return desc
}

// MaxEmbedding bounds how deep the embedded structs of a known type go. The search for each method of each of them goes through all below it.
const MaxEmbedding = 100

// EmbeddingOf returns the length of the longest chain of embedded structs in a type. A cycle adds nothing.
func (d *Describer) EmbeddingOf(t types.Type) int {
	if pointer, ok := t.Underlying().(*types.Pointer); ok {
		t = pointer.Elem()
	}
	s, ok := t.Underlying().(*types.Struct)
	if length, isKnown := d.embeddings[s]; isKnown || !ok {
		return length
	}
	if d.embeddings == nil {
		d.embeddings = map[*types.Struct]int{}
	}
	d.embeddings[s] = 0
	length := 0
	for field := range s.Fields() {
		if field.Embedded() {
			// The origin ends the chain of a generic type that embeds ever larger instances of itself.
			length = max(length, 1+d.EmbeddingOf(field.Origin().Type()))
		}
	}
	d.embeddings[s] = length
	return length
}

func (d *Describer) fields(s *types.Struct) []formatcore.StructField {
	var fields []formatcore.StructField
	for i := range s.NumFields() {
		field := s.Field(i)
		fields = append(fields, formatcore.StructField{
			Name: field.Name(), Type: d.Type(field.Type()), Tag: reflect.StructTag(s.Tag(i)), Embedded: field.Embedded(),
		})
	}
	return fields
}

// spreadOverElem turns a list of T, or a pointer to T, into a choice of types,
// because T decides how the whole formats: a list may be of bytes, and a
// pointer may have methods.
func spreadOverElem(desc *formatcore.Type) {
	switch whole := *desc; {
	case desc.Kind == reflect.Pointer:
		desc.Kind, desc.Elem = reflect.Interface, nil
	case desc.Elem == nil || desc.Elem.Terms == nil:
		desc.Elem = nil
	default:
		for _, elem := range whole.Elem.Terms {
			term := whole
			term.Elem = elem
			desc.Terms = append(desc.Terms, &term)
		}
	}
}

var basicKinds = map[types.BasicKind]reflect.Kind{
	types.Bool: reflect.Bool, types.String: reflect.String, types.UnsafePointer: reflect.UnsafePointer,
	types.Int: reflect.Int, types.Int8: reflect.Int8, types.Int16: reflect.Int16,
	types.Int32: reflect.Int32, types.Int64: reflect.Int64,
	types.Uint: reflect.Uint, types.Uint8: reflect.Uint8, types.Uint16: reflect.Uint16,
	types.Uint32: reflect.Uint32, types.Uint64: reflect.Uint64, types.Uintptr: reflect.Uintptr,
	types.Float32: reflect.Float32, types.Float64: reflect.Float64,
	types.Complex64: reflect.Complex64, types.Complex128: reflect.Complex128,
	types.UntypedNil: reflect.Invalid,
}

func kindOf(t types.Type) (reflect.Kind, bool) {
	switch under := t.Underlying().(type) {
	case *types.Basic:
		kind, ok := basicKinds[under.Kind()]
		return kind, ok
	case *types.Struct:
		return reflect.Struct, !embedsInvalid(under)
	case *types.Pointer:
		return reflect.Pointer, isValid(under.Elem())
	case *types.Slice:
		return reflect.Slice, true
	case *types.Array:
		return reflect.Array, true
	case *types.Map:
		return reflect.Map, true
	case *types.Chan:
		return reflect.Chan, true
	case *types.Signature:
		return reflect.Func, true
	case *types.Interface:
		return reflect.Interface, true
	}
	return 0, false
}

func isValid(t types.Type) bool { return t.Underlying() != types.Typ[types.Invalid] }

// embedsInvalid reports whether a struct may have methods that a type error hides.
func embedsInvalid(s *types.Struct) bool {
	return slices.ContainsFunc(slices.Collect(s.Fields()), func(field *types.Var) bool { return field.Embedded() && !isValid(field.Type()) })
}

// Name returns the name of t as [formatcore.Type] wants it.
func Name(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Basic:
		return t.Name()
	case *types.Named:
		if pkg := t.Obj().Pkg(); pkg != nil {
			return pkg.Path() + "." + t.Obj().Name()
		}
		return t.Obj().Name()
	case *types.Pointer:
		if named, ok := types.Unalias(t.Elem()).(*types.Named); ok {
			return "*" + Name(named)
		}
	}
	return ""
}

func (d *Describer) addMethods(desc *formatcore.Type, t types.Type) {
	if _, basic := t.(*types.Basic); basic {
		return
	}
	method := func(name string) *types.Func {
		obj, index, _ := types.LookupFieldOrMethod(t, false, nil, name)
		fn, ok := obj.(*types.Func)
		if !ok || !IsFormattingMethod(fn) {
			return nil
		}
		if passesHiddenField(t, index[:len(index)-1]) {
			desc.HiddenMethods = append(desc.HiddenMethods, name)
		}
		return fn
	}
	desc.Stringer = method("String") != nil
	desc.GoStringer = method("GoString") != nil
	desc.Error = method("Error") != nil
	desc.FmtFormatter = method("Format") != nil
	if d.Redacts {
		safeFormat, _, _ := types.LookupFieldOrMethod(t, false, nil, "SafeFormat")
		safeMessage, _, _ := types.LookupFieldOrMethod(t, false, nil, "SafeMessage")
		desc.FmtFormatter = desc.FmtFormatter || safeFormat != nil || safeMessage != nil
	}
	if m := method("AppendSpec"); m != nil {
		desc.Formatter = true
		if d.DeclareSpecs != nil {
			d.DeclareSpecs(desc, m)
		}
	}
}

// passesHiddenField reports whether one of the embedded fields that lead from t to a method has the tag fmtx:"-".
func passesHiddenField(t types.Type, path []int) bool {
	for _, i := range path {
		s := flow.StructOf(t)
		if s == nil {
			return false
		}
		if name, _, _ := strings.Cut(reflect.StructTag(s.Tag(i)).Get("fmtx"), ","); name == "-" {
			return true
		}
		t = s.Field(i).Type()
	}
	return false
}

// IsFormattingMethod reports whether fn is the method of fmt.Stringer, error,
// fmt.GoStringer, fmt.Formatter or fmtx.Formatter.
func IsFormattingMethod(fn *types.Func) bool {
	sig := fn.Signature()
	if sig.Recv() == nil || sig.Variadic() {
		return false
	}
	switch params, results := sig.Params(), sig.Results(); fn.Name() {
	case "String", "Error", "GoString":
		return are(params) && are(results, "string")
	case "Format":
		return are(params, "fmt.State", "int32") && are(results)
	case "AppendSpec":
		return are(params, "[]uint8", base.LibraryPath+".Spec") && are(results, "[]uint8", "error")
	}
	return false
}

func are(tuple *types.Tuple, names ...string) bool {
	return slices.EqualFunc(slices.Collect(tuple.Variables()), names, func(v *types.Var, name string) bool { return canonicalName(v.Type()) == name })
}

func canonicalName(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Basic:
		return types.Typ[t.Kind()].Name()
	case *types.Slice:
		return "[]" + canonicalName(t.Elem())
	}
	return Name(t)
}

// detachedDepth is how many types deep [Detach] copies. What is missing is not known, and so fits whatever some type would.
const detachedDepth = 4

// Detach returns a copy of t that can travel in a fact, because it has no cycles and no functions.
func Detach(t *formatcore.Type) *formatcore.Type { return detach(t, detachedDepth) }

func detach(t *formatcore.Type, depth int) *formatcore.Type {
	if t == nil || depth == 0 {
		return nil
	}
	copied := *t
	copied.Key, copied.Elem = detach(t.Key, depth-1), detach(t.Elem, depth-1)
	copied.Fields, copied.Terms = nil, nil
	for _, term := range t.Terms {
		if term = detach(term, depth-1); term == nil {
			return nil
		}
		copied.Terms = append(copied.Terms, term)
	}
	return &copied
}
