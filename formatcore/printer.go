package formatcore

import (
	"slices"
	"sync"

	"github.com/fmtx/fmtx/formatcore/internal/lang"
	"github.com/fmtx/fmtx/formatcore/internal/quick"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/argument"
)

// A printer takes the general path through a call. It never holds the
// argument slice, which would make that escape.
type printer struct {
	lang.Printer
	names       map[string]int // built only for a call with many arguments
	first       *Error
	shownUnused bool
}

var printers = sync.Pool{New: func() any { return new(printer) }}

func newPrinter(loc Locale) *printer {
	p := printers.Get().(*printer)
	p.Locale = loc
	return p
}

func (p *printer) release() {
	// A pool would keep a rare huge buffer alive for as long as it is in use.
	const maxBuffer, maxList = 64 << 10, 64
	if cap(p.Buf) > maxBuffer || cap(p.Nested) > maxList || cap(p.Wrapped) > maxList {
		return
	}
	clear(p.Nested)
	clear(p.Wrapped)
	p.Buf, p.Nested, p.Wrapped, p.Wraps, p.Path = p.Buf[:0], p.Nested[:0], p.Wrapped[:0], false, value.Path{}
	p.names, p.first, p.shownUnused = nil, nil, false
	printers.Put(p)
}

// print appends the format from the field at index from, and returns its first fault.
func (p *printer) print(f *Format, from int, args []any) error {
	p.Limit = lang.MaxOutput
	extended := false // the sizes that add to the limit are summed only when they matter
	for i := from; i < len(f.fields); i++ {
		if i += p.runQuick(f, i, args); i == len(f.fields) {
			break
		}
		field := &f.fields[i]
		if p.Buf = append(p.Buf, field.Before...); len(p.Buf) > p.Limit/2 && !extended {
			p.Limit, extended = p.Limit+len(f.source)+textSize(args), true
		}
		if fault := p.CheckRoom(); fault != nil {
			p.fail(f, field, fault, args)
			break
		}
		start := len(p.Buf)
		if fault := p.printField(field, args); fault != nil {
			full := p.CheckRoom() != nil
			if !full {
				p.discard(start)
			}
			if p.fail(f, field, fault, args); full {
				break
			}
		}
	}
	p.Buf = append(p.Buf, f.tail...)
	if p.first != nil {
		return p.first
	}
	return nil
}

// discard drops a failed attempt. It still counts against the limit, or a
// format could repeat it without end.
func (p *printer) discard(start int) {
	p.Limit = max(p.Limit-(len(p.Buf)-start), 0)
	p.Buf = p.Buf[:start]
}

// runQuick takes as many steps as it can in the spare capacity of the buffer.
func (p *printer) runQuick(f *Format, from int, args []any) (done int) {
	if f.steps == nil || !f.steps[from].TakesAny() {
		return 0
	}
	p.Buf = slices.Grow(p.Buf, 4*stackSize)
	n, done := quick.Run(p.Buf[:min(cap(p.Buf), p.Limit)], len(p.Buf), f.steps[from:len(f.fields)], args)
	p.Buf = p.Buf[:n]
	return done
}

func textSize(args []any) (size int) {
	for _, arg := range args {
		switch _, arg := argument.Unname(arg); arg := arg.(type) {
		case string:
			size += len(arg)
		case []byte:
			size += len(arg)
		}
	}
	return size
}

func (p *printer) printField(field *lang.Field, args []any) *lang.Fault {
	if field.Fault != nil {
		return field.Fault
	}
	v, ok := p.value(field.Arg, args)
	if !ok {
		return missing(field.Arg, len(args))
	}
	clear(p.Nested)
	p.Nested = p.Nested[:0]
	for _, ref := range field.Nested {
		nested, ok := p.value(ref, args)
		if !ok {
			return missing(ref, len(args))
		}
		p.Nested = append(p.Nested, nested)
	}
	if fault := field.Spec.Check(&p.Context, v.Type); fault != nil {
		return fault
	}
	return field.Spec.Render(&p.Printer, v)
}

func (p *printer) value(ref lang.Ref, args []any) (value.Value, bool) {
	i, ok := ref.Index, ref.Index < len(args)
	if ref.Name != "" {
		i, ok = p.index(ref, args)
	}
	if !ok {
		return value.Value{}, false
	}
	_, arg := argument.Unname(args[i])
	return value.Of(arg), true
}

// index finds an argument. Of two with one name, the first counts.
func (p *printer) index(ref lang.Ref, args []any) (int, bool) {
	if ref.Name == "" {
		return ref.Index, ref.Index < len(args)
	}
	const mostToSearch = 16
	if len(args) <= mostToSearch {
		for i, arg := range args {
			if name, _ := argument.Unname(arg); name == ref.Name {
				return i, true
			}
		}
		return 0, false
	}
	if p.names == nil {
		p.names = make(map[string]int, len(args))
		for i, arg := range slices.Backward(args) {
			name, _ := argument.Unname(arg)
			p.names[name] = i
		}
	}
	i, ok := p.names[ref.Name]
	return i, ok
}
