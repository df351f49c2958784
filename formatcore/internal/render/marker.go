package render

import (
	"strconv"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/dialect"
	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// writeMarker records a fault and writes its marker. It then shows the argument, so
// that the value is not lost from the output.
func (p *printer) writeMarker(f *Format, field *syntax.Field, problem *fault.Fault, args []any) {
	about := p.subject(f, field, problem, args)
	p.record(&f.parsed, field, problem, about)
	p.openMarker(problem, about)
	if i, ok := p.find(field.Blamed(problem), args); ok && problem.Nested > 0 && problem.Rule == fault.ArgType {
		p.buf = append(p.buf, ": "...)
		p.showPlainly(valueOf(args[i]))
	}
	if field.Spec == nil || problem.Rule == fault.ArgMissing {
		p.showUnused(f, args)
	}
	p.buf = append(p.buf, '}')
	if field.Spec == nil {
		p.buf = append(p.buf, f.parsed.Source[field.Start:field.End]...)
	} else if i, ok := p.find(field.Arg, args); ok && !problem.Unshowable {
		p.showPlainly(valueOf(args[i]))
	}
}

// record keeps the first fault. The exception is that a fault which any value would
// have replaces one that depends on the value.
func (p *printer) record(f *syntax.Format, field *syntax.Field, problem *fault.Fault, about fault.Subject) {
	if p.firstFault == nil || p.firstFault.Rule == fault.ArgValue && problem.Rule != fault.ArgValue {
		p.firstFault = f.Report(field, problem, about)
	}
}

// openMarker writes no braces inside the reason, so that a marker is easy to find whole.
func (p *printer) openMarker(problem *fault.Fault, about fault.Subject) {
	reason := problem.Advise("").Explain(about)
	reason = strings.ReplaceAll(strings.ReplaceAll(reason, "{", "("), "}", ")")
	p.buf = append(p.buf, "{!"+problem.Rule+": "+reason...)
}

func (p *printer) subject(f *Format, field *syntax.Field, problem *fault.Fault, args []any) fault.Subject {
	ref := field.Blamed(problem)
	i, ok := p.find(ref, args)
	if !ok || field.Fault != nil || problem.Rule == fault.ArgMissing {
		return fault.Subject{}
	}
	name := excerpt.Clip(ref.Name)
	if name == "" {
		name = strconv.Itoa(ref.Index + f.dialect.Traits().FirstArg)
	}
	return fault.Subject{Name: "argument " + name, TypeName: valueOf(args[i]).TypeName()}
}

// showUnused lists, once in a call, the arguments that no field shows. A
// malformed or misnamed field was probably meant for one of them.
func (p *printer) showUnused(f *Format, args []any) {
	if p.shownUnused {
		return
	}
	p.shownUnused = true
	separator := "; unused: "
	for i, used := range f.parsed.Used(len(args), func(ref plan.Ref) (int, bool) { return p.find(ref, args) }) {
		if !used {
			p.buf = append(p.buf, separator...)
			p.showPlainly(valueOf(args[i]))
			separator = ", "
		}
	}
}

// showPlainly writes v as {} does or, failing that, as well as it can.
func (p *printer) showPlainly(v value.Value) {
	start := len(p.buf)
	if p.checkRoom() != nil || p.checkAndShow(plainSite(), v) == nil || p.checkRoom() != nil {
		return
	}
	p.discard(start)
	if p.appendGoText(plan.Verb{Letter: 'v'}, v) != nil {
		p.buf = append(p.buf[:start], v.TypeName()...)
	}
}

// plainSite returns the site of the field {}.
func plainSite() *site { return Prepare(dialect.Brace, "{}").steps[0].site }
