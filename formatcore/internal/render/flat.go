package render

import (
	"reflect"
	"time"
	"unsafe"

	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/render/kernel"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// A flatStep is literal text and the field after it. If the field is a string, a number,
// a bool or a time, the step reads it at a known offset.
//
// This is the library's only use of package unsafe; the speed page gives its
// gain. It is sound because each offset and kind comes from the reflect.Type of
// the very value that is read, each pointer is tested for nil, nothing is
// written, and no pointer is ever held as an integer.
type flatStep struct {
	step
	kernel      *kernel.Kernel // nil for the tail of the format
	kind        reflect.Kind   // reflect.Invalid if the field is not read at an offset
	callsMethod bool           // the kernel writes what a method of the field returns
	offset      uintptr
	// afterPointers has the offset to add after each pointer on the way.
	afterPointers []uintptr
}

// flatten chooses the way to write each field. One that gets neither a kind nor
// a method is read by reflection.
func (f *typedFormat) flatten(rt reflect.Type) []flatStep {
	steps := make([]flatStep, len(f.Fields)+1)
	for i := range f.Fields {
		field, s := &f.Fields[i], &steps[i]
		s.setLiteral(field.Before)
		s.room = len(field.Before) + kernel.Slack
		s.kernel = &f.fields[i].binding.kernel
		arg := &f.Args[field.Arg.Index]
		if len(field.Nested) > 0 || !s.locate(rt, arg.Steps) {
			continue
		}
		s.callsMethod = s.kernel.Method != 0
		if s.kernel.TakesKind(arg.Type.Kind) && (arg.Type.Kind != reflect.Struct || arg.Type.Class == value.Time) {
			s.kind = arg.Type.Kind
		}
	}
	steps[len(f.Fields)].setLiteral(f.Tail)
	return steps
}

func (s *flatStep) locate(rt reflect.Type, path []plan.Step) bool {
	offset := &s.offset
	for _, step := range path {
		switch step.Kind {
		case reflect.Pointer:
			s.afterPointers = append(s.afterPointers, 0)
			offset = &s.afterPointers[len(s.afterPointers)-1]
			rt = rt.Elem()
		case reflect.Struct:
			*offset += rt.Field(step.Field).Offset
			rt = rt.Field(step.Field).Type
		default:
			return false
		}
	}
	return true
}

// putFlat writes steps, which were made for a T, until one cannot be read at an
// offset, is declined or needs more room. It returns the index of that step, or
// len(steps), and the size of the text before it.
func putFlat[T any](buf []byte, steps []flatStep, v *T) (next, size int) {
	return putFlatAt(buf, steps, 0, 0, unsafe.Pointer(v))
}

// putFlatHeld is like [putFlat], but goes on from a step and a size.
func putFlatHeld(buf []byte, steps []flatStep, next, size int, held *heldValue) (int, int) {
	return putFlatAt(buf, steps, next, size, held.pointer.UnsafePointer())
}

func putFlatAt(buf []byte, steps []flatStep, next, size int, whole unsafe.Pointer) (int, int) {
	for ; next < len(steps) && steps[next].room <= len(buf)-size; next++ {
		s := &steps[next]
		at := s.putLiteral(buf, size)
		if s.kernel == nil {
			return len(steps), at
		}
		part := unsafe.Add(whole, s.offset)
		for _, offset := range s.afterPointers {
			part = *(*unsafe.Pointer)(part)
			if part == nil {
				return next, size
			}
			part = unsafe.Add(part, offset)
		}
		end := kernel.Declined
		switch s.kind {
		case reflect.String:
			end = s.kernel.PutString(buf, at, *(*string)(part))
		case reflect.Float64:
			end = s.kernel.PutFloat(buf, at, *(*float64)(part))
		case reflect.Bool:
			end = s.kernel.PutBool(buf, at, *(*bool)(part))
		case reflect.Struct:
			end = s.kernel.PutTime(buf, at, *(*time.Time)(part))
		case reflect.Int64:
			end = s.kernel.PutSigned(buf, at, *(*int64)(part))
			if end == kernel.Declined { // The kernel may be one for durations.
				end = s.kernel.PutDuration(buf, at, *(*time.Duration)(part))
			}
		case reflect.Uint64:
			end = s.kernel.PutUnsigned(buf, at, *(*uint64)(part))
		case reflect.Int:
			end = s.kernel.PutSigned(buf, at, int64(*(*int)(part)))
		case reflect.Int32:
			end = s.kernel.PutSigned(buf, at, int64(*(*int32)(part)))
		case reflect.Int16:
			end = s.kernel.PutSigned(buf, at, int64(*(*int16)(part)))
		case reflect.Int8:
			end = s.kernel.PutSigned(buf, at, int64(*(*int8)(part)))
		case reflect.Uint:
			end = s.kernel.PutUnsigned(buf, at, uint64(*(*uint)(part)))
		case reflect.Uint32:
			end = s.kernel.PutUnsigned(buf, at, uint64(*(*uint32)(part)))
		case reflect.Uint16:
			end = s.kernel.PutUnsigned(buf, at, uint64(*(*uint16)(part)))
		case reflect.Uint8:
			end = s.kernel.PutUnsigned(buf, at, uint64(*(*uint8)(part)))
		case reflect.Uintptr:
			end = s.kernel.PutUnsigned(buf, at, uint64(*(*uintptr)(part)))
		}
		if end == kernel.Declined {
			break
		}
		size = end
	}
	return next, size
}
