package render

import (
	"bytes"
	"reflect"

	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/render/kernel"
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
		if !s.callsMethod || s.room > len(buf)-r.size {
			return false
		}
		end := r.putMethodText(buf, s.putLiteral(buf, r.size), f, held)
		if end == kernel.Declined {
			return false
		}
		r.next, r.size = r.next+1, end
	}
}

// putMethodText writes what the method of the next field returns. If it declines
// after the call, the result stays in the run for the printer.
func (r *run) putMethodText(buf []byte, at int, f *typedFormat, held *heldValue) int {
	receiver := held.receiver(f, r.next)
	if receiver == nil {
		return kernel.Declined
	}
	b := f.fields[r.next].binding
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
