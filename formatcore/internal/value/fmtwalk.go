package value

import (
	"errors"
	"fmt"
	"iter"
	"reflect"
)

// CheckForFmt reports why package fmt could not write v with the verb, which
// is %v, %#v, %q or the like, in room bytes. It walks v as fmt would. The check has to
// come first, because a program cannot recover once fmt has run out of stack or
// memory.
func CheckForFmt(v Value, letter byte, goSyntax bool, room int) error {
	if v.Type.hasFixedSize || v.Type.IsBytes() {
		return nil
	}
	w := fmtWalk{quoted: letter == 'q', goSyntax: goSyntax, room: room}
	return w.visit(v.Value, true, true)
}

// ErrStruct says that package fmt would show the fields of a struct.
var ErrStruct = errors.New("holds a struct")

// CheckForStructs is like [CheckForFmt] for %v or %q, but also refuses a struct
// without a method that formats it, and any pointer that may lead to one.
func CheckForStructs(v Value, room int) error {
	w := fmtWalk{refusesStructs: true, callsHidden: Value.CallsHidden, room: room}
	return w.visit(v.Value, true, true)
}

type fmtWalk struct {
	refusesStructs   bool
	callsHidden      func(Value, Methods) bool // a field, so that only typed templates link it
	path             Path
	quoted, goSyntax bool
	room             int // what is left after the least that fmt would write so far
	visits           int
	// sizes remembers containers, so that one that is shared many times over is walked once.
	sizes map[container]int
}

func (w *fmtWalk) spend(bytes int) error {
	w.room -= bytes
	if w.room < 0 {
		return ErrTooLarge
	}
	return nil
}

func (w *fmtWalk) visit(rv reflect.Value, outermost, callsMethods bool) error {
	if rv.Kind() == reflect.Interface {
		rv, outermost = rv.Elem(), false
	}
	const leastPart = len("0 ")
	if !rv.IsValid() {
		return w.spend(leastPart)
	}
	v := Value{Value: rv, Type: typeOf(rv)}
	switch t := v.Type; {
	case w.refusesStructs && w.callsHidden(v, t.FmtMethod()):
		return ErrStruct
	case callsMethods && w.formatsItself(v):
	case w.refusesStructs && t.FmtMethod() != 0:
	case w.refusesStructs && outermost && t.PointsToCollection():
		return w.visit(rv.Elem(), false, callsMethods)
	case w.refusesStructs && (t.Class == Struct || t.Class == Joined || t.Kind == reflect.Pointer && !t.Elem.IsBasic()):
		return ErrStruct
	case t.Kind == reflect.String:
		return w.spend(1 + rv.Len())
	case t.Class == List && t.Elem.IsBasic() && t.Elem.Kind != reflect.String:
		return w.spend(leastPart * (1 + rv.Len()))
	case t.Kind == reflect.Struct || t.Class == List || t.Class == Map:
		return w.visitParts(v, callsMethods)
	case t.Kind != reflect.Pointer || t.Class == BigInt:
	case t.Elem.Kind != reflect.Struct && t.Elem.Class != List && t.Elem.Class != Map:
	case outermost:
		return w.visit(rv.Elem(), false, callsMethods)
	case w.quoted && callsMethods: // fmt reports the bad verb with the value, methods aside
		return w.visit(rv.Elem(), false, false)
	}
	return w.spend(leastPart)
}

func (w *fmtWalk) visitParts(v Value, callsMethods bool) error {
	const worthRemembering = 1000 // visits, after which the map pays
	w.visits++
	key, remember := containerOf(v)
	remember = remember && callsMethods && w.visits > worthRemembering
	if remember {
		if size, ok := w.sizes[key]; ok {
			return w.spend(size)
		}
	}
	if err := w.path.Enter(v); err != nil {
		return err
	}
	defer w.path.Leave(v)
	before := w.room
	for part := range parts(v.Value) {
		if err := w.visit(part, false, callsMethods); err != nil {
			return err
		}
	}
	err := w.spend(len("[]"))
	if remember {
		if w.sizes == nil {
			w.sizes = map[container]int{}
		}
		w.sizes[key] = before - w.room
	}
	return err
}

func (w *fmtWalk) formatsItself(v Value) bool {
	if w.goSyntax {
		return v.Type.Methods&Format != 0 || v.CanInterface() && v.Value.Type().Implements(reflect.TypeFor[fmt.GoStringer]())
	}
	return v.Type.Methods&(Format|Text) != 0
}

func parts(rv reflect.Value) iter.Seq[reflect.Value] {
	return func(yield func(reflect.Value) bool) {
		switch rv.Kind() {
		case reflect.Struct:
			for i := 0; i < rv.NumField() && yield(rv.Field(i)); {
				i++
			}
		case reflect.Slice, reflect.Array:
			for i := 0; i < rv.Len() && yield(rv.Index(i)); {
				i++
			}
		case reflect.Map:
			for it := rv.MapRange(); it.Next(); {
				if !yield(it.Key()) || !yield(it.Value()) {
					return
				}
			}
		}
	}
}
