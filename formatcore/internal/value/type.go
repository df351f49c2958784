// Package value describes Go types and values in the terms that the format
// languages need. The runtime and the analyzer both classify through [NewType].
package value

import (
	"reflect"
	"strconv"

	"github.com/fmtx/fmtx/internal/base"
)

// A Class is a group of types that format alike.
type Class uint8

// The classes.
const (
	Nil Class = iota
	Bool
	Int
	Uint
	BigInt
	Float
	Complex
	String
	Char
	Time
	Duration
	Sci
	Measurement
	Pointer // channels too
	Func
	Struct
	List // slices and arrays
	Map
	Joined  // the result of fmtx.Join
	Dynamic // interfaces and reflect.Value: the value decides
	Union   // a type parameter
)

// Methods is a set of the methods that format a value.
type Methods uint8

// The methods, in their order of precedence.
const (
	AppendSpec Methods = 1 << iota
	Format
	Error
	Stringer

	Text = Error | Stringer
)

// First returns the method of m that takes precedence.
func (m Methods) First() Methods { return m & -m }

// A Type is what binding knows of an argument. It never changes once it has
// been described. Types may form cycles through Key, Elem and Fields.
type Type struct {
	Class Class
	// Methods are those that the dialects heed. A type with a class of its own,
	// such as time.Time, has none. FmtMethods are all that the type has.
	Methods, FmtMethods Methods
	Shape               Shape // only at run time
	Kind                reflect.Kind
	// Name is the import path and name of a declared type. Only the analyzer
	// can tell "rune" from "int32" and "byte" from "uint8".
	Name string
	// Key is set for a map, and Elem for a map, a list, a Joined and a Go pointer.
	Key, Elem *Type
	// Fields, if not nil, returns the fields of a struct. They are described on
	// demand, because one struct may lead to a great many types.
	Fields func() []Field
	Terms  []*Type // of a Union, or all that a Dynamic may hold
	Specs  Matcher // the specs that AppendSpec is declared to take, or nil
	// HasGoString means that it is a fmt.GoStringer. Only the analyzer sets it.
	HasGoString bool
	// StaticallyHidden are the methods that are promoted from a hidden field. Only the analyzer sets it.
	StaticallyHidden Methods

	// The rest is known only at run time.
	rt               reflect.Type
	mayCallHidden    bool // it has methods, and embeds a hidden field or an interface
	cannotHoldItself bool // it is not recursive, and reaches no interface
	hasFixedSize     bool // nor does it reach a slice or a map, whose parts could be shared
	reflected        bool // the value came in a reflect.Value
}

// A Matcher is a regular expression, named so as not to link package regexp.
type Matcher interface {
	MatchString(s string) bool
	String() string
}

// ownClasses are the types that have a class of their own, whatever their methods.
var ownClasses = map[string]Class{
	"time.Time":                       Time,
	"time.Duration":                   Duration,
	"*math/big.Int":                   BigInt,
	"reflect.Value":                   Dynamic,
	base.LibraryPath + ".Char":        Char,
	base.LibraryPath + ".Joined":      Joined,
	base.LibraryPath + ".Sci":         Sci,
	base.LibraryPath + ".Measurement": Measurement,
}

// NewType classifies a type. The caller adds Key and Elem.
func NewType(kind reflect.Kind, name string, methods Methods) *Type {
	if class, ok := ownClasses[name]; ok {
		return &Type{Class: class, Kind: kind, Name: name, FmtMethods: methods}
	}
	return &Type{Class: classOf(kind), Kind: kind, Name: name, Methods: methods, FmtMethods: methods}
}

func classOf(kind reflect.Kind) Class {
	switch kind {
	case reflect.Invalid:
		return Nil
	case reflect.Bool:
		return Bool
	case reflect.Int, reflect.Int8, reflect.Int16, reflect.Int32, reflect.Int64:
		return Int
	case reflect.Uint, reflect.Uint8, reflect.Uint16, reflect.Uint32, reflect.Uint64, reflect.Uintptr:
		return Uint
	case reflect.Float32, reflect.Float64:
		return Float
	case reflect.Complex64, reflect.Complex128:
		return Complex
	case reflect.String:
		return String
	case reflect.Pointer, reflect.UnsafePointer, reflect.Chan:
		return Pointer
	case reflect.Func:
		return Func
	case reflect.Struct:
		return Struct
	case reflect.Slice, reflect.Array:
		return List
	case reflect.Map:
		return Map
	}
	return Dynamic
}

// Bits returns the size of an integer or float type.
func (t *Type) Bits() int {
	switch t.Kind {
	case reflect.Int8, reflect.Uint8:
		return 8
	case reflect.Int16, reflect.Uint16:
		return 16
	case reflect.Int32, reflect.Uint32, reflect.Float32:
		return 32
	case reflect.Int, reflect.Uint, reflect.Uintptr:
		return strconv.IntSize
	}
	return 64
}

// IsInteger reports whether t is an integer type or *big.Int.
func (t *Type) IsInteger() bool { return t.Class == Int || t.Class == Uint || t.Class == BigInt }

// MayHoldTclInteger reports whether Tcl reads some values of t as integers.
func (t *Type) MayHoldTclInteger() bool {
	return t.IsInteger() || t.Class == String || t.Class == Bool || t.Class == Char || t.Class == Duration
}

// IsCollection reports whether t is a slice, an array or a map.
func (t *Type) IsCollection() bool { return t.Class == List || t.Class == Map }

// PointsToCollection reports whether t is a pointer to a list or a map.
func (t *Type) PointsToCollection() bool { return t.Kind == reflect.Pointer && t.Elem.IsCollection() }

// IsBasic reports whether t is a bool, a number or a string underneath.
func (t *Type) IsBasic() bool {
	return reflect.Bool <= t.Kind && t.Kind <= reflect.Complex128 || t.Kind == reflect.String
}

// IsBytes reports whether t is, or may be, a slice or array of bytes.
func (t *Type) IsBytes() bool {
	return t.Class == List && (t.Elem.Kind == reflect.Uint8 || t.Elem == Unknown)
}

// IsRunes reports whether t is a slice or array of runes or Chars.
func (t *Type) IsRunes() bool { return t.Class == List && t.Elem.Kind == reflect.Int32 }

// FmtMethod returns the method that package fmt's %v calls on t, or 0.
func (t *Type) FmtMethod() Methods { return (t.FmtMethods &^ AppendSpec).First() }
