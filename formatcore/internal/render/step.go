package render

import (
	"reflect"

	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/render/kernel"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/base"
	"github.com/fmtx/fmtx/internal/host"
)

// shortLiteral is how much text is copied at once, whatever its true length.
const shortLiteral = 48

// A step is literal text and the field after it, laid out for the kernels.
type step struct {
	padded  [shortLiteral]byte // the start of the literal text
	literal string
	room    int // what the step needs of the buffer, apart from padding and strings
	// arg is the index of the argument, or one of the constants below.
	arg      int
	widthArg int // the index of the one nested argument, or noArg
	name     string
	site     *site // nil if the field has a fault of its own
	// basic is the table of the site, unless the field has nested arguments.
	basic *basicBindings
}

// noBindings stays empty, so that a field with a nested argument always goes through putAny.
var noBindings basicBindings

const (
	noArg       = -1 // the step is the tail of the format
	namedArg    = -2
	notByKernel = -3
)

func (f *Format) addSteps() {
	fields := f.parsed.Fields
	f.steps = make([]step, len(fields)+1)
	for i := range fields {
		field, s := &fields[i], &f.steps[i]
		s.setLiteral(field.Before)
		s.room = len(field.Before) + kernel.Slack
		if field.Fault == nil {
			s.site = siteFor(field, f)
		}
		s.setArgs(field.Arg, field.Nested)
	}
	tail := &f.steps[len(fields)]
	tail.setLiteral(f.parsed.Tail)
	tail.arg = noArg
}

func (s *step) setLiteral(literal string) {
	s.literal = literal
	s.room = max(len(literal), shortLiteral)
	copy(s.padded[:], literal)
}

func (s *step) setArgs(arg plan.Ref, nested []plan.Ref) {
	s.arg, s.widthArg = arg.Index, noArg
	if arg.Name != "" {
		s.arg, s.name = namedArg, arg.Name
	}
	switch {
	case s.site == nil || len(nested) > 1 || len(nested) == 1 && nested[0].Name != "":
		s.arg = notByKernel
	case len(nested) == 1:
		s.widthArg = nested[0].Index
	}
	s.basic = &noBindings
	if s.site != nil && len(nested) == 0 {
		s.basic = &s.site.basic
	}
}

func (s *step) putLiteral(buf []byte, at int) int {
	if len(s.literal) <= shortLiteral {
		*(*[shortLiteral]byte)(buf[at:]) = s.padded
	} else {
		copy(buf[at:], s.literal)
	}
	return at + len(s.literal)
}

// A run is how far the steps have come in one call.
type run struct {
	next int // the first step that is not done
	size int // of the text so far
	// called is the result of the method of the next step's argument, if that
	// has been called. The printer must not call it a second time.
	called     methodResult
	makesError bool
	wrapped    wrapping // the one error that the steps can wrap
}

// takeSteps writes steps into buf until one needs the general printer or more
// room. It reports whether it has taken them all.
func (r *run) takeSteps(buf []byte, steps []step, args []any) bool {
	for ; r.next < len(steps); r.next++ {
		s := &steps[r.next]
		if s.room > len(buf)-r.size {
			return false
		}
		at := s.putLiteral(buf, r.size)
		index := s.arg
		if index == noArg {
			r.size = at
			return true
		}
		// The unsigned comparison also rejects a negative index. A step without a site has a
		// negative index, so it never gets past this test.
		var arg any
		if uint(index) < uint(len(args)) {
			arg = args[index]
		} else {
			index, arg = s.findNamed(args)
			if index < 0 {
				return false
			}
		}
		// The commonest types need no reflection, once they are bound.
		end := kernel.Declined
		switch v := arg.(type) {
		case string:
			if b := s.basic[value.StringShape].Load(); b != nil {
				end = b.kernel.PutString(buf, at, v)
			}
		case int:
			if b := s.basic[value.IntShape].Load(); b != nil {
				end = b.kernel.PutSigned(buf, at, int64(v))
			}
		case int64:
			if b := s.basic[value.Int64Shape].Load(); b != nil {
				end = b.kernel.PutSigned(buf, at, v)
			}
		case uint64:
			if b := s.basic[value.Uint64Shape].Load(); b != nil {
				end = b.kernel.PutUnsigned(buf, at, v)
			}
		case float64:
			if b := s.basic[value.Float64Shape].Load(); b != nil {
				end = b.kernel.PutFloat(buf, at, v)
			}
		case host.Named:
			_, arg = unname(arg)
		}
		if end == kernel.Declined {
			end = r.putAny(buf, at, s, index, arg, args)
		}
		if end == kernel.Declined {
			return false
		}
		r.size = end
	}
	return false
}

// findNamed returns the index and the value of the argument that the step names, or -1.
func (s *step) findNamed(args []any) (int, any) {
	if s.arg != namedArg || len(args) > plan.MostToSearch {
		return -1, nil
	}
	i, ok := plan.Search(s.name, len(args), func(i int) string { return nameOf(args[i]) })
	if !ok {
		return -1, nil
	}
	_, arg := unname(args[i])
	return i, arg
}

// unname returns the name and the value of a named argument, and any other argument as it is.
func unname(arg any) (string, any) {
	if named, ok := arg.(host.Named); ok {
		return base.Named(named).Parts()
	}
	return "", arg
}

func nameOf(arg any) string {
	name, _ := unname(arg)
	return name
}

// putAny writes arg, which is the one at index in args, with the kernel for its type.
func (r *run) putAny(buf []byte, at int, s *step, index int, arg any, args []any) int {
	t := value.TypeFor(reflect.TypeOf(arg))
	b := s.site.bindingFor(t)
	k := &b.kernel
	if s.widthArg != noArg {
		return k.PutWithWidth(buf, at, reflect.ValueOf(arg), t, widthAt(args, s.widthArg))
	}
	if k.Method == 0 {
		return k.Put(buf, at, reflect.ValueOf(arg), t)
	}
	wraps := b.plan.Wraps()
	if wraps && (!r.makesError || r.wrapped.err != nil) {
		return kernel.Declined
	}
	r.called.call(k.Method, arg)
	if !r.called.returned {
		return kernel.Declined
	}
	end := k.PutString(buf, at, r.called.text)
	if end == kernel.Declined {
		return end
	}
	r.called.isSet = false
	if wraps {
		r.wrapped = wrapping{arg.(error), index, r.next}
	}
	return end
}

// widthAt returns the argument at an index if that is an int, and otherwise -1.
func widthAt(args []any, index int) int {
	if index < len(args) {
		if width, ok := args[index].(int); ok {
			return width
		}
	}
	return -1
}
