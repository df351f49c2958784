package value

import (
	"errors"
	"fmt"
	"iter"
	"reflect"
)

const (
	// MaxDepth is how deep values may nest. It is encoding/json's limit, so
	// that whatever was decoded can be shown.
	MaxDepth = 10_000
	// maxParts bounds a walk through a value whose parts are shared so often
	// that its text would be exponentially larger than it is.
	maxParts = 1 << 25
)

// Why a value cannot be written out.
var (
	ErrCycle    = errors.New("holds itself")
	ErrTooDeep  = fmt.Errorf("nests more than %d deep", MaxDepth)
	ErrTooLarge = fmt.Errorf("has more than %d nested parts", maxParts)
)

// A Path is the chain of containers from an argument down to the part at hand.
type Path struct {
	depth int
	open  map[container]struct{}
}

type container struct {
	rt      reflect.Type
	address uintptr
	length  int
}

func containerOf(v Value) (container, bool) {
	if v.Type.flat || v.Kind() != reflect.Slice && v.Kind() != reflect.Map {
		return container{}, false
	}
	return container{v.Value.Type(), v.Pointer(), v.Len()}, true
}

// Enter steps into v. Unless it fails, a call of Leave must follow.
func (p *Path) Enter(v Value) error {
	if p.depth >= MaxDepth {
		return ErrTooDeep
	}
	if c, ok := containerOf(v); ok {
		if _, again := p.open[c]; again {
			return ErrCycle
		}
		if p.open == nil {
			p.open = map[container]struct{}{}
		}
		p.open[c] = struct{}{}
	}
	p.depth++
	return nil
}

// Leave steps out of v.
func (p *Path) Leave(v Value) {
	p.depth--
	if c, ok := containerOf(v); ok {
		delete(p.open, c)
	}
}

// CheckForFmt reports why package fmt could not finish writing v with the
// verb, which is %v, %+v, %#v, %q or the like. It takes fmt's own way through
// v, because fmt would overflow the stack, and no one can recover from that.
func CheckForFmt(v Value, letter byte, goSyntax bool) error {
	if v.Type.flat {
		return nil
	}
	w := fmtWalk{quoted: letter == 'q', goSyntax: goSyntax}
	return w.visit(v.Value, true, true)
}

type fmtWalk struct {
	path             Path
	parts            int
	quoted, goSyntax bool
}

func (w *fmtWalk) visit(rv reflect.Value, outermost, callsMethods bool) error {
	if w.parts++; w.parts > maxParts {
		return ErrTooLarge
	}
	if rv.Kind() == reflect.Interface {
		rv, outermost = rv.Elem(), false
	}
	if !rv.IsValid() {
		return nil
	}
	v := Value{Value: rv, Type: typeOf(rv)}
	if v.Type.flat || callsMethods && w.formatsItself(v) {
		return nil
	}
	if rv.Kind() == reflect.Pointer {
		switch class := classOf(rv.Type().Elem().Kind()); {
		case class != Struct && class != List && class != Map:
			return nil
		case outermost:
			return w.visit(rv.Elem(), false, callsMethods)
		case w.quoted && callsMethods: // fmt reports the bad verb with the value, methods aside
			return w.visit(rv.Elem(), false, false)
		}
		return nil
	}
	if err := w.path.Enter(v); err != nil {
		return err
	}
	defer w.path.Leave(v)
	for part := range parts(rv) {
		if err := w.visit(part, false, callsMethods); err != nil {
			return err
		}
	}
	return nil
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
