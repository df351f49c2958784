package render

import (
	"fmt"
	"slices"
	"sync"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/localedata"
)

// MaxOutput is how many bytes a call may write beyond the size of its format
// and its string arguments. Without it, a short format that repeats a wide
// field could fill the memory.
const MaxOutput = 128 << 20

// A printer can write any call. It never holds the slice of arguments, which
// would make that escape.
type printer struct {
	buf      []byte
	limit    int // the length of buf past which nothing more is begun
	locale   localedata.Locale
	context  plan.Context
	resolver plan.Resolver
	path     value.Path

	// called is the result of a method that a step has already called for the current
	// field; see [run].
	called  methodResult
	wrapped []wrapping
	// argIndex and fieldIndex are those of the field at hand.
	argIndex, fieldIndex int

	firstFault  *fault.Report
	shownUnused bool
	// checkForStructs is set for a typed template, whose messages must show no struct.
	checkForStructs func(v value.Value, room int) error
	// dry is set when the analyzer tries a constant. The value then stands in
	// for one of its Type, and has none of that type's methods.
	dry bool
}

var printers = sync.Pool{New: func() any { return new(printer) }}

func newPrinter(loc localedata.Locale) *printer {
	p := printers.Get().(*printer)
	p.locale = loc
	p.limit = MaxOutput
	return p
}

func (p *printer) release() {
	// A pool would keep a rare huge buffer alive for as long as it is in use.
	const maxBuffer, maxList = 64 << 10, 64
	if cap(p.buf) > maxBuffer || cap(p.context.Nested) > maxList || cap(p.wrapped) > maxList {
		return
	}
	clear(p.context.Nested)
	clear(p.wrapped)
	buf, nested, wrapped := p.buf[:0], p.context.Nested[:0], p.wrapped[:0]
	*p = printer{}
	p.buf, p.context.Nested, p.wrapped = buf, nested, wrapped
	printers.Put(p)
}

// Try returns the fault of showing a constant. It calls no methods.
func Try(spec plan.Spec, v value.Value, nested []value.Value, makesError bool) *fault.Fault {
	p := printer{limit: MaxOutput, dry: true, context: plan.Context{MakesError: makesError, Nested: nested}}
	return p.checkAndShow(&site{spec: spec}, v)
}

// finish goes on from a run that has written the start of the text into stack.
func (p *printer) finish(f *Format, r *run, stack []byte, args []any) *fault.Report {
	p.buf = append(p.buf, stack[:r.size]...)
	return p.print(f, r, args)
}

// print appends the rest of the format, and returns its first fault.
func (p *printer) print(f *Format, r *run, args []any) *fault.Report {
	p.context.MakesError = r.makesError
	countedText := false // The sizes that add to the limit are summed only when they matter.
	for !p.continueRun(f, r, args) {
		if r.next >= len(f.parsed.Fields) {
			p.buf = append(p.buf, f.parsed.Tail...)
			break
		}
		p.buf = append(p.buf, f.parsed.Fields[r.next].Before...)
		if len(p.buf) > p.limit/2 && !countedText {
			p.limit += len(f.parsed.Source) + textSize(args)
			countedText = true
		}
		hasRoom := p.printField(f, r.next, args)
		r.next++
		if !hasRoom {
			r.next = len(f.parsed.Fields)
		}
	}
	return p.firstFault
}

// continueRun takes as many steps as it can in the spare capacity of the buffer,
// and reports whether that was all of them. It takes over the run's method
// result and wrapped error, so that the run has neither afterwards.
func (p *printer) continueRun(f *Format, r *run, args []any) (finished bool) {
	if f.steps != nil && !r.called.isSet {
		// mostRoom limits the work that is wasted when a kernel declines a value.
		const leastRoom, mostRoom = 1 << 10, 8 << 10
		p.buf = slices.Grow(p.buf, leastRoom)
		r.size = len(p.buf)
		finished = r.takeSteps(p.buf[:min(cap(p.buf), r.size+mostRoom, p.limit)], f.steps, args)
		p.buf = p.buf[:r.size]
	}
	if r.called.isSet {
		p.called = r.called
		r.called = methodResult{}
	}
	if r.wrapped.err != nil {
		p.wrapped = append(p.wrapped, r.wrapped)
		r.wrapped = wrapping{}
	}
	return finished
}

