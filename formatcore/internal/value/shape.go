package value

import (
	"reflect"
	"sync"
)

// A Shape numbers a group of run-time types that no dialect can tell apart:
// they have the same class, kind and methods, and the same is true of their keys and
// elements. Plans are remembered by shape, so a field that sees hundreds of error
// types needs only a few plans.
//
// Shapes are small consecutive numbers, and 0 is none.
type Shape uint32

// The shapes of the commonest types are constants, so that the kernels need
// not look those types up.
const (
	NilShape Shape = iota + 1
	StringShape
	IntShape
	Int64Shape
	Uint64Shape
	Float64Shape
)

type shapeKey struct {
	class     Class
	kind      reflect.Kind
	methods   Methods
	key, elem Shape
	// only is set for a type that shares its shape with no other. Either it holds itself, so
	// that its parts have no shape yet, or it matters where its methods are declared.
	only reflect.Type
}

// shapes is used only when a type is described, which happens once for each.
var shapes struct {
	sync.Mutex
	numbers map[shapeKey]Shape
}

func shapeOf(t *Type) Shape {
	key := shapeKey{class: t.Class, kind: t.Kind, methods: t.FmtMethods}
	if t.mayCallHidden {
		key.only = t.rt
	}
	if t.Class == Map {
		key.key = t.Key.Shape
	}
	if t.IsCollection() || t.Class == Joined || t.Kind == reflect.Pointer && t.Class == Pointer {
		key.elem = t.Elem.Shape
		if key.elem == 0 || t.Class == Map && key.key == 0 {
			key.only = t.rt
		}
	}
	shapes.Lock()
	defer shapes.Unlock()
	if shapes.numbers == nil {
		shapes.numbers = map[shapeKey]Shape{
			{class: Nil}:                          NilShape,
			{class: String, kind: reflect.String}: StringShape,
			{class: Int, kind: reflect.Int}:       IntShape,
			{class: Int, kind: reflect.Int64}:     Int64Shape,
			{class: Uint, kind: reflect.Uint64}:   Uint64Shape,
			{class: Float, kind: reflect.Float64}: Float64Shape,
		}
	}
	shape, ok := shapes.numbers[key]
	if !ok {
		shape = Shape(len(shapes.numbers) + 1)
		shapes.numbers[key] = shape
	}
	return shape
}
