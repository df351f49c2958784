package render

import (
	"bytes"
	"reflect"

	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/render/kernel"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// A heldValue is the value of a typed template in a place on the heap, where
// reflection and methods can reach it. The place is used for one call after another.
type heldValue struct {
	pointer reflect.Value // to the place
	// receivers has a pointer to each field whose method has been called, if the field
	// lies within the place. A pointer has its target's methods, and is boxed for free.
	receivers []any
}

// takeHeldSteps is like [run.takeSteps] for a typed template.
func (r *run) takeHeldSteps(buf []byte, f *typedFormat, held *heldValue) bool {
	for {
		r.next, r.size = putFlatHeld(buf, f.flat, r.next, r.size, held)
		if r.next == len(f.flat) {
			return true
		}
		s := &f.flat[r.next]
		if s.kernel == nil || s.room > len(buf)-r.size {
			return false
		}
		at, end := s.putLiteral(buf, r.size), kernel.Declined
		switch {
		case s.callsMethod:
			end = r.putMethodText(buf, at, f.fields[r.next].binding, held.receiver(f, r.next))
		case s.kind == reflect.Invalid:
			end = r.putReflected(buf, at, f, held.pointer.Elem())
		}
		if end == kernel.Declined {
			return false
		}
		r.next, r.size = r.next+1, end
	}
}

// putReflected writes the next field, which is not read at an offset, with the kernel for its value.
func (r *run) putReflected(buf []byte, at int, f *typedFormat, whole reflect.Value) int {
	field, bound := &f.Fields[r.next], &f.fields[r.next]
	arg := &f.Args[field.Arg.Index]
	part, missing := follow(whole, arg.Steps)
	if missing != nil || !part.IsValid() || len(field.Nested) > 1 {
		return kernel.Declined
	}
	v, b := value.Value{Value: part, Type: arg.Type}, bound.binding
	if arg.Type.Class == value.Dynamic || arg.Type.Kind == reflect.Pointer {
		v, _ = pointedTo(part)
		b = bound.site.bindingFor(v.Type)
	}
	switch {
	case v.IsNilPointer() || v.IsReflected() || b.plan.Wraps():
		return kernel.Declined
	case len(field.Nested) == 1:
		return b.kernel.PutWithWidth(buf, at, v.Value, v.Type, widthIn(whole, f.Args[field.Nested[0].Index].Steps))
	case b.kernel.Method != 0:
		return r.putMethodText(buf, at, b, v.Interface())
	}
	return b.kernel.Put(buf, at, v.Value, v.Type)
}

// widthIn returns the part of a value that some steps lead to if that is a small integer, and otherwise -1.
func widthIn(whole reflect.Value, steps []plan.Step) int {
	part, _ := follow(whole, steps)
	switch {
	case part.CanInt() && part.Int() >= 0 && part.Int() <= plan.MaxCount:
		return int(part.Int())
	case part.CanUint() && part.Uint() <= plan.MaxCount:
		return int(part.Uint())
	}
	return -1
}

// putMethodText writes what the method of a receiver returns, unless the receiver is
// nil. If it declines after the call, the result stays in the run for the printer.
func (r *run) putMethodText(buf []byte, at int, b *binding, receiver any) int {
	if receiver == nil {
		return kernel.Declined
	}
	r.called.call(b.kernel.Method, receiver)
	if !r.called.returned {
		return kernel.Declined
	}
	end := b.kernel.PutString(buf, at, r.called.text)
	if end == kernel.Declined || b.plan.Form == plan.GoText && bytes.Contains(buf[at:end], []byte(panicNote)) {
		return kernel.Declined
	}
	r.called.isSet = false
	return end
}

// receiver returns a pointer that has the methods of a field, or nil if a pointer on the way is nil.
func (h *heldValue) receiver(f *typedFormat, index int) any {
	if known := h.receivers[index]; known != nil {
		return known
	}
	part, _ := follow(h.pointer.Elem(), f.Args[f.Fields[index].Arg.Index].Steps)
	switch {
	case !part.IsValid() || part.Kind() == reflect.Pointer && part.IsNil():
		return nil
	case part.Kind() == reflect.Pointer:
		return part.Interface()
	}
	receiver := part.Addr().Interface()
	if len(f.flat[index].afterPointers) == 0 {
		h.receivers[index] = receiver
	}
	return receiver
}