// printField appends a field or its marker, and reports whether more may follow.
func (p *printer) printField(f *Format, index int, args []any) (hasRoom bool) {
	start := len(p.buf)
	problem := p.checkRoom()
	if problem == nil {
		problem = p.showField(f, index, args)
	}
	p.called = methodResult{}
	if problem == nil {
		return true
	}
	hasRoom = p.abandonField(start)
	p.writeMarker(f, &f.parsed.Fields[index], problem, args)
	return hasRoom
}

// abandonField drops the text of a field that has failed, and reports whether more
// may follow. Text past the limit stays, so that the limit remains passed.
func (p *printer) abandonField(start int) (hasRoom bool) {
	hasRoom = p.checkRoom() == nil
	if hasRoom {
		p.discard(start)
	}
	return hasRoom
}

func (p *printer) showField(f *Format, index int, args []any) *fault.Fault {
	field := &f.parsed.Fields[index]
	if field.Fault != nil {
		return field.Fault
	}
	argIndex, ok := p.find(field.Arg, args)
	if !ok {
		return field.Arg.Missing(len(args))
	}
	if missing := p.setNested(field, args); missing != nil {
		return missing
	}
	p.argIndex, p.fieldIndex = argIndex, index
	if f.steps == nil {
		return p.checkAndShow(siteFor(field, nil), valueOf(args[argIndex]))
	}
	return p.checkAndShow(f.steps[index].site, valueOf(args[argIndex]))
}

func (p *printer) setNested(field *syntax.Field, args []any) *fault.Fault {
	clear(p.context.Nested)
	p.context.Nested = p.context.Nested[:0]
	for _, ref := range field.Nested {
		i, ok := p.find(ref, args)
		if !ok {
			return ref.Missing(len(args))
		}
		p.context.Nested = append(p.context.Nested, valueOf(args[i]))
	}
	return nil
}

func (p *printer) checkAndShow(s *site, v value.Value) *fault.Fault {
	bound := p.planFor(s, v.Type)
	if problem := bound.Check(&p.context); problem != nil {
		return problem
	}
	return p.show(s, bound, v)
}

func (p *printer) planFor(s *site, t *value.Type) *plan.Plan {
	if p.dry { // A static type has no shape to be remembered by.
		return plan.Bind(s.spec, t)
	}
	return s.bindingFor(t).plan
}

func (p *printer) find(ref plan.Ref, args []any) (int, bool) {
	return p.resolver.Find(ref, len(args), func(i int) string { return nameOf(args[i]) })
}

func valueOf(arg any) value.Value {
	_, arg = unname(arg)
	return value.Of(arg)
}

// checkRoom reports that the output has passed its limit.
func (p *printer) checkRoom() *fault.Fault {
	if len(p.buf) <= p.limit {
		return nil
	}
	return &fault.Fault{
		Rule: fault.ArgValue, Reason: fmt.Sprintf("takes the output past its limit of %d MiB", MaxOutput>>20), Unshowable: true,
	}
}

// discard drops a failed attempt. It still counts against the limit, or a
// format could repeat it without end.
func (p *printer) discard(start int) {
	p.limit = max(p.limit-(len(p.buf)-start), 0)
	p.buf = p.buf[:start]
}

func textSize(args []any) (size int) {
	for _, arg := range args {
		switch _, arg := unname(arg); arg := arg.(type) {
		case string:
			size += len(arg)
		case []byte:
			size += len(arg)
		}
	}
	return size
}
