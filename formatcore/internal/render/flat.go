package render

import (
	"reflect"
	"unsafe"

	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/render/kernel"
)

// A flatStep is literal text and a string or a number, which it reads at a known offset.
//
// This is the library's only use of package unsafe; the speed page gives its
// gain. It is sound because each offset and kind comes from the reflect.Type of
// the very value that is read, each pointer is tested for nil, nothing is
// written, and no pointer is ever held as an integer.
type flatStep struct {
	step
	kernel *kernel.Kernel // nil for the tail of the format
	kind   reflect.Kind
	offset uintptr
	// afterPointers has the offset to add after each pointer on the way.
	afterPointers []uintptr
}

// flatten returns nil unless a kernel can write each field from memory alone.
func (f *typedFormat) flatten(rt reflect.Type) []flatStep {
	steps := make([]flatStep, len(f.Fields)+1)
	for i := range f.Fields {
		field, s := &f.Fields[i], &steps[i]
		s.setLiteral(field.Before)
		s.room = len(field.Before) + kernel.Slack
		s.kernel = &f.fields[i].binding.kernel
		if len(field.Nested) > 0 || !s.locate(rt, f.Args[field.Arg.Index].Steps) || !s.kernel.TakesKind(s.kind) {
			return nil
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
	s.kind = rt.Kind()
	return true
}

// putFlat writes all the steps, which were made for a T, and returns the size of the text or [kernel.Declined].
func putFlat[T any](buf []byte, steps []flatStep, v *T) int {
	return putFlatAt(buf, steps, unsafe.Pointer(v))
}

func putFlatAt(buf []byte, steps []flatStep, whole unsafe.Pointer) int {
	size := 0
	for i := 0; i < len(steps) && size != kernel.Declined && steps[i].room <= len(buf)-size; i++ {
		s := &steps[i]
		at := s.putLiteral(buf, size)
		if s.kernel == nil {
			return at
		}
		part := unsafe.Add(whole, s.offset)
		for _, offset := range s.afterPointers {
			part = *(*unsafe.Pointer)(part)
			if part == nil {
				return kernel.Declined
			}
			part = unsafe.Add(part, offset)
		}
		switch s.kind {
		case reflect.String:
			size = s.kernel.PutString(buf, at, *(*string)(part))
		case reflect.Float64:
			size = s.kernel.PutFloat(buf, at, *(*float64)(part))
		case reflect.Int:
			size = s.kernel.PutSigned(buf, at, int64(*(*int)(part)))
		case reflect.Int64:
			size = s.kernel.PutSigned(buf, at, *(*int64)(part))
		case reflect.Int32:
			size = s.kernel.PutSigned(buf, at, int64(*(*int32)(part)))
		case reflect.Uint:
			size = s.kernel.PutUnsigned(buf, at, uint64(*(*uint)(part)))
		case reflect.Uint64:
			size = s.kernel.PutUnsigned(buf, at, *(*uint64)(part))
		case reflect.Uint32:
			size = s.kernel.PutUnsigned(buf, at, uint64(*(*uint32)(part)))
		default:
			size = kernel.Declined
		}
	}
	return kernel.Declined
}
