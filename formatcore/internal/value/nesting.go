package value

import (
	"errors"
	"fmt"
	"reflect"
)

// MaxDepth is how deep values may nest. It is encoding/json's limit, so that
// whatever was decoded can be shown.
const MaxDepth = 10_000

// Why a value cannot be written out.
var (
	ErrCycle    = errors.New("holds itself")
	ErrTooDeep  = fmt.Errorf("nests more than %d deep", MaxDepth)
	ErrTooLarge = errors.New("is too large for the limit on output")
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
	if v.Kind() != reflect.Slice && v.Kind() != reflect.Map {
		return container{}, false
	}
	return container{v.Value.Type(), v.Pointer(), v.Len()}, true
}

// Enter steps into v. Unless it fails, a call of Leave must follow.
func (p *Path) Enter(v Value) error {
	if p.depth >= MaxDepth {
		return ErrTooDeep
	}
	if c, ok := containerOf(v); ok && !v.Type.cannotHoldItself {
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
	if c, ok := containerOf(v); ok && !v.Type.cannotHoldItself {
		delete(p.open, c)
	}
}
