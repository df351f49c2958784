package value

import (
	"math/big"
	"reflect"
	"strconv"
	"time"
	"unicode/utf8"

	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// A Value is an argument or a part of one. In a static check it may have a
// Type alone, and its reflect.Value is then invalid. At four words, it is the
// largest struct that the compiler keeps in registers.
type Value struct {
	reflect.Value
	Type *Type
}

// NilText stands for nil, as in package fmt.
const NilText = "<nil>"

var nilType = &Type{Class: Nil, Shape: NilShape, cannotHoldItself: true, hasFixedSize: true}

// Of returns the value of an argument.
func Of(arg any) Value { return From(reflect.ValueOf(arg)) }

// From returns the value that rv is or, as an interface, holds.
func From(rv reflect.Value) Value {
	if rv.Kind() == reflect.Interface {
		rv = rv.Elem()
	}
	if !rv.IsValid() {
		return Value{Type: nilType}
	}
	t := typeOf(rv)
	if t.Class == Dynamic {
		return heldBy(rv)
	}
	return Value{rv, t}
}

// heldBy returns what the reflect.Value in rv holds.
func heldBy(rv reflect.Value) Value {
	v := Value{Type: nilType}
	// The bound ends the search in a reflect.Value that holds itself.
	for range 16 {
		rv, _ = reflect.TypeAssert[reflect.Value](rv)
		if rv.Kind() == reflect.Interface {
			rv = rv.Elem()
		}
		if !rv.IsValid() {
			break
		}
		if t := typeOf(rv); t.Class != Dynamic {
			v = Value{rv, t}
			break
		}
	}
	marked := *v.Type
	marked.reflected = true
	return Value{v.Value, &marked}
}

// Part returns rv, a key or element of the static type t, as a Value.
func Part(t *Type, rv reflect.Value) Value {
	if t.Class == Dynamic {
		return From(rv)
	}
	if rv.Kind() == reflect.Interface { // the analyzer's constants come in a []any
		rv = rv.Elem()
	}
	return Value{Value: rv, Type: t}
}

// Element returns the element i of a List.
func (v Value) Element(i int) Value { return Part(v.Type.Elem, v.Index(i)) }

// JoinedParts returns the list and the separator of a Joined.
func (v Value) JoinedParts() (items Value, separator string) {
	return From(v.Field(0)), v.Field(1).String()
}

// IsReflected reports whether v came wrapped in a reflect.Value.
func (v Value) IsReflected() bool { return v.Type.reflected }

// Boxed returns v as an argument for package fmt.
func (v Value) Boxed() any {
	switch {
	case v.Type.reflected || v.IsValid() && !v.CanInterface():
		return v.Value
	case v.IsValid():
		return v.Interface()
	}
	return nil
}

// TypeName returns the type of v as Go code writes it.
func (v Value) TypeName() string {
	if !v.IsValid() {
		return "nil"
	}
	return v.Value.Type().String()
}

// IsNilPointer reports whether v is a nil pointer of some type.
func (v Value) IsNilPointer() bool { return v.Kind() == reflect.Pointer && v.IsNil() }

// Integer returns the value of a type whose kind is an integer or bool, or of
// a *big.Int that is not nil.
func (v Value) Integer() number.Integer {
	switch {
	case v.CanInt():
		return number.FromInt64(v.Int())
	case v.CanUint():
		return number.Integer{Abs: v.Uint()}
	case v.Kind() == reflect.Bool:
		if v.Bool() {
			return number.Integer{Abs: 1}
		}
		return number.Integer{}
	}
	n, _ := reflect.TypeAssert[*big.Int](v.Value)
	return number.FromBig(n)
}

// AsInteger is like [Value.Integer], but also reads a string as Tcl does, and
// reports whether v has an integer value.
func (v Value) AsInteger() (number.Integer, bool) {
	switch {
	case v.Type.Class == String:
		return number.ParseTclInteger(v.String())
	case v.IsNilPointer():
		return number.Integer{}, false
	}
	return v.Integer(), true
}

// AsFloat returns a float, or the float that Tcl makes of any other number or
// of a string, and reports whether v has such a value.
func (v Value) AsFloat() (float64, bool) {
	switch {
	case v.CanFloat():
		return v.Float(), true
	case v.Type.Class == String:
		return number.ParseTclFloat(v.String())
	}
	n, ok := v.AsInteger()
	return n.Float(), ok
}

// Describe returns a number or a string as a message quotes it.
func (v Value) Describe() string {
	switch {
	case v.IsNilPointer():
		return "nil"
	case v.Kind() == reflect.String:
		return strconv.Quote(excerpt.Clip(v.String()))
	case v.CanFloat():
		return strconv.FormatFloat(v.Float(), 'g', -1, v.Type.Bits())
	}
	digits, _ := number.IntStyle{Base: 10}.Append(nil, v.Integer())
	return excerpt.Clip(string(digits))
}

// Time returns the value of a Time.
func (v Value) Time() time.Time {
	t, _ := reflect.TypeAssert[time.Time](v.Value)
	return t
}

// AppendChars appends the text that a list of bytes or runes spells.
func (v Value) AppendChars(dst []byte) []byte {
	if v.Kind() == reflect.Slice && v.Value.Type().Elem().Kind() == reflect.Uint8 {
		return append(dst, v.Bytes()...)
	}
	for i := range v.Len() {
		if n := v.Element(i).Integer(); v.Type.IsBytes() {
			dst = append(dst, byte(n.Abs))
		} else if c, ok := n.Rune(); ok {
			dst = utf8.AppendRune(dst, c)
		} else {
			dst = utf8.AppendRune(dst, utf8.RuneError)
		}
	}
	return dst
}
