package formatcore

import (
	"reflect"
	"slices"

	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// A Type describes a static Go type. A nil *Type is a type that is not known,
// which fits wherever some type would. Types may form cycles.
type Type struct {
	// Kind is that of the underlying type, or reflect.Invalid for untyped nil.
	Kind reflect.Kind
	// Name is the import path and name of a declared type, as in
	// "time.Duration", with "*" in front for a pointer to one. For a
	// predeclared type it is the name as written, so "rune" is not "int32".
	Name string
	// Key is a map's key, and Elem the element of a map, slice, array or pointer,
	// or the item of a fmtx.Joined.
	// If the Elem of an interface has Terms, the interface holds one of them.
	Key, Elem *Type
	// Fields, if not nil, returns the fields of a struct. It is called only on
	// demand, because one struct may lead to a great many types.
	Fields func() []StructField
	// Terms, if there are any, make this a type parameter with that type set.
	Terms []*Type

	// These say which of fmtx.Formatter, fmt.Formatter, error, fmt.Stringer and
	// fmt.GoStringer the type implements.
	Formatter, FmtFormatter, Error, Stringer, GoStringer bool
	// HiddenMethods names those of their methods that are promoted from a field
	// with the tag fmtx:"-", at any depth. A typed template does not call them.
	HiddenMethods []string
	// Specs, if not nil, matches the specs that a Formatter takes. A
	// *regexp.Regexp will do.
	Specs interface {
		MatchString(spec string) bool
		String() string
	}
}

// A StructField is a field of a struct.
type StructField struct {
	Name     string
	Type     *Type
	Tag      reflect.StructTag
	Embedded bool
}

// classified remembers the types of one check.
type classified map[*Type]*value.Type

// of returns t as binding sees it. A tool may describe a type that Go could not
// have, so of also makes sure of what binding relies on: Key and Elem are
// never nil, no term is a type parameter, and only a Formatter has Specs.
func (seen classified) of(t *Type) *value.Type {
	if t == nil {
		return value.Unknown
	}
	if done, ok := seen[t]; ok {
		return done
	}
	result := value.NewType(t.Kind, t.Name, t.methods())
	result.Kind = realKind(result)
	terms := t.appendPlainTerms(nil, map[*Type]bool{})
	switch {
	case len(terms) > 0:
		result.Class = value.Union
		result.Kind = reflect.Interface
	case len(t.Terms) > 0: // Its terms lead only to each other.
		return value.Unknown
	case result.Class == value.Dynamic && t.Elem != nil:
		terms = t.Elem.appendPlainTerms(nil, map[*Type]bool{})
		if slices.ContainsFunc(terms, (*Type).mayHoldInterface) {
			terms = nil // Binding could go round a cycle, so it is taken to hold anything.
		}
	case result.Methods&value.AppendSpec != 0 && t.hasSpecs():
		result.Specs = t.Specs
	}
	seen[t] = result
	result.HasGoString = t.GoStringer
	result.StaticallyHidden = t.hiddenMethods()
	if t.Fields != nil {
		result.Fields = func() []value.Field { return seen.fieldsOf(t) }
	}
	result.Key = seen.of(t.Key)
	result.Elem = seen.of(t.Elem)
	for _, term := range terms {
		result.Terms = append(result.Terms, seen.of(term))
	}
	return result
}

func (seen classified) fieldsOf(t *Type) []value.Field {
	var fields []value.Field
	for _, field := range t.Fields() {
		fields = append(fields, value.Field{Name: field.Name, Type: seen.of(field.Type), Tag: field.Tag, Embedded: field.Embedded})
	}
	return fields
}

// mayHoldInterface is false only if t and its element, if any, are concrete and lead no further.
func (t *Type) mayHoldInterface() bool {
	isLeaf := func(t *Type) bool {
		return t != nil && t.Kind != reflect.Interface && t.Key == nil && t.Elem == nil && len(t.Terms) == 0
	}
	return !isLeaf(t) && (t == nil || t.Kind == reflect.Interface || t.Key != nil || !isLeaf(t.Elem))
}

func (t *Type) methods() (methods value.Methods) {
	for i, has := range []bool{t.Formatter, t.FmtFormatter, t.Error, t.Stringer} {
		if has {
			methods |= value.AppendSpec << i
		}
	}
	return methods
}

func (t *Type) hiddenMethods() (methods value.Methods) {
	for i, name := range []string{"AppendSpec", "Format", "Error", "String"} {
		if slices.Contains(t.HiddenMethods, name) {
			methods |= value.AppendSpec << i
		}
	}
	return methods
}

// hasSpecs treats a nil *regexp.Regexp as nil.
func (t *Type) hasSpecs() bool {
	specs := reflect.ValueOf(t.Specs)
	return specs.IsValid() && (specs.Kind() != reflect.Pointer || !specs.IsNil())
}

// appendPlainTerms appends the terms of t, with their own terms in place of
// those that are type parameters.
func (t *Type) appendPlainTerms(terms []*Type, expanded map[*Type]bool) []*Type {
	for _, term := range t.Terms {
		switch {
		case term == nil || len(term.Terms) == 0:
			terms = append(terms, term)
		case !expanded[term]:
			expanded[term] = true
			terms = term.appendPlainTerms(terms, expanded)
		}
	}
	return terms
}

// realKind returns the kind of t. For a type that is recognized by its name, such as
// time.Time, it returns that type's true kind, whatever kind the tool gave.
func realKind(t *value.Type) reflect.Kind {
	switch t.Class {
	case value.Time, value.Measurement, value.Joined:
		return reflect.Struct
	case value.Duration:
		return reflect.Int64
	case value.BigInt:
		return reflect.Pointer
	case value.Char:
		return reflect.Int32
	case value.Sci:
		return reflect.Float64
	}
	return t.Kind
}
